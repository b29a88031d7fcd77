package io.huffstream.internal.choice;

import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.matches.MatchEncoder;
import io.huffstream.internal.matches.Search;
import io.huffstream.internal.sheet.Care;
import io.huffstream.internal.sheet.FieldsEncoder;
import io.huffstream.internal.sheet.Rows;
import io.huffstream.internal.split.Splitter;
import org.jspecify.annotations.Nullable;

/** Writes the stretches of a frame of fields as sections. Each call returns the index after them. */
final class StretchWriter {
    private final PlaneEncoder blocks;
    private final MatchEncoder matches;
    private final Estimator estimator;
    private final MatchesBidder asMatches;
    private @Nullable Rows rows;
    private @Nullable FieldsEncoder encoder;

    StretchWriter(PlaneEncoder blocks, MatchEncoder matches, Estimator estimator, MatchesBidder asMatches) {
        this.blocks = blocks;
        this.matches = matches;
        this.estimator = estimator;
        this.asMatches = asMatches;
    }

    /** A section holds only so many fields, so dense tables take several. Returns -1 if the text would not shrink. */
    int writeFields(Section text, int frameLength, Splitter splitter, Care care, byte[] target, int at) {
        if (rows == null || encoder == null) {
            rows = new Rows();
            encoder = new FieldsEncoder(blocks, matches, estimator);
        }
        int end = at;
        for (int done = 0; done < text.length() && end >= 0; done = rows.end() - text.from()) {
            rows.start(text.source(), text.from() + done, frameLength);
            splitter.split(text.source(), text.from() + done, text.from() + text.length(), rows);
            Section section = text.slice(done, rows.end() - text.from() - done);
            int next = encoder.encode(rows, care, frameLength, target, section.writeHeader(Form.FIELDS, target, end));
            end = next >= 0 || done == 0 ? next : writePlain(section, target, end);
        }
        rows.release();
        return end - at > text.length() ? -1 : end;
    }

    /** Of the latest section of fields. */
    int columns() {
        return encoder == null ? 0 : encoder.columns();
    }

    int writeWithoutFields(Section text, byte[] target, int at) {
        Search search = text.level().matches().search();
        int end = text.coding().matches()
                ? asMatches.writeSection(text, search, target, at).end()
                : -1;
        return end >= 0 ? end : writePlain(text, target, at);
    }

    private int writePlain(Section text, byte[] target, int at) {
        blocks.startFrame(text.effort());
        return blocks.encode(
                text.source(), text.from(), text.length(), target, text.writeHeader(Form.PLAIN, target, at));
    }
}
