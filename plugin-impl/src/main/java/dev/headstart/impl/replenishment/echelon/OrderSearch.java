package dev.headstart.impl.replenishment.echelon;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.problem.Plan;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Adds, drops and moves warehouse orders, with every retailer planned anew for each move. When no move helps, it draws
 * a stretch of periods anew from the fractional orders.
 *
 * <p>A move is not tried if the prices show that it cannot lead to a cheaper plan. In every other turn, the first
 * included, it adds only orders that the fractional solution uses.
 */
final class OrderSearch<L extends Plan> {
    private static final long WORK = 400_000_000L;
    private static final int IDLE_KICKS = 40;
    private static final int SHIFT = 3;
    private static final int NEIGHBOURS = 6;
    private static final int STRETCH = 10;
    private static final double LIKELY = 0.002;

    private final Planner<L> planner;
    private final Run<L> run;
    private final Chain chain;
    private final OrderSet current;
    private final double[] reducedCost;
    private final double[] fraction;
    private final double bound;
    private final int[][] neighbours;
    private final long limit;

    /** The periods in which a move may help. */
    private final BitSet unsettled = new BitSet();

    /** What the prices prove of the present orders. */
    private double proven;

    OrderSearch(Planner<L> planner, Run<L> run) {
        this.planner = planner;
        this.run = run;
        chain = planner.chain();
        current = new OrderSet(chain);
        Relaxation relaxation = planner.relaxation(run);
        reducedCost = relaxation.reducedCosts(run);
        fraction = relaxation.fraction();
        bound = relaxation.bound();
        neighbours = neighbours(chain);
        limit = run.spent() + WORK;
    }

    /** For each warehouse, itself and those that most often rank near it among a retailer's lanes. */
    private static int[][] neighbours(Chain chain) {
        double[][] distance = new double[chain.warehouses][chain.warehouses];
        for (int[] lanes : chain.lanes) {
            for (int one = 0; one < Math.min(NEIGHBOURS, lanes.length); one++) {
                for (int other = 0; other < Math.min(NEIGHBOURS, lanes.length); other++) {
                    distance[lanes[one]][lanes[other]] -= 1.0 / (1 + one + other);
                }
            }
        }
        int[][] nearest = new int[chain.warehouses][];
        for (int warehouse = 0; warehouse < nearest.length; warehouse++) {
            distance[warehouse][warehouse] = Double.NEGATIVE_INFINITY;
            nearest[warehouse] =
                    Arrays.copyOf(KeySort.order(distance[warehouse]), Math.min(NEIGHBOURS, nearest.length));
        }
        return nearest;
    }

    void improve(boolean[] start) {
        current.reset(start);
        if (run.turn() % 4 < 3) {
            unsettled.set(0, chain.periods);
            descend();
        }
        planner.offer(current, run);
        boolean[] kept = current.orders();
        double keptCost = current.cost();
        for (int idle = 0; idle < IDLE_KICKS && !isOver(); idle++) {
            kick(kept.clone());
            descend();
            if (current.cost() < keptCost * (1 - 1e-12)) {
                idle = 0;
                kept = current.orders();
                keptCost = current.cost();
                planner.offer(current, run);
            }
        }
    }

    private void kick(boolean[] orders) {
        SplittableRandom random = run.random();
        int length = 2 + random.nextInt(random.nextInt(4) == 0 ? chain.periods : STRETCH);
        int centre = random.nextInt(chain.periods);
        int first = Math.max(0, centre - length / 2);
        int end = Math.min(chain.periods, first + length);
        for (int warehouse = 0; warehouse < chain.warehouses; warehouse++) {
            double mass = random.nextDouble();
            for (int order = warehouse * chain.periods + first; order < warehouse * chain.periods + end; order++) {
                mass += fraction[order];
                orders[order] = mass >= 1;
                mass %= 1;
            }
        }
        boolean[] before = current.orders();
        current.reset(chain.repair(orders));
        if (!Arrays.equals(before, orders)) {
            unsettled.set(Math.max(0, first - SHIFT), Math.min(chain.periods, end + SHIFT));
        }
    }

    private void descend() {
        price();
        int period = -1;
        while (!unsettled.isEmpty() && !isOver()) {
            int next = unsettled.nextSetBit(period + 1);
            period = next < 0 ? unsettled.nextSetBit(0) : next;
            unsettled.clear(period);
            for (int order = period; order < chain.orders; order += chain.periods) {
                if (current.has(order) ? improveOn(order) : tryMove(OrderSet.NONE, order)) {
                    unsettled.set(Math.max(0, period - 2 * SHIFT), Math.min(chain.periods, period + 2 * SHIFT + 1));
                }
            }
        }
    }

    private boolean improveOn(int order) {
        if (tryMove(order, OrderSet.NONE)) {
            return true;
        }
        int period = order % chain.periods;
        for (int warehouse : neighbours[order / chain.periods]) {
            int shift = warehouse == order / chain.periods ? SHIFT : 1;
            for (int to = Math.max(0, period - shift); to <= Math.min(chain.periods - 1, period + shift); to++) {
                int other = warehouse * chain.periods + to;
                if (!current.has(other) && tryMove(order, other)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean tryMove(int dropped, int added) {
        double after = proven
                + (added == OrderSet.NONE ? 0 : reducedCost[added])
                - (dropped == OrderSet.NONE ? 0 : reducedCost[dropped]);
        boolean unlikely = added != OrderSet.NONE && fraction[added] < LIKELY && run.turn() % 2 == 0;
        if (unlikely
                || after >= current.cost()
                || isOver()
                || current.change(dropped, added) >= -1e-11 * current.cost()) {
            return false;
        }
        current.move(dropped, added);
        proven = after;
        return true;
    }

    private void price() {
        proven = bound;
        for (int order = 0; order < chain.orders; order++) {
            proven += Math.max(0, current.has(order) ? reducedCost[order] : -reducedCost[order]);
        }
    }

    private boolean isOver() {
        run.spend(current.takeWork());
        return run.spent() >= limit || run.shouldStop();
    }
}
