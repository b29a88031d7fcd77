package io.huffstream.internal.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.block.BlockListener;
import io.huffstream.internal.block.Effort;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.block.PlaneDecoder;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.fields.FieldsDecoder;
import io.huffstream.internal.matches.MatchDecoder;
import io.huffstream.internal.matches.MatchEncoder;
import io.huffstream.internal.matches.Search;
import io.huffstream.internal.scratch.Scratch;
import io.huffstream.internal.sheet.Care;
import io.huffstream.internal.sheet.FieldsEncoder;
import io.huffstream.internal.sheet.Rows;
import io.huffstream.testing.TextRows;
import io.huffstream.testing.TextRows.Style;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each splitter must lose nothing of any text, also where the writer would choose another, or matches. */
class SplittersTest {
    private static final int FRAME = 1 << 20;
    private static final Splitter BY_RETURNS = new TableSplitter((byte) ',', (byte) '\r');
    private static final byte[] FIXED = TextRows.latin("1234 abcdefghij 12 1234567890 1\n".repeat(40));
    private static final Search SEARCH = Search.oneTable(14, 5);

    private final Estimator estimator = new Estimator();
    private final FieldsEncoder encoder =
            new FieldsEncoder(new PlaneEncoder(), new MatchEncoder(new Scratch(), estimator), estimator);
    private final PlaneDecoder blocks = new PlaneDecoder();
    private final FieldsDecoder decoder = new FieldsDecoder(blocks, new MatchDecoder(new Scratch()));

    static List<Splitter> splitters() {
        return List.of(
                new TableSplitter((byte) ',', (byte) '\n'),
                new TableSplitter((byte) ' ', (byte) '\n'),
                BY_RETURNS,
                new WordSplitter((byte) '\n', WordSplitter.A_WORD, new Names()),
                new WordSplitter((byte) '\n', WordSplitter.A_PHRASE, new Names()),
                new JsonSplitter(new Names()),
                WidthSplitter.of(FIXED, 0, FIXED.length, (byte) '\n', new int[WidthSplitter.WIDEST]));
    }

    @ParameterizedTest
    @MethodSource("splitters")
    void anyStyleCutAnywhereComesBack(Splitter splitter) throws IOException {
        int cases = 72;
        int written = 0;
        for (int seed = 1; seed <= cases; seed++) {
            Random random = new Random(seed * 31L);
            int odd = List.of(0, 5, 50, 400).get(seed % 4);
            String lines = new TextRows(1 + random.nextInt(12), 100 + random.nextInt(400), odd, seed)
                    .text(Style.values()[seed / 4 % Style.values().length]);
            byte[] text = TextRows.latin(splitter.equals(BY_RETURNS) ? lines.replace('\n', '\r') : lines);
            written += roundTrip(
                    splitter,
                    text,
                    random.nextInt(text.length / 8),
                    text.length - random.nextInt(text.length / 8),
                    8 << seed % 9);
        }
        assertThat(written).isGreaterThan(cases / 3);
    }

    @ParameterizedTest
    @MethodSource("splitters")
    void eachOddCellComesBackAtEachPlaceAmongNumbers(Splitter splitter) throws IOException {
        int written = 0;
        for (String odd : TextRows.ODD_CELLS) {
            for (String format : List.of("%d", "-%d.5", "%d.250", "%017d", "%d0000000000000000", "\"k\":%d")) {
                List<String> cells = IntStream.range(0, 90)
                        .mapToObj(row -> row % 44 == 0 || row == 89 ? odd : format.formatted(row))
                        .toList();
                byte[] text = TextRows.latin(String.join(", and so on and so forth\r\n", cells));
                written += roundTrip(splitter, text, 0, text.length, 256);
            }
        }
        assertThat(written).isGreaterThan(TextRows.ODD_CELLS.size());
    }

    @Test
    void aPlainTableHasOneLikelySplitter() {
        byte[] csv = new TextRows(10, 1000, 0, 0).bytes(Style.CSV);
        assertThat(likely(csv, false)).containsExactly(new TableSplitter((byte) ',', (byte) '\n'));
        assertThat(likely(csv, true)).hasAtLeastOneElementOfType(WordSplitter.class);
    }

    @Test
    void linesAreALogIfMostHaveDigitsAndProseIfFewDo() {
        String figures = "In 1998 it had 4417000 people and 30528 square km\n";
        String words = "and then the story goes on for a while\n";
        byte[] prose = TextRows.latin((figures + words.repeat(4)).repeat(500));
        byte[] log = TextRows.latin((figures.repeat(3) + words.repeat(2)).repeat(500));
        assertThat(likely(prose, false)).isEmpty();
        assertThat(likely(prose, true)).hasAtLeastOneElementOfType(WordSplitter.class);
        assertThat(likely(log, false)).hasAtLeastOneElementOfType(WordSplitter.class);
    }

    private static List<Splitter> likely(byte[] text, boolean all) {
        return new Splitters().likely(text, 0, text.length, all);
    }

    /** Returns 1 if the text became fields, and 0 if it would not shrink. */
    private int roundTrip(Splitter splitter, byte[] text, int from, int to, int sample) throws IOException {
        Rows rows = new Rows();
        rows.start(text, from, FRAME);
        splitter.split(text, from, to, rows);
        assertEquals(to, rows.end());
        byte[] section = new byte[text.length + 64];
        int end = encoder.encode(
                rows, new Care(sample, 1000, 16, 3, 4, Effort.COARSE, SEARCH, SEARCH), FRAME, section, 0);
        if (end < 0) {
            return 0;
        }
        BodyCursor in = new BodyCursor(section, 0, end, 0);
        byte[] decoded = new byte[to - from];
        blocks.startFrame(BlockListener.NONE, 3);
        decoder.decode(in, FRAME, decoded, 0, decoded.length);
        assertEquals(end, in.index());
        assertArrayEquals(Arrays.copyOfRange(text, from, to), decoded);
        return 1;
    }
}
