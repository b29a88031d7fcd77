package io.huffstream.bench.report;

import io.huffstream.bench.codec.Contenders;
import java.text.DecimalFormat;

/** What a report calls a contender or a length. */
public final class Labels {
    private Labels() {}

    public static String megabytes(long bytes) {
        return new DecimalFormat("#,##0.###").format(bytes / 1e6) + " MB";
    }

    public static String of(String contender) {
        if (contender.equals(Contenders.RELEASE_1)) {
            return "release 1.0.0";
        }
        return contender
                .replaceFirst("^factory:(.*)", "\"$1\"")
                .replaceFirst("^aircompressor-(.*)", "aircompressor's $1")
                .replaceFirst("-(\\d+)(?=$|@)", " -$1");
    }
}
