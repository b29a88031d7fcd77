package io.huffstream.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class PrefixCodeTest {
    private static final PrefixCode<String> WIGGLE =
            PrefixCode.fromCodewords(Map.of("g", "0", "e", "10", "l", "110", "i", "1110", "w", "11110"));

    @Test
    void givenCodewordsDecodeTheKnownBits() {
        PrefixCode<String> code = PrefixCode.fromCodewords(
                Map.of("a", "100", "b", "111", "c", "101", "d", "1101", "e", "0", "f", "1100"));
        assertThat(String.join("", code.decode("10011010100110011011001101"))).isEqualTo("adeafdad");
    }

    @Test
    void anIncompleteCodeEncodesTheKnownBits() {
        assertThat(WIGGLE.encode(List.of("wiggle".split("")))).hasToString("1111011100011010");
    }

    @Test
    void eachSymbolHasItsLengthUpToTheGreatestAndAStrangerHasNone() {
        PrefixCode<String> code = PrefixCode.fromLengths(Map.of("a", 1, "b", 65_535, "c", 0));
        assertThat(List.of("a", "b", "c", "d")).map(code::length).containsExactly(1, 65_535, 0, 0);
    }

    @Test
    void morseIsRefusedWithTheTwoCodewordsThatClash() {
        String[] signs = (".- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. -- -. --- .--. --.- .-. ... - ..- ...- .--"
                        + " -..- -.-- --..")
                .split(" ");
        Map<Character, String> morse = new HashMap<>();
        for (char letter = 'A'; letter <= 'Z'; letter++) {
            morse.put(letter, signs[letter - 'A'].replace('.', '0').replace('-', '1'));
        }
        assertRefused(
                () -> PrefixCode.fromCodewords(morse),
                "not a prefix code: the codeword 100 of 'D' is a prefix of the codeword 1000 of 'B'");
    }

    @Test
    void aClashIsFoundWhicheverCodewordComesFirst() {
        assertRefused(
                () -> PrefixCode.fromCodewords(Map.of("a", "1", "b", "0", "c", "011")),
                "not a prefix code: the codeword 0 of 'b' is a prefix of the codeword 011 of 'c'");
        assertRefused(
                () -> PrefixCode.fromCodewords(Map.of("a", "1", "b", "011", "c", "0")),
                "not a prefix code: the codeword 0 of 'c' is a prefix of the codeword 011 of 'b'");
        assertRefused(
                () -> PrefixCode.fromCodewords(Map.of("a", "01", "b", "01")),
                "not a prefix code: the codeword 01 of 'b' is the same as the codeword 01 of 'a'");
    }

    @Test
    void aMalformedCodewordIsNamed() {
        assertRefused(() -> PrefixCode.fromCodewords(Map.of("a", "")), "the codeword of 'a' is empty");
        assertRefused(
                () -> PrefixCode.fromCodewords(Map.of("a", "012")),
                "in the codeword of 'a', '2' at index 2 is not a bit, 0 or 1");
        assertRefused(() -> PrefixCode.fromCodewords(Map.of()), "a code needs at least one codeword");
    }

    @Test
    void lengthsGiveCanonicalCodewords() {
        assertThat(PrefixCode.fromLengths(
                        Map.of('A', 3, 'B', 3, 'C', 3, 'D', 3, 'E', 3, 'F', 2, 'G', 4, 'H', 4, 'I', 0)))
                .hasToString("{A=010, B=011, C=100, D=101, E=110, F=00, G=1110, H=1111}");
    }

    @Test
    void countingCarriesAcrossSixtyFourBits() {
        PrefixCode<String> code = PrefixCode.fromLengths(Map.of("a", 65, "b", 65, "c", 65, "d", 130));
        assertThat(code.codeword("c")).hasToString("0".repeat(63) + "10");
        assertThat(code.codeword("d")).hasToString("0".repeat(63) + "11" + "0".repeat(65));
    }

    @Test
    void impossibleLengthsAreRefusedByName() {
        assertRefused(
                () -> PrefixCode.fromLengths(Map.of("a", 1, "b", 2, "c", 2, "d", 3)),
                "no prefix code has these lengths: 'c' takes the last codeword, 11,"
                        + " and leaves none of length 3 for 'd'");
        assertRefused(
                () -> PrefixCode.fromLengths(Map.of("a", -1)), "the length of 'a' is not between 0 and 65535: -1");
        assertRefused(
                () -> PrefixCode.fromLengths(Map.of("a", 65_536)),
                "the length of 'a' is not between 0 and 65535: 65536");
        assertRefused(() -> PrefixCode.fromLengths(Map.of("a", 0)), "no symbol has a length above zero");
    }

    @Test
    void badMessagesAndBadBitsAreRefusedWithTheirPlace() {
        assertRefused(() -> WIGGLE.encode(List.of("g", "x")), "'x', at index 1 of the message, has no codeword");
        assertRefused(() -> WIGGLE.decode("010111"), "the bits end inside a codeword: 111 is left over at bit 3");
        assertRefused(() -> WIGGLE.decode("0111110"), "no codeword starts with 11111, found at bit 1");
        assertRefused(() -> WIGGLE.decode("0 1"), "' ' at index 1 is not a bit, 0 or 1");
    }

    @Test
    void anEmptyMessageIsNoBits() {
        assertThat(WIGGLE.encode(List.of())).isEmpty();
        assertThat(WIGGLE.decode("")).isEmpty();
    }

    @Test
    void codesAreEqualWhenTheirCodewordsAre() {
        assertThat(PrefixCode.fromCodewords(WIGGLE.codewords()))
                .isEqualTo(WIGGLE)
                .hasSameHashCodeAs(WIGGLE);
        assertThat(PrefixCode.fromCodewords(Map.of("a", "0", "b", "1")))
                .isNotEqualTo(PrefixCode.fromCodewords(Map.of("a", "1", "b", "0")));
    }

    @Test
    void aVeryDeepTreeNeedsNoStack() {
        PrefixCode<String> code = PrefixCode.fromCodewords(Map.of("deep", "1".repeat(200_000), "flat", "0"));
        assertThat(code.decode(code.encode(List.of("flat", "deep")))).containsExactly("flat", "deep");
        Node<String> root = code.tree();
        assertThat(root).isEqualTo(code.tree()).hasSameHashCodeAs(code.tree()).hasToString("(0)");
        assertThatIllegalStateException().isThrownBy(root::symbol);
        int depth = 0;
        for (Node<String> node = root; !node.isLeaf(); node = node.one()) {
            depth++;
        }
        assertThat(depth).isEqualTo(200_000);
    }

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessage(message);
    }
}
