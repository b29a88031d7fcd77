package io.huffstream.reference;

import static io.huffstream.reference.FieldColumn.DRIFT;
import static io.huffstream.reference.FieldColumn.FROM_BASE;
import static io.huffstream.reference.FieldColumn.FROM_BEFORE;
import static io.huffstream.reference.FieldColumn.FROM_KEY_COLUMN;
import static io.huffstream.reference.FieldColumn.FROM_SAME_KEY;
import static io.huffstream.reference.FieldColumn.NUMBERS;
import static io.huffstream.reference.FieldColumn.ONE_STRING;
import static io.huffstream.reference.FieldColumn.STRING_BEFORE;
import static io.huffstream.testing.Frame.varint;
import static io.huffstream.testing.Samples.concat;
import static io.huffstream.testing.Samples.of;
import static io.huffstream.testing.sections.FieldSection.DECIMAL;
import static io.huffstream.testing.sections.FieldSection.list;
import static io.huffstream.testing.sections.FieldSection.scale;
import static io.huffstream.testing.sections.FieldSection.zigzag;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.testing.sections.FieldSection;
import org.junit.jupiter.api.Test;

/** The last column has base 100, step 10 and drift -3, and its residues stand for 0, 1 and -1. */
class DriftTest {
    @Test
    void everyGuessFromAnotherNumberAddsTheDriftInSteps() {
        assertThat(broken(FROM_BEFORE, of(), "1000 70a;2000 50b;3000 10a;")).isNull();
        assertThat(broken(FROM_SAME_KEY, of(2), "1000 70a;2000 50b;3000 30a;")).isNull();
        assertThat(broken(FROM_KEY_COLUMN, of(1), "1000 970a;2000 1980b;3000 2960a;"))
                .isNull();
    }

    @Test
    void aDriftFromTheBaseIsReservedAndSoIsTheLastFlag() {
        assertThat(broken(FROM_BASE, of(), "1000 100a;2000 120b;3000 110a;")).isEqualTo(Rule.RESERVED_COLUMN_FLAG);
        assertThat(broken(FROM_BEFORE | 0x80, of(), "1000 70a;2000 50b;3000 10a;"))
                .isEqualTo(Rule.RESERVED_COLUMN_FLAG);
    }

    /** The frame's checksum is that of the text, so no rule is broken only if the fields give that text. */
    private static Rule broken(int flags, byte[] key, String text) {
        byte[] drifting = concat(
                concat(of(STRING_BEFORE | NUMBERS | DRIFT | flags), list(1, 1, 2)),
                concat(scale(0, 0, 100, 10), varint(zigzag(-3)), key, list(0, 2, 1)));
        byte[] file = new FieldSection(3, 6)
                .template("{1} {2};")
                .column(of(ONE_STRING))
                .column(concat(of(NUMBERS), scale(0, 0, 1000, 1000), list(0, 1, 2)), DECIMAL + "0")
                .column(drifting, DECIMAL + "0a", DECIMAL + "0b")
                .frame(text, 512)
                .toBytes();
        return ReferenceDecoder.decode(file).broken();
    }
}
