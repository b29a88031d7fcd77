package io.huffstream.cli;

import io.huffstream.cli.explain.ExplainOptions;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The options, with their help and completion. They are declared by calls, because reading annotations would be the
 * largest part of a short run.
 */
final class Syntax {
    private static final String NAME = "huffman";

    private static final String EXAMPLES = """

            Examples:
              huffman weights.bin                   write weights.bin.huf
              huffman -d weights.bin.huf            restore weights.bin
              producer | huffman > data.huf         compress a pipe
              huffman -dc data.huf | head           look inside
              huffman -r --rm logs                  compress a tree, in parallel
              tar -I huffman -cf all.tar.huf dir    use it from tar
              huffman --salvage damaged.huf         recover what is intact
              huffman --bench weights.bin           see whether it suits your data
              source <(huffman --completion)        complete options in bash or zsh

            Exit status: 0 for success, 1 for a failure, 2 for wrong usage.""";

    /** picocli's generated script finds "-d" inside "--output-dir", and then offers no file after it. */
    private static final String COMPLETION = """
            # Completion for huffman, in bash or zsh: source <(huffman --completion)
            if [ -n "${ZSH_VERSION-}" ]; then
                (( $+functions[compdef] )) || { autoload -U compinit && compinit; }
                autoload -U +X bashcompinit && bashcompinit
            fi
            _huffman() {
                COMPREPLY=()
                case ${COMP_WORDS[COMP_CWORD]} in
                    -*) COMPREPLY=($(compgen -W '%s' -- "${COMP_WORDS[COMP_CWORD]}")) ;;
                esac
            }
            complete -o default -F _huffman huffman
            """;

    private final CommandSpec spec = CommandSpec.create().name(NAME);

    Syntax() {
        flag("Decompress FILE.huf to FILE.", "-d", "--decompress", "--uncompress");
        flag("Compress FILE to FILE.huf (the default).", "-z", "--compress");
        flag("Decode and check, and write nothing.", "-t", "--test");
        flag("Show sizes, ratio and frames, without decoding.", "-l", "--list");
        flag("With -l, print tab-separated fields.", "--robot");
        flag("Decompress every intact frame of a damaged file, and report what is lost.", "--salvage");
        flag("Show size and speed on FILE, beside gzip.", "--bench");
        flag("Write to standard output.", "-c", "--stdout");
        value("FILE", "Write to FILE.", "-o", "--output");
        value("DIR", "Write under DIR instead of beside the sources.", "--output-dir");
        flag("Replace existing files.", "-f", "--force");
        flag("Keep the sources (the default).", "-k", "--keep");
        flag("Remove each source once its result is on disk.", "--rm");
        flag("Work on the files in directories.", "-r", "--recursive");
        flag("The fastest level. Levels go up to -9; the default is -5.", "-1", "--fast");
        for (int level = 2; level < 9; level++) {
            spec.addOption(OptionSpec.builder("-".concat(String.valueOf(level)))
                    .hidden(true)
                    .build());
        }
        flag("The level that gives the smallest result.", "-9", "--best");
        value("N", "Use N threads. The default, 0, is one a core.", "-T", "--threads");
        value("SIZE", "Bytes in a frame, from 64 to 4M (default: 256K).", "--frame-size");
        value("N", "Width of the data's numbers: 2, 4 or 8 bytes, 1 for none, 0 to detect.", "--planes");
        value("SIZE", "Refuse to decode a file that needs more memory.", "-M", "--memory");
        value("SIZE", "Refuse to decode a file to more bytes.", "--max-size");
        flag("Print only errors. Twice: not even those.", "-q", "--quiet");
        flag("Print a line for each file, and for pipes too.", "-v", "--verbose");
        flag("Show no progress bar.", "--no-progress");
        flag("Print the completion script for bash and zsh.", "--completion");
        flag("Print this help.", "-h", "--help");
        flag("Print the version.", "-V", "--version");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .index("0..*")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("With none, or with -, standard input goes to standard output. All after -- are files.")
                .build());
    }

    static String help() {
        Syntax syntax = new Syntax();
        syntax.addExplain();
        syntax.spec
                .usageMessage()
                .customSynopsis("huffman [OPTION]... [FILE]...")
                .description("Compress or decompress files with Huffman coding.", "")
                .sortOptions(false)
                .longOptionsMaxWidth(24)
                .footer(EXAMPLES.split("\n"));
        return syntax.parser().setSeparator(" ").getUsageMessage(Ansi.OFF);
    }

    static String completion() {
        Syntax syntax = new Syntax();
        syntax.addExplain();
        return COMPLETION.formatted(String.join(" ", syntax.spec.optionsMap().keySet()));
    }

    boolean knows(String option) {
        return spec.optionsMap().containsKey(option);
    }

    ExplainOptions addExplain() {
        ExplainOptions explain = new ExplainOptions();
        spec.addMixin("explain", CommandSpec.forAnnotatedObject(explain));
        return explain;
    }

    CommandLine parser() {
        return new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private void flag(String description, String... names) {
        spec.addOption(OptionSpec.builder(names).description(description).build());
    }

    private void value(String label, String description, String... names) {
        spec.addOption(OptionSpec.builder(names)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build());
    }
}
