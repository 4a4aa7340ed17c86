package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.util.Arrays;

/** Adds up the products' orders by period, for the costs and rules that they share. */
final class Calendar {
    /** The minimum order value, as the whole number in which shares of it are counted. */
    private static final long FULL_VALUE = 1_000_000_000_000L;

    /** A missing hundredth of the minimum order value weighs as much as a unit past the capacity. */
    private static final long VALUE_PER_HARD_UNIT = FULL_VALUE / 100 / Quantities.ONE;

    /**
     * What the periods come to.
     *
     * @param cost joint and family order costs, in score units
     * @param overload the scaled quantity past the capacities
     * @param missingValue how far orders stay under the minimum order value, in hard units
     */
    record Totals(long cost, long overload, long missingValue) {}

    /** The lines below each family, and in the last row all lines, by period. */
    private int[][] lines = {};

    private long[][] orderCosts = {};
    private long[] loads = {};
    private long[] values = {};
    private long cost;
    private long overload;
    private long missingValue;

    /** Counts a ledger, and returns how to take it back. */
    Runnable add(Ledger ledger) {
        if (lines.length == 0) {
            prepare(ledger.product);
        }
        count(ledger, 1);
        return () -> count(ledger, -1);
    }

    Totals totals() {
        return new Totals(cost, overload, missingValue);
    }

    private void prepare(Product any) {
        JointReplenishment problem = any.problem;
        int families = problem.families().size();
        lines = new int[families + 1][problem.periods()];
        orderCosts = new long[families + 1][];
        for (int row = 0; row <= families; row++) {
            double[] costs = (row < families ? problem.families().get(row).orderCost() : problem.orderCost())
                    .toArray(problem.periods());
            orderCosts[row] =
                    Arrays.stream(costs).mapToLong(any.scale::toScoreAtLeast).toArray();
        }
        loads = new long[problem.periods()];
        values = new long[problem.periods()];
    }

    private void count(Ledger ledger, int sign) {
        Product product = ledger.product;
        JointReplenishment problem = product.problem;
        for (int index = 0; index < loads.length; index++) {
            long quantity = ledger.orders[index];
            if (quantity == 0) {
                continue;
            }
            countLine(lines.length - 1, index, sign);
            for (int family = problem.familyOf(product.number); family >= 0; family = problem.parentOf(family)) {
                countLine(family, index, sign);
            }
            long capacity = problem.timeline().scaledCapacity(index);
            overload -= Math.max(0, loads[index] - capacity);
            missingValue -= problem.minOrderValue() > 0 ? missingValue(index) : 0;
            loads[index] += sign * quantity;
            overload += Math.max(0, loads[index] - capacity);
            if (problem.minOrderValue() > 0) {
                double value = product.item.priceOfScaled(quantity) * Quantities.toDouble(quantity);
                values[index] += sign * (long) Math.ceil(Math.min(1, value / problem.minOrderValue()) * FULL_VALUE);
                missingValue += missingValue(index);
            }
        }
    }

    private void countLine(int row, int index, int sign) {
        boolean wasPaid = lines[row][index] > 0;
        lines[row][index] += sign;
        if (wasPaid != lines[row][index] > 0) {
            cost += sign * orderCosts[row][index];
        }
    }

    private long missingValue(int index) {
        return loads[index] == 0 || values[index] >= FULL_VALUE
                ? 0
                : 1 + (FULL_VALUE - values[index]) / VALUE_PER_HARD_UNIT;
    }
}
