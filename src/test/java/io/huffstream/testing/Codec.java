package io.huffstream.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffstream.HuffmanCompressor;
import io.huffstream.HuffmanCompressorInputStream;
import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanDecompressor;
import io.huffstream.HuffmanParameters;
import io.huffstream.HuffmanReadParameters;
import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.error.NotHuffmanException;
import io.huffstream.error.TruncatedStreamException;
import io.huffstream.error.UnsupportedStreamException;
import io.huffstream.reference.Header;
import io.huffstream.reference.ReferenceDecoder;
import io.huffstream.reference.ReferenceDecoder.Outcome;
import io.huffstream.reference.Refusal;
import io.huffstream.reference.Rule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Runs the library, and holds it against the reference decoder. */
public final class Codec {
    public static final HuffmanParameters VERSION_1 =
            HuffmanParameters.builder().formatVersion(1).build();

    public static final HuffmanParameters MATCHES =
            HuffmanParameters.builder().matches(true).build();

    public static final HuffmanParameters VERSION_3 =
            HuffmanParameters.builder().formatVersion(3).build();

    private Codec() {}

    public static byte[] compress(byte[] data) {
        return compress(data, HuffmanParameters.DEFAULT);
    }

    public static byte[] compress(byte[] data, int frameSize) {
        return compress(data, HuffmanParameters.builder().frameSize(frameSize).build());
    }

    public static byte[] compress(byte[] data, HuffmanParameters parameters) {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (OutputStream out = new HuffmanCompressorOutputStream(sink, parameters)) {
            out.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sink.toByteArray();
    }

    /** Asserts that both decoders restore what the writer makes of {@code data}. */
    public static Outcome roundTrip(byte[] data, HuffmanParameters parameters) {
        return assertDecodes(compress(data, parameters), data);
    }

    public static Outcome roundTrip(byte[] data) {
        return roundTrip(data, HuffmanParameters.DEFAULT);
    }

    /** As {@link #roundTrip}, and asserts that the file keeps to its bound and has no marker but its frames'. */
    public static Outcome roundTripSafely(byte[] data, HuffmanParameters parameters) {
        byte[] file = compress(data, parameters);
        Outcome outcome = assertDecodes(file, data);
        assertEquals(outcome.headers().stream().map(Header::start).toList(), Frame.markers(file));
        assertTrue(file.length <= new HuffmanCompressor(parameters).maxCompressedLength(data.length), "the bound");
        return outcome;
    }

    /** Asserts that both decoders accept a file, and give {@code data}. */
    public static Outcome assertDecodes(byte[] file, byte[] data) {
        Outcome outcome = agree(file);
        assertNull(outcome.broken());
        assertArrayEquals(data, outcome.bytes());
        return outcome;
    }

    /** Asserts that the stream and the one-shot call do as the reference decoder does, and returns what that is. */
    public static Outcome agree(byte[] file) {
        Outcome outcome = ReferenceDecoder.decode(file);
        agree(outcome, new ByteArrayInputStream(file), HuffmanReadParameters.DEFAULT, Reading.UNEVEN);
        IOException failure = null;
        try {
            assertArrayEquals(outcome.bytes(), new HuffmanDecompressor().decompress(file));
        } catch (IOException e) {
            failure = e;
        }
        assertSameRefusal(outcome, failure);
        return outcome;
    }

    /** As {@link #agree(byte[])}, for every way of reading with every sort of threads. */
    public static Outcome agreeEveryWay(byte[] file) {
        Outcome outcome = agree(file);
        for (Threading threading : Threading.values()) {
            agreeOnEveryRead(outcome, file, threading);
        }
        return outcome;
    }

    public static void agreeOnEveryRead(Outcome outcome, byte[] file, Threading threading) {
        HuffmanReadParameters parameters = threading.reading().build();
        for (Reading reading : Reading.values()) {
            try {
                agree(outcome, new ByteArrayInputStream(file), parameters, reading);
            } catch (AssertionError e) {
                throw new AssertionError(threading + ", " + reading + ": " + e.getMessage(), e);
            }
        }
    }

    /** Asserts that a stream delivers the outcome's bytes, and then ends or keeps failing as the outcome says. */
    public static void agree(Outcome outcome, InputStream source, HuffmanReadParameters parameters, Reading reading) {
        Reading.Result result = read(source, parameters, reading, outcome.bytes());
        assertSameRefusal(outcome, result.failure());
        assertEquals(outcome.bytes().length, result.delivered(), "bytes delivered");
    }

    /** Opens and drains a stream. It must give a prefix of {@code expected}, and any failure must stay. */
    public static Reading.Result read(
            InputStream source, HuffmanReadParameters parameters, Reading reading, byte[] expected) {
        try (HuffmanCompressorInputStream in = new HuffmanCompressorInputStream(source, parameters)) {
            Reading.Result result = reading.drain(in, expected);
            if (result.failure() != null) {
                assertSame(result.failure(), assertThrows(IOException.class, in::read));
            }
            return result;
        } catch (IOException e) {
            return new Reading.Result(0, e);
        }
    }

    /** Asserts the kind of refusal, that it points at the faulty frame, and that no checksum had to find the fault. */
    public static void assertSameRefusal(Outcome outcome, IOException failure) {
        assertEquals(outcome.refusal(), refusal(failure), () -> outcome.broken() + " against " + failure);
        if (failure instanceof HuffmanException e) {
            assertTrue(e.offset() >= outcome.end(), e::toString);
            assertTrue(e.getMessage().contains(String.format(Locale.ROOT, "at byte %,d:", e.offset())), e::toString);
            assertEquals(outcome.broken() == Rule.CHECKSUM, e.getMessage().contains("checksum"), e::toString);
        }
    }

    public static Refusal refusal(IOException failure) {
        if (failure == null) {
            return null;
        } else if (failure instanceof NotHuffmanException) {
            return Refusal.NOT_THIS_FORMAT;
        } else if (failure instanceof TruncatedStreamException) {
            return Refusal.TRUNCATED;
        } else if (failure instanceof UnsupportedStreamException) {
            return Refusal.UNSUPPORTED;
        } else if (failure instanceof CorruptStreamException) {
            return Refusal.CORRUPT;
        }
        throw new AssertionError("none of the four kinds of refusal", failure);
    }
}
