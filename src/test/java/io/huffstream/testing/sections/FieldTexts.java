package io.huffstream.testing.sections;

import io.huffstream.testing.Samples;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Generated text of the kinds that the writer codes as fields. All three tell of the same orders. */
public enum FieldTexts {
    CSV("%d,2024-03-01 %02d:%02d:%02d,%s,%s,%d.%02d\n"),
    LOG("[%d] 01/Mar/2024:%02d:%02d:%02d INFO an order from %s in %s took %d.%02d ms\n"),
    JSON("{\"id\":%d,\"at\":\"%02d:%02d:%02d\",\"place\":{\"city\":\"%s\",\"land\":\"%s\"},\"price\":%d.%02d}\n");

    private static final List<String> CITIES = List.of("Lyon", "Paris", "Graz", "Wien", "Porto", "Lisboa");
    private static final List<String> LANDS = List.of("France", "Austria", "Portugal");

    private final String row;

    FieldTexts(String row) {
        this.row = row;
    }

    public byte[] rows(int count) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        int time = 0;
        for (int i = 0; i < count; i++) {
            time += random.nextInt(20);
            int city = random.nextInt(CITIES.size());
            int cents = 5 * random.nextInt(4000);
            text.append(String.format(
                    Locale.ROOT,
                    row,
                    1000 + i,
                    time / 3600 % 24,
                    time / 60 % 60,
                    time % 60,
                    CITIES.get(city),
                    LANDS.get(city / 2),
                    cents / 100,
                    cents % 100));
        }
        return Samples.ascii(text.toString());
    }
}
