package io.huffstream.reference;

import io.huffstream.reference.Rule.Broken;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * A slow, obvious decoder, written from docs/format.md. It shares no code with the library, so that where the two agree
 * the page says enough and the library does what it says.
 */
public final class ReferenceDecoder {
    private final byte[] file;
    private final int latestVersion;
    private final ByteArrayOutputStream delivered = new ByteArrayOutputStream();
    private final List<Header> headers = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private int at;

    private ReferenceDecoder(byte[] file, int latestVersion) {
        this.latestVersion = latestVersion;
        this.file = file;
    }

    /**
     * What a file came to.
     *
     * @param bytes the bytes of the sound frames before any fault
     * @param headers those frames' headers
     * @param blocks those frames' blocks
     * @param sections those frames' sections, a frame without the flag counting as one
     * @param end where those frames end in the file, and so where a faulty one starts
     * @param broken the first rule that the file breaks, or null
     */
    public record Outcome(
            byte[] bytes, List<Header> headers, List<Block> blocks, List<Section> sections, int end, Rule broken) {
        public Refusal refusal() {
            return broken == null ? null : broken.refusal();
        }
    }

    /** Decodes every stream of a file. */
    public static Outcome decode(byte[] file) {
        return new ReferenceDecoder(file, Header.LATEST_VERSION).run(true);
    }

    /** Decodes as release 1.0.0 does, which knows no version but 1. */
    public static Outcome decodeVersion1(byte[] file) {
        return new ReferenceDecoder(file, 1).run(true);
    }

    /** Decodes as release 1.1.0 does, which knows versions 1 and 2. */
    public static Outcome decodeVersion2(byte[] file) {
        return new ReferenceDecoder(file, 2).run(true);
    }

    /** Decodes one stream, and does not look at what follows. */
    public static Outcome decodeFirstStream(byte[] file) {
        return new ReferenceDecoder(file, Header.LATEST_VERSION).run(false);
    }

    private Outcome run(boolean concatenated) {
        Rule broken = null;
        try {
            Rule.EMPTY_INPUT.brokenIf(file.length == 0);
            do {
                readStream();
            } while (concatenated && at < file.length);
        } catch (Broken e) {
            broken = e.rule();
        }
        return new Outcome(delivered.toByteArray(), headers, blocks, sections, at, broken);
    }

    private void readStream() throws Broken {
        int streamStart = at;
        long position = 0;
        Rule noMarker = at == 0 ? Rule.NO_MARKER : Rule.DATA_AFTER_STREAM;
        Header header;
        do {
            Rule.NO_LAST_FRAME.brokenIf(at == file.length);
            header = Header.read(file, at, noMarker, latestVersion);
            Rule.WRONG_POSITION.brokenIf(header.position() != position);
            Rule.WRONG_OFFSET.brokenIf(header.offset() != at - streamStart);
            if (position > 0) {
                Header before = headers.get(headers.size() - 1);
                Rule.WRONG_VERSION.brokenIf(header.version() != before.version());
                Rule.WRONG_PREVIOUS.brokenIf(header.version() >= 2 && header.previous() != (before.checksum() & ~0x80));
            }
            Body body = Body.of(header, file);
            Rule.CHECKSUM.brokenIf(header.checksum() != body.checksum(header, file));

            delivered.writeBytes(body.decoded());
            headers.add(header);
            blocks.addAll(body.blocks());
            sections.addAll(body.sections());
            position += header.decodedLength();
            at = header.frameEnd();
            noMarker = Rule.NO_MARKER_WITHIN_STREAM;
        } while (!header.last());
    }
}
