package dev.headstart.location.internal;

import dev.headstart.internal.Effort;
import dev.headstart.internal.Preorder;
import dev.headstart.internal.Wording;
import dev.headstart.location.SiteTree;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;

/** Walks through the cases of a {@link SiteTree}, and knows what the current one has decided. */
public final class Cases {
    private final BitSet open = new BitSet();
    private final BitSet closed = new BitSet();

    private Cases() {}

    /**
     * The bound of each case. A witness that is not a tree is the one case in which nothing is decided.
     *
     * @param stepsPerCase the {@link Effort} for one bound. The first is free, as a plain witness needs it too.
     */
    public static <W extends Witness> DoubleStream bounds(
            Witness witness,
            Class<W> leafClass,
            int siteCount,
            double stepsPerCase,
            ToDoubleBiFunction<W, Cases> bound) {
        SiteTree tree = witness instanceof SiteTree given ? given : SiteTree.of(List.of(new SiteTree.Leaf(witness)));
        Cases current = new Cases();
        Deque<Integer> path = new ArrayDeque<>();
        double[] bounds = new double[Preorder.leafCount(tree.nodes())];
        Effort.upTo(Effort.MOST_STEPS).spend((bounds.length - 1) * stepsPerCase);
        int count = 0;
        for (SiteTree.Node node : tree.nodes()) {
            if (node instanceof SiteTree.Split split) {
                int site = split.site();
                if (site < 0 || site >= siteCount || current.isOpen(site) || current.isClosed(site)) {
                    throw new InvalidInputException("The witness asks about site number " + site
                            + ", which does not exist or is already decided.");
                }
                path.push(site);
                current.closed.set(site);
                continue;
            }
            Witness leaf = ((SiteTree.Leaf) node).prices();
            if (!leafClass.isInstance(leaf)) {
                throw new InvalidInputException(
                        "A witness of the kind " + Wording.quote(leaf.kind()) + " does not belong here.");
            }
            bounds[count++] = bound.applyAsDouble(leafClass.cast(leaf), current);
            while (!path.isEmpty() && current.isOpen(path.getFirst())) {
                current.open.clear(path.pop());
            }
            if (!path.isEmpty()) {
                current.closed.clear(path.getFirst());
                current.open.set(path.getFirst());
            }
        }
        return Arrays.stream(bounds);
    }

    /** Whether the site is open in all plans of this case. */
    public boolean isOpen(int site) {
        return open.get(site);
    }

    /** Whether the site is closed in all plans of this case. */
    public boolean isClosed(int site) {
        return closed.get(site);
    }
}
