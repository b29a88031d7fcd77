package io.huffstream.bench.suite;

import io.huffstream.bench.codec.Contenders;
import io.huffstream.bench.measure.ExternalPeer;
import io.huffstream.bench.measure.Inputs;
import io.huffstream.bench.measure.Kind;
import io.huffstream.bench.measure.Pace;
import io.huffstream.bench.measure.Race;
import io.huffstream.bench.measure.Results;
import io.huffstream.bench.measure.Row;
import io.huffstream.bench.measure.Sample;
import io.huffstream.bench.report.Page;
import io.huffstream.bench.report.Tables;
import io.huffstream.bench.report.Targets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The default level on every kind of file, against zstd's Huffman coder in C and assembly. */
final class Huff0Suite {
    private static final String OURS = "huffman";
    private static final String HUFF0 = "huff0";
    private static final long LARGE = 100_000;

    private Huff0Suite() {}

    static void run(Setup setup, Page page) throws IOException {
        if (setup.huff0 == null) {
            page.add("Skipped: --huff0 does not name the driver.");
            return;
        }
        List<Sample> samples =
                new ArrayList<>(setup.corpus().samples(Kind.TEXT, Kind.PIPELINE, Kind.NUMERIC, Kind.MIXED));
        if (setup.wider != null) {
            for (Sample file : new Inputs(setup.wider, "", LARGE).samples()) {
                samples.add(new Sample("wider/" + file.name(), file.pieces(), file.file()));
            }
        }
        samples.removeIf(sample -> sample.bytes() < LARGE);
        if (samples.isEmpty()) {
            throw new IOException("the corpus has no file of 100 KB or more");
        }
        Pace pace = setup.pace.or(5000, 7, 100);
        page.add(pace + " Files of 100 KB and more. huff0 has no checksum.");
        ExternalPeer huff0 = new ExternalPeer(HUFF0, setup.huff0);
        Results results = new Race(new Contenders().create(List.of(OURS)), pace, List.of(huff0)).run(samples);

        String binaries = setup.wider == null ? "mixed/, mean" : "mixed/ and the wider set, mean";
        Targets targets = new Targets()
                .speeds("text/ and pipeline/, mean", results.matching("^(text|pipeline)/"), OURS, HUFF0, 0.85, 0.75)
                .speeds(binaries, results.matching("^(mixed|wider)/"), OURS, HUFF0, 0.62, 0.72);
        Results judged = results.matching("^(?!numeric/)");
        addSlowest(targets, judged, "compress", 0.4, Row::compress);
        addSlowest(targets, judged, "decompress", 0.5, Row::decompress);
        page.add(targets).add("Each file, over huff0", Tables.against(results, OURS, HUFF0));
    }

    private static void addSlowest(
            Targets targets, Results results, String direction, double target, ToDoubleFunction<Row> speed) {
        Results slowest = results.highest(file -> file.ratio(HUFF0, OURS, speed));
        targets.atLeast(
                "the slowest: " + slowest.files().get(0), HUFF0, direction, target, slowest.ratio(OURS, HUFF0, speed));
    }
}
