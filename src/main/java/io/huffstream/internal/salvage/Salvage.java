package io.huffstream.internal.salvage;

import io.huffstream.internal.frame.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * Writes the intact frames of a source, stream by stream and in order, and says what is missing between them.
 *
 * <p>Each step takes one frame out of the backlog, as one {@link Verdict.Kind}. So at all times:
 *
 * <ul>
 *   <li>An intact frame that was read is waiting, written once, or dropped.
 *   <li>A frame is dropped only if an equal one has been written. A wrong verdict may misplace data, and never loses
 *       the only copy of it.
 *   <li>The frames of a stream are written in the order of their positions, but for those reported as late.
 * </ul>
 */
public final class Salvage {
    /** What was read and written, and what was stepped over, in the order of the output. */
    public record Result(long compressed, long decoded, long frames, List<Loss> losses) {}

    private final Backlog backlog;
    private final Output output;
    private final Judge judge;
    private final Report report;

    private Salvage(Backlog backlog, Output output) {
        this.backlog = backlog;
        this.output = output;
        this.judge = new Judge(backlog, output);
        this.report = new Report(backlog, output);
    }

    /** Fails if not one frame is intact. The source's {@code skip} is used only to get past a read error. */
    public static Result run(InputStream source, OutputStream sink, ReadLimits limits) throws IOException {
        return new Salvage(new Backlog(source, limits), new Output(sink)).run();
    }

    private Result run() throws IOException {
        for (Arrival head = backlog.head(); head != null; head = backlog.head()) {
            Verdict verdict = judge.decide(head);
            report.note(verdict, head);
            carryOut(verdict);
        }
        if (output.frames() == 0) {
            throw backlog.whyEmpty();
        }
        report.noteEnd(backlog.tail());
        return new Result(backlog.tail().end(), output.length(), output.frames(), report.losses());
    }

    private void carryOut(Verdict verdict) throws IOException {
        Arrival frame = verdict.frame();
        switch (verdict.kind()) {
            case CONTINUES -> output.continueStream(frame);
            case STARTS -> output.startStream(frame);
            case LATE -> output.writeLate(frame);
            case REPEAT -> output.drop(frame);
        }
        backlog.remove(frame);
    }
}
