package dev.headstart.impl.lagrange;

import java.util.function.BooleanSupplier;

/**
 * Raises a Lagrangian bound by stepping along a running average of slopes. The same average of the relaxed solutions
 * tends to a solution of the LP, so there is a fractional point to round.
 *
 * <p>A step costs one solve of the subproblem. Barahona and Anbil (2000).
 */
public final class VolumeAlgorithm {
    /**
     * How boldly to begin and how soon to grow careful.
     *
     * @param step the first step, as a share of the one that would reach the target on a straight line
     * @param patience the steps in a row without gain after which the step shrinks
     * @param leastStep the step at which the search counts as converged
     */
    public record Pace(double step, int patience, double leastStep) {
        /** From rough prices to nearly the best ones. */
        public static final Pace THOROUGH = new Pace(0.1, 20, 1e-4);

        /** From good prices, after a small change to the problem. */
        public static final Pace WARM = new Pace(0.3, 6, 2e-3);
    }

    private static final double GROWTH = 1.1;
    private static final double SHRINKAGE = 0.66;
    private static final double LARGEST_STEP = 2;
    private static final double FIRST_WEIGHT = 0.1;
    private static final double LEAST_WEIGHT = 0.004;
    private static final int WEIGHT_PERIOD = 100;

    private final Subproblem subproblem;
    private final double[] lowest;
    private final double[] highest;
    private final double[] strides;
    private final double[] best;
    private final double[] trial;
    private final double[] slope;
    private final double[] averageSlope;

    private Pace pace = Pace.THOROUGH;
    private double bound;
    private double step;
    private double lastAim;
    private double mostWeight;
    private int failures;
    private int steps;
    private boolean stationary;

    /** Prepares a search over this many prices. Call {@link #start} next. */
    public VolumeAlgorithm(Subproblem subproblem, int rowCount) {
        this.subproblem = subproblem;
        lowest = new double[rowCount];
        highest = new double[rowCount];
        strides = new double[rowCount];
        best = new double[rowCount];
        trial = new double[rowCount];
        slope = new double[rowCount];
        averageSlope = new double[rowCount];
    }

    /** Begins anew from these prices, with the limits and strides that the subproblem has now. Solves it once. */
    public void start(double[] prices, Pace newPace) {
        for (int row = 0; row < best.length; row++) {
            lowest[row] = subproblem.lowestPrice(row);
            highest[row] = subproblem.highestPrice(row);
            strides[row] = subproblem.stride(row);
            best[row] = Math.max(lowest[row], Math.min(highest[row], prices[row]));
        }
        pace = newPace;
        step = pace.step();
        mostWeight = FIRST_WEIGHT;
        failures = 0;
        steps = 0;
        bound = subproblem.solve(best, averageSlope);
        stationary = !Double.isFinite(bound);
        subproblem.blend(1);
    }

    /**
     * Takes steps until the search has converged, has taken this many more, or is told that it is done.
     *
     * @param target as for {@link #step}
     */
    public void run(double target, int mostSteps, BooleanSupplier done) {
        for (int taken = 0; taken < mostSteps && !hasConverged() && !done.getAsBoolean(); taken++) {
            step(target);
        }
    }

    /**
     * Takes one step.
     *
     * @param target the cost of a known plan, or any value that the bound is not expected to pass; infinite if unknown
     */
    public void step(double target) {
        double length = 0;
        for (int row = 0; row < best.length; row++) {
            length += isBlocked(row, averageSlope[row]) ? 0 : strides[row] * averageSlope[row] * averageSlope[row];
        }
        double distance = target > bound && Double.isFinite(target) ? target - bound : 0.1 * Math.abs(bound);
        lastAim = step * distance;
        double size = lastAim / length;
        if (!(size > 0 && Double.isFinite(size))) {
            stationary = true;
            return;
        }
        for (int row = 0; row < best.length; row++) {
            double price = best[row] + size * strides[row] * averageSlope[row];
            trial[row] = price < lowest[row] ? lowest[row] : price > highest[row] ? highest[row] : price;
        }
        double value = subproblem.solve(trial, slope);
        boolean stillRising = average();
        adapt(value, stillRising);
    }

    private boolean isBlocked(int row, double direction) {
        return direction < 0 ? best[row] <= lowest[row] : best[row] >= highest[row];
    }

    /** Mixes in the latest slope with the weight that makes the average shortest. Says whether the two agreed. */
    private boolean average() {
        double oldSquare = 0;
        double newSquare = 0;
        double product = 0;
        for (int row = 0; row < best.length; row++) {
            if (!isBlocked(row, averageSlope[row])) {
                oldSquare += strides[row] * averageSlope[row] * averageSlope[row];
                newSquare += strides[row] * slope[row] * slope[row];
                product += strides[row] * slope[row] * averageSlope[row];
            }
        }
        double spread = oldSquare + newSquare - 2 * product;
        double shortest = spread > 0 ? (oldSquare - product) / spread : mostWeight;
        double weight = Math.max(mostWeight / 10, Math.min(mostWeight, shortest));
        for (int row = 0; row < best.length; row++) {
            averageSlope[row] += weight * (slope[row] - averageSlope[row]);
        }
        subproblem.blend(weight);
        return product >= 0;
    }

    private void adapt(double value, boolean stillRising) {
        if (value > bound) {
            bound = value;
            System.arraycopy(trial, 0, best, 0, best.length);
            failures = 0;
            step = stillRising ? Math.min(LARGEST_STEP, step * GROWTH) : step;
            stationary = !Double.isFinite(value);
        } else if (++failures >= pace.patience()) {
            failures = 0;
            step *= SHRINKAGE;
        }
        if (++steps % WEIGHT_PERIOD == 0) {
            mostWeight = Math.max(LEAST_WEIGHT, mostWeight * 0.7);
        }
    }

    /** Whether further steps are unlikely to gain anything. */
    public boolean hasConverged() {
        return stationary || step < pace.leastStep();
    }

    /** The best value so far, in plain floating point. Only the checker's figure may be shown to a user. */
    public double bound() {
        return bound;
    }

    /** A copy of the prices that gave {@link #bound()}. */
    public double[] prices() {
        return best.clone();
    }

    /** What the last step would have gained if the bound had kept its slope. */
    public double lastAim() {
        return lastAim;
    }

    /** The steps taken since {@link #start}. */
    public int steps() {
        return steps;
    }
}
