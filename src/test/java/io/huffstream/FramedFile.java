package io.huffstream;

import io.huffstream.internal.frame.FrameHeader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A sound compressed file with its decoded bytes, taken apart into frames so that tests can rearrange them. */
public record FramedFile(byte[] plain, byte[] bytes) {
    /** A frame and where it lies in the file, encoded and decoded. */
    public record Piece(int at, int position, FrameHeader header, byte[] bytes) {
        public int endAt() {
            return at + bytes.length;
        }

        public int endPosition() {
            return position + header.decodedLength();
        }
    }

    public static final FramedFile EMPTY = of(new byte[0], 64);

    public static FramedFile of(byte[] plain, int frameSize) {
        return write(plain, frameSize, Integer.MAX_VALUE);
    }

    /** Flushed after every {@code length} bytes and after the last, so it ends in an empty frame. */
    public static FramedFile flushedEvery(byte[] plain, int length) {
        return write(plain, 256 << 10, length);
    }

    private static FramedFile write(byte[] plain, int frameSize, int flushEvery) {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        HuffmanParameters parameters =
                HuffmanParameters.builder().frameSize(frameSize).build();
        try (OutputStream out = new HuffmanCompressorOutputStream(sink, parameters)) {
            for (int at = 0; at < plain.length; at += flushEvery) {
                out.write(plain, at, Math.min(flushEvery, plain.length - at));
                if (flushEvery != Integer.MAX_VALUE) {
                    out.flush();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new FramedFile(plain, sink.toByteArray());
    }

    public static FramedFile cat(FramedFile... files) {
        return cat(List.of(files));
    }

    public static FramedFile cat(List<FramedFile> files) {
        return new FramedFile(
                join(files.stream().map(FramedFile::plain).toList()),
                join(files.stream().map(FramedFile::bytes).toList()));
    }

    public static byte[] join(List<byte[]> parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        parts.forEach(all::writeBytes);
        return all.toByteArray();
    }

    /** Compressible, and different everywhere, so that shifted bytes show. */
    public static byte[] letters(int length, long seed) {
        byte[] bytes = noise(length, seed);
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) ('a' + (bytes[i] & bytes[i] >> 4 & 15));
        }
        return bytes;
    }

    public static byte[] noise(int length, long seed) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    public List<Piece> frames() throws IOException {
        List<Piece> frames = new ArrayList<>();
        for (int at = 0, position = 0; at < bytes.length; ) {
            FrameHeader header = FrameHeader.parse(bytes, at, bytes.length, at);
            frames.add(new Piece(at, position, header, Arrays.copyOfRange(bytes, at, at + header.frameLength())));
            at += header.frameLength();
            position += header.decodedLength();
        }
        return frames;
    }

    public byte[] flipped(int at) {
        byte[] damaged = bytes.clone();
        damaged[at] ^= (byte) (1 << at % 8);
        return damaged;
    }

    /** The file with each frame dropped, repeated, or swapped with the next; but no frame that is a whole stream. */
    public List<byte[]> rearrangements() throws IOException {
        List<Piece> frames = frames();
        List<byte[]> files = new ArrayList<>();
        for (int i = 0; i < frames.size(); i++) {
            FrameHeader header = frames.get(i).header();
            if (header.last() && header.offset() == 0) {
                continue;
            }
            List<byte[]> parts =
                    new ArrayList<>(frames.stream().map(Piece::bytes).toList());
            byte[] frame = parts.remove(i);
            files.add(join(parts));
            parts.add(Math.min(i + 1, parts.size()), frame);
            if (i + 1 < frames.size()) {
                files.add(join(parts));
                parts.remove(i + 1);
                parts.add(i, frame);
            }
            parts.add(i, frame);
            files.add(join(parts));
        }
        return files;
    }
}
