package io.huffstream.cli;

import io.huffstream.HuffmanCompressorInputStream;
import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanUtils;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The entry point of the {@code huffman} command. */
public final class Main {
    private Main() {}

    /**
     * Runs the command.
     *
     * @param args options and files
     * @throws IOException if a file cannot be read or written
     */
    public static void main(String[] args) throws IOException {
        CommandSpec spec = CommandSpec.create().name("huffman");
        spec.addOption(OptionSpec.builder("-d").build());
        spec.addOption(OptionSpec.builder("-c").build());
        spec.addPositional(PositionalParamSpec.builder().type(List.class).build());
        ParseResult parsed = new CommandLine(spec).setExpandAtFiles(false).parseArgs(args);
        boolean decompress = parsed.hasMatchedOption('d');
        List<String> files = parsed.matchedPositionals().isEmpty()
                ? new ArrayList<>()
                : spec.positionalParameters().get(0).stringValues();
        OutputStream stdout = new FileOutputStream(FileDescriptor.out);
        if (files.isEmpty()) {
            copy(decompress, System.in, stdout);
        }
        for (String file : files) {
            try (InputStream in = Files.newInputStream(Path.of(file))) {
                if (parsed.hasMatchedOption('c')) {
                    copy(decompress, in, stdout);
                    continue;
                }
                Path target = Path.of(
                        decompress
                                ? HuffmanUtils.getUncompressedFileName(file)
                                : HuffmanUtils.getCompressedFileName(file));
                try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
                    copy(decompress, in, out);
                }
                System.err.println(file + ": " + Files.size(Path.of(file)) + " -> " + Files.size(target) + " bytes");
            }
        }
    }

    private static void copy(boolean decompress, InputStream in, OutputStream out) throws IOException {
        if (decompress) {
            new HuffmanCompressorInputStream(in).transferTo(out);
        } else {
            HuffmanCompressorOutputStream compressed = new HuffmanCompressorOutputStream(out);
            in.transferTo(compressed);
            compressed.finish();
        }
    }
}
