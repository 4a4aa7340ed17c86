package dev.headstart.impl.location.facility.proof;

import dev.headstart.impl.location.facility.relaxation.Decisions;
import dev.headstart.location.facility.PriceTree;
import dev.headstart.location.facility.Prices;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One case of the search. Until it is examined, it has its parent's prices and bound. */
final class Node {
    /** A site whose other state this node's prices already rule out. */
    record Fixing(int site, boolean open) {}

    final List<Fixing> fixings = new ArrayList<>();
    final long number;
    Prices prices;
    double bound;
    /** What to ask next; null if there is nothing left to ask. */
    PriceTree.@Nullable Step question;

    private final @Nullable Node parent;
    private final boolean answer;
    private List<Node> children = List.of();

    Node(Prices prices, double bound) {
        this(null, true, 0, prices, bound);
    }

    private Node(@Nullable Node parent, boolean answer, long number, Prices prices, double bound) {
        this.parent = parent;
        this.answer = answer;
        this.number = number;
        this.prices = prices;
        this.bound = bound;
    }

    /** Makes the cases "yes" and "no" of the question, numbered from this one on. */
    List<Node> divide(long firstNumber) {
        children = List.of(
                new Node(this, true, firstNumber, prices, bound),
                new Node(this, false, firstNumber + 1, prices, bound));
        return children;
    }

    @Nullable
    Node parent() {
        return parent;
    }

    boolean answer() {
        return answer;
    }

    /** Settles everything that was decided on the way here. */
    void applyTo(Decisions decisions) {
        decisions.clear();
        for (Node node = this; node != null; node = node.parent) {
            node.fixings.forEach(fixing -> decisions.settleSite(fixing.site(), fixing.open()));
            PriceTree.Step asked = node.parent == null ? null : node.parent.question;
            if (asked instanceof PriceTree.SiteSplit split) {
                decisions.settleSite(split.site(), node.answer);
            } else if (asked instanceof PriceTree.PairSplit split) {
                decisions.settlePair(split.customer(), split.site(), node.answer);
            }
        }
    }

    /** The steps of the tree below this node. A fixing is a split with a leaf on the side that is ruled out. */
    List<PriceTree.Step> steps() {
        List<PriceTree.Step> steps = new ArrayList<>();
        Deque<Object> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Node node) {
                node.write(steps, pending);
            } else {
                steps.add((PriceTree.Step) next);
            }
        }
        return steps;
    }

    private void write(List<PriceTree.Step> steps, Deque<Object> pending) {
        PriceTree.Leaf leaf = new PriceTree.Leaf(prices);
        if (children.isEmpty() || question == null) {
            steps.add(leaf);
            return;
        }
        for (Fixing fixing : fixings) {
            steps.add(new PriceTree.SiteSplit(fixing.site()));
            if (fixing.open()) {
                pending.push(leaf);
            } else {
                steps.add(leaf);
            }
        }
        steps.add(question);
        pending.push(children.get(1));
        pending.push(children.get(0));
    }
}
