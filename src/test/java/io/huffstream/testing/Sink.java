package io.huffstream.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A sink that records its calls, and can fail at any of them. */
public final class Sink extends OutputStream {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private int failAt = -1;
    private Throwable fault;
    private IOException closeFault;
    private int calls;
    private int closes;
    private int flushed;
    private int sizeAtFault;

    /** Fails once, at the given call, and works again afterwards. A write that fails takes half of its bytes. */
    public Sink failingAt(int call, Throwable with) {
        failAt = call;
        fault = with;
        return this;
    }

    public Sink failingToClose(IOException with) {
        closeFault = with;
        return this;
    }

    public byte[] bytes() {
        return bytes.toByteArray();
    }

    public int calls() {
        return calls;
    }

    public int closes() {
        return closes;
    }

    /** The bytes that it held at the latest flush. */
    public int flushed() {
        return flushed;
    }

    public int sizeAtFault() {
        return sizeAtFault;
    }

    @Override
    public void write(int value) throws IOException {
        call();
        bytes.write(value);
    }

    @Override
    public void write(byte[] source, int from, int length) throws IOException {
        bytes.write(source, from, length / 2);
        call();
        bytes.write(source, from + length / 2, length - length / 2);
    }

    @Override
    public void flush() throws IOException {
        call();
        flushed = bytes.size();
    }

    @Override
    public void close() throws IOException {
        closes++;
        call();
        if (closeFault != null) {
            throw closeFault;
        }
    }

    private void call() throws IOException {
        if (calls++ == failAt) {
            sizeAtFault = bytes.size();
            raise(fault);
        }
    }

    static void raise(Throwable fault) throws IOException {
        if (fault instanceof IOException e) {
            throw e;
        } else if (fault instanceof RuntimeException e) {
            throw e;
        }
        throw (Error) fault;
    }
}
