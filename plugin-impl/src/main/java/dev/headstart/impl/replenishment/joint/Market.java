package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A problem as flat arrays. The nodes of the item tree are the joint order, number 0, and then the families. */
final class Market {
    /** A period in which orders cost this many times more than in another is taken to be banned. */
    private static final double BANNED = 1e5;

    final JointReplenishment problem;
    final int periods;
    final Article[] articles;
    final long[] capacities;
    final boolean capacitated;

    /** Whether the bound may put a price on ordering ahead. */
    final boolean pricesAhead;

    final double minValue;

    /** A power of ten that brings the minimum value to where its millionths are both fine enough and exact. */
    final double valueScale;

    final int groups;

    /** The order cost by node and period. */
    final double[][] nodeCosts;

    /** Each node's parent; -1 for the joint order. */
    final int[] parents;

    /** All nodes, each before its parent. */
    final int[] upwards;

    /** Whether any item can be ordered in a period. */
    final boolean[] usable;

    /** What the orders up to each period must bring, over all items. */
    final long[] needed;

    /** About what one order of everything costs; never 0. */
    final double usualOrderCost;

    /** Whether the problem's own costs are {@link HoldingCeiling#isSteep steep}, so that no proof is to be trusted. */
    final boolean isSteep;

    Market(JointReplenishment problem, double holdingCeiling) {
        this.problem = problem;
        periods = problem.periods();
        capacitated = problem.capacity().isPresent();
        minValue = problem.minOrderValue();
        double digits = minValue > 0 ? Math.max(-200, Math.floor(StrictMath.log10(minValue))) : 2;
        valueScale = StrictMath.pow(10, Math.max(2, Math.min(7, digits)) - digits);
        groups = problem.groups().size();
        articles = new Article[problem.items().size()];
        capacities = new long[periods];
        usable = new boolean[periods];
        needed = new long[periods];
        for (int item = 0; item < articles.length; item++) {
            Article article = new Article(problem, item, holdingCeiling);
            articles[item] = article;
            for (int index = 0; index < periods; index++) {
                usable[index] |= article.setups[index] < Article.NEVER;
                needed[index] += article.firmBefore[index + 1];
            }
        }
        for (int index = 0; index < periods; index++) {
            capacities[index] = problem.timeline().scaledCapacity(index);
        }
        pricesAhead = capacitated && Arrays.stream(articles).allMatch(article -> article.separate.length == 0);
        int nodes = problem.families().size() + 1;
        nodeCosts = new double[nodes][];
        parents = new int[nodes];
        upwards = new int[nodes];
        nodeCosts[0] = problem.orderCost().toArray(periods);
        parents[0] = -1;
        int[] families = problem.familiesUpwards();
        for (int family = 0; family < families.length; family++) {
            nodeCosts[family + 1] = problem.families().get(family).orderCost().toArray(periods);
            parents[family + 1] = problem.parentOf(family) + 1;
            upwards[family] = families[family] + 1;
        }
        usualOrderCost = usualOrderCost();
        isSteep = holdingCeiling < Article.NEVER || HoldingCeiling.isSteep(articles, usualOrderCost);
    }

    private double usualOrderCost() {
        double dearest = Bans.dearestRealOrder(problem);
        double least = IntStream.range(0, periods)
                .mapToDouble(index -> addOrderCosts(0, index, dearest))
                .filter(cost -> cost > 0)
                .min()
                .orElse(0);
        double sum = 0;
        for (int index = 0; index < periods; index++) {
            sum = addOrderCosts(0, index, dearest) > BANNED * least ? sum : addOrderCosts(sum, index, dearest);
        }
        return sum > 0 ? sum / periods : 1;
    }

    private double addOrderCosts(double soFar, int index, double dearest) {
        double sum = soFar;
        for (double[] costs : nodeCosts) {
            sum += usable[index] && costs[index] <= dearest ? costs[index] : 0;
        }
        for (Article article : articles) {
            sum += article.setups[index] <= dearest ? article.setups[index] : 0;
        }
        return sum;
    }

    static Market of(JointReplenishment problem, Context context) {
        return context.shared(Market.class, () -> {
            Market plain = new Market(problem, Article.NEVER);
            return plain.isSteep ? new Market(problem, HoldingCeiling.of(plain, context)) : plain;
        });
    }

    /** Whether a period's joint cost is so high that it stands for a ban. */
    boolean isBanned(int index) {
        return nodeCosts[0][index] > BANNED * usualOrderCost;
    }

    /** Whether the items' own programmes, given the joint orders, may still break a rule. */
    boolean isCoupled() {
        for (Article article : articles) {
            if (article.separate.length > 0 && (article.hasStock || article.pack > 1 || article.hasThresholds())) {
                return true;
            }
        }
        return capacitated || minValue > 0 || groups > 0;
    }

    Demand demand(int single) {
        return problem.demands().get(single);
    }

    int deadline(int single) {
        return problem.timeline().deadlineIndex(single);
    }

    /** What rejecting a demand adds: its penalty, and the holding cost that it no longer refunds. */
    double rejectionCost(int single) {
        Demand demand = demand(single);
        double refund = articles[problem.itemOf(single)].toEnd[deadline(single)];
        return demand.penalty().orElse(0) + refund * Article.UNIT * demand.scaledQuantity();
    }

    /** Joint orders by node and period, with every node open wherever the joint order is. */
    boolean[][] withAllFamilies(boolean[] joint) {
        boolean[][] open = new boolean[parents.length][];
        for (int node = 0; node < open.length; node++) {
            open[node] = joint.clone();
        }
        return open;
    }

    /** The nodes that these quantities make pay, by node and period. */
    boolean[][] nodesUsedBy(long[][] quantities) {
        boolean[][] used = new boolean[parents.length][periods];
        for (Article article : articles) {
            long[] row = quantities[article.number];
            boolean[] own = used[article.node];
            for (int index = 0; index < periods; index++) {
                own[index] |= row[index] > 0;
            }
        }
        for (int node : upwards) {
            for (int index = 0; index < periods && node > 0; index++) {
                used[parents[node]][index] |= used[node][index];
            }
        }
        return used;
    }
}
