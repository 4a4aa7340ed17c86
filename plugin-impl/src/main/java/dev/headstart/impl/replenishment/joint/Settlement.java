package dev.headstart.impl.replenishment.joint;

import dev.headstart.impl.branching.Answer;
import dev.headstart.impl.branching.Ranking;
import dev.headstart.replenishment.joint.PeriodTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one case of a search tree settles, of the joint orders and of the items' own, and what it leaves in doubt. */
final class Settlement {
    private static final byte FREE = 0;
    private static final byte NO_ORDER = 1;
    private static final byte ORDER = 2;
    /** Items are asked about only where no joint order is further than this from both open and shut. */
    private static final double FRACTIONAL = 0.05;

    private final Market market;
    /** By period. */
    private final byte[] joint;
    /** By item and period. */
    private final byte[][] own;

    private final List<PeriodTree.ItemSplit> itemOrders = new ArrayList<>();
    /** How often each item orders in the relaxed solutions. Kept only in a tree, and where it may be asked about. */
    private double[][] itemFractions = {};

    private boolean isEmpty = true;

    Settlement(Market market) {
        this.market = market;
        joint = new byte[market.periods];
        own = new byte[market.articles.length][market.periods];
    }

    /** Moves to a case. The first side of each question is the one without the order. */
    void settleOnly(List<Answer<PeriodTree.Node>> answers) {
        if (itemFractions.length == 0 && (market.isCoupled() || market.parents.length > 1)) {
            itemFractions = new double[own.length][market.periods];
        }
        Arrays.fill(joint, FREE);
        Arrays.stream(own).forEach(row -> Arrays.fill(row, FREE));
        itemOrders.clear();
        isEmpty = answers.isEmpty();
        for (Answer<PeriodTree.Node> answer : answers) {
            byte state = answer.yes() ? NO_ORDER : ORDER;
            if (answer.question() instanceof PeriodTree.Split split) {
                joint[split.period() - 1] = state;
            } else if (answer.question() instanceof PeriodTree.ItemSplit split) {
                own[split.item()][split.period() - 1] = state;
                if (state == ORDER) {
                    itemOrders.add(split);
                }
            }
        }
    }

    boolean isEmpty() {
        return isEmpty;
    }

    boolean isFree(int index) {
        return joint[index] == FREE;
    }

    boolean hasOrder(int index) {
        return joint[index] == ORDER;
    }

    boolean hasOrder(Article article, int index) {
        return own[article.number][index] == ORDER;
    }

    boolean forbids(int index) {
        return joint[index] == NO_ORDER;
    }

    boolean forbids(Article article, int index) {
        return joint[index] == NO_ORDER || own[article.number][index] == NO_ORDER;
    }

    /** Whether the item may order, and some order above it is still in doubt. Otherwise it pays no share. */
    boolean isPriced(Article article, int index) {
        return joint[index] == FREE || (article.node > 0 && !forbids(article, index));
    }

    /** The orders that items are settled to place. Their periods are settled too. */
    List<PeriodTree.ItemSplit> itemOrders() {
        return itemOrders;
    }

    /** Takes a relaxed solution into the running average. */
    void blend(long[][] orders, double weight) {
        for (int item = 0; item < itemFractions.length; item++) {
            double[] fractions = itemFractions[item];
            for (int index = 0; index < fractions.length; index++) {
                fractions[index] += weight * (Long.signum(orders[item][index]) - fractions[index]);
            }
        }
    }

    /** The orders that are most in doubt, weighted by their cost: joint ones first. None if nothing is left to ask. */
    List<PeriodTree.Node> questions(double[] jointFractions) {
        Ranking<PeriodTree.Node> periods = new Ranking<>();
        double mostDoubt = 0;
        for (int index = 0; index < joint.length; index++) {
            double fraction = jointFractions[index];
            if (isFree(index) && market.usable[index]) {
                periods.add(new PeriodTree.Split(index + 1), fraction * (1 - fraction) * market.nodeCosts[0][index]);
                mostDoubt = Math.max(mostDoubt, Math.min(fraction, 1 - fraction));
            }
        }
        List<PeriodTree.Node> items = mostDoubt < FRACTIONAL ? itemQuestions(mostDoubt) : List.of();
        return items.isEmpty() ? periods.best() : items;
    }

    private List<PeriodTree.Node> itemQuestions(double leastDoubt) {
        Ranking<PeriodTree.Node> items = new Ranking<>();
        double least = 0.01 * market.usualOrderCost / own.length;
        for (int item = 0; item < itemFractions.length; item++) {
            Article article = market.articles[item];
            for (int index = 0; index < joint.length; index++) {
                double fraction = itemFractions[item][index];
                double doubt = Math.min(fraction, 1 - fraction);
                if (own[item][index] == FREE && !forbids(index) && doubt > Math.max(1e-3, leastDoubt)) {
                    double family = article.node > 0 ? market.nodeCosts[article.node][index] : 0;
                    items.add(
                            isFree(index) ? new PeriodTree.Split(index + 1) : new PeriodTree.ItemSplit(index + 1, item),
                            doubt * (article.setups[index] + family + least));
                }
            }
        }
        return items.best().stream().distinct().toList();
    }
}
