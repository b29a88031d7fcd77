package io.huffstream.internal.choice;

import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.detect.Price;
import io.huffstream.internal.detect.Survey;
import io.huffstream.internal.planes.Layout;
import io.huffstream.internal.planes.LayoutCoder;
import java.util.List;

/** Offers a part as plain bytes, which are one plane, and in the survey's layout. Neither can fail. */
record PlanesBidder(LayoutCoder coder, PlaneEncoder blocks) implements Bidder<Part> {
    /**
     * Under two bits a byte, plain bytes have masks, which are slower than planes. They must save one part in so many.
     */
    private static final int TOLL_OF_MASKS = 24;

    @Override
    public void bid(Part part, List<Offer> offers) {
        Survey survey = part.survey();
        if (survey.periodic()) {
            offers.add(new Planes(this, part.section(), survey.layout(), survey.noisyPlanes(), survey.inLayout(), 0));
        }
        if (part.section().coding().layoutWidth() <= 1 || !survey.periodic()) {
            boolean masks =
                    survey.periodic() && survey.plain().bytes() < part.section().length() / 4;
            long toll = masks ? survey.plain().bytes() / TOLL_OF_MASKS : 0;
            offers.add(new Planes(
                    this, part.section(), Layout.PLAIN, 0, survey.plain().plus(new Price(toll, 0)), toll));
        }
    }

    private record Planes(PlanesBidder by, Section section, Layout layout, int noisyPlanes, Price price, long toll)
            implements Offer {
        @Override
        public long leastOnACloserLook() {
            by.blocks.startFrame(section.effort());
            return toll + by.coder.leastBytes(layout, by.blocks, section.source(), section.from(), section.length());
        }

        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            int end = at;
            if (!section.isWholeFrame()) {
                end = section.writeHeader(layout.width() == 1 ? Form.PLAIN : Form.PLANES, target, at);
                if (layout.width() > 1) {
                    target[end++] = (byte) layout.toByte();
                }
            }
            by.blocks.startFrame(section.effort());
            end = by.coder.encode(
                    layout, noisyPlanes, by.blocks, section.source(), section.from(), section.length(), target, end);
            return section.isWholeFrame() ? new Draft(end - at, false, layout) : Draft.ofSections(at, end);
        }
    }
}
