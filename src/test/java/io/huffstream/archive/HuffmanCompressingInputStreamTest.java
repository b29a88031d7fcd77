package io.huffstream.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.huffstream.HuffmanParameters;
import io.huffstream.files.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuffmanCompressingInputStreamTest {
    @ParameterizedTest
    @CsvSource({"0,1", "1,1", "262144,1", "262145,1", "2000000,3"})
    void itGivesTheBytesOfTheOutputStream(int length, int threads) throws IOException {
        byte[] data = Samples.skewed(length, 1);
        InputStream in = new HuffmanCompressingInputStream(
                new ByteArrayInputStream(data),
                HuffmanParameters.builder().threads(threads).build());
        ByteArrayOutputStream read = new ByteArrayOutputStream();
        int first = in.read();
        assertThat(first).isEqualTo(0xF5);
        read.write(first);
        in.transferTo(read);
        assertThat(read.toByteArray()).isEqualTo(Samples.compressed(data));
        assertThat(in.read()).isEqualTo(-1);
        assertThat(in.read(new byte[1], 0, 0)).isZero();
    }

    @Test
    void itReadsOnlyAFrameAhead() throws IOException {
        ByteArrayInputStream source = new ByteArrayInputStream(new byte[4 << 20]);
        new HuffmanCompressingInputStream(source).read();
        assertThat(source.available()).isGreaterThan(3 << 20);
    }

    @Test
    void aFailureOfTheSourceStaysAndIsNoEnd() {
        InputStream in = new HuffmanCompressingInputStream(new InputStream() {
            private boolean failed;

            @Override
            public int read() throws IOException {
                if (failed) {
                    return -1;
                }
                failed = true;
                throw new IOException("bad sector");
            }
        });
        assertThatThrownBy(in::read).hasMessage("bad sector");
        assertThatThrownBy(in::read).hasMessage("bad sector");
    }

    @Test
    void closingClosesTheSource() throws IOException {
        InputStream source = InputStream.nullInputStream();
        InputStream in = new HuffmanCompressingInputStream(source);
        in.close();
        assertThatThrownBy(source::read).isInstanceOf(IOException.class);
        assertThatThrownBy(in::read).hasMessage("the stream is closed");
    }
}
