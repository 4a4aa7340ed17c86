package dev.headstart.replenishment.joint;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A random problem as plain numbers, from which the tests work out their own answers.
 *
 * <p>Quantities count in lots of 1, 0.1 or 0.3 units, and costs are whole eighths. So the checker has to round, while
 * ten times any cost is exact in a double. The tests' own figures are all in such tenths.
 */
final class TinyPurchase {
    static final int NONE = -1;

    /** A single demand, by the indexes of its periods. Its penalty and its group may be {@link #NONE}. */
    record Single(String id, int first, int last, int lots, double penalty, int group, int weight) {
        boolean isOptional() {
            return penalty != NONE || group != NONE;
        }
    }

    final class Article {
        final String id = "i" + articles.size();
        final double[] orderCost = costs(4);
        final double[] holding = costs(tenths == 10 ? 2 : 8);
        final int[] due = lots(2);
        final boolean stocked = oneIn(3);
        final int[] supply = lots(stocked ? 2 : 0);
        final int[] safety = lots(stocked && oneIn(2) ? 1 : 0);
        final int closing = stocked ? random.nextInt(2) : 0;
        final int lead = oneIn(4) ? random.nextInt(1, 3) : 0;
        final int pack = oneIn(4) ? random.nextInt(2, 4) : NONE;
        final int minimum = oneIn(4) ? random.nextInt(2, 5) : 0;
        final double price = minValue > 0 || oneIn(2) ? 1 + cost(3) : 0;
        final int breakAt = price > 0 && oneIn(2) ? random.nextInt(2, 6) : NONE;
        final double lowest = breakAt == NONE ? price : price - 1;
        final int family = random.nextInt(NONE, familyCosts.length);
        final List<Single> singles = new ArrayList<>();

        Article() {
            Arrays.fill(due, 0, oneIn(4) ? 0 : Math.min(lead, periods), 0);
            for (int count = hasSingles ? random.nextInt(3) : 0; count > 0; count--) {
                int last = random.nextInt(periods);
                singles.add(new Single(
                        id + "d" + count,
                        oneIn(2) ? random.nextInt(last + 1) : 0,
                        last,
                        random.nextInt(1, 3),
                        oneIn(3) ? cost(9) : NONE,
                        random.nextInt(NONE, budgets.length),
                        random.nextInt(1, 3)));
            }
        }

        int floor(int index) {
            return index < 0 ? 0 : Math.max(safety[index], index == periods - 1 ? closing : 0);
        }

        /** The least whole number of packs that holds so many lots, in lots. */
        int inPacks(int lots) {
            return pack == NONE || lots % pack == 0 ? lots : inPacks(lots + 1);
        }

        double priceOf(int lots) {
            return breakAt != NONE && lots >= breakAt ? lowest : price;
        }

        /** The single demands with a window, a penalty or a group, by deadline. */
        List<Single> separate() {
            return singles.stream()
                    .filter(single -> single.isOptional() || single.first() > 0)
                    .sorted((first, second) -> first.last() - second.last())
                    .toList();
        }

        /** The demand of a period, without the separate ones. */
        int plainDue(int index) {
            int lots = due[index];
            for (Single single : singles) {
                lots += !single.isOptional() && single.first() == 0 && single.last() == index ? single.lots() : 0;
            }
            return lots;
        }

        /** What every plan must have received by a period. */
        int net(int upTo) {
            int most = 0;
            int balance = 0;
            for (int index = 0; index <= Math.min(upTo, periods - 1); index++) {
                balance += due[index] - supply[index];
                for (Single single : singles) {
                    balance += !single.isOptional() && single.last() == index ? single.lots() : 0;
                }
                most = Math.max(most, balance + floor(index));
            }
            return most;
        }

        /** The least lots in an order; 0 where any fraction of one will do. */
        int smallest() {
            return inPacks(Math.max(minimum, pack));
        }

        boolean canOrder(int index) {
            return index + lead < periods && room(index) > 0 && room(index) >= smallest();
        }
    }

    final SplittableRandom random;
    final int periods;

    /** The tenths of a unit in a lot. */
    final int tenths;

    final boolean wholeCosts;
    final double[] jointCost;
    final int[] capacity;
    final boolean[] open;
    final double minValue;

    /** Each family lies below the one before it. */
    final double[][] familyCosts;

    final int[] budgets;
    final List<Article> articles = new ArrayList<>();
    private final boolean hasSingles;

    TinyPurchase(long seed) {
        random = new SplittableRandom(seed);
        periods = oneIn(8) ? random.nextInt(1, 5) : 3;
        tenths = new int[] {10, 1, 3}[random.nextInt(3)];
        wholeCosts = oneIn(4);
        jointCost = costs(9);
        capacity = oneIn(2) ? random.ints(periods, 1, 8).toArray() : null;
        open = new boolean[periods];
        IntStream.range(0, periods).forEach(index -> open[index] = !oneIn(12));
        minValue = oneIn(6) ? random.nextInt(1, 8) * (tenths == 10 ? 1 : 0.125) : 0;
        familyCosts = new double[oneIn(3) ? 2 : 0][];
        Arrays.setAll(familyCosts, family -> costs(3));
        hasSingles = oneIn(2);
        budgets = random.ints(hasSingles ? random.nextInt(3) : 0, 0, 4).toArray();
        for (int count = periods > 3 ? 1 : random.nextInt(1, 3); count > 0; count--) {
            articles.add(new Article());
        }
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private double cost(int most) {
        return wholeCosts ? random.nextInt(most + 1) : random.nextInt(8 * most + 1) / 8.0;
    }

    private double[] costs(int most) {
        return IntStream.range(0, periods).mapToDouble(index -> cost(most)).toArray();
    }

    private int[] lots(int most) {
        return random.ints(periods, 0, most + 1).toArray();
    }

    /** Prices in eighths, a quarter of them 0. */
    double[] prices(int count, double most) {
        return IntStream.range(0, count)
                .mapToDouble(index -> oneIn(4) ? 0 : random.nextInt((int) (8 * most) + 1) / 8.0)
                .toArray();
    }

    /** The lots that a period can order: none where no load would reach the minimum value, and 999 for no limit. */
    int room(int index) {
        int lots = capacity == null ? 999 : capacity[index];
        boolean worthIt = minValue == 0
                || articles.stream()
                        .anyMatch(item -> index + item.lead < periods
                                && item.smallest() <= lots
                                && item.priceOf(item.smallest()) * lots * tenths >= 10 * minValue);
        return open[index] && worthIt ? lots : 0;
    }

    BigDecimal units(int lots) {
        return BigDecimal.valueOf((long) lots * tenths, 1);
    }

    private List<BigDecimal> units(int[] lots) {
        return Arrays.stream(lots).mapToObj(this::units).toList();
    }

    JointReplenishment.Builder builder() {
        JointReplenishment.Builder builder = JointReplenishment.builder(periods)
                .orderCost(jointCost)
                .minOrderValue(minValue)
                .orderPeriods(IntStream.rangeClosed(1, periods)
                        .filter(period -> open[period - 1])
                        .toArray());
        if (capacity != null) {
            builder.capacity(units(capacity));
        }
        for (int number = 0; number < familyCosts.length; number++) {
            Family family = Family.named("f" + number).orderCost(familyCosts[number]);
            builder.family(number == 0 ? family : family.parent("f" + (number - 1)));
        }
        for (int group = 0; group < budgets.length; group++) {
            builder.group(CustomerGroup.named("g" + group).rejectionBudget(units(budgets[group])));
        }
        for (Article article : articles) {
            builder.item(item(article));
            article.singles.forEach(single -> builder.demand(demand(article, single)));
        }
        return builder;
    }

    private Item item(Article article) {
        Item item = Item.named(article.id)
                .orderCost(article.orderCost)
                .holdingCost(article.holding)
                .demand(units(article.due))
                .initialStock(units(article.supply[0]))
                .safetyStock(units(article.safety))
                .closingStock(units(article.closing))
                .leadTime(article.lead)
                .minOrderQuantity(units(article.minimum))
                .receipt(periods + 1, 5);
        for (int index = 1; index < periods; index++) {
            item = item.receipt(index + 1, units(article.supply[index]));
        }
        item = article.pack == NONE ? item : item.packSize(units(article.pack));
        item = article.price == 0 ? item : item.price(article.price);
        item = article.breakAt == NONE ? item : item.priceBreak(units(article.breakAt), article.lowest);
        return article.family == NONE ? item : item.family("f" + article.family);
    }

    private Demand demand(Article article, Single single) {
        Demand demand = Demand.named(single.id())
                .item(article.id)
                .deadline(single.last() + 1)
                .earliest(single.first() + 1)
                .quantity(units(single.lots()))
                .weight(units(single.weight()));
        demand = single.penalty() == NONE ? demand : demand.penalty(single.penalty());
        return single.group() == NONE ? demand : demand.group("g" + single.group());
    }
}
