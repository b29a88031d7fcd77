package io.huffstream.internal.choice;

import io.huffstream.internal.detect.Survey;

/** A section that is short enough for one survey to describe. */
record Part(Section section, Survey survey) {
    /** So a frame of any size is cut as frames of the default size are. */
    static final int LENGTH = 256 << 10;
}
