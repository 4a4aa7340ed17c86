package dev.headstart.replenishment.joint;

import static dev.headstart.replenishment.joint.TinyPurchase.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.problem.Proof;
import dev.headstart.replenishment.joint.TinyPurchase.Article;
import dev.headstart.replenishment.joint.TinyPurchase.Single;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The rules and costs of a {@link TinyPurchase}, and its optimum by trying every plan. Costs are in tenths. */
final class AllPlans {
    static final double NEVER = Double.POSITIVE_INFINITY;

    /** The optimum of each seed. It uses no code of the checker, so the tests can share it. */
    private static final Map<Long, Double> OPTIMA = new ConcurrentHashMap<>();

    /** One item's part of a plan: its lots by period, and a bit for each of its single demands that is rejected. */
    static final class Part {
        final Article item;
        final int[] lots;
        final int rejected;
        final double cost;

        Part(TinyPurchase data, Article item, int[] lots, int rejected, boolean windows) {
            this.item = item;
            this.lots = lots;
            this.rejected = rejected;
            cost = isAllowed() && (!windows || meetsWindows()) ? cost(data.tenths) : NEVER;
        }

        boolean rejects(int single) {
            return (rejected >> single & 1) != 0;
        }

        private boolean isAllowed() {
            for (int index = 0; index < lots.length; index++) {
                int order = lots[index];
                if (order > 0
                        && (order < item.minimum || item.inPacks(order) > order || index + item.lead >= lots.length)) {
                    return false;
                }
            }
            return true;
        }

        /** What arrives in some periods, less the single demands whose windows lie within them. */
        private int surplus(int from, int to) {
            int surplus = 0;
            for (int index = from; index <= to; index++) {
                surplus += item.supply[index] + (index < item.lead ? 0 : lots[index - item.lead]);
            }
            for (int number = 0; number < item.singles.size(); number++) {
                Single single = item.singles.get(number);
                surplus -= !rejects(number) && single.first() >= from && single.last() <= to ? single.lots() : 0;
            }
            return surplus;
        }

        /** Hall's condition. */
        private boolean meetsWindows() {
            for (int from = 1; from < lots.length; from++) {
                for (int to = from; to < lots.length; to++) {
                    if (surplus(from, to) < 0) {
                        return false;
                    }
                }
            }
            return true;
        }

        private double cost(int tenths) {
            double total = -item.lowest * item.net(lots.length) * tenths;
            int due = 0;
            for (int index = 0; index < lots.length; index++) {
                due += item.due[index];
                int stock = surplus(0, index) - due;
                total += stock < item.floor(index) ? NEVER : item.holding[index] * stock * tenths;
                total += lots[index] == 0 ? 0 : 10 * item.orderCost[index];
                total += item.priceOf(lots[index]) * lots[index] * tenths;
            }
            for (int number = 0; number < item.singles.size(); number++) {
                Single single = item.singles.get(number);
                total += !rejects(number) ? 0 : single.isOptional() ? 10 * Math.max(0, single.penalty()) : NEVER;
            }
            return total;
        }

        int rejectedWeight(int group) {
            int weight = 0;
            for (int number = 0; number < item.singles.size(); number++) {
                Single single = item.singles.get(number);
                weight += rejects(number) && single.group() == group ? single.weight() : 0;
            }
            return weight;
        }
    }

    private AllPlans() {}

    /** Each part that obeys the item's own rules, and buys no more than could be of use to the item. */
    static void forEachPart(TinyPurchase data, Article item, boolean windows, Consumer<Part> action) {
        int most = item.net(data.periods)
                + item.separate().stream().mapToInt(Single::lots).sum();
        most = item.inPacks(Math.max(Math.max(most, item.minimum), data.minValue > 0 ? 5 : item.breakAt));
        int[] lots = new int[data.periods];
        for (int carry = 0; carry < lots.length; ) {
            for (int rejected = 0; rejected < 1 << item.singles.size(); rejected++) {
                Part part = new Part(data, item, lots.clone(), rejected, windows);
                if (part.cost < NEVER) {
                    action.accept(part);
                }
            }
            for (carry = 0; carry < lots.length; carry++) {
                lots[carry] = item.inPacks(Math.max(item.minimum, lots[carry] + 1));
                if (lots[carry] <= most && carry + item.lead < lots.length) {
                    break;
                }
                lots[carry] = 0;
            }
        }
    }

    /** Infinite if the plan breaks a rule. */
    static double cost(TinyPurchase data, Part... parts) {
        double total = 0;
        for (int index = 0; index < data.periods; index++) {
            int load = 0;
            int deepest = NONE;
            double value = 0;
            for (Part part : parts) {
                load += part.lots[index];
                value += part.item.priceOf(part.lots[index]) * part.lots[index] * data.tenths;
                deepest = part.lots[index] > 0 ? Math.max(deepest, part.item.family) : deepest;
            }
            boolean fits = data.open[index] && (data.capacity == null || load <= data.capacity[index]);
            total += load == 0 ? 0 : fits && value >= 10 * data.minValue ? 10 * data.jointCost[index] : NEVER;
            for (int family = 0; family <= deepest; family++) {
                total += 10 * data.familyCosts[family][index];
            }
        }
        for (int group = 0; group < data.budgets.length; group++) {
            int weight = 0;
            for (Part part : parts) {
                weight += part.rejectedWeight(group);
            }
            total += weight > data.budgets[group] ? NEVER : 0;
        }
        for (Part part : parts) {
            total += part.cost;
        }
        return total;
    }

    /** An item's parts that fit the capacity alone, the cheapest first. */
    static List<Part> parts(TinyPurchase data, Article item) {
        List<Part> parts = new ArrayList<>();
        forEachPart(data, item, true, parts::add);
        for (int period = 0; period < data.periods; period++) {
            int index = period;
            int room = !data.open[index] ? 0 : data.capacity == null ? 999 : data.capacity[index];
            parts.removeIf(part -> part.lots[index] > room);
        }
        parts.sort(Comparator.comparingDouble(part -> part.cost));
        return parts;
    }

    /** The least cost of a plan in whole lots, which no bound may pass. */
    static double optimum(long seed) {
        return OPTIMA.computeIfAbsent(seed, key -> {
            TinyPurchase data = new TinyPurchase(seed);
            List<Part> others = data.articles.size() == 1 ? null : parts(data, data.articles.get(1));
            double best = NEVER;
            for (Part part : parts(data, data.articles.get(0))) {
                best = others == null ? Math.min(best, cost(data, part)) : best;
                for (int at = 0; others != null && at < others.size() && part.cost + others.get(at).cost < best; at++) {
                    best = Math.min(best, cost(data, part, others.get(at)));
                }
            }
            return best;
        });
    }

    /** The value is the exact figure, which is in tenths, or just below it. */
    static void assertJustBelow(double value, double tenths, long seed) {
        BigDecimal exact = new BigDecimal(tenths).movePointLeft(1);
        assertThat(new BigDecimal(value)).as("seed %d", seed).isBetween(exact.subtract(new BigDecimal("1e-9")), exact);
    }

    /** Where the seed has a plan, the proof is this bound, rounded up only if costs are whole, and it is true. */
    static void assertProves(Proof proof, double tenths, long seed) {
        double optimum = optimum(seed);
        if (optimum == NEVER) {
            return;
        }
        assertThat(tenths).as("seed %d", seed).isLessThanOrEqualTo(optimum);
        assertThat(proof).as("seed %d", seed).isInstanceOf(Proof.Bound.class);
        double value = ((Proof.Bound) proof).value();
        double bound = Math.max(0, tenths);
        boolean roundedUp = optimum % 10 == 0 && value == Math.ceil(bound / 10);
        assertJustBelow(value, roundedUp ? 10 * value : bound, seed);
    }
}
