package dev.headstart.replenishment.joint;

import dev.headstart.internal.Effort;
import dev.headstart.internal.Preorder;
import dev.headstart.internal.Threads;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** Walks a {@link PeriodTree} and finds the least of its leaves' bounds. */
final class PeriodCheck {
    private PeriodCheck() {}

    /** The first leaf is free, as plain prices take as much. */
    static int mostLeaves(JointReplenishment problem) {
        long byPrices = Preorder.mostPasses((long) problem.items().size() * problem.periods());
        return (int) Math.min((double) byPrices, 1 + Effort.MOST_STEPS / PriceCheck.effort(problem));
    }

    static double bound(JointReplenishment problem, CostLimits limits, PeriodTree tree, Threads threads) {
        int leaves = Preorder.leafCount(tree.nodes());
        Preorder.requireAffordable(leaves, (long) problem.items().size() * problem.periods());
        Effort.upTo(Effort.MOST_STEPS).spend((leaves - 1) * PriceCheck.effort(problem));
        Truckloads loads = new Truckloads(problem.timeline());
        BitSet without = new BitSet();
        BitSet with = new BitSet();
        Deque<Integer> path = new ArrayDeque<>();
        double least = Double.POSITIVE_INFINITY;
        for (PeriodTree.Node node : tree.nodes()) {
            if (node instanceof PeriodTree.Leaf leaf) {

                least = Math.min(
                        least, new PriceCheck(problem, limits, leaf.prices(), threads).bound(without, with, loads));
                while (!path.isEmpty() && with.get(path.element())) {
                    with.clear(path.pop());
                }
                if (!path.isEmpty()) {
                    without.clear(path.element());
                    with.set(path.element());
                }
            } else {
                int order = order(problem, node, without, with);
                without.set(order);
                path.push(order);
            }
        }
        return least;
    }

    /** The order that a split asks about: the joint orders are numbered first, and then each item's. */
    private static int order(JointReplenishment problem, PeriodTree.Node node, BitSet without, BitSet with) {
        int period = node instanceof PeriodTree.ItemSplit split ? split.period() : ((PeriodTree.Split) node).period();
        int row = node instanceof PeriodTree.ItemSplit split ? split.item() + 1 : 0;
        if (node instanceof PeriodTree.ItemSplit split
                && (row < 1 || row > problem.items().size())) {
            throw new InvalidInputException("The witness splits on the item at index " + split.item()
                    + ", but the problem has " + Wording.count(problem.items().size(), "item") + ".");
        }
        int order = row * problem.periods() + period - 1;
        if (period < 1 || period > problem.periods() || without.get(order) || with.get(order)) {
            throw new InvalidInputException("The witness splits on period " + period
                    + ", which is already settled there, or is not among the " + problem.periods() + ".");
        }
        return order;
    }
}
