package io.huffstream.cli.options;

import io.huffstream.cli.explain.ExplainOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The options, with their help and completion. They are declared by calls, because reading annotations would be the
 * largest part of a short run.
 */
public final class Syntax {
    private static final String NAME = "huffman";

    /** Options of zstd and gzip that tune what this format does not have. A script may keep them. */
    private static final String IDLE_FLAGS = "--ultra --long --adapt -C --check --no-check --asyncio --no-asyncio"
            + " --no-dictID --content-size --no-content-size --compress-literals --no-compress-literals"
            + " --row-match-finder --no-row-match-finder --rsyncable -n --no-name -N --name";

    private static final String IDLE_VALUES =
            "-B --auto-threads --stream-size --size-hint --target-compressed-block-size --zstd";

    private static final String FOOTER = """

            A switch may be given =true or =false. These options of zstd and gzip are
            taken, and have no effect here:
              --ultra, --long[=N], --adapt[=RANGE], -C, --check, --no-check, --asyncio,
              --no-asyncio, --no-dictID, --content-size, --no-content-size,
              --compress-literals, --no-compress-literals, --row-match-finder,
              --no-row-match-finder, -B SIZE, --auto-threads KIND, --stream-size SIZE,
              --size-hint SIZE, --target-compressed-block-size SIZE, --zstd LIST,
              -n, --no-name, -N, --name, and --rsyncable, which warns.

            Examples:
              huffman weights.bin                   write weights.bin.huf
              huffman -d weights.bin.huf            restore weights.bin
              huffman --lz access.log               find repeats too: for text
              huffman --max table.csv               the smallest, for any data
              producer | huffman > data.huf         compress a pipe
              huffman -dc data.huf | head           look inside
              huffman --lz -r --rm logs             compress a tree, in parallel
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
    private @Nullable ExplainOptions explain;
    private boolean hasIdleOptions;

    Syntax() {
        flag("Decompress FILE.huf to FILE.", "-d", "--decompress", "--uncompress");
        flag("Compress FILE to FILE.huf (the default).", "-z", "--compress");
        flag("Decode and check, and write nothing.", "-t", "--test");
        flag("Show sizes, ratio and frames, without decoding.", "-l", "--list");
        flag("With -l, print tab-separated fields.", "--robot");
        flag("Decompress every intact frame of a damaged file, and report what is lost.", "--salvage");
        flag("Show size and speed on FILE, also with --lz and --max, beside gzip.", "--bench");
        flag("Write to standard output.", "-c", "--stdout", "--to-stdout");
        value("FILE", "Write to FILE.", "-o", "--output");
        value("DIR", "Write under DIR instead of beside the sources.", "--output-dir");
        value("DIR", "The same, with no directories under DIR.", "--output-dir-flat");
        value("DIR", "The same, with each source's whole path under DIR.", "--output-dir-mirror");
        flag("Replace existing files. With -dc, copy what is not compressed.", "-f", "--force");
        flag("Keep the sources (the default).", "-k", "--keep");
        flag("Remove each source once its result is on disk.", "--rm");
        flag("Work on the files in directories.", "-r", "--recursive");
        value("LIST", "Also work on the files that LIST names, one to a line.", "--filelist");
        flag("Pass over files named like compressed ones, such as .gz or .jpg.", "--exclude-compressed");
        flag("With -d, copy what is not compressed.", "--pass-through");
        flag("Refuse it, even with -dcf.", "--no-pass-through");
        flag("Leave holes for zeros in decoded files (the default).", "--sparse");
        flag("Write every byte.", "--no-sparse");
        flag("Look for repeats too. For logs, JSON, CSV and other text.", "--lz");
        flag("The smallest result: also code tables, logs and JSON field by field. Writes format version 3.", "--max");
        flag("The fastest level, as is --fast=N. The default is -5.", "-1", "--fast");
        for (int level = 2; level < 9; level++) {
            spec.addOption(OptionSpec.builder("-" + level).hidden(true).build());
        }
        flag("The level that gives the smallest result. Higher ones mean -9.", "-9", "--best");
        value("N", "Use N threads. The default, 0, is one a core.", "-T", "--threads");
        flag("The same as -T1.", "--single-thread");
        value("SIZE", "Bytes in a frame, from 64 to 4M (default: 256K, 1M with --lz, 4M with --max).", "--frame-size");
        value("N", "Bytes in a record (a number, a pixel, a struct), up to 255; 1 for none, 0 to detect.", "--planes");
        value(
                "N",
                "Write format version 1, which release 1.0.0 reads, 2 (the default), or 3, which 1.1.0 cannot read.",
                "--format-version");
        value("SIZE", "Refuse to decode a file that needs more memory.", "-M", "--memory", "--memlimit");
        value("SIZE", "Refuse to decode a file to more bytes.", "--max-size");
        flag("Print only errors. Twice: not even those.", "-q", "--quiet");
        flag("Print a line for each file, and for pipes too. With -l, show format versions.", "-v", "--verbose");
        flag("Show a progress bar, even if standard error is no terminal.", "--progress");
        flag("Show no progress bar.", "--no-progress");
        flag("Print the completion script for bash and zsh.", "--completion");
        flag("Print this help.", "-h", "--help", "-H");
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

    public static String help() {
        Syntax syntax = new Syntax();
        syntax.addExplain();
        syntax.spec
                .usageMessage()
                .customSynopsis("huffman [OPTION]... [FILE]...")
                .description("Compress or decompress files with Huffman coding.", "")
                .sortOptions(false)
                .longOptionsMaxWidth(24)
                .footer(FOOTER.split("\n"));
        return syntax.parser().setSeparator(" ").getUsageMessage(Ansi.OFF);
    }

    public static String completion() {
        Syntax syntax = new Syntax();
        syntax.addExplain();
        return COMPLETION.formatted(String.join(" ", syntax.spec.optionsMap().keySet()));
    }

    /** The option of this name. The rare ones are slow to declare, so they wait for a name that could be theirs. */
    @Nullable
    OptionSpec find(String name) {
        if (!spec.optionsMap().containsKey(name) && !hasIdleOptions) {
            addIdleOptions();
        }
        if (!spec.optionsMap().containsKey(name) && explain == null) {
            addExplain();
        }
        return spec.optionsMap().get(name);
    }

    /** Null unless {@link #find} has needed its options. */
    @Nullable
    ExplainOptions explain() {
        return explain;
    }

    CommandLine parser() {
        return new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private void addExplain() {
        explain = new ExplainOptions();
        spec.addMixin("explain", CommandSpec.forAnnotatedObject(explain));
    }

    private void addIdleOptions() {
        hasIdleOptions = true;
        for (String name : IDLE_FLAGS.split(" ", -1)) {
            flag("", name);
        }
        for (String name : IDLE_VALUES.split(" ", -1)) {
            value("VALUE", "", name);
        }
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
