package dev.headstart.replenishment.echelon;

import dev.headstart.internal.Preorder;
import dev.headstart.problem.Witness;
import java.util.List;

/**
 * A split into cases by which warehouse orders are placed, with prices for each case. It proves the least of their
 * bounds.
 */
public final class OrderTree implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "order-tree";

    /** A split or a leaf. */
    public sealed interface Node {}

    /**
     * Two cases: first that this order is not placed, then that it is.
     *
     * @param warehouse the warehouse's index, from 0
     * @param period the order's period, from 1
     */
    public record Split(int warehouse, int period) implements Node {}

    /**
     * A case that is not split further.
     *
     * @param prices its evidence
     */
    public record Leaf(DemandPrices prices) implements Node {}

    private final List<Node> nodes;

    private OrderTree(List<? extends Node> given) {
        nodes = List.copyOf(given);
        Preorder.requireWhole(nodes, Split.class::isInstance);
    }

    /** A tree from its nodes, each split followed by the whole of its first case and then of its second. */
    public static OrderTree of(List<? extends Node> nodes) {
        return new OrderTree(nodes);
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
