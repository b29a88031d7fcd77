package io.huffstream.internal.choice;

import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.columns.ColumnEncoder;
import io.huffstream.internal.columns.Plan;
import io.huffstream.internal.detect.ColumnDetector;
import io.huffstream.internal.detect.ColumnDetector.Finding;
import io.huffstream.internal.detect.Price;
import io.huffstream.internal.detect.Scrutiny;
import io.huffstream.internal.scratch.Scratch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offers a part as columns, in each plan that the level's searches find. */
final class ColumnsBidder implements Bidder<Part> {
    private final Scratch scratch;
    private final PlaneEncoder blocks;
    private final Estimator estimator;

    // Made on first need, which a stream of short texts never has.
    private @Nullable ColumnDetector detector;
    private @Nullable ColumnEncoder encoder;

    ColumnsBidder(Scratch scratch, PlaneEncoder blocks, Estimator estimator) {
        this.scratch = scratch;
        this.blocks = blocks;
        this.estimator = estimator;
    }

    @Override
    public void bid(Part part, List<Offer> offers) {
        Section section = part.section();
        int width = section.coding().planeWidth();
        if (!section.coding().hasSections() || width == 1) {
            return;
        }
        List<Plan> offered = new ArrayList<>();
        for (Scrutiny scrutiny : section.level().columns()) {
            for (Finding found : detect(part, width, scrutiny)) {
                if (!offered.contains(found.plan())) {
                    offered.add(found.plan());
                    offers.add(new Columns(this, section, found.plan(), found.price()));
                }
            }
        }
    }

    private List<Finding> detect(Part part, int width, Scrutiny scrutiny) {
        Section section = part.section();
        if (!ColumnDetector.mayHaveColumns(section.length(), width, part.survey(), scrutiny)) {
            return List.of();
        }
        if (detector == null) {
            detector = new ColumnDetector(estimator);
        }
        estimator.use(section.effort());
        return detector.detect(section.source(), section.from(), section.length(), width, part.survey(), scrutiny);
    }

    private Draft write(Section section, Plan plan, byte[] target, int at) {
        if (encoder == null) {
            encoder = new ColumnEncoder(scratch);
        }
        blocks.startFrame(section.effort());
        int start = section.writeHeader(Form.COLUMNS, target, at);
        return Draft.ofSections(
                at, encoder.encode(plan, blocks, section.source(), section.from(), section.length(), target, start));
    }

    record Columns(ColumnsBidder by, Section section, Plan plan, Price price) implements Offer {
        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            return by.write(section, plan, target, at);
        }
    }
}
