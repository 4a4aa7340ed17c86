package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Raises a budget for every demand as a wave runs back from the last period, and reads orders off what the budgets pay
 * for. Each budget is poured into the item's own order cost first, and overflows up the item tree.
 *
 * <p>The orders cost at most twice the budgets. Levi, Roundy and Shmoys (2006); for trees, Pedrosa (2014), section 4.6.
 */
final class Wave {
    private static final double NOISE = 1e-12;

    /** A quantity that an order in one of the periods from {@code first} to {@code last} must bring. */
    private static final class Need {
        final Article article;
        final double units;
        final int first;
        final int last;

        /** How much further the budget may rise before rejecting the demand is cheaper. */
        double headroom;

        Need(Article article, long quantity, int first, int last, double headroom) {
            this.article = article;
            this.units = Article.UNIT * quantity;
            this.first = first;
            this.last = last;
            this.headroom = headroom;
        }
    }

    /** What each item's budgets pay beyond its own order cost, by period: its shares in the witness. */
    final double[][] shares;

    /** The orders, by node and period. */
    final boolean[][] open;

    private final Market market;
    private final double[][] itemUnpaid;
    private final double[][] nodeUnpaid;
    private final boolean[][] overflowed;

    /** For each node and period, where the wave stood when the path to the root became paid; -1 if it never did. */
    private final int[][] shadows;

    private boolean complete;

    private Wave(Market market, Context context) {
        this.market = market;
        int nodes = market.parents.length;
        shares = new double[market.articles.length][market.periods];
        open = new boolean[nodes][market.periods];
        overflowed = new boolean[nodes][market.periods];
        itemUnpaid = new double[shares.length][];
        for (Article article : market.articles) {
            itemUnpaid[article.number] = article.setups.clone();
        }
        nodeUnpaid = new double[nodes][];
        shadows = new int[nodes][market.periods];
        for (int node = 0; node < nodes; node++) {
            nodeUnpaid[node] = market.nodeCosts[node].clone();
            Arrays.fill(shadows[node], -1);
        }
        sweep(context);
        placeOrders();
    }

    static Wave of(JointReplenishment problem, Context context) {
        Market market = Market.of(problem, context);
        return context.shared(Wave.class, () -> new Wave(market, context));
    }

    /** False if the solve was stopped before the wave reached the first period. */
    boolean isComplete() {
        return complete;
    }

    private void sweep(Context context) {
        List<List<Need>> due = needsByLastPeriod();
        List<Need> rising = new ArrayList<>();
        for (int stage = market.periods - 1; stage >= 0; stage--) {
            rising.addAll(due.get(stage));
            int kept = 0;
            for (int next = 0; next < rising.size(); next++) {
                if (next % 256 == 0 && context.shouldStop()) {
                    return;
                }
                if (raise(rising.get(next), stage)) {
                    rising.set(kept++, rising.get(next));
                }
            }
            rising.subList(kept, rising.size()).clear();
            castShadows(stage);
        }
        complete = true;
    }

    private List<List<Need>> needsByLastPeriod() {
        List<List<Need>> due = new ArrayList<>();
        for (int index = 0; index < market.periods; index++) {
            due.add(new ArrayList<>());
        }
        int[] latest = new int[market.periods];
        for (Article article : market.articles) {
            for (int index = 0; index < market.periods; index++) {
                latest[index] = article.setups[index] < Article.NEVER ? index : index == 0 ? -1 : latest[index - 1];
                long quantity = article.before[index + 1] - article.before[index];
                if (quantity > 0 && latest[index] >= 0) {
                    due.get(latest[index]).add(new Need(article, quantity, 0, latest[index], Article.NEVER));
                }
            }
            for (int single : article.separate) {
                Demand demand = market.demand(single);
                int first = Math.max(0, demand.earliest() - 1 - article.leadTime);
                int last = market.deadline(single) < article.leadTime
                        ? -1
                        : latest[market.deadline(single) - article.leadTime];
                if (last >= first) {
                    double served =
                            (article.carrying[last] + article.lowestPrice()) * Article.UNIT * demand.scaledQuantity();
                    boolean free = demand.isRejectable() && demand.group().isEmpty();
                    double headroom = free ? Math.max(0, market.rejectionCost(single) - served) : Article.NEVER;
                    due.get(last).add(new Need(article, demand.scaledQuantity(), first, last, headroom));
                }
            }
        }
        return due;
    }

    /** Raises a budget towards the cost of holding from the period before the stage. False once it is frozen. */
    private boolean raise(Need need, int stage) {
        Article article = need.article;
        double wanted = stage <= need.first
                ? Article.NEVER
                : need.units * (article.carrying[stage - 1] - article.carrying[stage]);
        if (wanted == 0) {
            return true;
        }
        double slack = need.headroom;
        for (int index = stage; index <= need.last; index++) {
            double unpaid = itemUnpaid[article.number][index];
            for (int node = article.node; node >= 0; node = market.parents[node]) {
                unpaid += nodeUnpaid[node][index];
            }
            slack = unpaid < slack ? unpaid : slack;
        }
        double rise = Math.min(slack, wanted);
        need.headroom -= rise;
        for (int index = stage; index <= need.last && rise > 0; index++) {
            pour(article, index, rise);
        }
        return wanted < slack;
    }

    private void pour(Article article, int index, double rise) {
        double[] own = itemUnpaid[article.number];
        if (rise < own[index]) {
            own[index] -= rise;
            if (own[index] > NOISE * rise) {
                return;
            }
            own[index] = rise;
        }
        double left = rise - own[index];
        own[index] = 0;
        shares[article.number][index] += left;
        for (int node = article.node; node >= 0; node = market.parents[node]) {
            double unpaid = nodeUnpaid[node][index] - left;
            nodeUnpaid[node][index] = unpaid > NOISE * rise ? unpaid : 0;
            left = Math.max(0, -unpaid);
            overflowed[node][index] |= left > NOISE * rise;
        }
    }

    private void castShadows(int stage) {
        for (int place = market.upwards.length - 1; place >= 0; place--) {
            int node = market.upwards[place];
            for (int index = stage; index < market.periods; index++) {
                boolean abovePaid = node == 0 ? market.usable[index] : shadows[market.parents[node]][index] >= 0;
                if (shadows[node][index] < 0 && abovePaid && nodeUnpaid[node][index] == 0) {
                    shadows[node][index] = stage;
                }
            }
        }
    }

    /** Gives each shadow an order, from the root down. The items' own orders are left to their programmes. */
    private void placeOrders() {
        int latest = -1;
        for (int index = 0; index < market.periods; index++) {
            if (shadows[0][index] > latest) {
                placeBundle(0, index, index);
                latest = index;
            }
        }
        for (int place = market.upwards.length - 2; place >= 0; place--) {
            int node = market.upwards[place];
            int[] starts = shadows[node];
            IntStream.range(0, market.periods)
                    .filter(index -> starts[index] >= 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(index -> -starts[index]))
                    .forEachOrdered(index -> {
                        if (firstOrder(node, starts[index], index) < 0) {
                            placeBundle(node, index, firstOrder(market.parents[node], starts[index], index));
                        }
                    });
        }
    }

    private int firstOrder(int node, int from, int to) {
        for (int index = from; index <= to; index++) {
            if (open[node][index]) {
                return index;
            }
        }
        return -1;
    }

    /** Orders a node in one period, with all the families below it that overflowed into it in another. */
    private void placeBundle(int top, int paidIn, int orderedIn) {
        boolean[] bundled = new boolean[open.length];
        for (int place = market.upwards.length - 1; place >= 0; place--) {
            int node = market.upwards[place];
            bundled[node] = node == top || (node > 0 && bundled[market.parents[node]] && overflowed[node][paidIn]);
            open[node][orderedIn] |= bundled[node];
        }
    }
}
