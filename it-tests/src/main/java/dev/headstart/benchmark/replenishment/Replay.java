package dev.headstart.benchmark.replenishment;

import dev.headstart.Headstart;
import dev.headstart.benchmark.Table;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodQuantities;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Plays real demand month by month against two buyers, who know only the past. Both have the same forecast, the mean of
 * the last twelve months, and the same safety stock, and get their orders at once. Unmet demand waits.
 *
 * <p>One solves the next twelve months and places the first month's orders. The other orders an item up to its maximum
 * when its stock is under its minimum, the month's forecast plus the safety stock. The maximum is the safety stock plus
 * an economic order quantity, for the item's own order cost plus that part of the joint cost, of several tried, that
 * turns out cheapest.
 */
final class Replay {
    private static final int ITEMS = 30;
    private static final int MEMORY = 12;
    private static final int MONTHS = 48;
    private static final int INSTANCES = 5;
    private static final double SAFETY_FACTOR = 1.65;

    /** The cost of a unit that waits for a month, over that of holding it; it suits the safety factor's 95%. */
    private static final double WAITING_COST = 19;

    private record Totals(double ordering, double holding, double waiting, double served, double demand) {
        double cost() {
            return ordering + holding + waiting;
        }

        Totals plus(Totals more) {
            return new Totals(
                    ordering + more.ordering,
                    holding + more.holding,
                    waiting + more.waiting,
                    served + more.served,
                    demand + more.demand);
        }
    }

    private static final Totals NOTHING = new Totals(0, 0, 0, 0, 0);

    private final JointReplenishment truth;
    private final double[] stock = new double[ITEMS];
    private final double[] forecast = new double[ITEMS];
    private final double[] safety = new double[ITEMS];

    private Replay(JointReplenishment truth) {
        this.truth = truth;
    }

    static void report(Path data) {
        Table table = Table.titled(
                "36 months replayed on a rolling horizon",
                "demand",
                "buyer",
                "ordering",
                "holding",
                "waiting",
                "total",
                "met at once",
                "against min/max");
        Headstart headstart = Headstart.load();
        for (int parity = 0; parity < 2; parity++) {
            Totals planned = NOTHING;
            Totals ruled = NOTHING;
            for (int number = 0; number < INSTANCES; number++) {
                Replay replay =
                        new Replay(Instances.of(data, Instances.Rules.PLAIN, ITEMS, MONTHS, 100 + 2 * number + parity));
                planned = planned.plus(replay.play(() -> replay.plan(headstart)));
                ruled = ruled.plus(DoubleStream.of(0, 1.0 / ITEMS, 0.1, 0.3, 1)
                        .mapToObj(part -> replay.play(() -> replay.minMax(part)))
                        .min(Comparator.comparingDouble(Totals::cost))
                        .orElseThrow());
            }
            String name = parity == 0 ? "hospital" : "car parts";
            row(table, name, "min/max", ruled, "");
            row(table, name, "Headstart", planned, Table.decimal(100 * (planned.cost() / ruled.cost() - 1), 1) + "%");
        }
    }

    private static void row(Table table, String demand, String buyer, Totals totals, String change) {
        table.row(
                demand,
                buyer,
                Table.decimal(totals.ordering, 0),
                Table.decimal(totals.holding, 0),
                Table.decimal(totals.waiting, 0),
                Table.decimal(totals.cost(), 0),
                Table.decimal(100 * totals.served / totals.demand, 1) + "%",
                change);
    }

    private Totals play(Supplier<double[]> buyer) {
        Arrays.fill(stock, 0);
        Totals totals = NOTHING;
        for (int month = MEMORY; month < MONTHS; month++) {
            lookBack(month);
            double[] orders = buyer.get();
            double joint = Arrays.stream(orders).sum() > 0 ? truth.orderCost().at(0) : 0;
            totals = totals.plus(new Totals(joint, 0, 0, 0, 0));
            for (int number = 0; number < ITEMS; number++) {
                Item item = truth.items().get(number);
                double demand = item.demand().at(month).doubleValue();
                double served = Math.min(demand, Math.max(0, stock[number] + orders[number]));
                stock[number] += orders[number] - demand;
                double held = item.holdingCost().at(0) * stock[number];
                totals = totals.plus(new Totals(
                        orders[number] > 0 ? item.orderCost().at(0) : 0,
                        Math.max(0, held),
                        WAITING_COST * Math.max(0, -held),
                        served,
                        demand));
            }
        }
        return totals;
    }

    private void lookBack(int month) {
        for (int number = 0; number < ITEMS; number++) {
            PeriodQuantities demand = truth.items().get(number).demand();
            double[] past = IntStream.range(month - MEMORY, month)
                    .mapToDouble(index -> demand.at(index).doubleValue())
                    .toArray();
            double mean = Arrays.stream(past).sum() / MEMORY;
            forecast[number] = mean;
            safety[number] = SAFETY_FACTOR
                    * Math.sqrt(Arrays.stream(past)
                                    .map(units -> (units - mean) * (units - mean))
                                    .sum()
                            / (MEMORY - 1));
        }
    }

    private double[] plan(Headstart headstart) {
        JointReplenishment.Builder builder =
                JointReplenishment.builder(MEMORY).orderCost(truth.orderCost().at(0));
        for (int number = 0; number < ITEMS; number++) {
            double[] demand = new double[MEMORY];
            Arrays.fill(demand, forecast[number]);
            demand[0] += Math.max(0, -stock[number]);
            builder.item(truth.items()
                    .get(number)
                    .demand(demand)
                    .initialStock(Math.max(0, stock[number]))
                    .safetyStock(safety[number])
                    .packSize(1));
        }
        JointReplenishment problem = builder.build();
        long[][] orders = headstart.solve(problem).orElseThrow().plan().scaledQuantities(problem);
        return Arrays.stream(orders)
                .mapToDouble(row -> Quantities.toDouble(row[0]))
                .toArray();
    }

    private double[] minMax(double jointPart) {
        double[] orders = new double[ITEMS];
        for (int number = 0; number < ITEMS; number++) {
            Item item = truth.items().get(number);
            double orderCost =
                    item.orderCost().at(0) + jointPart * truth.orderCost().at(0);
            double lot = Math.sqrt(
                    2 * orderCost * forecast[number] / item.holdingCost().at(0));
            double minimum = forecast[number] + safety[number];
            double maximum = safety[number] + Math.max(forecast[number], lot);
            orders[number] = stock[number] < minimum ? Math.ceil(maximum - stock[number]) : 0;
        }
        return orders;
    }
}
