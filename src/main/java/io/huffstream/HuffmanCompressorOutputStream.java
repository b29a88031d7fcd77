package io.huffstream;

import io.huffstream.internal.stream.StreamEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Compresses to a sink, in one pass and constant memory. It buffers, so the sink need not. For one thread at a time,
 * but any may close it.
 *
 * <p>After a failure every call throws an exception that has the first as its cause, and no last frame is written, so a
 * reader sees that the stream is cut short.
 */
public final class HuffmanCompressorOutputStream extends CompressorOutputStream<OutputStream> {
    // The superclass has a sink, and methods that use it, only in later versions of Commons Compress.
    // So this class keeps its own, overrides all that would touch the other, and never calls super.
    private final OutputStream sink;
    private final boolean syncFlush;
    private final ByteQueue singles = new ByteQueue();

    /** Null once the stream is finished or has failed, so that its buffers go. */
    private volatile @Nullable StreamEncoder encoder;

    /** Held by each call that may reach the sink, so that {@link #close} can tell that one is under way. */
    private final Lock writing = new ReentrantLock();

    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile @Nullable Throwable failure;

    /**
     * Starts a stream with the default parameters. Nothing is written yet.
     *
     * @param sink receives the compressed bytes, and is closed with this stream
     */
    public HuffmanCompressorOutputStream(OutputStream sink) {
        this(sink, HuffmanParameters.DEFAULT);
    }

    /**
     * Starts a stream. Nothing is written yet.
     *
     * @param sink receives the compressed bytes, and is closed with this stream
     * @param parameters how to compress
     */
    public HuffmanCompressorOutputStream(OutputStream sink, HuffmanParameters parameters) {
        this.sink = Objects.requireNonNull(sink, "sink");
        this.syncFlush = parameters.syncFlush();
        this.encoder = parameters.newEncoder();
    }

    @Override
    public void write(int value) throws IOException {
        if (!singles.offer(value)) {
            writeAndRewind(value);
        } else if (singles.isShut()) {
            checkLateByte();
        }
    }

    private void writeAndRewind(int value) throws IOException {
        writing.lock();
        try {
            write(new byte[] {(byte) value}, 0, 1);
            singles.rewind();
        } finally {
            writing.unlock();
        }
    }

    /** Another thread ended the stream as a byte was added. That counts as written if it got into the last frame. */
    private void checkLateByte() throws IOException {
        writing.lock();
        try {
            if (failure != null || !singles.isEmpty()) {
                throw ended();
            }
        } finally {
            writing.unlock();
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        writing.lock();
        try {
            StreamEncoder open = openEncoder();
            try {
                singles.drainTo(open, sink);
                open.write(bytes, offset, length, sink);
            } catch (IOException | RuntimeException | Error e) {
                fail(open, e);
                throw e;
            }
        } finally {
            writing.unlock();
        }
    }

    /**
     * Writes text as US-ASCII. It is compressed with the rest.
     *
     * @param data the text
     * @return its bytes
     * @throws IOException if the sink fails or the stream is finished
     */
    @Override
    public byte[] writeUsAsciiRaw(String data) throws IOException {
        byte[] bytes = data.getBytes(StandardCharsets.US_ASCII);
        write(bytes);
        return bytes;
    }

    /**
     * Flushes the sink. With {@link HuffmanParameters.Builder#syncFlush syncFlush}, on by default without fields, it
     * first ends the current frame, so that all that was written can be read from the sink.
     *
     * <p>Each such flush costs a header of up to 45 bytes, and the repeats that would have crossed it. Short lines of
     * CSV that are flushed one by one take twice their own size, and over ten times what gzip makes of them. Turn
     * {@code syncFlush} off for a caller that flushes after each line or record, as an autoflushing
     * {@code PrintWriter} does.
     */
    @Override
    public void flush() throws IOException {
        writing.lock();
        try {
            throwIfFailed();
            if (!closed.get()) {
                flushOpen(encoder);
            }
        } finally {
            writing.unlock();
        }
    }

    private void flushOpen(@Nullable StreamEncoder open) throws IOException {
        try {
            if (open != null) {
                singles.drainTo(open, sink);
                if (syncFlush) {
                    open.flush(sink);
                } else {
                    open.flushFullFrames(sink);
                }
            }
            sink.flush();
        } catch (IOException | RuntimeException | Error e) {
            fail(open, e);
            throw e;
        }
    }

    /** Writes the last frame, once, and leaves the sink open. */
    @Override
    public void finish() throws IOException {
        writing.lock();
        try {
            StreamEncoder open = encoder;
            throwIfFailed();
            if (open != null) {
                finishOpen(open);
            }
        } finally {
            writing.unlock();
        }
    }

    private void finishOpen(StreamEncoder open) throws IOException {
        try {
            singles.shut();
            singles.drainTo(open, sink);
            open.finish(sink);
            if (!singles.isEmpty()) {
                throw new IOException("the stream may lack a byte that another thread wrote as it ended");
            }
            encoder = null;
        } catch (IOException | RuntimeException | Error e) {
            fail(open, e);
            throw e;
        }
    }

    /**
     * Gives up a stream that is not finished, as when its data cannot be read. It drops what is pending and writes no
     * last frame, so a reader sees that the stream is cut short. The stream counts as failed, and the sink stays open
     * until {@link #close}. Any thread may call it, and it never waits.
     */
    public void abort() {
        abort("it was aborted");
    }

    private void abort(String reason) {
        StreamEncoder open = encoder;
        if (open != null) {
            end(new IOException(reason));
            open.cancel();
        }
    }

    /**
     * Finishes the stream and closes the sink, even after a failure. A second call does nothing. If another thread is
     * writing a frame, it neither waits nor finishes: it closes the sink and throws. If it returns, the stream has
     * every byte whose write returned.
     */
    @Override
    public void close() throws IOException {
        if (closed.getAndSet(true)) {
            return;
        }
        try {
            finishUnlessWriting();
        } catch (IOException | RuntimeException | Error e) {
            closeSinkAfter(e);
            throw e;
        }
        sink.close();
    }

    /** {@return whether {@link #close} has been called} */
    @Override
    public boolean isClosed() {
        return closed.get();
    }

    private void finishUnlessWriting() throws IOException {
        if (writing.tryLock()) {
            try {
                finish();
            } finally {
                writing.unlock();
            }
            return;
        }
        abort("it was closed while another thread wrote to it");
        throwIfFailed();
    }

    private void closeSinkAfter(Throwable first) {
        try {
            sink.close();
        } catch (IOException | RuntimeException second) {
            if (second != first) {
                first.addSuppressed(second);
            }
        }
    }

    private StreamEncoder openEncoder() throws IOException {
        StreamEncoder open = encoder;
        if (open != null && !closed.get()) {
            return open;
        }
        throw ended();
    }

    private IOException ended() throws IOException {
        throwIfFailed();
        return new IOException(closed.get() ? "the stream is closed" : "the stream is finished");
    }

    private void throwIfFailed() throws IOException {
        Throwable first = failure;
        if (first != null) {
            // A new object each time. A wrapper that writes as it closes would else throw the first one
            // again, which try-with-resources cannot add to itself as suppressed.
            throw new IOException("the stream is incomplete: " + first, first);
        }
    }

    /** When it returns, no worker reads an array of the caller's. */
    private void fail(@Nullable StreamEncoder open, Throwable cause) {
        end(cause);
        if (open != null) {
            open.reset();
        }
    }

    private void end(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        singles.shut();
        encoder = null;
    }
}
