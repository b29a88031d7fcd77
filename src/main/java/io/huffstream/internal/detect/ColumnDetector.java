package io.huffstream.internal.detect;

import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.columns.Plan;
import io.huffstream.internal.detect.Recipes.Priced;
import io.huffstream.internal.planes.Layout;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds a section's columns from slices of it. A few cheap tests first turn away text, weights and code. Then it finds
 * the record's width, has a {@link PlanSearch} find the plans, and prices those beside the survey's layout.
 */
public final class ColumnDetector {
    /** A plan that may beat the survey's layout, and the section's size in it. */
    public record Finding(Plan plan, Price price) {}

    /** A shorter section has too little to pay for recipes and the headers of several planes. */
    private static final int LEAST_LENGTH = 512;

    static final int LEAST_RECORDS = 16;

    // Data is so if a byte of it takes fewer bits.
    private static final int BITS_OF_SPARSE = 1;
    private static final int BITS_OF_HALVED = 4;
    private static final int BITS_OF_MANY_ZEROS = 5;

    // Each of these is one part in so many.
    private static final int DRIFT = 64;

    /** Slices lie within bursts, and miss what the quiet between them costs each form. */
    private static final int DRIFT_OF_BURSTS = 4;

    /** Exceptions are few in a slice, and their plane has borders of its own. */
    private static final int DRIFT_OF_EXCEPTIONS = 4;

    private final Slices slices = new Slices();
    private final Alignments alignments = new Alignments(slices);
    private final Widths widths;
    private final PlanSearch.Tools tools;

    public ColumnDetector(Estimator estimator) {
        widths = new Widths(slices, estimator);
        tools = new PlanSearch.Tools(
                slices, alignments, new Channels(slices), new Lags(slices), new Recipes(estimator), new Rows());
    }

    /** Whether a section is worth a detector at all. A forced width of 0 is to be found. */
    public static boolean mayHaveColumns(int length, int forcedWidth, Survey survey, Scrutiny scrutiny) {
        return length >= Math.max(LEAST_LENGTH, LEAST_RECORDS * forcedWidth)
                && (forcedWidth > 0 || !survey.text() || !scrutiny.gated());
    }

    /** The plans that are worth an offer, in a section that {@link #mayHaveColumns}. */
    public List<Finding> detect(
            byte[] source, int from, int length, int forcedWidth, Survey survey, Scrutiny scrutiny) {
        slices.choose(source, from, length);
        try {
            if (slices.count == 0) {
                return List.of();
            }
            int width = forcedWidth > 0 ? forcedWidth : findWidth(survey, scrutiny);
            return width == 0 ? List.of() : findings(width, forcedWidth > 0, survey, scrutiny);
        } finally {
            slices.release();
        }
    }

    /** The likeliest width, or 0 if columns are unlikely to gain. */
    private int findWidth(Survey survey, Scrutiny scrutiny) {
        widths.start(scrutiny.widest());
        widths.scan(0);
        if (scrutiny.gated() && !isPromising(survey)) {
            return 0;
        }
        widths.scan(1);
        if (survey.text() && !widths.standsOut(widths.likeliest())) {
            return 0;
        }
        int sliceBytes = scrutiny.sliceBytes(slices.length);
        Widths.Choice choice = widths.choose(sliceBytes);
        return scrutiny.gated() && isChance(choice, survey, sliceBytes) ? 0 : choice.width();
    }

    /** Planes halve the data, or one distance stands out, or it is smooth, or it may be decimals and is. */
    private boolean isPromising(Survey survey) {
        int width = survey.layout().width();
        long bitsOfAByte = Byte.SIZE * survey.inLayout().bytes() / slices.length;
        if (bitsOfAByte < (survey.periodic() ? BITS_OF_HALVED : width > 1 ? BITS_OF_SPARSE : 0)) {
            return true;
        }
        int distance = widths.likeliest();
        // Among many zeros, planes gain too little to show the width of floats.
        int floats = width >= Float.BYTES ? width : bitsOfAByte < BITS_OF_MANY_ZEROS ? Double.BYTES : 0;
        return widths.standsOut(distance)
                || (survey.kind() == Survey.Kind.NUMBERS && widths.fades(width))
                || widths.differencesPay(distance)
                || (floats > 0 && hasDecimals(floats));
    }

    private boolean hasDecimals(int width) {
        return alignments.decimals(width, Integer.BYTES) != null || alignments.decimals(Long.BYTES, Long.BYTES) != null;
    }

    /** In executables, chance suggests wide records that take long to price and seldom win. */
    private boolean isChance(Widths.Choice choice, Survey survey, int sliceBytes) {
        return choice.width() > Layout.MAX_WIDTH
                && survey.kind() != Survey.Kind.NUMBERS
                && !widths.isClear(choice, survey.layout().width(), sliceBytes)
                && !hasDecimals(Long.BYTES);
    }

    private List<Finding> findings(int width, boolean forced, Survey survey, Scrutiny scrutiny) {
        PlanSearch search = new PlanSearch(tools, scrutiny, survey.layout().width());
        List<Finding> findings = new ArrayList<>();
        for (Priced priced : search.plans(width, forced)) {
            // The slices lie where the data changes, so only their ratio holds for the whole.
            long bytes = survey.inLayout().bytes() * priced.bits() / search.layoutBits;
            long exceptions = survey.inLayout().bytes() * priced.exceptionBits() / search.layoutBits;
            Price price = survey.chance()
                    .price(bytes, slices.gappy ? DRIFT_OF_BURSTS : DRIFT)
                    .downTo(bytes - exceptions / DRIFT_OF_EXCEPTIONS);
            findings.add(new Finding(Recipes.anchor(priced.plan(), slices), price));
        }
        return findings;
    }
}
