package io.huffstream.cli.names;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.StringJoiner;

/**
 * Turns operands into paths, and paths into text that is safe to print.
 *
 * <p>Java replaces each byte of an argument that the locale cannot spell. Linux still has the bytes, and a file URI
 * carries any bytes into a path. In between, they travel through the parser as the lone surrogates U+DC80 to U+DCFF.
 */
public final class FileNames {
    private static final char REPLACEMENT = 0xFFFD;
    private static final int RAW = 0xDC00;

    private FileNames() {}

    /** The process's arguments, with the bytes that Java has replaced. */
    public static String[] recover(String[] args) {
        if (String.join("", args).indexOf(REPLACEMENT) < 0) {
            return args;
        }
        String[] all;
        try {
            all = Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1)
                    .split("\0", -1);
        } catch (IOException e) {
            return args;
        }
        String[] recovered = args.clone();
        int first = all.length - 1 - args.length;
        for (int i = 0; i < args.length && first >= 0; i++) {
            if (args[i].indexOf(REPLACEMENT) >= 0 && ascii(args[i]).equals(ascii(all[first + i]))) {
                recovered[i] = raw(all[first + i]);
            }
        }
        return recovered;
    }

    /** The operand for a name that is given as one byte in each char. */
    public static String ofBytes(String bytes) {
        Charset locale = Charset.forName(System.getProperty("native.encoding"));
        String name = new String(bytes.getBytes(StandardCharsets.ISO_8859_1), locale);
        return name.indexOf(REPLACEMENT) < 0 ? name : raw(bytes);
    }

    public static Path toPath(String name) {
        if (name.codePoints().noneMatch(FileNames::isRaw)) {
            return Path.of(name);
        }
        StringBuilder uri = new StringBuilder("file://");
        for (char value : ("/" + name).replaceAll("/+", "/").toCharArray()) {
            uri.append(value == '/' ? "/" : "%" + HexFormat.of().toHexDigits((byte) value));
        }
        Path absolute = Path.of(URI.create(uri.toString()));
        return name.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
    }

    /** A name on one line and in one field, from which {@code printf %b} gives back its bytes. */
    public static String escape(Path path) {
        String name = path.toString();
        if (name.indexOf(REPLACEMENT) < 0) {
            return escapeControls(name.replace("\\", "\\\\"));
        }
        StringJoiner escaped = new StringJoiner("/", path.isAbsolute() ? "/" : "", "");
        for (Path part : path) {
            String[] uri = part.toUri().getRawPath().split("/", 0);
            escaped.add(
                    part.toString().indexOf(REPLACEMENT) < 0 ? escape(part) : uri[uri.length - 1].replace("%", "\\x"));
        }
        return escaped.toString();
    }

    public static String escapeControls(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(value -> {
            if (value == '\t' || value == '\n' || value == '\r') {
                escaped.append(value == '\t' ? "\\t" : value == '\n' ? "\\n" : "\\r");
            } else if (Character.isISOControl(value) || isRaw(value)) {
                // The controls from U+0080 on are two bytes in UTF-8.
                escaped.append(value >= 0x80 && !isRaw(value) ? "\\xc2\\x" : "\\x")
                        .append(HexFormat.of().toHexDigits((byte) value));
            } else {
                escaped.appendCodePoint(value);
            }
        });
        return escaped.toString();
    }

    /** Spells out only the bytes that the locale cannot. */
    public static String escapeRaw(String name) {
        StringBuilder escaped = new StringBuilder();
        name.codePoints().forEach(value -> {
            String text = Character.toString(value);
            escaped.append(isRaw(value) ? escapeControls(text) : text);
        });
        return escaped.toString();
    }

    private static String raw(String bytes) {
        StringBuilder raw = new StringBuilder();
        bytes.chars().forEach(value -> raw.append((char) (value < 0x80 ? value : RAW + value)));
        return raw.toString();
    }

    private static boolean isRaw(int codePoint) {
        return codePoint >= RAW + 0x80 && codePoint <= RAW + 0xFF;
    }

    private static String ascii(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }
}
