package io.huffstream.bench.measure;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * A peer that times itself. The program takes a file, and prints a row with tabs between its name, bytes, compressed
 * size, compress MB/s and decompress MB/s. {@code HUFF0_MEDIAN=1} asks it for the median pass.
 */
public record ExternalPeer(String name, Path program) {
    Row run(Sample sample) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(program.toAbsolutePath().toString(), String.valueOf(sample.file()))
                .redirectError(Redirect.INHERIT);
        builder.environment().put("HUFF0_MEDIAN", "1");
        Process process = builder.start();
        String line = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        Processes.await(builder, process);
        String[] cells = line.split("\t");
        if (cells.length != 5 || !cells[1].equals(Long.toString(sample.bytes()))) {
            throw new IOException(program + " printed a row that does not fit " + sample.name() + ": " + line);
        }
        return new Row(
                sample.name(),
                sample.bytes(),
                name,
                Long.parseLong(cells[2]),
                Double.parseDouble(cells[3]),
                Double.parseDouble(cells[4]));
    }
}
