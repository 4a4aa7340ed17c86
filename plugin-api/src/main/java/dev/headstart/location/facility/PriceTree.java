package dev.headstart.location.facility;

import dev.headstart.internal.Preorder;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.List;

/**
 * A proof by cases. Each split asks a question of a plan, and each leaf has prices that bound the plans whose answers
 * lead there. The least of these bounds holds for all plans.
 *
 * <p>The nodes are in preorder: a split is followed by the whole of its "yes" case, then the whole of its "no" case.
 * So the cases cannot leave a plan out. Several leaves may share one {@link Prices}.
 */
public final class PriceTree implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "tree";

    /** A split or a leaf. */
    public sealed interface Node {}

    /**
     * Is this site open?
     *
     * @param site its number
     */
    public record SiteSplit(int site) implements Node {}

    /**
     * Does this site serve this customer? Only under single sourcing.
     *
     * @param customer the customer's number
     * @param site the site's number
     */
    public record PairSplit(int customer, int site) implements Node {}

    /**
     * A case that is divided no further.
     *
     * @param prices its evidence
     */
    public record Leaf(Prices prices) implements Node {}

    private final Prices root;
    private final List<Node> nodes;

    private PriceTree(Prices root, List<? extends Node> nodes) {
        this.root = root;
        this.nodes = List.copyOf(nodes);
        Preorder.requireWhole(this.nodes, node -> !(node instanceof Leaf));
    }

    /**
     * A tree.
     *
     * @param root prices for the undivided problem, from which {@link SiteBounds} works
     * @throws InvalidInputException if the nodes are not exactly one whole tree
     */
    public static PriceTree of(Prices root, List<? extends Node> nodes) {
        return new PriceTree(root, nodes);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The prices for the undivided problem. */
    public Prices root() {
        return root;
    }

    /** The splits and leaves, in preorder. */
    public List<Node> nodes() {
        return nodes;
    }
}
