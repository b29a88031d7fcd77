package io.huffstream.hadoop;

import static io.huffstream.FramedFile.EMPTY;
import static io.huffstream.FramedFile.cat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.FramedFile;
import io.huffstream.FramedFile.Piece;
import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanParameters;
import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.error.NotHuffmanException;
import io.huffstream.error.TruncatedStreamException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.mapred.JobConf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LineSplitTest {
    private static final String MARKER = "\u00f5HHHHHHH";

    private final JobConf conf = LineApi.bareConf();

    @TempDir
    private Path folder;

    /** A stream with a frame for each part, and then an empty one. */
    private static FramedFile frames(String... parts) throws IOException {
        return frames(HuffmanParameters.builder(), parts);
    }

    /** The same with matches, and each part repeated so that it has some. */
    private static FramedFile matched(String... parts) throws IOException {
        String[] repeated =
                Stream.of(parts).map(part -> part.repeat(600 / part.length())).toArray(String[]::new);
        FramedFile file = frames(HuffmanParameters.builder().matches(true), repeated);
        assertThat(file.bytes())
                .as("the repeats were found")
                .hasSizeLessThan(frames(repeated).bytes().length / 2);
        return file;
    }

    private static FramedFile frames(HuffmanParameters.Builder parameters, String... parts) throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (OutputStream out = new HuffmanCompressorOutputStream(sink, parameters.build())) {
            for (String part : parts) {
                out.write(part.getBytes(ISO_8859_1));
                out.flush();
            }
        }
        return new FramedFile(String.join("", parts).getBytes(ISO_8859_1), sink.toByteArray());
    }

    private static FramedFile stream(String text) {
        return FramedFile.of(text.getBytes(ISO_8859_1), 64);
    }

    static Stream<Arguments> files() throws IOException {
        String ours = new String(frames("in\n", "side\n").bytes(), ISO_8859_1);
        return Stream.of(
                Arguments.of("LF", null, frames("a\nb", "b\nc\n", "d", "\ne\n", "\n", "\nf\ng")),
                Arguments.of("CRLF", null, frames("a\r\nb\r", "\nc\r\n", "d", "\r", "\n", "\r", "\ne\r\nf\r", "\n")),
                Arguments.of("lone CR", null, frames("a\rb\r", "c\rd", "d\re\r", "\r", "f\n", "g\rh", "h\r")),
                Arguments.of("delimiter", "<|>", frames("a<", "|>b<|", ">c<|>", "d", "<|>e<", "|", ">f<|>g", "g<|>h")),
                Arguments.of("false starts", "<|>", frames("a<|>b<", "b<|>c<|", "c<", "<|>d<", "|", "d<|>e<|")),
                Arguments.of("long lines", null, stream("a".repeat(200) + "\nb\n" + "cd".repeat(90) + "\ne\n")),
                Arguments.of("no content", null, EMPTY),
                Arguments.of("empty streams", null, cat(EMPTY, EMPTY, EMPTY)),
                Arguments.of(
                        "concatenated",
                        null,
                        cat(
                                EMPTY,
                                frames("a\nb"),
                                EMPTY,
                                stream("b\nc\r"),
                                EMPTY,
                                frames("\nd\n"),
                                stream("e\n"),
                                EMPTY)),
                Arguments.of(
                        "matches",
                        null,
                        matched("GET /a.html 200\nGET /", "no line ends here, ", "\nPUT /b.json 404\r")),
                Arguments.of(
                        "matches, delimiter",
                        "<|>",
                        matched(">one more record<|", ">and its sequel<", "|>and the last one<")),
                Arguments.of("matches of markers", null, matched(MARKER + " within\n", "\n" + MARKER + MARKER)),
                Arguments.of(
                        "all versions, and matches",
                        null,
                        cat(
                                frames(HuffmanParameters.builder().formatVersion(1), "a\nb", "b\nc"),
                                matched("GET /a.html 200\n"),
                                frames(HuffmanParameters.MAX.toBuilder().syncFlush(true), "1,a\n2,", "b\n3,c"),
                                frames("d\n"))),
                Arguments.of("markers", null, frames(MARKER + "\n" + MARKER, MARKER + "\na\u00f5HHH", "HHHH\n")),
                Arguments.of("our own file", null, frames("a\n" + ours + "\nb", "b\n" + ours)));
    }

    private static List<String> linesOf(FramedFile file, String delimiter) {
        String text = new String(file.plain(), ISO_8859_1);
        List<String> lines =
                new ArrayList<>(List.of(text.split(delimiter == null ? "\r\n|\r|\n" : Pattern.quote(delimiter), -1)));
        if (lines.get(lines.size() - 1).isEmpty()) {
            lines.remove(lines.size() - 1);
        }
        return lines;
    }

    private static long[] every(int step, int length) {
        return LongStream.concat(
                        LongStream.iterate(0, at -> at == 0 || at < length, at -> at + step), LongStream.of(length))
                .toArray();
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("lines.huf"), bytes);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void everyLineComesOnceForASplitAtEveryByte(String name, String delimiter, FramedFile file) throws IOException {
        Path path = write(file.bytes());
        List<String> expected = linesOf(file, delimiter);
        int length = file.bytes().length;
        for (LineApi api : LineApi.values()) {
            for (int border = 0; border <= length; border++) {
                assertEquals(expected, api.lines(conf, path, delimiter, 0, border, length), api + " at " + border);
            }
            for (int step : new int[] {1, 19, 30, 47, 64}) {
                assertEquals(expected, api.lines(conf, path, delimiter, every(step, length)), api + " by " + step);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyRecordComesOnceWhereverFramesAndSplitsFall(LineApi api) throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            String delimiter = round % 2 == 0 ? null : "<|>";
            List<String> tokens = delimiter == null ? List.of("\r", "\n", "\r\n") : List.of("<|>", "<", "<|");
            StringBuilder text = new StringBuilder();
            for (char letter = 'a'; letter <= 'p'; letter++) {
                text.append(random.nextBoolean() ? "" + letter : tokens.get(random.nextInt(3)));
            }
            FramedFile file = FramedFile.flushedEvery(text.toString().getBytes(ISO_8859_1), 1 + random.nextInt(5));
            long[] borders = every(20 + random.nextInt(80), file.bytes().length);
            assertEquals(
                    linesOf(file, delimiter),
                    api.lines(conf, write(file.bytes()), delimiter, borders),
                    "in round " + round);
        }
    }

    @ParameterizedTest
    @EnumSource
    void framesLongerThanTheReadersBufferSplitToo(LineApi api) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 100_000; i++) {
            text.append("line ").append(i).append("\r\n");
        }
        for (boolean matches : List.of(false, true)) {
            FramedFile file = frames(HuffmanParameters.builder().matches(matches), text.toString());
            long[] borders = every(file.bytes().length / 12, file.bytes().length);
            assertEquals(linesOf(file, null), api.lines(conf, write(file.bytes()), null, borders));
        }
    }

    private static FramedFile sample() throws IOException {
        return cat(frames("a\nb", "b\nc\n"), EMPTY, stream("d\n"), frames("e\n", "f\n"), matched("GET /a 200\n"));
    }

    @ParameterizedTest
    @EnumSource
    void aFlippedByteFailsATaskWithItsFramesOffset(LineApi api) throws IOException {
        FramedFile file = sample();
        int length = file.bytes().length;
        for (Piece frame : file.frames()) {
            for (int at = frame.at(); at < frame.endAt(); at++) {
                Path path = write(file.flipped(at));
                for (long[] borders : List.of(new long[] {0, frame.at(), length}, every(23, length))) {
                    HuffmanException e =
                            assertThrows(HuffmanException.class, () -> api.lines(conf, path, null, borders));
                    assertThat(e.offset()).isBetween((long) frame.at(), (long) frame.endAt());
                    assertThat(e).hasMessageContaining("at byte " + e.offset());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedMarkerAtASplitsStartFailsTheTaskThatOwnsTheFrameBefore(LineApi api) throws IOException {
        FramedFile file = frames("a\n", "b\n", "c\n", "d\n");
        List<Piece> frames = file.frames();
        for (int i = 1; i < frames.size(); i++) {
            int border = frames.get(i).at();
            int before = frames.get(i - 1).at();
            Path path = write(file.flipped(border));
            assertEquals(
                    border,
                    assertThrows(CorruptStreamException.class, () -> api.lines(conf, path, null, before, border))
                            .offset());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSpliceFailsATaskWhereverTheSplitsMeet(LineApi api) throws IOException {
        FramedFile head = frames("a\n", "b\n", "c\n");
        for (Piece joint : head.frames().subList(1, 4)) {
            byte[] spliced = frames("x\n", "y\n", "z\n").bytes();
            System.arraycopy(head.bytes(), 0, spliced, 0, joint.at());
            Path path = write(spliced);
            for (int border = 0; border <= spliced.length; border++) {
                long[] borders = {0, border, spliced.length};
                assertEquals(
                        joint.at(),
                        assertThrows(CorruptStreamException.class, () -> api.lines(conf, path, null, borders))
                                .offset());
            }
            assertThrows(CorruptStreamException.class, () -> api.lines(conf, path, null, every(1, spliced.length)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCutFileFailsATaskAsTruncated(LineApi api) throws IOException {
        byte[] whole = frames("a\nb", "b\n", "c\n").bytes();
        for (int cut = 0; cut < whole.length; cut++) {
            Path path = write(Arrays.copyOf(whole, cut));
            for (long[] borders : List.of(new long[] {0, cut}, every(11, cut))) {
                assertEquals(
                        cut,
                        assertThrows(TruncatedStreamException.class, () -> api.lines(conf, path, null, borders))
                                .offset());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void droppedRepeatedOrSwappedFramesFailATask(LineApi api) throws IOException {
        for (byte[] damaged : sample().rearrangements()) {
            Path path = write(damaged);
            for (int step : new int[] {13, 25, 60}) {
                assertThrows(HuffmanException.class, () -> api.lines(conf, path, null, every(step, damaged.length)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFileThatIsNotOursFailsItsFirstTask(LineApi api) throws IOException {
        Path path = write("plain\ntext\n".getBytes(ISO_8859_1));
        assertThrows(NotHuffmanException.class, () -> api.lines(conf, path, null, 0, 3));
    }
}
