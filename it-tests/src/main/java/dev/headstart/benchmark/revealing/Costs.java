package dev.headstart.benchmark.revealing;

/** The triangle inequality that costs obey. */
public enum Costs {
    /** Costs are distances. */
    METRIC,
    /** Costs are the squares of distances. */
    SQUARED;

    /** The most that a pair may cost, given the three pairs of a way round. */
    double roundabout(double first, double second, double third) {
        if (this == METRIC) {
            return first + second + third;
        }
        double length = Math.sqrt(first) + Math.sqrt(second) + Math.sqrt(third);
        return length * length;
    }
}
