package example;

import io.huffstream.HuffmanCompressorInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Sends each file named on the command line through the stock factory, by name, and back. */
public final class RoundTrip {
    private RoundTrip() {}

    public static void main(String[] files) throws Exception {
        CompressorStreamFactory factory = new CompressorStreamFactory();
        for (String file : files) {
            byte[] original = Files.readAllBytes(Path.of(file));
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = factory.createCompressorOutputStream("huffman", packed)) {
                out.write(original);
            }
            try (InputStream in =
                    factory.createCompressorInputStream("huffman", new ByteArrayInputStream(packed.toByteArray()))) {
                if (!Arrays.equals(original, in.readAllBytes())) {
                    throw new AssertionError(file + ": the round trip differs");
                }
            }
            System.out.printf("%,12d -> %,12d  %s%n", original.length, packed.size(), file);
        }
        Module module = HuffmanCompressorInputStream.class.getModule();
        System.out.println(module.isNamed() ? "from " + module : "from the class path");
    }
}
