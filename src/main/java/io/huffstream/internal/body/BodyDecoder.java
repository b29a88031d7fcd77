package io.huffstream.internal.body;

import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.block.BlockListener;
import io.huffstream.internal.block.PlaneDecoder;
import io.huffstream.internal.choice.Form;
import io.huffstream.internal.columns.ApartDecoder;
import io.huffstream.internal.columns.ColumnDecoder;
import io.huffstream.internal.fields.FieldsDecoder;
import io.huffstream.internal.matches.MatchDecoder;
import io.huffstream.internal.planes.Layout;
import io.huffstream.internal.planes.LayoutCoder;
import io.huffstream.internal.scratch.Scratch;
import io.huffstream.internal.scratch.Spares;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decodes the body of one frame after another. It writes every byte of the frame's range, and none outside it. */
public final class BodyDecoder {
    private static final Spares<BodyDecoder> SPARES = new Spares<>();

    // A frame reads nothing here that it has not written.
    private final Scratch scratch = new Scratch();
    private final PlaneDecoder planes = new PlaneDecoder();
    private final LayoutCoder layouts = new LayoutCoder(scratch);
    private @Nullable ColumnDecoder columns;
    private @Nullable MatchDecoder matches;
    private @Nullable ApartDecoder apart;
    private @Nullable FieldsDecoder fields;

    private BodyDecoder() {}

    /**
     * Decodes a body to {@code length} bytes at {@code target[at]}.
     *
     * @param layout the frame's planes, or null if it has sections
     */
    public static void decode(
            BodyCursor in,
            int version,
            @Nullable Layout layout,
            @Nullable BodyListener listener,
            byte[] target,
            int at,
            int length)
            throws HuffmanException {
        BodyDecoder spare = SPARES.take();
        BodyDecoder decoder = spare != null ? spare : new BodyDecoder();
        try {
            decoder.planes.startFrame(listener != null ? listener : BlockListener.NONE, version);
            if (layout == null || layout.width() > 1) {
                // One buffer serves every form, and every section of frames of this length.
                decoder.scratch.take(length + MatchDecoder.SLACK);
            }
            if (layout != null) {
                decoder.decodePlanes(in, in.index(), layout, listener, target, at, length);
            } else {
                decoder.decodeSections(in, version, listener, target, at, at + length);
            }
            if (in.index() != in.end) {
                throw in.corrupt("the frame goes on after its last block");
            }
        } finally {
            // The decoder outlives this call, and must not keep the listener.
            decoder.planes.startFrame(BlockListener.NONE, version);
            SPARES.giveBack(decoder);
        }
    }

    private void decodeSections(
            BodyCursor in, int version, @Nullable BodyListener listener, byte[] target, int at, int end)
            throws HuffmanException {
        int frameLength = end - at;
        boolean more = true;
        while (more) {
            int start = in.index();
            int first = in.readByte();
            Form form = Form.of(first, version);
            if (form == null) {
                throw in.reserved("section form " + first);
            }
            more = (first & Form.MORE) != 0;
            int length = more ? in.readVarint("a section's length") : end - at;
            if (more && (length == 0 || length >= end - at)) {
                throw in.corrupt("a section claims " + length + " bytes, and more to follow, of " + (end - at), start);
            }
            if (form == Form.FIELDS) {
                decodeFields(in, start, frameLength, listener, target, at, length);
            } else if (version > 2 && form == Form.COLUMNS && ApartDecoder.isNext(in)) {
                decodeApart(in, start, listener, target, at, length);
            } else {
                decodeSection(in, start, form, listener, target, at, length);
            }
            at += length;
        }
    }

    private void decodeApart(
            BodyCursor in, int start, @Nullable BodyListener listener, byte[] target, int at, int length)
            throws HuffmanException {
        fields = null;
        if (apart == null) {
            // Inner sections are those of version 2, so they nest no further.
            apart = new ApartDecoder((inner, bytes, from, to) -> decodeSections(inner, 2, null, bytes, from, to));
        }
        apart.decode(in, target, at, length);
        if (listener != null) {
            listener.section(Form.COLUMNS, apart.describe(), length, in.index() - start, apart.parts());
        }
    }

    private void decodeSection(
            BodyCursor in, int start, Form form, @Nullable BodyListener listener, byte[] target, int at, int length)
            throws HuffmanException {
        switch (form) {
            case PLAIN -> decodePlanes(in, start, Layout.PLAIN, listener, target, at, length);
            case PLANES -> decodePlanes(in, start, readLayout(in), listener, target, at, length);
            case COLUMNS -> {
                if (columns == null) {
                    columns = new ColumnDecoder(scratch);
                }
                columns.decode(planes, in, target, at, length);
                if (listener != null) {
                    listener.section(form, columns.describe(), length, in.index() - start, columns.parts());
                }
            }
            default -> {
                MatchDecoder decoder = matches();
                decoder.decode(planes, in, target, at, length);
                if (listener != null) {
                    listener.section(form, decoder.describe(), length, in.index() - start, decoder.parts());
                }
            }
        }
    }

    private void decodeFields(
            BodyCursor in,
            int start,
            int frameLength,
            @Nullable BodyListener listener,
            byte[] target,
            int at,
            int length)
            throws HuffmanException {
        // The two largest forms together would pass a reader's bound.
        apart = null;
        if (fields == null) {
            fields = new FieldsDecoder(planes, matches());
        }
        fields.decode(in, frameLength, target, at, length);
        if (listener != null) {
            listener.section(Form.FIELDS, fields.describe(), length, in.index() - start, fields.parts());
        }
    }

    private MatchDecoder matches() {
        if (matches == null) {
            matches = new MatchDecoder(scratch);
        }
        return matches;
    }

    private void decodePlanes(
            BodyCursor in, int start, Layout layout, @Nullable BodyListener listener, byte[] target, int at, int length)
            throws HuffmanException {
        layouts.decode(layout, planes, in, target, at, length);
        if (listener != null) {
            Form form = layout.width() == 1 ? Form.PLAIN : Form.PLANES;
            listener.section(form, layout.describe(), length, in.index() - start, Map.of());
        }
    }

    private static Layout readLayout(BodyCursor in) throws HuffmanException {
        int value = in.readByte();
        Layout layout = Layout.fromByte(value);
        if (layout == null) {
            throw in.reserved("layout " + value);
        }
        return layout;
    }
}
