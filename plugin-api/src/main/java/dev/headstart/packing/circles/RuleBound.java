package dev.headstart.packing.circles;

import dev.headstart.problem.Witness;
import java.util.Locale;

/** Evidence for a bound: a theorem, applied to the circles that are at least as large (or heavy) as a named one. */
public final class RuleBound implements Witness {
    /** The theorems. More may be added. */
    public enum Rule {
        /** The circles cover at most the share of the plane that Florian's and Blind's bounds allow for their radii. */
        DENSITY,
        /** Only so many fit a bin or a length of strip, by Oler's inequality and the proven packings of up to nine. */
        COUNT,
        /** No two of them share a bin. Circles of the named size count once if two of them do. */
        CLIQUE,
        /** Those wider than half the bin or strip each cover a part of its centre line. */
        CENTRE_LINE,
        /** A strip is at least as high as the circle. */
        DIAMETER,
        /** The bins must carry all the weight, and each takes only so many as heavy as the named circle. */
        PAYLOAD;

        /** The rule's name in files, which is the {@link Witness#kind()}: {@code centre-line}. */
        public String kind() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Rule rule;
    private final String circle;

    private RuleBound(Rule rule, String circle) {
        this.rule = rule;
        this.circle = circle;
    }

    /** A rule, applied from the circle with this id upwards. */
    public static RuleBound of(Rule rule, String circle) {
        return new RuleBound(rule, circle);
    }

    @Override
    public String kind() {
        return rule.kind();
    }

    /** The theorem. */
    public Rule rule() {
        return rule;
    }

    /** The id of the smallest circle that counts; for {@link Rule#PAYLOAD}, of the lightest. */
    public String circle() {
        return circle;
    }
}
