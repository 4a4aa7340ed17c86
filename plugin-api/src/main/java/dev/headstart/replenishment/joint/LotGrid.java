package dev.headstart.replenishment.joint;

import dev.headstart.problem.Quantities;
import java.math.BigInteger;
import java.util.Arrays;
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
    private final int steps;

    /** Takes what must have been ordered by each period, in whole packs and in the end more than nothing. */
    LotGrid(Item item, long[] covered, int itemCount) {
        this.covered = covered;
        total = covered[covered.length - 1];
        long smallest = item.scaledSmallestOrder();
        thresholds = LongStream.concat(
                        LongStream.of(smallest),
                        item.priceBreaks().stream()
                                .mapToLong(tier -> item.inPacks(tier.scaledQuantity()))
                                .filter(quantity -> quantity > smallest))
                .toArray();
        prices = Arrays.stream(thresholds).mapToDouble(item::priceOfScaled).toArray();
        long step = LongStream.concat(Arrays.stream(covered), Arrays.stream(thresholds).filter(least -> least > 1))
                .reduce(0, LotGrid::commonDivisor);
        long affordable = WORK / itemCount / covered.length / thresholds.length;
        steps = (int) Math.min(total / step, Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, affordable)));
    }

    private static long commonDivisor(long first, long second) {
        return second == 0 ? first : commonDivisor(second, first % second);
    }

    int steps() {
        return steps;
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
        for (int index = 0; index < setups.length; index++) {
            System.arraycopy(costs, lowest, earlier, lowest, steps + 1 - lowest);
            for (int tier = 0; tier < thresholds.length && setups[index] < NEVER; tier++) {
                double unitCost = carrying[index] + priceShares[index] * prices[tier];
                int least = Math.max(1, leastSteps[tier]);
                double leastUnits = thresholds[tier] > total ? Quantities.toDouble(thresholds[tier]) : least * stepUnits;
                double leastCost = setups[index] + unitCost * leastUnits;
                double lateStep = lateness[index] * stepUnits;
                order(earlier, costs, lowest, least, leastCost + lateStep * least, unitCost * stepUnits + lateStep);
                for (int from = Math.max(lowest, steps - least + 1); from < steps; from++) {
                    costs[steps] = Math.min(costs[steps], earlier[from] + leastCost + lateStep * (steps - from));
                }
            }
            lowest = stepsWithin(covered[index]);
        }
        return costs[steps];
    }

    /** Tries every order of at least {@code least} steps that does not pass the total. */
    private void order(double[] earlier, double[] costs, int lowest, int least, double leastCost, double stepCost) {
        double running = NEVER;
        for (int from = lowest; from + least <= steps; from++) {
            double fresh = earlier[from] + leastCost;
            running += stepCost;
            running = fresh < running ? fresh : running;
            if (running < costs[from + least]) {
                costs[from + least] = running;
            }
        }
    }
}
