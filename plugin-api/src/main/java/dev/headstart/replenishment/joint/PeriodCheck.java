package dev.headstart.replenishment.joint;

import dev.headstart.problem.InvalidInputException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** Walks a {@link PeriodTree} and finds the least of its leaves' bounds. */
final class PeriodCheck {
    private PeriodCheck() {}

    static double bound(JointReplenishment problem, CostLimits limits, PeriodTree tree) {
        BitSet without = new BitSet();
        BitSet with = new BitSet();
        Deque<Integer> path = new ArrayDeque<>();
        double least = Double.POSITIVE_INFINITY;
        for (PeriodTree.Node node : tree.nodes()) {
            if (node instanceof PeriodTree.Split split) {
                int index = split.period() - 1;
                if (split.period() < 1 || index >= problem.periods() || without.get(index) || with.get(index)) {
                    throw new InvalidInputException("The witness splits on period " + split.period()
                            + ", which is already settled there, or is not among the " + problem.periods() + ".");
                }
                without.set(index);
                path.push(index);
            } else if (node instanceof PeriodTree.Leaf leaf) {
                least = Math.min(least, new PriceCheck(problem, limits, leaf.prices()).bound(without, with));
                while (!path.isEmpty() && with.get(path.element())) {
                    with.clear(path.pop());
                }
                if (!path.isEmpty()) {
                    without.clear(path.element());
                    with.set(path.element());
                }
            }
        }
        return least;
    }
}
