package dev.headstart.replenishment.joint;

import dev.headstart.internal.Preorder;
import dev.headstart.problem.Witness;
import java.util.List;

/**
 * A split of all plans into cases by the periods in which they order, with prices for each case. It proves the least of
 * their bounds. Unlike a {@link CaseTree}, it keeps each item's packs, minimums and price breaks.
 */
public final class PeriodTree implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "period-tree";

    /** A split or a leaf. */
    public sealed interface Node {}

    /**
     * Two cases: first that nothing is ordered in a period, then that something is.
     *
     * @param period the period, from 1
     */
    public record Split(int period) implements Node {}

    /**
     * Two cases: first that an item is not ordered in a period, then that it is.
     *
     * @param period the period, from 1
     * @param item the item's number, from 0
     */
    public record ItemSplit(int period, int item) implements Node {}

    /**
     * A case that is not split further.
     *
     * @param prices its evidence
     */
    public record Leaf(OrderPrices prices) implements Node {}

    private final List<Node> nodes;

    private PeriodTree(List<? extends Node> given) {
        nodes = List.copyOf(given);
        Preorder.requireWhole(nodes, node -> !(node instanceof Leaf));
    }

    /** A tree from its nodes, each split followed by the whole of its first case and then of its second. */
    public static PeriodTree of(List<? extends Node> nodes) {
        return new PeriodTree(nodes);
    }

    /** The most leaves that the checker takes for this problem. It is at least 1. */
    public static int mostLeaves(JointReplenishment problem) {
        return PeriodCheck.mostLeaves(problem);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The nodes, in the order of {@link #of}. */
    public List<Node> nodes() {
        return nodes;
    }
}
