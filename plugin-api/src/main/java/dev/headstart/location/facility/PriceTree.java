package dev.headstart.location.facility;

import dev.headstart.internal.Preorder;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.List;

/**
 * A proof by cases. Each split asks a question of a plan, and each leaf has prices that bound the plans whose answers
 * lead there. The least of these bounds holds for all plans.
 *
 * <p>The steps are in preorder: a split is followed by the whole of its "yes" case, then the whole of its "no" case.
 * So the cases cannot leave a plan out. Several leaves may share one {@link Prices}.
 */
public final class PriceTree implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "tree";

    /** A split or a leaf. */
    public sealed interface Step {}

    /**
     * Is this site open?
     *
     * @param site its number
     */
    public record SiteSplit(int site) implements Step {}

    /**
     * Does this site serve this customer? Only under single sourcing.
     *
     * @param customer the customer's number
     * @param site the site's number
     */
    public record PairSplit(int customer, int site) implements Step {}

    /**
     * A case that is divided no further.
     *
     * @param prices its evidence
     */
    public record Leaf(Prices prices) implements Step {}

    private final Prices root;
    private final List<Step> steps;

    private PriceTree(Prices root, List<? extends Step> steps) {
        this.root = root;
        this.steps = List.copyOf(steps);
        Preorder.requireWhole(this.steps, step -> !(step instanceof Leaf));
    }

    /**
     * A tree.
     *
     * @param root prices for the undivided problem, from which {@link SiteBounds} works
     * @throws InvalidInputException if the steps are not exactly one whole tree
     */
    public static PriceTree of(Prices root, List<? extends Step> steps) {
        return new PriceTree(root, steps);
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
    public List<Step> steps() {
        return steps;
    }
}
