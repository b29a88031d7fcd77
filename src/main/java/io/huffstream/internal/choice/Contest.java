package io.huffstream.internal.choice;

import io.huffstream.internal.block.BlockKind;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.planes.Layout;
import io.huffstream.internal.scratch.Scratch;
import java.util.List;

/** Settles offers. It has one spare buffer, so an offer that holds a contest of its own needs another of these. */
final class Contest {
    private final Scratch rival = new Scratch();
    private final boolean sameSample;

    private Contest(boolean sameSample) {
        this.sameSample = sameSample;
    }

    /** For offers from one sample. They err alike: where the first proves too high, so may the others be. */
    static Contest onOneSample() {
        return new Contest(true);
    }

    static Contest onSeveralSamples() {
        return new Contest(false);
    }

    /** The room that any offer for a section of this length needs. */
    static int room(Coding coding, int length) {
        int perPart = Section.MAX_HEADER + Layout.MAX_WIDTH * BlockKind.MAX_HEADER_BYTES;
        return length + (length / Part.LENGTH + 1) * perPart + PlaneEncoder.slack(length, coding.effort(0));
    }

    /** Writes the cheapest offer, then each other that may still beat what is written, and keeps the smallest. */
    Draft settle(Section section, List<Offer> cheapestFirst, byte[] target, int at) {
        Draft best = Draft.FAILED;
        double correction = 1;
        for (Offer offer : cheapestFirst) {
            if (best.failed()) {
                best = offer.write(target, at, best.size());
                correction = sameSample
                        ? Math.min(1, (best.size() + 1.0) / (offer.price().bytes() + 1))
                        : 1;
            } else {
                best = challenge(
                        section, best, offer, (long) (correction * offer.price().least()), target, at);
            }
        }
        return best;
    }

    /** Replaces the draft at {@code target[at]} if the offer proves smaller, and returns what is then there. */
    Draft challenge(Section section, Draft best, Offer offer, byte[] target, int at) {
        return challenge(section, best, offer, offer.price().least(), target, at);
    }

    private Draft challenge(Section section, Draft best, Offer offer, long least, byte[] target, int at) {
        int bar = best.size() - best.size() / section.level().leastGain();
        if (least >= bar || offer.leastOnACloserLook() >= bar) {
            return best;
        }
        byte[] bytes = rival.takeAmply(room(section.coding(), section.length()));
        Draft draft = offer.write(bytes, 0, best.size());
        if (draft.size() >= best.size()) {
            return best;
        }
        System.arraycopy(bytes, 0, target, at, draft.size());
        return draft;
    }
}
