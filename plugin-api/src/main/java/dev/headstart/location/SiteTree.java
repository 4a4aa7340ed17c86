package dev.headstart.location;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.List;

/**
 * Splits the plans of a multilevel or profit problem into cases by whether sites are open, with a witness for each
 * case. It proves the weakest of their bounds. In a profit problem the hubs are numbered first, and then the sites.
 */
public final class SiteTree implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "tree";

    /** Marks a node that asks no question. */
    public static final int LEAF = -1;

    private final int[] nodes;
    private final List<Witness> leaves;

    private SiteTree(int[] nodes, List<? extends Witness> leaves) {
        this.nodes = nodes.clone();
        this.leaves = List.copyOf(leaves);
        int missing = 1;
        boolean fits = this.nodes.length == 2L * this.leaves.size() - 1;
        for (int node : this.nodes) {
            fits &= missing > 0 && node >= LEAF;
            missing += node == LEAF ? -1 : 1;
        }
        if (!fits || missing != 0) {
            throw new InvalidInputException("The nodes of the witness must form a tree in preorder, with two cases for"
                    + " each site and one leaf for each -1.");
        }
    }

    /**
     * A tree.
     *
     * @param nodes in preorder: {@link #LEAF}, or a site's number followed by its closed case and then its open case
     * @param leaves the witnesses, in the same order
     */
    public static SiteTree of(int[] nodes, List<? extends Witness> leaves) {
        return new SiteTree(nodes, leaves);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The nodes in preorder. */
    public int[] nodes() {
        return nodes.clone();
    }

    /** The witnesses of the cases. */
    public List<Witness> leaves() {
        return leaves;
    }
}
