package io.huffstream.format;

import static io.huffstream.reference.ColumnsApart.GAPS;
import static io.huffstream.reference.ColumnsApart.PLACES_OF_1;
import static io.huffstream.reference.ColumnsApart.PLACES_OF_4;
import static io.huffstream.testing.Samples.concat;
import static io.huffstream.testing.Samples.of;
import static io.huffstream.testing.sections.ApartFiles.head;
import static io.huffstream.testing.sections.ApartFiles.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.HuffmanCompressorInputStream;
import io.huffstream.reference.Recipe;
import io.huffstream.reference.Refusal;
import io.huffstream.reference.Rule;
import io.huffstream.reference.Section;
import io.huffstream.testing.Allocation;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Frame;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Source;
import io.huffstream.testing.sections.ApartFiles;
import io.huffstream.testing.sections.ColumnSection;
import io.huffstream.testing.sections.MatchSection;
import java.io.InputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading sections of columns apart that no writer would make. */
class ColumnsApartTest {
    @Test
    void version2ReservesThem() {
        assertEquals(
                Rule.RESERVED_FIELDS_BIT,
                Codec.agree(ApartFiles.readings().inVersion(2).toBytes()).broken());
    }

    @Test
    void bothDecodersAgreeOnEveryFlippedBitAndEveryCutOfABody() {
        Frame sound = ApartFiles.readings();
        for (int at = 1; at < sound.body.length; at++) {
            byte[] cut = Arrays.copyOfRange(sound.body, 1, at);
            assertEquals(
                    Refusal.CORRUPT,
                    Codec.agree(ApartFiles.frame(sound.decoded, cut).toBytes()).refusal());
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                byte[] content = Arrays.copyOfRange(sound.body, 1, sound.body.length);
                content[at - 1] ^= (byte) (1 << bit);
                assertThat(Codec.agree(ApartFiles.frame(sound.decoded, content).toBytes())
                                .bytes())
                        .isEmpty();
            }
        }
    }

    @Test
    void aPlaceWithItsTopBitSetIsNotTakenForANegativeOne() {
        Frame frame = ApartFiles.frame(
                new byte[4], head(4, 1, 0), of(PLACES_OF_4, 1), plain(new byte[4]), plain(of(0, 0, 0, 0x80)));
        assertEquals(Rule.PLACE_PAST_PALETTE, Codec.agree(frame.toBytes()).broken());
    }

    @Test
    void aPaletteCannotReachTheValuesOfTheColumnBefore() {
        byte[] first = concat(of(PLACES_OF_1, 2), plain(of(7, 8)), plain(of(0, 1)));
        byte[] second = concat(of(PLACES_OF_1, 1), plain(of(7)), plain(of(0, 1)));
        Frame frame = ApartFiles.frame(of(7, 7, 8, 8), head(1, 2, 0), first, second);
        assertEquals(Rule.PLACE_PAST_PALETTE, Codec.agree(frame.toBytes()).broken());
    }

    /** The mask has no gap, the palette a value for each field, and the places are as wide as the fields. */
    @ParameterizedTest
    @ValueSource(ints = {256, 8 << 10, 1 << 20})
    void theCostliestFrameDecodesWithinSixTimesItsSizeAnd64KiB(int length) {
        int records = length / 4;
        byte[] matches =
                new MatchSection(0).literals(new byte[1]).match(1, length - 1).content(Frame::simplePlane);
        byte[] columns = new ColumnSection(4)
                .column(new Recipe(4 * Recipe.PLANE), new long[records])
                .content(Frame::simplePlane);
        byte[] file = ApartFiles.frame(
                        new byte[length],
                        concat(head(4, 1, 0), of(GAPS | PLACES_OF_4, 1, 1, 1, 1)),
                        plain(Samples.repeat(of(0xFF), records / 8)),
                        Frame.varint(records),
                        Frame.lastSection(Section.MATCHES, matches),
                        Frame.lastSection(Section.COLUMNS, columns))
                .toBytes();
        Codec.assertDecodes(file, new byte[length]);
        long allocated = Allocation.fromScratch(() -> {
            try (InputStream in = new HuffmanCompressorInputStream(new Source(file))) {
                assertEquals(length, in.skip(Long.MAX_VALUE));
            }
        });
        assertThat(allocated).isLessThanOrEqualTo(6L * length + (64 << 10));
    }
}
