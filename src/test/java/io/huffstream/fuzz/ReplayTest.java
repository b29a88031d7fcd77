package io.huffstream.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.huffstream.reference.Header;
import io.huffstream.reference.ReferenceDecoder;
import io.huffstream.reference.Rule;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Samples;
import io.huffstream.testing.TestData;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the fuzz targets on fixed inputs, with no fuzzer. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReplayTest {
    private static final Path KEPT = TestData.ROOT.resolve("fuzz");

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void theSeedsPass(Target target) {
        assertAll(target.seeds().stream().map(seed -> () -> target.run(seed)));
    }

    @ParameterizedTest
    @EnumSource
    void theDistilledCorpusAndEveryFindingPass(Target target) throws IOException {
        String name = target.name().toLowerCase(Locale.ROOT);
        try (FileSystem corpus = FileSystems.newFileSystem(KEPT.resolve(name + ".zip"))) {
            assertThat(replay(target, corpus.getPath("/"), "")).isPositive();
        }
        replay(target, KEPT, name + "-");
    }

    private static int replay(Target target, Path folder, String prefix) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> inputs = files.filter(
                            file -> file.getFileName().toString().startsWith(prefix))
                    .toList();
            for (Path input : inputs) {
                assertDoesNotThrow(() -> target.run(Files.readAllBytes(input)), input.toString());
            }
            return inputs.size();
        }
    }

    @Test
    void repairGetsAChangedFilePastBothChecks() {
        byte[] file = Codec.compress(Samples.NOISE.bytes(300), 100);
        Header second = ReferenceDecoder.decode(file).headers().get(1);
        file[second.start() + Header.CHECK_AT]++;
        file[second.frameEnd() - 1]++;
        assertEquals(Rule.HEADER_CHECK, broken(Repair.NONE, file));
        assertNull(broken(Repair.CHECKS, file));

        byte[] withoutFirst = Arrays.copyOfRange(file, second.start(), file.length);
        assertEquals(Rule.WRONG_POSITION, broken(Repair.CHECKS, withoutFirst));
        assertNull(broken(Repair.FRAMING, withoutFirst));
    }

    private static Rule broken(Repair repair, byte[] file) {
        return ReferenceDecoder.decode(repair.apply(file)).broken();
    }
}
