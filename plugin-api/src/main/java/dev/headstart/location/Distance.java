package dev.headstart.location;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far apart two positions are, and what it costs to carry one unit of demand one unit of distance. Immutable. */
public final class Distance {
    private static final double DETOUR_LIMIT = 1000;

    private final Metric metric;
    private final boolean inMiles;
    private final @Nullable Tree tree;
    private final double rate;
    private final double detour;

    private Distance(Metric metric, boolean inMiles, @Nullable Tree tree, double rate, double detour) {
        this.metric = metric;
        this.inMiles = inMiles;
        this.tree = tree;
        this.rate = rate;
        this.detour = detour;
    }

    /** Straight lines in the plane. */
    public static Distance euclidean() {
        return new Distance(Metric.EUCLIDEAN, false, null, 1, 1);
    }

    /** The squares of straight lines in the plane. */
    public static Distance squaredEuclidean() {
        return new Distance(Metric.SQUARED_EUCLIDEAN, false, null, 1, 1);
    }

    /** Kilometres along the Earth's surface. */
    public static Distance greatCircleKm() {
        return new Distance(Metric.GREAT_CIRCLE, false, null, 1, 1);
    }

    /** Statute miles along the Earth's surface. */
    public static Distance greatCircleMiles() {
        return new Distance(Metric.GREAT_CIRCLE, true, null, 1, 1);
    }

    /** The lengths of the paths in a tree. */
    public static Distance along(Tree tree) {
        return new Distance(Metric.TREE, false, tree, 1, 1);
    }

    /** Only the distances that the problem lists, such as road distances. Other pairs are not connected. */
    public static Distance table() {
        return new Distance(Metric.TABLE, false, null, 1, 1);
    }

    /** The same at this cost per unit of demand and unit of distance, in place of 1. */
    public Distance atRate(double costPerUnit) {
        return new Distance(metric, inMiles, tree, Inputs.cost(costPerUnit, "The rate of the distance"), detour);
    }

    /** The same with computed distances multiplied by a factor, as roads are not straight. Listed ones stay. */
    public Distance withDetour(double factor) {
        if (!(factor >= 1 && factor <= DETOUR_LIMIT)) {
            throw new InvalidInputException(
                    "The detour of the distance is " + Wording.number(factor)
                            + ", but must lie between 1 and the limit of 1000. Roads that are 30% longer have a detour of 1.3.");
        }
        return new Distance(metric, inMiles, tree, rate, factor);
    }

    /** The way to get a distance. */
    public Metric metric() {
        return metric;
    }

    /** Whether great-circle distances are in miles rather than kilometres. */
    public boolean inMiles() {
        return inMiles;
    }

    /** The tree of {@link Metric#TREE}. */
    public Optional<Tree> tree() {
        return Optional.ofNullable(tree);
    }

    /** The cost per unit of demand and unit of distance. */
    public double rate() {
        return rate;
    }

    /** The factor on computed distances. */
    public double detour() {
        return detour;
    }
}
