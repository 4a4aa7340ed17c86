package dev.headstart.packing.circles;

import java.math.BigDecimal;

/**
 * What geometry proves about one bin or the strip.
 *
 * <p>A clearance is the same as circles grown by half of it in a container grown by all of it, so the sides here and
 * every {@code diameter} include the clearance. Differences that could cancel are taken exactly. Each double is then a
 * sum of at most a million positive terms of a few roundings each, so its relative error is under 2e-10, and
 * {@link #down} and {@link #up} move it five times as far in the safe direction.
 */
final class Room {
    static final double HEXAGONAL_DENSITY = Math.PI / Math.sqrt(12);

    /** Blind (1969): no packing beats the hexagonal one if the least radius is at least this share of the greatest. */
    static final double SIMILAR = 0.75;

    private static final double ERROR = 1e-9;

    /** The proven greatest least distance between 2, 3, ... 9 points in a unit square. */
    private static final double[] SPREAD = {
        Math.sqrt(2),
        Math.sqrt(6) - Math.sqrt(2),
        1,
        Math.sqrt(2) / 2,
        Math.sqrt(13) / 6,
        4 - 2 * Math.sqrt(3),
        (Math.sqrt(6) - Math.sqrt(2)) / 2,
        0.5
    };

    private final BigDecimal clearance;
    private final BigDecimal narrow;
    private final BigDecimal along;

    /** A strip is taken as its width squared, so that areas and lengths come out in widths. */
    Room(CirclePacking problem) {
        clearance = problem.clearance();
        BigDecimal height = problem.height().orElse(problem.width());
        narrow = problem.width().min(height).add(clearance);
        along = problem.width().max(height).add(clearance);
    }

    static double down(double value) {
        return value * (1 - ERROR);
    }

    static double up(double value) {
        return value * (1 + ERROR);
    }

    BigDecimal diameter(BigDecimal radius) {
        return radius.add(radius).add(clearance);
    }

    boolean isSquare() {
        return narrow.compareTo(along) == 0;
    }

    boolean takes(BigDecimal diameter) {
        return diameter.compareTo(narrow) <= 0;
    }

    /** The longer side. */
    double length() {
        return along.doubleValue();
    }

    /** The share of the area that one circle covers. */
    double share(double diameter) {
        return Math.PI / 4 * (diameter / narrow.doubleValue()) * (diameter / along.doubleValue());
    }

    /** Whether two circles cannot share a bin, even in opposite corners. */
    boolean conflict(BigDecimal diameter, BigDecimal other) {
        BigDecimal twiceApart = diameter.add(other);
        BigDecimal across = narrow.add(narrow).subtract(twiceApart);
        BigDecimal lengthwise = along.add(along).subtract(twiceApart);
        return across.pow(2).add(lengthwise.pow(2)).compareTo(twiceApart.pow(2)) < 0;
    }

    /** A number, at least 1, that the circles of at least this diameter in one bin cannot exceed. */
    double capacity(BigDecimal diameter) {
        if (conflict(diameter, diameter)) {
            return 1;
        }
        double across = spare(narrow, diameter);
        double lengthwise = spare(along, diameter);
        double most = Math.floor(up(2 * across * lengthwise / Math.sqrt(3) + across + lengthwise + 1));
        double chord = chord(diameter);
        if (chord > 0) {
            most = Math.min(most, Math.floor(up((length() - ends(diameter)) / chord)));
        }
        for (int points = 2; points < SPREAD.length + 2; points++) {
            if (up(SPREAD[points - 2] * lengthwise) < 1) {
                return Math.min(most, points - 1);
            }
        }
        return most;
    }

    /** Oler's inequality, solved for the length of strip that so many circles of at least this diameter need. */
    double lengthFor(long count, BigDecimal diameter) {
        double across = spare(narrow, diameter);
        double lengthwise = Math.max(0, count - up(across) - 1) / (2 * across / Math.sqrt(3) + 1);
        return diameter.doubleValue() * (lengthwise + 1);
    }

    /** The range of a centre between two walls, in diameters. */
    private static double spare(BigDecimal side, BigDecimal diameter) {
        return Math.max(0, side.subtract(diameter).doubleValue() / diameter.doubleValue());
    }

    /** The least length that a circle covers of the line down the middle of the longer side. */
    double chord(BigDecimal diameter) {
        BigDecimal excess = diameter.add(diameter).subtract(narrow);
        return excess.signum() <= 0 ? 0 : Math.sqrt(excess.multiply(narrow).doubleValue());
    }

    /**
     * The length of centre line that the two end walls keep free of chords, where this is the largest circle that has
     * one: its diameter less its chord, which only grows for smaller circles.
     */
    double ends(BigDecimal diameter) {
        return narrow.subtract(diameter).pow(2).doubleValue() / (diameter.doubleValue() + chord(diameter));
    }

    /** The greatest density of circles whose least and greatest radii have this ratio: Florian (1960), or Blind. */
    static double density(double ratio) {
        if (down(ratio) >= SIMILAR) {
            return HEXAGONAL_DENSITY;
        }
        double covered = Math.PI * ratio * ratio + 2 * (1 - ratio * ratio) * StrictMath.asin(ratio / (1 + ratio));
        return Math.min(1, covered / (2 * ratio * Math.sqrt(1 + 2 * ratio)));
    }
}
