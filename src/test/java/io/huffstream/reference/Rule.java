package io.huffstream.reference;

import static io.huffstream.reference.Refusal.CORRUPT;
import static io.huffstream.reference.Refusal.NOT_THIS_FORMAT;
import static io.huffstream.reference.Refusal.TRUNCATED;
import static io.huffstream.reference.Refusal.UNSUPPORTED;

import java.util.Locale;

/** Every way to break docs/format.md. Each has a file in testdata/invalid. */
public enum Rule {
    NO_MARKER(NOT_THIS_FORMAT),
    DATA_AFTER_STREAM(NOT_THIS_FORMAT),

    EMPTY_INPUT(TRUNCATED),
    ENDS_IN_MARKER(TRUNCATED),
    ENDS_IN_HEADER(TRUNCATED),
    ENDS_IN_BODY(TRUNCATED),
    NO_LAST_FRAME(TRUNCATED),

    VERSION(UNSUPPORTED),
    RESERVED_FLAG(UNSUPPORTED),
    RESERVED_WIDTH(UNSUPPORTED),
    RESERVED_ROTATION(UNSUPPORTED),
    SIGN_PLANE_BEYOND_WIDTH(UNSUPPORTED),
    SIGN_PLANE_WITHOUT_ROTATION(UNSUPPORTED),
    RESERVED_BLOCK_KIND(UNSUPPORTED),

    NO_MARKER_WITHIN_STREAM(CORRUPT),
    HEADER_CHECK(CORRUPT),
    HEADER_VARINT_TOO_LONG(CORRUPT),
    HEADER_VARINT_PADDED(CORRUPT),
    DECODED_LENGTH_TOO_LARGE(CORRUPT),
    EMPTY_FRAME_NOT_LAST(CORRUPT),
    BODY_LENGTH_TOO_LARGE(CORRUPT),
    WRONG_POSITION(CORRUPT),
    WRONG_OFFSET(CORRUPT),
    CHECKSUM(CORRUPT),

    NO_ROOM_FOR_LINK(CORRUPT),
    MALFORMED_LINK(CORRUPT),
    FIRST_LINK_ZERO(CORRUPT),
    LINK_DOES_NOT_ADVANCE(CORRUPT),
    LINK_PAST_BLOCKS(CORRUPT),
    LINK_MISSES_MARKER(CORRUPT),

    BLOCK_VARINT_TOO_LONG(CORRUPT),
    BLOCK_VARINT_PADDED(CORRUPT),
    EMPTY_BLOCK(CORRUPT),
    BLOCK_PAST_PLANE(CORRUPT),
    BLOCKS_END_EARLY(CORRUPT),
    DATA_AFTER_BLOCKS(CORRUPT),

    REUSE_WITHOUT_CODE(CORRUPT),
    BASE_WITHOUT_CODE(CORRUPT),
    TOKEN_CODE_EMPTY(CORRUPT),
    TOKEN_CODE_INCOMPLETE(CORRUPT),
    TOKEN_CODE_OVERSUBSCRIBED(CORRUPT),
    CODE_EMPTY(CORRUPT),
    CODE_INCOMPLETE(CORRUPT),
    CODE_OVERSUBSCRIBED(CORRUPT),
    RUN_PAST_COMPLETE_CODE(CORRUPT),
    RUN_PAST_LAST_SYMBOL(CORRUPT),
    HEADER_PADDING(CORRUPT),

    LANE_TOO_SHORT(CORRUPT),
    LANE_TOO_LONG(CORRUPT),
    LANE_PADDING(CORRUPT);

    private final Refusal refusal;

    Rule(Refusal refusal) {
        this.refusal = refusal;
    }

    public Refusal refusal() {
        return refusal;
    }

    /** As in {@code corrupt/lane-too-short.huf}. */
    public String fileName() {
        return (refusal + "/" + this).toLowerCase(Locale.ROOT).replace('_', '-') + ".huf";
    }

    void brokenIf(boolean broken) throws Broken {
        if (broken) {
            throw new Broken(this);
        }
    }

    /** The input breaks a rule. */
    public static final class Broken extends Exception {
        private static final long serialVersionUID = 1L;

        private final Rule rule;

        Broken(Rule rule) {
            super(rule.name(), null, false, false);
            this.rule = rule;
        }

        public Rule rule() {
            return rule;
        }
    }
}
