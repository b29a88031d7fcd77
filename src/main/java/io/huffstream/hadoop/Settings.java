package io.huffstream.hadoop;

import static io.huffstream.hadoop.HuffmanCodec.FORMAT_VERSION_KEY;
import static io.huffstream.hadoop.HuffmanCodec.FRAME_SIZE_KEY;
import static io.huffstream.hadoop.HuffmanCodec.LEVEL_KEY;
import static io.huffstream.hadoop.HuffmanCodec.MATCHES_KEY;
import static io.huffstream.hadoop.HuffmanCodec.MAX_KEY;
import static io.huffstream.hadoop.HuffmanCodec.SYNC_FLUSH_KEY;

import io.huffstream.HuffmanParameters;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;

/** Turns a job's settings into parameters. One that is absent is left to the builder, whose defaults are linked. */
final class Settings {
    private Settings() {}

    static HuffmanParameters read(Configuration conf) {
        HuffmanParameters.Builder builder = HuffmanParameters.builder();
        ifSet(conf, LEVEL_KEY, "a number from 1 to 9", key -> builder.level(conf.getInt(key, 0)));
        ifSet(
                conf,
                FRAME_SIZE_KEY,
                "a size from 64 to 4m",
                key -> builder.frameSize(Math.toIntExact(conf.getLongBytes(key, 0))));
        ifSet(conf, MATCHES_KEY, "true or false", key -> builder.matches(parseBoolean(conf.getTrimmed(key))));
        ifSet(conf, FORMAT_VERSION_KEY, "1, 2 or 3", key -> builder.formatVersion(conf.getInt(key, 0)));
        ifSet(conf, SYNC_FLUSH_KEY, "true or false", key -> builder.syncFlush(parseBoolean(conf.getTrimmed(key))));
        ifSet(conf, MAX_KEY, "true or false", key -> builder.fields(parseBoolean(conf.getTrimmed(key))));
        try {
            return builder.build();
        } catch (IllegalArgumentException e) {
            String need = conf.getBoolean(MAX_KEY, false)
                    ? MAX_KEY + " needs format version 3"
                    : MATCHES_KEY + " needs format version 2";
            throw new IllegalArgumentException(
                    need + ", but " + FORMAT_VERSION_KEY + " is " + conf.getTrimmed(FORMAT_VERSION_KEY), e);
        }
    }

    private static void ifSet(Configuration conf, String key, String wanted, Consumer<String> apply) {
        String value = conf.get(key);
        if (value == null) {
            return;
        }
        try {
            apply.accept(key);
        } catch (IllegalArgumentException | ArithmeticException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException(key + " must be " + wanted + ", not '" + value + "'", e);
        }
    }

    /** Hadoop's own {@code getBoolean} takes any other word for the default, without a sign. */
    private static boolean parseBoolean(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new IllegalArgumentException(value);
        };
    }
}
