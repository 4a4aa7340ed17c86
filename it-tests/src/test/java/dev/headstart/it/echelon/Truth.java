package dev.headstart.it.echelon;

import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.distribution.Warehouse;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Tiny random problems with warehouses and retailers, and their optima by trying every set of orders. */
public final class Truth {
    private Truth() {}

    static double[] row(int periods, SplittableRandom random, boolean changing, DoubleSupplier value) {
        double first = value.getAsDouble();
        return IntStream.range(0, periods)
                .mapToDouble(period -> changing ? value.getAsDouble() : first)
                .toArray();
    }

    private static Retailer retailer(int number, int periods, boolean decimals, SplittableRandom random) {
        int sparseness = 1 + random.nextInt(3);
        return Retailer.named("r" + number)
                .demand(row(
                        periods,
                        random,
                        true,
                        () -> random.nextInt(sparseness) > 0 ? 0 : random.nextInt(1, 8) * (decimals ? 0.7 : 1)));
    }

    /** Holding costs are in any relation; with steady costs, the preconditions of both factors hold. */
    public static WarehouseRetailer warehouse(SplittableRandom random, boolean steady) {
        int periods = random.nextInt(1, 8);
        boolean decimals = random.nextBoolean();
        double unit = decimals ? 0.3 : 1;
        WarehouseRetailer.Builder builder = WarehouseRetailer.builder(periods)
                .warehouseOrderCost(row(periods, random, random.nextBoolean(), () -> random.nextInt(40)))
                .warehouseHoldingCost(row(periods, random, !steady, () -> unit * random.nextInt(4)));
        for (int number = random.nextInt(5); number >= 0; number--) {
            builder.retailer(retailer(number, periods, decimals, random)
                    .orderCost(row(periods, random, !steady && random.nextBoolean(), () -> random.nextInt(25)))
                    .holdingCost(row(periods, random, !steady, () -> unit * random.nextInt(5))));
        }
        return builder.build();
    }

    /** Each retailer is near two of three warehouses and far from the third, which makes the LP fractional. */
    public static ProductionDistribution distribution(SplittableRandom random, boolean metric, boolean retailersPay) {
        int periods = random.nextInt(1, 5);
        ProductionDistribution.Builder builder = ProductionDistribution.builder(periods);
        for (int number = 0; number < 3; number++) {
            builder.warehouse(Warehouse.named("w" + number)
                    .orderCost(row(periods, random, !metric, () -> random.nextInt(6, 14))));
        }
        double[] holding = row(periods, random, true, () -> random.nextInt(6) / 2.0);
        double[][] transport = new double[random.nextInt(3, 6)][3];
        for (int number = 0; number < transport.length; number++) {
            Arrays.setAll(transport[number], from -> metric ? 1 : random.nextInt(3));
            transport[number][number % 3] = metric ? 3 : random.nextBoolean() ? 9 : ProductionDistribution.FORBIDDEN;
            builder.retailer(retailer(number, periods, !metric, random)
                    .orderCost(row(periods, random, !metric, () -> retailersPay ? random.nextInt(1, 8) : 0))
                    .holdingCost(metric ? holding : row(periods, random, true, () -> random.nextInt(4))));
        }
        return builder.transportCosts(transport).build();
    }

    public static double optimum(WarehouseRetailer problem) {
        double best = Double.POSITIVE_INFINITY;
        for (int orders = 0; orders < 1 << problem.periods(); orders++) {
            double[] arrival = new double[problem.periods()];
            Arrays.fill(arrival, Double.POSITIVE_INFINITY);
            for (int from = 0; from < arrival.length; from++) {
                for (int to = from; to < arrival.length && has(orders, from); to++) {
                    arrival[to] = Math.min(arrival[to], sum(problem.warehouseHoldingCost(), from, to));
                }
            }
            double cost = paid(problem.warehouseOrderCost(), orders, arrival.length);
            for (Retailer retailer : problem.retailers()) {
                cost += optimum(retailer, arrival);
            }
            best = Math.min(best, cost);
        }
        return best;
    }

    public static double optimum(ProductionDistribution problem) {
        int periods = problem.periods();
        double best = Double.POSITIVE_INFINITY;
        for (int orders = 0; orders < 1 << 3 * periods; orders++) {
            double cost = 0;
            for (int from = 0; from < 3; from++) {
                cost += paid(problem.warehouses().get(from).orderCost(), orders >> from * periods, periods);
            }
            for (int retailer = 0; retailer < problem.retailers().size() && cost < best; retailer++) {
                double[] arrival = new double[periods];
                Arrays.fill(arrival, Double.POSITIVE_INFINITY);
                for (int order = 0; order < 3 * periods; order++) {
                    if (has(orders, order)) {
                        arrival[order % periods] =
                                Math.min(arrival[order % periods], problem.transportCost(retailer, order / periods));
                    }
                }
                cost += optimum(problem.retailers().get(retailer), arrival);
            }
            best = Math.min(best, cost);
        }
        return best;
    }

    private static double optimum(Retailer retailer, double[] arrival) {
        double best = Double.POSITIVE_INFINITY;
        for (int shipments = 0; shipments < 1 << arrival.length; shipments++) {
            double cost = paid(retailer.orderCost(), shipments, arrival.length);
            double unit = Double.POSITIVE_INFINITY;
            for (int due = 0; due < arrival.length; due++) {
                unit = has(shipments, due) ? Math.min(unit, arrival[due]) : unit;
                cost += retailer.demand().scaledAt(due) == 0
                        ? 0
                        : unit * retailer.demand().scaledAt(due) / 1e6;
                unit += retailer.holdingCost().at(due);
            }
            best = Math.min(best, cost);
        }
        return best;
    }

    static boolean has(int set, int member) {
        return (set >> member & 1) == 1;
    }

    static double paid(PeriodCosts costs, int set, int periods) {
        double total = 0;
        for (int period = 0; period < periods; period++) {
            total += has(set, period) ? costs.at(period) : 0;
        }
        return total;
    }

    static double sum(PeriodCosts costs, int from, int to) {
        double total = 0;
        for (int period = from; period < to; period++) {
            total += costs.at(period);
        }
        return total;
    }
}
