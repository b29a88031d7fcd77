package io.huffstream.cli.explain;

import io.huffstream.internal.block.BlockKind;
import io.huffstream.internal.body.BodyListener;
import io.huffstream.internal.choice.Form;
import io.huffstream.internal.frame.FrameDecoder;
import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.frame.ReadLimits;
import io.huffstream.internal.planes.Layout;
import io.huffstream.internal.stream.FrameReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The frames, planes and blocks of compressed input, and where its bytes went. Lines are printed as frames are decoded
 * and only sums are kept, so memory does not grow with the input.
 */
final class StreamReport implements BodyListener {
    private static final int FRAMES_LISTED = 3;
    private static final int BLOCKS_LISTED = 8;
    private static final String BLOCK_LINE = "  %5s  %-7s  %9s  %6s  %9s  %9s";

    private record Plane(int width, int index) {}

    /** Sums over some blocks. */
    private static final class Sum {
        long blocks;
        long decoded;
        long headers;
        long payload;

        void add(int decodedLength, int headerBytes, int payloadBytes) {
            blocks++;
            decoded += decodedLength;
            headers += headerBytes;
            payload += payloadBytes;
        }
    }

    private final PrintStream out;
    private final boolean listAll;
    private final Sum all = new Sum();
    private final Map<BlockKind, Sum> byKind = new EnumMap<>(BlockKind.class);
    private final Map<Plane, Sum> byPlane =
            new TreeMap<>(Comparator.comparingInt(Plane::width).thenComparingInt(Plane::index));
    private final SectionSums sections = new SectionSums();
    private long sectionBytes;
    private long streams;
    private long frames;
    private long frameHeaderBytes;
    private long escapeBytes;
    private long blocksListed;

    // Of the frame being decoded. With sections, the width is 0.
    private int width;
    private int blocksInFrame;
    private int[] blocksInPlane = new int[0];

    StreamReport(boolean listAll, PrintStream out) {
        this.listAll = listAll;
        this.out = out;
    }

    void print(InputStream in, ReadLimits limits) throws IOException {
        FrameReader reader = new FrameReader(in, true, true);
        FrameDecoder decoder = new FrameDecoder(this);
        byte[] body = new byte[0];
        byte[] decoded = new byte[0];
        long total = 0;
        for (FrameHeader header = reader.header(); header != null; header = reader.header()) {
            long at = reader.frameAt();
            total += header.decodedLength();
            limits.checkMemory(header, at);
            limits.checkSize(total, at);
            body = body.length < header.bodyLength() ? new byte[header.bodyLength()] : body;
            decoded = decoded.length < header.decodedLength() ? new byte[header.decodedLength()] : decoded;
            reader.readBody(body);
            startFrame(header, at);
            long before = sectionBytes;
            decoder.decode(header, at, body, 0, decoded, 0);
            if (header.escaped()) {
                escapeBytes += header.bodyLength() - (sectionBytes - before);
            }
        }
        if (!listAll && (frames > FRAMES_LISTED || blocksListed < all.blocks)) {
            out.println("Listed " + Labels.format("%,d", blocksListed) + " of " + Labels.count(all.blocks, "block")
                    + " in " + Labels.count(frames, "frame") + "; --steps lists them all.");
        }
        printSums(reader.consumed(), reader.padding());
    }

    private void startFrame(FrameHeader header, long at) {
        frames++;
        streams += header.last() ? 1 : 0;
        frameHeaderBytes += header.size();
        width = header.sections() ? 0 : header.layout().width();
        blocksInFrame = 0;
        blocksInPlane = new int[width];
        if (listAll || frames <= FRAMES_LISTED) {
            out.println(Labels.format("frame %,d at byte %,d: ", frames, at)
                    + Labels.count(header.decodedLength(), "byte")
                    + Labels.format(" in %,d, ", header.frameLength())
                    + (header.sections() ? "sections" : Labels.count(width, "plane"))
                    + (header.version() > 2 ? ", format version " + header.version() : "")
                    + (header.layout().rotation() == Layout.Rotation.NONE ? "" : ", signs rotated")
                    + (header.escaped() ? ", markers escaped" : "")
                    + (header.last() ? ", ends its stream" : ""));
            if (header.decodedLength() > 0) {
                out.println(Labels.format(BLOCK_LINE, "plane", "block", "decoded", "header", "payload", "bits/byte"));
            }
        }
    }

    @Override
    public void block(int plane, BlockKind kind, int decodedLength, int headerBytes, int payloadBytes) {
        all.add(decodedLength, headerBytes, payloadBytes);
        byKind.computeIfAbsent(kind, key -> new Sum()).add(decodedLength, headerBytes, payloadBytes);
        if (width > 0) {
            byPlane.computeIfAbsent(new Plane(width, plane), key -> new Sum())
                    .add(decodedLength, headerBytes, payloadBytes);
        }
        int pastLimit = width > 0 ? ++blocksInPlane[plane] - BLOCKS_LISTED / width : ++blocksInFrame - BLOCKS_LISTED;
        if (listAll || frames <= FRAMES_LISTED && pastLimit <= 0) {
            blocksListed++;
            out.println(Labels.format(
                    BLOCK_LINE,
                    plane,
                    name(kind),
                    number(decodedLength),
                    number(headerBytes),
                    number(payloadBytes),
                    bitsPerByte(headerBytes + payloadBytes, decodedLength)));
        } else if (frames <= FRAMES_LISTED && pastLimit == 1) {
            out.println(Labels.format("  %5s  ...", plane));
        }
    }

    @Override
    public void section(Form form, String description, int decodedLength, int codedBytes, Map<String, Integer> parts) {
        sectionBytes += codedBytes;
        sections.add(form, description, decodedLength, codedBytes, parts);
        if (width == 0 && (listAll || frames <= FRAMES_LISTED)) {
            out.println("  " + Labels.count(decodedLength, "byte") + " in " + number(codedBytes) + ": " + description);
        }
    }

    private void printSums(long size, long padding) {
        sections.print(size, out);
        if (byPlane.size() > 1) {
            Table planes = sumTable("plane");
            byPlane.forEach((plane, sum) -> addRow(planes, plane.index() + " of " + plane.width(), sum));
            out.println();
            planes.print(out);
        }
        if (!byKind.isEmpty()) {
            Table kinds = sumTable("kind");
            byKind.forEach((kind, sum) -> addRow(kinds, name(kind), sum));
            out.println();
            kinds.print(out);
        }

        Table parts = new Table("lrr").row("part", "bytes", "share");
        addPart(parts, "frame headers", frameHeaderBytes, size);
        addPart(parts, "block headers and code lengths", all.headers, size);
        addPart(
                parts,
                "codewords",
                payload(BlockKind.HUFFMAN) + payload(BlockKind.REUSE) + payload(BlockKind.PRESET),
                size);
        addPart(parts, "stored bytes", payload(BlockKind.STORED), size);
        addPart(parts, "single symbols", payload(BlockKind.SINGLE), size);
        addPart(parts, "masks and other bytes of sparse blocks", payload(BlockKind.SPARSE), size);
        addPart(parts, "section headers, overflows and offset bits", sectionBytes - all.headers - all.payload, size);
        addPart(parts, "marker escapes", escapeBytes, size);
        addPart(parts, "zero padding", padding, size);
        addPart(parts, "total", size, size);
        out.println();
        parts.print(out);

        out.println();
        out.println(Labels.count(streams, "stream") + ", " + Labels.count(frames, "frame") + ", "
                + Labels.count(all.blocks, "block") + ": " + Labels.count(sections.decoded(), "byte") + " in "
                + number(size)
                + (sections.decoded() == 0 ? "" : " (" + Labels.percent((double) size / sections.decoded()) + ")"));
    }

    private long payload(BlockKind kind) {
        Sum sum = byKind.get(kind);
        return sum == null ? 0 : sum.payload;
    }

    private static Table sumTable(String title) {
        return new Table("lrrrr").row(title, "blocks", "decoded", "encoded", "bits/byte");
    }

    private static void addRow(Table table, String title, Sum sum) {
        long encoded = sum.headers + sum.payload;
        table.row(title, number(sum.blocks), number(sum.decoded), number(encoded), bitsPerByte(encoded, sum.decoded));
    }

    private static void addPart(Table table, String title, long bytes, long size) {
        if (bytes > 0) {
            table.row(title, number(bytes), Labels.format("%.2f%%", 100.0 * bytes / size));
        }
    }

    private static String name(BlockKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static String number(long value) {
        return Labels.format("%,d", value);
    }

    private static String bitsPerByte(long encoded, long decoded) {
        return Labels.format("%.3f", 8.0 * encoded / decoded);
    }
}
