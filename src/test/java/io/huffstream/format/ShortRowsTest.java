package io.huffstream.format;

import io.huffstream.reference.Recipe;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Samples;
import io.huffstream.testing.sections.ColumnSection;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader makes 512 records at a time, so the row above may lie in the same chunk, in earlier ones, or in both. */
class ShortRowsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 255, 511, 512, 513, 1023, 1025, 1299, 1300, 1301})
    void eachFieldIsTheOneAbovePlusItsResidue(int row) {
        for (int size = 1; size <= Long.BYTES; size *= 2) {
            long[] residues = new Random(row).longs(1300, 0, 256).toArray();
            long[] fields = residues.clone();
            for (int i = row; i < fields.length; i++) {
                fields[i] += fields[i - row];
            }
            ColumnSection section = new ColumnSection(size).column(new Recipe(Recipe.ABOVE | Recipe.PLANE), residues);
            section.row = row;
            byte[] data = Samples.littleEndian(size, fields);
            Codec.assertDecodes(section.frame(data).toBytes(), data);
        }
    }
}
