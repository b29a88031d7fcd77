package io.huffstream.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class BitsTest {
    @Test
    void bytesHoldTheFirstBitOnTopAndZerosAtTheEnd() {
        assertThat(Bits.of("1000000011").toByteArray()).containsExactly(0x80, 0xC0);
    }

    @Test
    void bitsPastTheLengthDoNotCount() {
        assertThat(Bits.of(new byte[] {-1, -1}, 3)).isEqualTo(Bits.of("111")).hasSameHashCodeAs(Bits.of("111"));
        assertThat(Bits.of("10")).isNotEqualTo(Bits.of("100"));
    }

    @Test
    void piecesOfEveryLengthJoinAndSplitAtEveryOffset() {
        Random random = new Random(1);
        Bits.Builder builder = new Bits.Builder();
        StringBuilder whole = new StringBuilder();
        for (int length = 0; length < 300; length++) {
            String piece = random.ints(length, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining());
            builder.append(Bits.of(piece));
            whole.append(piece);
            Bits bits = builder.build();
            assertThat(bits).hasToString(whole.toString()).isEqualTo(Bits.of(bits.toByteArray(), whole.length()));
            assertThat(bits.subSequence(whole.length() - length, whole.length()))
                    .isEqualTo(Bits.of(piece));
        }
    }

    @Test
    void nothingOutsideTheBitsCanBeRead() {
        assertThatIndexOutOfBoundsException().isThrownBy(() -> Bits.of("10").charAt(2));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> Bits.of("10").subSequence(1, 3));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bits.of(new byte[2], 17))
                .withMessage("cannot take 17 bits from 2 bytes");
        assertThatIllegalArgumentException().isThrownBy(() -> Bits.of(new byte[2], -1));
    }
}
