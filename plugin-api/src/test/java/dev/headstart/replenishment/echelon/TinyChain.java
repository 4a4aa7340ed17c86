package dev.headstart.replenishment.echelon;

import dev.headstart.problem.Checker;
import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.distribution.Warehouse;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A random problem as plain numbers: one warehouse with stock for an even seed, and else several without. Demand is in
 * tenths of a unit and costs are whole eighths, so ten times any cost is exact in a double.
 */
final class TinyChain {
    static final double NEVER = Double.POSITIVE_INFINITY;

    final SplittableRandom random;
    final boolean hasStock;
    final int periods;
    final double[][] warehouseOrder;
    final double[] waiting;
    final double[][] retailerOrder;
    final double[][] holding;
    final double[][] transport;
    final int[][] demand;

    /** Half the problems have even costs and whole demand, but for at most one of these six kinds of number. */
    private final int fractionalKind;

    private final boolean isMostlyWhole;

    TinyChain(long seed) {
        random = new SplittableRandom(seed);
        hasStock = seed % 2 == 0;
        periods = random.nextInt(1, hasStock ? 6 : 4);
        isMostlyWhole = random.nextBoolean();
        fractionalKind = random.nextInt(8);
        int retailers = random.nextInt(1, 3);
        warehouseOrder = costs(hasStock ? 1 : random.nextInt(1, 3), periods, 8, 0);
        waiting = costs(1, periods, 2, 1)[0];
        retailerOrder = costs(retailers, periods, 4, 2);
        holding = costs(retailers, periods, 4, 3);
        transport = costs(retailers, warehouseOrder.length, hasStock ? 0 : 4, 4);
        for (double[] row : transport) {
            row[0] = row.length > 1 && random.nextInt(4) == 0 ? NEVER : row[0];
        }
        demand = new int[retailers][periods];
        for (int[] row : demand) {
            Arrays.setAll(row, index -> random.nextInt(4) * (isWhole(5) ? 10 : random.nextInt(1, 11)));
        }
    }

    private boolean isWhole(int kind) {
        return isMostlyWhole && kind != fractionalKind;
    }

    private double[][] costs(int rows, int columns, int most, int kind) {
        double[][] costs = new double[rows][columns];
        for (double[] row : costs) {
            Arrays.setAll(
                    row,
                    index -> isWhole(kind) ? 2 * random.nextInt(most / 2 + 1) : random.nextInt(8 * most + 1) / 8.0);
        }
        return costs;
    }

    private Retailer retailer(int number) {
        return Retailer.named("r" + number)
                .orderCost(retailerOrder[number])
                .holdingCost(holding[number])
                .demand(Arrays.stream(demand[number])
                        .mapToDouble(tenths -> tenths / 10.0)
                        .toArray());
    }

    Checker<WarehousePlan> warehouseChecker() {
        WarehouseRetailer.Builder builder = WarehouseRetailer.builder(periods)
                .warehouseOrderCost(warehouseOrder[0])
                .warehouseHoldingCost(waiting);
        IntStream.range(0, demand.length).forEach(number -> builder.retailer(retailer(number)));
        return WarehouseRetailer.TYPE.checker(builder.build());
    }

    Checker<DistributionPlan> distributionChecker() {
        ProductionDistribution.Builder builder =
                ProductionDistribution.builder(periods).transportCosts(transport);
        for (int number = 0; number < warehouseOrder.length; number++) {
            builder.warehouse(Warehouse.named("w" + number).orderCost(warehouseOrder[number]));
        }
        IntStream.range(0, demand.length).forEach(number -> builder.retailer(retailer(number)));
        return ProductionDistribution.TYPE.checker(builder.build());
    }

    Checker<?> checker() {
        return hasStock ? warehouseChecker() : distributionChecker();
    }

    /** Orders are numbered by warehouse and then by period. */
    int orderCount() {
        return warehouseOrder.length * periods;
    }

    /** Ten times the cost of the periods, or the orders, that have a bit in the mask. */
    double fixedCost(double[][] rows, int mask) {
        double cost = 0;
        for (int bit = 0; bit < rows.length * periods; bit++) {
            cost += (mask >> bit & 1) * 10 * rows[bit / periods][bit % periods];
        }
        return cost;
    }

    /** Ten times the least cost of a demand from one of these orders and in one of these shipments. */
    double service(int retailer, int due, int orders, int shipments) {
        double least = NEVER;
        for (int order = 0; order < orderCount(); order++) {
            int placed = order % periods;
            for (int sent = placed;
                    (orders >> order & 1) != 0 && sent <= (hasStock ? due : Math.min(due, placed));
                    sent++) {
                double unit = transport[retailer][order / periods];
                for (int index = placed; index < due; index++) {
                    unit += index < sent ? waiting[index] : holding[retailer][index];
                }
                least = (shipments >> sent & 1) != 0 ? Math.min(least, unit) : least;
            }
        }
        return demand[retailer][due] == 0 ? 0 : least * demand[retailer][due];
    }

    /** Ten times the optimum. */
    double optimum() {
        double best = NEVER;
        for (int orders = 0; orders < 1 << orderCount(); orders++) {
            double total = fixedCost(warehouseOrder, orders);
            for (int retailer = 0; retailer < demand.length && total < best; retailer++) {
                double least = NEVER;
                for (int shipments = 0; shipments < 1 << periods; shipments++) {
                    double cost = fixedCost(new double[][] {retailerOrder[retailer]}, shipments);
                    for (int due = 0; due < periods && cost < least; due++) {
                        cost += service(retailer, due, orders, shipments);
                    }
                    least = Math.min(least, cost);
                }
                total += least;
            }
            best = Math.min(best, total);
        }
        return best;
    }
}
