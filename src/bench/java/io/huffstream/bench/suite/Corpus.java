package io.huffstream.bench.suite;

import io.huffstream.bench.measure.Inputs;
import io.huffstream.bench.measure.Kind;
import io.huffstream.bench.measure.Processes;
import io.huffstream.bench.measure.Row;
import io.huffstream.bench.measure.Sample;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/** A folder with files of each {@link Kind}, and perhaps tables of other codecs' sizes. */
record Corpus(Path root) {
    static final String XZ = "xz-6";
    static final String BZIP3 = "bzip3";
    static final String KANZI = "Kanzi-9";

    /** The columns of the tables {@code peers*.tsv} that are used, and the contenders that they stand for. */
    private static final Map<String, String> LISTED = Map.of(
            "xz_6",
            XZ,
            "pcodec",
            "pcodec",
            "model",
            "model",
            "model_rows",
            "model_rows",
            "bzip3",
            BZIP3,
            "kanzi_9",
            KANZI);

    Inputs inputs(Kind... kinds) {
        return new Inputs(root, Stream.of(kinds).map(Kind::files).collect(Collectors.joining("|")), 1);
    }

    List<Sample> samples(Kind... kinds) throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (Kind kind : kinds) {
            samples.addAll(inputs(kind).samples());
        }
        return samples;
    }

    /** The sizes that the tables give for these files. Without one for xz, that command is run if it is there. */
    List<Row> peerSizes(List<Sample> samples) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Sample sample : samples) {
            Map<String, Long> sizes = listed(sample);
            if (!sizes.containsKey(XZ) && Processes.isInstalled("xz")) {
                ProcessBuilder xz = new ProcessBuilder("xz", "-6", "-T1", "-c", String.valueOf(sample.file()));
                Process process = xz.redirectError(Redirect.INHERIT).start();
                sizes.put(XZ, IOUtils.consume(process.getInputStream()));
                Processes.await(xz, process);
            }
            sizes.forEach((peer, size) -> rows.add(new Row(sample, peer, size)));
        }
        return rows;
    }

    /** The same, for these peers only. */
    List<Row> peerSizes(List<Sample> samples, String... peers) throws IOException {
        return peerSizes(samples).stream()
                .filter(row -> List.of(peers).contains(row.contender()))
                .toList();
    }

    /** A table has a line of headings, and then a line for each file that starts with its path and its length. */
    private Map<String, Long> listed(Sample sample) throws IOException {
        Map<String, Long> sizes = new LinkedHashMap<>();
        try (DirectoryStream<Path> tables = Files.newDirectoryStream(root, "peers*.tsv")) {
            for (Path table : tables) {
                List<String> lines = Files.readAllLines(table);
                for (String line : lines) {
                    if (line.startsWith(sample.name() + "\t" + sample.bytes() + "\t")) {
                        String[] headings = lines.get(0).split("\t");
                        String[] cells = line.split("\t");
                        for (int i = 2; i < Math.min(headings.length, cells.length); i++) {
                            if (LISTED.containsKey(headings[i])) {
                                sizes.put(LISTED.get(headings[i]), Long.parseLong(cells[i]));
                            }
                        }
                    }
                }
            }
        }
        return sizes;
    }
}
