package io.huffstream.internal.choice;

import io.huffstream.internal.detect.Price;
import io.huffstream.internal.detect.Survey;
import java.util.List;

/**
 * A run of parts, which a form may take as one section.
 *
 * @param offers for each part, what was offered for it alone, the cheapest first
 */
record Span(Section section, List<Part> parts, List<List<Offer>> offers) {
    /** The parts from {@code start} up to {@code end}. */
    Span slice(int start, int end) {
        int from = start * Part.LENGTH;
        int to = end == parts.size() ? section.length() : end * Part.LENGTH;
        return new Span(section.slice(from, to - from), parts.subList(start, end), offers.subList(start, end));
    }

    /** The size of a part alone, in the best of its forms. */
    Price alone(int part) {
        Price price = offers.get(part).get(0).price();
        for (Offer offer : offers.get(part)) {
            price = price.downTo(offer.price().least());
        }
        return parts.get(part).survey().chance().withBursts(price);
    }

    /** The size of all parts, each alone. */
    Price alone() {
        Price sum = Price.NOTHING;
        for (int part = 0; part < parts.size(); part++) {
            sum = sum.plus(alone(part));
        }
        return sum;
    }

    /** How many parts seem to hold numbers: by the survey, or since some form saves an eighth of their plain size. */
    int partsOfNumbers() {
        int count = 0;
        for (int part = 0; part < parts.size(); part++) {
            Survey survey = parts.get(part).survey();
            long plain = survey.plain().bytes();
            boolean numbers =
                    survey.kind() == Survey.Kind.NUMBERS || alone(part).bytes() < plain - plain / 8;
            count += numbers && !survey.text() ? 1 : 0;
        }
        return count;
    }
}
