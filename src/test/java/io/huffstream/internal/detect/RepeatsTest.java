package io.huffstream.internal.detect;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.columns.Strand;
import io.huffstream.sweep.Signal;
import io.huffstream.testing.FewValues;
import io.huffstream.testing.Samples;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What scattered fields tell of an array. */
class RepeatsTest {
    private static final int LENGTH = 400_000;

    private final Random random = new Random(1);
    private final Repeats repeats = new Repeats();

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void aSparseArrayIsReadInItsOwnFieldsAndNotInTheirHalves(int size) {
        byte[] data = Signal.decimals(size, 2, Signal.walk(random, 10_000, 20))
                .replaced(random, 0.97, 1, 0)
                .array(LENGTH);
        assertThat(repeats.array(data, 0, LENGTH, Short.BYTES)).isEqualTo(new Shape(size, false, 1, 0, 0));
    }

    @ParameterizedTest
    @EnumSource
    void theValuesOfAnArrayKeepToItsFields(FewValues kind) {
        Shape array = repeats.array(kind.bytes(LENGTH), 0, LENGTH, 1);
        assertThat(repeats.keepsToFields(array)).isTrue();
    }

    @Test
    void theWordsOfATextDoNot() {
        Shape array = repeats.array(Samples.PHRASES.bytes(LENGTH), 0, LENGTH, 1);
        assertThat(repeats.keepsToFields(array)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"100, true", "20000, true", "1000000, false"})
    void valuesAreCountedOnlyIfTheyMayBeFewEnough(int ids, boolean few) {
        byte[] data = FewValues.ids(random, ids).array(LENGTH);
        Strand column = Strand.of(new Shape(Long.BYTES, false, 1, 0, 0), 0, data, 0, LENGTH);
        assertThat(repeats.examine(column).fewValues()).isEqualTo(few);
    }
}
