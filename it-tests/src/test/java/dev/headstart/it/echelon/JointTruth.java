package dev.headstart.it.echelon;

import dev.headstart.replenishment.joint.CustomerGroup;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Tiny random problems of joint replenishment, and their optima by trying everything. */
public final class JointTruth {
    private JointTruth() {}

    /** Short overlapping windows, which make the LP fractional. With rejections there is holding, too. */
    public static JointReplenishment windows(SplittableRandom random, boolean rejections) {
        int periods = random.nextInt(3, 7);
        int items = random.nextInt(1, 4);
        JointReplenishment.Builder builder =
                JointReplenishment.builder(periods).orderCost(random.nextInt(rejections ? 0 : 3, 12));
        int groups = rejections ? random.nextInt(3) : 0;
        for (int group = 0; group < groups; group++) {
            builder.group(CustomerGroup.named("g" + group).rejectionBudget(random.nextInt(5)));
        }
        for (int item = 0; item < items; item++) {
            Item plain = Item.named("i" + item)
                    .orderCost(random.nextInt(8))
                    .holdingCost(rejections ? random.nextInt(4) * 0.4 : 0);
            builder.item(rejections && random.nextInt(5) == 0 ? plain.price(0.5) : plain);
        }
        for (int number = random.nextInt(3, rejections ? 8 : 10); number >= 0; number--) {
            int deadline = 1 + random.nextInt(periods);
            Demand demand = Demand.named("d" + number)
                    .item("i" + random.nextInt(items))
                    .deadline(deadline)
                    .earliest(Math.max(1, deadline - random.nextInt(1, rejections ? 5 : 3)))
                    .quantity(random.nextInt(1, 4));
            demand = groups > 0 && random.nextInt(4) > 0 ? demand.group("g" + random.nextInt(groups)) : demand;
            builder.demand(
                    rejections && (number == 0 || random.nextInt(3) == 0)
                            ? demand.penalty(random.nextInt(12))
                            : demand);
        }
        return builder.build();
    }

    public static double optimum(JointReplenishment problem) {
        double best = Double.POSITIVE_INFINITY;
        for (int rejected = 0; rejected < 1 << problem.demands().size(); rejected++) {
            double penalties = penalties(problem, rejected);
            for (int joint = 0; joint < 1 << problem.periods() && penalties < best; joint++) {
                double cost = penalties + Truth.paid(problem.orderCost(), joint, problem.periods());
                for (int item = 0; item < problem.items().size() && cost < best; item++) {
                    double least = itemCost(problem, item, 0, rejected);
                    for (int own = joint; own > 0; own = (own - 1) & joint) {
                        least = Math.min(least, itemCost(problem, item, own, rejected));
                    }
                    cost += least;
                }
                best = Math.min(best, cost);
            }
        }
        return best;
    }

    private static double penalties(JointReplenishment problem, int rejected) {
        long[] left = problem.groups().stream()
                .mapToLong(CustomerGroup::scaledRejectionBudget)
                .toArray();
        double total = 0;
        for (int number = 0; number < problem.demands().size(); number++) {
            Demand demand = problem.demands().get(number);
            if (Truth.has(rejected, number)) {
                total += demand.isRejectable() ? demand.penalty().orElse(0) : Double.POSITIVE_INFINITY;
                if (problem.groupOf(number) >= 0) {
                    left[problem.groupOf(number)] -= demand.scaledWeight();
                }
            }
        }
        return Arrays.stream(left).allMatch(rest -> rest >= 0) ? total : Double.POSITIVE_INFINITY;
    }

    private static double itemCost(JointReplenishment problem, int number, int orders, int rejected) {
        Item item = problem.items().get(number);
        double cost = Truth.paid(item.orderCost(), orders, problem.periods());
        for (int single = 0; single < problem.demands().size(); single++) {
            Demand demand = problem.demands().get(single);
            if (problem.itemOf(single) == number && !Truth.has(rejected, single)) {
                int latest = 31 - Integer.numberOfLeadingZeros(orders & (1 << demand.deadline()) - 1);
                if (latest + 1 < demand.earliest()) {
                    return Double.POSITIVE_INFINITY;
                }
                double rate = Truth.sum(item.holdingCost(), latest, demand.deadline() - 1)
                        + (demand.isRejectable() ? item.lowestPrice() : 0);
                cost += rate * demand.scaledQuantity() / 1e6;
            }
        }
        return cost;
    }

    /** Two items with whole demands that the capacity can meet, stock at the start, and rates that may change. */
    public static JointReplenishment capacitated(SplittableRandom random) {
        int periods = random.nextInt(2, 6);
        int capacity = random.nextInt(3, 7);
        double[][] demand = new double[2][periods];
        int spare = 0;
        for (int period = 0; period < periods; period++) {
            spare += capacity;
            for (double[] row : demand) {
                row[period] = random.nextInt(Math.min(spare, 4) + 1);
                spare -= (int) row[period];
            }
        }
        JointReplenishment.Builder builder = JointReplenishment.builder(periods)
                .capacity(capacity)
                .orderCost(Truth.row(periods, random, true, () -> random.nextInt(30)));
        for (int item = 0; item < 2; item++) {
            builder.item(Item.named("i" + item)
                    .demand(demand[item])
                    .initialStock(random.nextInt(3))
                    .holdingCost(Truth.row(periods, random, random.nextBoolean(), () -> random.nextInt(5) * 0.3)));
        }
        return builder.build();
    }

    /** A programme over both items' whole stocks. */
    public static double capacitatedOptimum(JointReplenishment problem) {
        int capacity = problem.capacity().orElseThrow().at(0).intValue();
        Item one = problem.items().get(0);
        Item two = problem.items().get(1);
        Map<List<Integer>, Double> least =
                Map.of(List.of(one.initialStock().intValue(), two.initialStock().intValue()), 0.0);
        for (int period = 0; period < problem.periods(); period++) {
            Map<List<Integer>, Double> next = new HashMap<>();
            for (Map.Entry<List<Integer>, Double> state : least.entrySet()) {
                for (int first = 0; first <= capacity; first++) {
                    for (int second = 0; first + second <= capacity; second++) {
                        int left = state.getKey().get(0)
                                + first
                                - one.demand().at(period).intValue();
                        int right = state.getKey().get(1)
                                + second
                                - two.demand().at(period).intValue();
                        double cost = (first + second > 0 ? problem.orderCost().at(period) : 0)
                                + left * one.holdingCost().at(period)
                                + right * two.holdingCost().at(period);
                        if (left >= 0 && right >= 0) {
                            next.merge(List.of(left, right), state.getValue() + cost, Math::min);
                        }
                    }
                }
            }
            least = next;
        }
        return Collections.min(least.values());
    }
}
