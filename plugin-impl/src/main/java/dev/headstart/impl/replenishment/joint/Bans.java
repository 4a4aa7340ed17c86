package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.Family;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Tells order costs that stand for a ban from the rest, so that they set no scale. */
public final class Bans {
    private static final double RATIO = 1e9;

    private Bans() {}

    /** The highest order cost that is meant as a cost. It is measured from the cheapest tenth, as most may be bans. */
    public static double dearestRealOrder(JointReplenishment problem) {
        DoubleSummaryStatistics range = orderCosts(problem).summaryStatistics();
        if (range.getMax() <= RATIO * range.getMin()) {
            return Double.MAX_VALUE;
        }
        double[] sorted = orderCosts(problem).sorted().toArray();
        return RATIO * sorted[sorted.length / 10];
    }

    private static DoubleStream orderCosts(JointReplenishment problem) {
        return Stream.of(
                        Stream.of(problem.orderCost()),
                        problem.families().stream().map(Family::orderCost),
                        problem.items().stream().map(Item::orderCost))
                .flatMap(costs -> costs)
                .flatMapToDouble(costs -> Arrays.stream(costs.toArray(problem.periods())))
                .filter(cost -> cost > 0);
    }
}
