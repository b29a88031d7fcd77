package io.huffstream.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.FramedFile;
import io.huffstream.testing.Frame;
import java.io.IOException;
import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every mode of the command that decodes keeps to {@code --max-size} and {@code -M}. */
class ReadLimitsTest extends InProcess {
    /** A reader that decoded these frames would complain of their checksum. */
    @ParameterizedTest
    @ValueSource(strings = {"-t", "-dc", "--salvage -t", "--salvage -c", "--explain"})
    void theLimitsAreCheckedBeforeDecoding(String mode) throws IOException {
        Frame frame = new Frame(new byte[0], Frame.single(4 << 20, 0));
        frame.decodedLength = 4 << 20;
        write("claims.huf", FramedFile.join(Collections.nCopies(10, frame.toBytes())));
        assertThat(run(mode + " --max-size 1K ~/claims.huf")).isOne();
        assertThat(errors()).contains("~/claims.huf: over the size limit at byte 0", "the limit is 1,024");
        assertThat(run(mode + " -M 1M ~/claims.huf")).isOne();
        assertThat(errors()).contains("~/claims.huf", "memory");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-t", "-dc", "--salvage -t", "--salvage -c", "--explain"})
    void theSizeLimitIsOnAllFramesOfEachFile(String mode) {
        assertThat(run(mode + " --max-size " + DATA.length + " ~/p.huf ~/p.huf"))
                .isZero();
        assertThat(run(mode + " --max-size " + (DATA.length - 1) + " ~/p.huf")).isOne();
        assertThat(errors()).contains("over the size limit");
    }
}
