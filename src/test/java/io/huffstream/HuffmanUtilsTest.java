package io.huffstream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuffmanUtilsTest {
    @ParameterizedTest
    @CsvSource({
        "a.huf, a",
        "logs.tar.HUF, logs.tar",
        "a.huf.huf, a.huf",
        ".huf, .huf",
        "huf, huf",
        "a.huff, a.huff",
        "'', ''"
    })
    void theSuffixComesOffOnceAndOnlyIfANameIsLeft(String name, String uncompressed) {
        assertEquals(uncompressed, HuffmanUtils.getUncompressedFileName(name));
        assertEquals(!name.equals(uncompressed), HuffmanUtils.isCompressedFileName(name));
        assertEquals(name + ".huf", HuffmanUtils.getCompressedFileName(name));
    }
}
