package dev.headstart.replenishment.joint;

import dev.headstart.internal.Effort;
import dev.headstart.problem.Quantities;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The cheapest orders for one item with a minimum quantity and price breaks, by a programme over the total ordered so
 * far, in equal steps.
 *
 * <p>Where the step divides every quantity, some best plan lies on the grid, so the result is exact. Where that would
 * take too many steps, needs and thresholds are rounded down to a coarser grid. That only allows more plans, so the
 * result is still a lower bound.
 */
final class LotGrid {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final long WORK = 40_000_000;
    private static final int FEWEST_STEPS = 1_000;
    private static final int MOST_STEPS = 50_000;

    private final long[] covered;
    private final long total;
    private final long[] thresholds;
    private final double[] prices;
    private final List<Rejection> rejections;
    private final int steps;
    private final boolean exact;

    /** The steps in a pack, where the grid is exact and finer than a pack; otherwise 1. */
    private final int stride;

    /** A demand that may be rejected, which counts as if its quantity had been ordered in this period at this cost. */
    record Rejection(int index, long quantity, double cost) {}

    /**
     * Takes what must have been ordered by each period, in the end more than nothing.
     *
     * @param rejections by rising period
     */
    LotGrid(Item item, long[] covered, List<Rejection> rejections, int itemCount) {
        this.covered = covered;
        this.rejections = rejections;
        total = covered[covered.length - 1];
        long smallest = item.scaledSmallestOrder();
        thresholds = LongStream.concat(
                        LongStream.of(smallest),
                        item.priceBreaks().stream()
                                .mapToLong(tier -> item.inPacks(tier.scaledQuantity()))
                                .filter(quantity -> quantity > smallest))
                .toArray();
        prices = Arrays.stream(thresholds).mapToDouble(item::priceOfScaled).toArray();
        long step = LongStream.concat(
                        Arrays.stream(covered), Arrays.stream(thresholds).filter(least -> least > 1))
                .reduce(0, LotGrid::commonDivisor);
        step = rejections.stream().mapToLong(Rejection::quantity).reduce(step, LotGrid::commonDivisor);
        step = item.scaledPackSize() > 1 && step % item.scaledPackSize() != 0
                ? commonDivisor(step, item.scaledPackSize())
                : step;
        long affordable = WORK / itemCount / ((long) covered.length * thresholds.length + rejections.size());
        steps = (int) Math.min(total / step, Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, affordable)));
        exact = steps == total / step;
        stride = exact ? (int) Math.max(1, Math.min(steps, item.scaledPackSize() / step)) : 1;
    }

    private static long commonDivisor(long first, long second) {
        return second == 0 ? first : commonDivisor(second, first % second);
    }

    int steps() {
        return steps;
    }

    /** The {@link Effort} of {@link #cheapest}. */
    double effort() {
        return (1.5 * steps + 50) * ((double) covered.length * thresholds.length + rejections.size())
                + 2.0 * thresholds.length * thresholds.length;
    }

    private int stepsWithin(long quantity) {
        return BigInteger.valueOf(Math.min(quantity, total))
                .multiply(BigInteger.valueOf(steps))
                .divide(BigInteger.valueOf(total))
                .intValueExact();
    }

    /** A unit costs its period's carrying cost and share of its price and, unless it is surplus, its lateness. */
    double cheapest(double[] setups, double[] carrying, double[] priceShares, double[] lateness) {
        double stepUnits = Quantities.toDouble(total) / steps;
        int[] leastSteps = Arrays.stream(thresholds).mapToInt(this::stepsWithin).toArray();
        double[] costs = new double[steps + 1];
        Arrays.fill(costs, 1, steps + 1, NEVER);
        double[] earlier = new double[steps + 1];
        int lowest = 0;
        int next = 0;
        for (int index = 0; index < setups.length; index++) {
            System.arraycopy(costs, lowest, earlier, lowest, steps + 1 - lowest);
            for (int tier = 0; tier < thresholds.length && setups[index] < NEVER; tier++) {
                double unitCost = carrying[index] + priceShares[index] * prices[tier];
                int least = Math.max(1, leastSteps[tier]);
                double leastUnits =
                        thresholds[tier] > total ? Quantities.toDouble(thresholds[tier]) : least * stepUnits;
                double leastCost = setups[index] + unitCost * leastUnits;
                double lateStep = lateness[index] * stepUnits;
                double stepCost = unitCost * stepUnits;
                for (int first = lowest; first < lowest + stride; first++) {
                    order(earlier, costs, first, least, leastCost + lateStep * least, stride * (stepCost + lateStep));
                }
                for (int from = stride > 1 ? lowest : Math.max(lowest, steps - least + 1); from < steps; from++) {
                    int more = (Math.max(0, steps - from - least) + stride - 1) / stride * stride;
                    double cost = earlier[from] + leastCost + stepCost * more + lateStep * (steps - from);
                    costs[steps] = Math.min(costs[steps], cost);
                }
            }
            for (; next < rejections.size() && rejections.get(next).index == index; next++) {
                reject(costs, lowest, rejections.get(next));
            }
            lowest = stepsWithin(covered[index]);
        }
        return costs[steps];
    }

    /** A coarse grid rounds the quantity up, which again only allows more. */
    private void reject(double[] costs, int lowest, Rejection rejection) {
        int jump = stepsWithin(rejection.quantity) + (exact ? 0 : 1);
        for (int from = steps - 1; from >= lowest; from--) {
            int reached = Math.min(steps, from + jump);
            costs[reached] = Math.min(costs[reached], costs[from] + rejection.cost);
        }
    }

    /** Tries every order of at least {@code least} steps that does not pass the total. */
    private void order(double[] earlier, double[] costs, int lowest, int least, double leastCost, double stepCost) {
        double running = NEVER;
        for (int from = lowest; from + least <= steps; from += stride) {
            double fresh = earlier[from] + leastCost;
            running += stepCost;
            running = fresh < running ? fresh : running;
            if (running < costs[from + least]) {
                costs[from + least] = running;
            }
        }
    }
}
