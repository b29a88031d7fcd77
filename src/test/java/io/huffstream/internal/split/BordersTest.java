package io.huffstream.internal.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.huffstream.testing.Samples;
import io.huffstream.testing.TextRows;
import io.huffstream.testing.TextRows.Style;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where one kind of text gives way to another. */
class BordersTest {
    private static final TextRows TABLE = new TextRows(10, 8000, 5, 0);

    private final Borders borders = new Borders();

    @ParameterizedTest
    @EnumSource
    void oneKindOfTextHasNone(Style style) {
        byte[] text = TABLE.bytes(style);
        assertThat(borders.next(text, 0, text.length)).isEqualTo(text.length);
    }

    @Test
    void aBorderIsFoundToWithinALineWhereverItLies() {
        byte[] csv = TABLE.bytes(Style.CSV);
        byte[] json = Arrays.copyOf(TABLE.bytes(Style.JSON_INDENTED), 200_000);
        for (int border = 150_000; border < 400_000; border += 4999) {
            byte[] text = Samples.concat(Arrays.copyOf(csv, border), json);
            int found = borders.next(text, 7, text.length);
            assertThat(found).isCloseTo(border, within(100));
            assertThat(borders.next(text, found, text.length)).isEqualTo(text.length);
        }
    }

    @Test
    void aShortBurstOfOtherTextMakesNone() {
        byte[] text = TABLE.bytes(Style.CSV);
        System.arraycopy(TABLE.bytes(Style.JSON_INDENTED), 0, text, 250_000, 70_000);
        assertThat(borders.next(text, 0, text.length)).isEqualTo(text.length);
    }
}
