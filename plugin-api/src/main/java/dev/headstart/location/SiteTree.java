package dev.headstart.location;

import dev.headstart.internal.Preorder;
import dev.headstart.problem.Witness;
import java.util.List;

/**
 * Splits the plans of a multilevel or profit problem into cases by whether sites are open, with a witness for each
 * case. It proves the weakest of their bounds. In a profit problem the hubs are numbered first, and then the sites.
 */
public final class SiteTree implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "tree";

    /** A split or a leaf. */
    public sealed interface Node {}

    /**
     * Two cases: first that this site is closed, then that it is open.
     *
     * @param site its number
     */
    public record Split(int site) implements Node {}

    /**
     * A case that is not split further.
     *
     * @param prices its evidence: tolls in a multilevel problem, margins in a profit problem
     */
    public record Leaf(Witness prices) implements Node {}

    private final List<Node> nodes;

    private SiteTree(List<? extends Node> given) {
        nodes = List.copyOf(given);
        Preorder.requireWhole(nodes, Split.class::isInstance);
    }

    /** A tree from its nodes, each split followed by the whole of its first case and then of its second. */
    public static SiteTree of(List<? extends Node> nodes) {
        return new SiteTree(nodes);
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
