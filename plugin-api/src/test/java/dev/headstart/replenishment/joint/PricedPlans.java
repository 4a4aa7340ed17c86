package dev.headstart.replenishment.joint;

import static dev.headstart.replenishment.joint.AllPlans.NEVER;
import static dev.headstart.replenishment.joint.TinyPurchase.NONE;

import dev.headstart.replenishment.joint.AllPlans.Part;
import dev.headstart.replenishment.joint.TinyPurchase.Article;
import dev.headstart.replenishment.joint.TinyPurchase.Single;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Random {@link OrderPrices}, and what they prove by trying every choice of orders. Figures are in tenths. A case has
 * a mask of periods for the joint order and then one for each item, of the orders that it lacks and that it has.
 */
final class PricedPlans {
    private final TinyPurchase data;
    private final int periods;
    private final double[][] shares;
    private final double[][] stock;
    private final double[] capacity;
    private final double[] ahead;
    private final double[] value;
    private final double[] group;
    private final OrderPrices witness;

    PricedPlans(TinyPurchase data) {
        this.data = data;
        periods = data.periods;
        shares = new double[data.articles.size()][];
        stock = new double[shares.length][];
        Arrays.setAll(shares, item -> data.prices(periods, 5));
        Arrays.setAll(stock, item -> data.prices(periods, 6));
        capacity = data.prices(periods, data.oneIn(2) ? 0 : 1);
        ahead = data.prices(periods, data.oneIn(3) ? 0 : 2);
        value = data.prices(periods, data.minValue > 0 ? 1 : 0);
        group = data.prices(data.budgets.length, 2);
        witness = OrderPrices.of(shares)
                .stockPrices(stock)
                .capacityPrices(capacity)
                .aheadPrices(ahead)
                .valuePrices(value)
                .groupPrices(group);
        if (data.capacity == null) {
            Arrays.fill(capacity, 0);
        }
        if (data.capacity == null
                || data.articles.stream().anyMatch(item -> !item.separate().isEmpty())) {
            Arrays.fill(ahead, 0);
        }
    }

    OrderPrices witness() {
        return witness;
    }

    double bound(int[] lacks, int[] has) {
        double total = jointOrders(lacks[0], has[0]);
        for (int number = 0; number < shares.length; number++) {
            Article item = data.articles.get(number);
            int barred = lacks[0] | lacks[number + 1];
            for (int index = 0; index < periods; index++) {
                barred |= item.canOrder(index) ? 0 : 1 << index;
            }
            int paid = has[number + 1] & ~barred;
            boolean hasTerms = item.pack != NONE || item.minimum > 0 || item.breakAt != NONE;
            if (item.separate().isEmpty()) {
                total += withoutWindows(number, barred, paid);
            } else {
                double other = hasTerms ? withoutWindows(number, barred, paid) : -NEVER;
                total += Math.max(withoutTerms(number, barred, paid), other);
            }
        }
        for (int number = 0; number < group.length; number++) {
            total -= group[number] * data.budgets[number] * data.tenths;
        }
        return total;
    }

    private static boolean in(int mask, int index) {
        return (mask >> index & 1) != 0;
    }

    private double withoutWindows(int number, int barred, int paid) {
        Article item = data.articles.get(number);
        double[] least = {NEVER};
        AllPlans.forEachPart(data, item, false, part -> least[0] = Math.min(least[0], at(number, part, barred, paid)));
        return least[0];
    }

    private double at(int number, Part part, int barred, int paid) {
        Article item = part.item;
        double cost = part.cost;
        int ordered = 0;
        for (int index = 0; index < periods; index++) {
            int lots = part.lots[index];
            ordered = Math.min(ordered + lots, item.inPacks(item.net(periods)));
            cost += lots > 0 && in(barred, index) ? NEVER : 0;
            cost += lots > 0 || in(paid, index) ? 10 * shares[number][index] : 0;
            cost += lots == 0 && in(paid, index) ? 10 * item.orderCost[index] : 0;
            cost += (capacity[index] - value[index] * item.priceOf(lots)) * lots * data.tenths;
            cost -= ahead[index] * (ordered - item.inPacks(item.net(index + item.lead))) * data.tenths;
        }
        for (int budget = 0; budget < group.length; budget++) {
            cost += group[budget] * part.rejectedWeight(budget) * data.tenths;
        }
        return cost;
    }

    /** Each demand takes an order, supply at its price, or a rejection. A stock target is demand while it lasts. */
    private double withoutTerms(int number, int barred, int paid) {
        Article item = data.articles.get(number);
        double least = NEVER;
        for (int orders = 0; orders < 1 << periods; orders++) {
            double cost = (orders & barred) != 0 || (paid & ~orders) != 0 ? NEVER : 0;
            cost -= item.lowest * item.net(periods) * data.tenths;
            for (int index = 0; index < periods; index++) {
                cost += in(orders, index) ? 10 * (item.orderCost[index] + shares[number][index]) : 0;
                cost += (held(item, index) - stock[number][index]) * freed(item, index) * data.tenths;
                cost += item.holding[index] * item.floor(index) * data.tenths;
                int lots = item.plainDue(index) + Math.max(0, item.floor(index) - item.floor(index - 1));
                cost += lots == 0 ? 0 : cheapestUnit(number, barred, orders, 0, index) * lots * data.tenths;
            }
            for (Single single : item.separate()) {
                double rejection = 10 * Math.max(0, single.penalty())
                        + (single.group() == NONE ? 0 : group[single.group()] * single.weight() * data.tenths);
                double unit = cheapestUnit(number, barred, orders, single.first(), single.last());
                cost += Math.min(unit * single.lots() * data.tenths, single.isOptional() ? rejection : NEVER);
            }
            least = Math.min(least, cost);
        }
        return least;
    }

    private static int freed(Article item, int index) {
        return item.supply[index] + Math.max(0, item.floor(index - 1) - item.floor(index));
    }

    private double held(Article item, int from) {
        return Arrays.stream(item.holding, from, periods).sum();
    }

    /** Where the item has windows, an order may charge what any earlier one would. */
    private double cheapestUnit(int number, int barred, int orders, int first, int last) {
        Article item = data.articles.get(number);
        boolean windows = item.separate().stream().anyMatch(single -> single.first() > item.lead);
        double least = NEVER;
        for (int arrival = first; arrival <= last; arrival++) {
            least = freed(item, arrival) > 0 ? Math.min(least, stock[number][arrival]) : least;
            int order = arrival - item.lead;
            for (int index = windows ? 0 : order; order >= 0 && in(orders, order) && index <= order; index++) {
                double unit = held(item, index + item.lead) + capacity[index] + (1 - value[index]) * item.lowest;
                least = in(barred, index) ? least : Math.min(least, unit);
            }
        }
        return least - held(item, last);
    }

    /** Enough orders of the largest size so far; or, under a capacity and with no separate demand, enough room. */
    private double jointOrders(int lacks, int has) {
        boolean byRoom = data.capacity != null
                && data.articles.stream().allMatch(item -> item.separate().isEmpty());
        int[] needed = new int[periods];
        Arrays.setAll(
                needed,
                index -> data.articles.stream()
                        .mapToInt(item -> item.inPacks(item.net(index + item.lead)))
                        .sum());
        double least = NEVER;
        for (int orders = 0; orders < 1 << periods; orders++) {
            double cost = (orders & lacks) != 0 || (has & ~orders) != 0 ? NEVER : 0;
            int left = 0;
            for (int index = periods - 1; index >= 0; index--) {
                int largest =
                        IntStream.rangeClosed(0, index).map(data::room).max().orElseThrow();
                cost += Integer.bitCount(orders % (2 << index)) * largest < needed[index] ? NEVER : 0;
                cost += !in(orders, index) ? 0 : data.room(index) > 0 || in(has, index) ? netCost(index) : NEVER;
                cost += ahead[index] * left * data.tenths;
                left += needed[index] - (index == 0 ? 0 : needed[index - 1]);
                left = in(orders, index) ? Math.max(0, left - data.room(index)) : left;
            }
            least = Math.min(least, byRoom && left > 0 ? NEVER : cost);
        }
        return least;
    }

    /** The joint order with the families down to the best depth, less the shares of their items. */
    private double netCost(int index) {
        double least = NEVER;
        double cost = 10 * (data.jointCost[index] + value[index] * data.minValue)
                - capacity[index] * data.room(index) * data.tenths;
        for (int family = NONE; family < data.familyCosts.length; family++) {
            cost += family == NONE ? 0 : 10 * data.familyCosts[family][index];
            for (int item = 0; item < shares.length; item++) {
                cost -= data.articles.get(item).family == family ? 10 * shares[item][index] : 0;
            }
            least = Math.min(least, cost);
        }
        return least;
    }
}
