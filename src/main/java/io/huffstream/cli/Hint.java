package io.huffstream.cli;

import io.huffstream.HuffmanCompressor;
import io.huffstream.HuffmanParameters;
import io.huffstream.HuffmanSeekableByteChannel;
import io.huffstream.files.FileResult;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Guesses whether {@code --lz} or {@code --max} would have made much less of what was just compressed, from a few
 * slices compressed both ways. Each slice is from a file that is drawn by its share of the result, so their mean gain
 * estimates that of the whole.
 */
final class Hint {
    private static final int FEWEST_SLICES = 2;
    private static final int MOST_SLICES = 6;

    /** With a smaller result there is little to gain, and the sample would be much of the run's time. */
    private static final long LEAST_RESULT = 32 << 10;

    /** A longer slice shows more of the repeats that a whole frame has, and takes longer. */
    private static final int SHORTEST_SLICE = 8 << 10;

    private static final int LONGEST_SLICE = 128 << 10;

    /** Fields take several times as long as matches, and advice must stay a small part of the run. */
    private static final int LONGEST_SLICE_FOR_FIELDS = 32 << 10;

    private static final int DATA_PER_SAMPLED_BYTE = 16;

    private final HuffmanParameters parameters;
    private final boolean allowsMax;
    private final @Nullable FileResult[] drawn = new FileResult[MOST_SLICES];
    private final Random random = new Random(1);
    private long compressed;
    private long decoded;

    /** The files are compressed with {@code parameters}, which have no fields. */
    Hint(HuffmanParameters parameters, boolean allowsMax) {
        this.allowsMax = allowsMax;
        this.parameters = parameters;
    }

    void add(FileResult result) {
        compressed += result.compressedSize();
        decoded += result.decodedSize();
        for (int slice = 0; slice < MOST_SLICES; slice++) {
            if (random.nextDouble() * compressed < result.compressedSize()) {
                drawn[slice] = result;
            }
        }
    }

    /** The line to show, if any. It names the quicker option if that would gain enough. */
    @Nullable
    String advice() {
        if (compressed < LEAST_RESULT) {
            return null;
        } else if (parameters.matches()) {
            return maxWouldLeave(0.75) ? "By a sample, --max would have made this at least a quarter smaller." : null;
        } else if (wouldLeave(0.5, sampling().matches(true).build(), LONGEST_SLICE)) {
            return "By a sample, --lz would have made this half the size or less.";
        }
        return maxWouldLeave(0.5) ? "By a sample, --max would have made this half the size or less." : null;
    }

    private boolean maxWouldLeave(double share) {
        return allowsMax && wouldLeave(share, sampling().fields(true).build(), LONGEST_SLICE_FOR_FIELDS);
    }

    private HuffmanParameters.Builder sampling() {
        return parameters.toBuilder().threads(1).level(Math.min(parameters.level(), HuffmanParameters.DEFAULT.level()));
    }

    /** Whether the result with {@code other} would have been at most this share of what it is. */
    private boolean wouldLeave(double share, HuffmanParameters other, int longestSlice) {
        HuffmanCompressor without = new HuffmanCompressor(sampling().build());
        HuffmanCompressor with = new HuffmanCompressor(other);
        long budget = decoded / DATA_PER_SAMPLED_BYTE;
        int slices = (int) Math.max(FEWEST_SLICES, Math.min(budget / SHORTEST_SLICE, MOST_SLICES));
        int length = (int) Math.max(SHORTEST_SLICE, Math.min(budget / slices, longestSlice));
        double allowance = slices * share;
        for (int slice = 0; slice < slices && allowance >= 0; slice++) {
            FileResult result = drawn[slice];
            byte[] sample = result == null ? new byte[0] : read(result, (slice + 0.5) / slices, length);
            boolean worthTrying = !other.fields() || mayBeText(sample);
            allowance -= worthTrying ? (double) with.compress(sample).length / without.compress(sample).length : 1;
        }
        return allowance >= 0;
    }

    /** Nearly every slice of an array has a zero byte, which spares it the search for fields. */
    private static boolean mayBeText(byte[] sample) {
        for (byte value : sample) {
            if (value == 0) {
                return false;
            }
        }
        return true;
    }

    /** The slice that lies at a share of the way through the data. What cannot be read again shows no gain. */
    private static byte[] read(FileResult result, double share, int length) {
        try (SeekableByteChannel data = open(result)) {
            if (data != null) {
                data.position((long) (share * Math.max(0, result.decodedSize() - length)));
                return Channels.newInputStream(data).readNBytes(length);
            }
        } catch (IOException ignored) {
            // The work is done, and advice is not worth an error.
        }
        return new byte[0];
    }

    /** A source that was a pipe, or is removed, is still there in its result. */
    private static @Nullable SeekableByteChannel open(FileResult result) throws IOException {
        Path source = result.source();
        Path target = result.target();
        if (source != null && Files.isRegularFile(source)) {
            return Files.newByteChannel(source);
        }
        return target != null && Files.isRegularFile(target) ? HuffmanSeekableByteChannel.open(target) : null;
    }
}
