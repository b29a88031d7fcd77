package io.huffstream.bench.tools;

import io.huffstream.HuffmanCompressorInputStream;
import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanParameters;
import io.huffstream.HuffmanSeekableByteChannel;
import io.huffstream.bench.measure.Commands;
import io.huffstream.bench.measure.Inputs;
import io.huffstream.bench.report.Table;
import io.huffstream.testing.MeteredChannel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.concurrent.Callable;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.output.CountingOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Counts the bytes of a large file that it takes to open it, ask its size and read 4 KB somewhere. */
@Command(name = "bin/bench Seek", description = "Bytes touched by a seek, and the speed of reading a channel in order.")
public final class Seek implements Callable<Void> {
    private static final int READ = 4096;
    private static final int CHUNK = 2048;
    private static final int CYCLE = 10_000 * CHUNK;
    private static final int PASSES = 3;
    private static final int DEFAULT_FRAME = HuffmanParameters.DEFAULT.frameSize();
    private static final byte[] ZEROS = new byte[CHUNK];

    /** A way to write the file. {@code zeros} is the length of a leading run of them, as a multiple of the file's. */
    private record Shape(String name, int frameSize, boolean flushed, int streams, int zeros) {}

    private static final List<Shape> SHAPES = List.of(
            new Shape("default frames", DEFAULT_FRAME, false, 1, 0),
            new Shape("4 MiB frames", 4 << 20, false, 1, 0),
            new Shape("flushed every 2 KiB", DEFAULT_FRAME, true, 1, 0),
            new Shape("10 streams", DEFAULT_FRAME, false, 10, 0),
            new Shape("1,000 streams", DEFAULT_FRAME, false, 1000, 0),
            new Shape("skewed by a run of zeros", DEFAULT_FRAME, false, 1, 2));

    @Mixin
    private Inputs inputs;

    @Option(names = "--megabytes", paramLabel = "N", description = "Length of the compressed file (${DEFAULT-VALUE}).")
    private int megabytes = 1000;

    @Option(names = "--seeks", paramLabel = "N", description = "Positions to try in each file (${DEFAULT-VALUE}).")
    private int seeks = 200;

    private byte[] cycle;
    private long zeros;

    public static void main(String[] args) {
        Commands.run(new Seek(), args);
    }

    @Override
    public Void call() throws IOException {
        long length = Commands.positive("--megabytes", megabytes) * 1_000_000L;
        Commands.positive("--seeks", seeks);
        cycle = inputs.repeatedTo(CYCLE);
        Path file = Files.createTempFile("bench", ".huf");
        file.toFile().deleteOnExit();
        Table table = new Table("file", "mean KB touched", "most KB touched", "most, of the file", "most reads");
        String inOrder = "";
        for (Shape shape : SHAPES) {
            zeros = shape.zeros() * length / CHUNK * CHUNK;
            long size = write(file, shape, length);
            table.add(row(shape.name(), file, size));
            inOrder = inOrder.isEmpty() ? inOrder(file, size) : inOrder;
        }
        System.out.printf(
                "%s. A file of %,d MB is opened anew for each of %,d positions.%n%n%s%n%s%n",
                Commands.machine(), megabytes, seeks, table, inOrder);
        return null;
    }

    /** Writes until the file has {@code length} bytes, and returns its decoded size. */
    private long write(Path file, Shape shape, long length) throws IOException {
        HuffmanParameters parameters =
                HuffmanParameters.builder().frameSize(shape.frameSize()).build();
        long position = 0;
        try (CountingOutputStream sink = new CountingOutputStream(Files.newOutputStream(file))) {
            for (int stream = 1; stream <= shape.streams(); stream++) {
                HuffmanCompressorOutputStream out = new HuffmanCompressorOutputStream(sink, parameters);
                // Streams end anywhere in a frame, as those of real files do.
                int extra = new Random(stream).nextInt(shape.frameSize() / CHUNK);
                for (; sink.getByteCount() < length * stream / shape.streams() || extra-- > 0; position += CHUNK) {
                    out.write(position < zeros ? ZEROS : cycle, position < zeros ? 0 : (int) (position % CYCLE), CHUNK);
                    if (shape.flushed()) {
                        out.flush();
                    }
                }
                out.finish();
            }
        }
        return position;
    }

    private String[] row(String name, Path file, long size) throws IOException {
        LongSummaryStatistics bytes = new LongSummaryStatistics();
        IntSummaryStatistics reads = new IntSummaryStatistics();
        Random random = new Random(1);
        for (int i = 0; i < seeks; i++) {
            long position = i < 2 ? i * (size - READ) : random.nextLong(size - READ);
            byte[] expected = new byte[READ];
            for (int j = 0; j < READ; j++) {
                expected[j] = position + j < zeros ? 0 : cycle[(int) ((position + j) % CYCLE)];
            }
            MeteredChannel source = new MeteredChannel(Files.newByteChannel(file));
            try (SeekableByteChannel channel = new HuffmanSeekableByteChannel(source)) {
                ByteBuffer buffer = ByteBuffer.allocate(READ);
                if (channel.size() != size
                        || channel.position(position).read(buffer) != READ
                        || !Arrays.equals(buffer.array(), expected)) {
                    throw new IOException(name + ": the size or the bytes at " + position + " are wrong");
                }
            }
            bytes.accept(source.bytesRead);
            reads.accept(source.reads);
        }
        return new String[] {
            name,
            "%,.0f".formatted(bytes.getAverage() / 1e3),
            "%,.0f".formatted(bytes.getMax() / 1e3),
            "%.3f%%".formatted(100.0 * bytes.getMax() / Files.size(file)),
            "%,d".formatted(reads.getMax())
        };
    }

    private static String inOrder(Path file, long size) throws IOException {
        double[] stream = new double[PASSES];
        double[] channel = new double[PASSES];
        for (int i = 0; i < PASSES; i++) {
            stream[i] = drain(() -> new HuffmanCompressorInputStream(Files.newInputStream(file)), size);
            channel[i] = drain(() -> Channels.newInputStream(HuffmanSeekableByteChannel.open(file)), size);
        }
        return "In order, 64 KiB a read: the channel gives %,.0f MB/s, %.2f times the speed of the stream."
                .formatted(
                        Commands.megabytesPerSecond(size, Commands.median(channel)),
                        Commands.median(stream) / Commands.median(channel));
    }

    private static long drain(IOSupplier<InputStream> opener, long size) throws IOException {
        byte[] buffer = new byte[64 << 10];
        long start = System.nanoTime();
        try (InputStream in = opener.get()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size -= count;
            }
        }
        if (size != 0) {
            throw new IOException("reading in order is off by " + size + " bytes");
        }
        return System.nanoTime() - start;
    }
}
