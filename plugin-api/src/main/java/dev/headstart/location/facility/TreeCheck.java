package dev.headstart.location.facility;

import dev.headstart.internal.Effort;
import dev.headstart.internal.Preorder;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Walks a tree of cases and finds the least of its leaves' bounds. */
final class TreeCheck {
    private static final int STEPS_PER_SITE = 8;
    private static final int STEPS_PER_ANSWER = 50;

    private record Answer(PriceTree.Node split, boolean yes) {}

    private final FacilityLocation problem;
    private final PriceTree tree;
    private final Case current;
    private final PriceCheck priceCheck;

    TreeCheck(FacilityLocation problem, CostRange range, PriceTree tree, Effort effort) {
        this.problem = problem;
        this.tree = tree;
        long passes = passes(tree);
        Preorder.requireAffordable(passes, problem.customerCount());
        effort.spend((double) STEPS_PER_SITE * Preorder.leafCount(tree.nodes()) * problem.siteCount());
        effort.spend(STEPS_PER_ANSWER * pairAnswers(tree));
        Set<Prices> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Prices> allPrices = new ArrayList<>(List.of(tree.root()));
        seen.add(tree.root());
        for (PriceTree.Node node : tree.nodes()) {
            if (!(node instanceof PriceTree.Leaf leaf)) {
                requireValid(node);
            } else if (seen.add(leaf.prices())) {
                allPrices.add(leaf.prices());
            }
        }
        current = new Case(problem);
        PaidPairs pairs = PaidPairs.ofTree(problem, range, allPrices);
        effort.spend((double) PaidPairs.STEPS_PER_LOOK * (passes + 1) * pairs.overflow().length * problem.siteCount());
        priceCheck = new PriceCheck(problem, range, pairs, current, effort);
    }

    /** The sites' balances are worked out anew when the prices change, and when the answers about pairs do. */
    private static long passes(PriceTree tree) {
        long passes = 0;
        Prices previous = null;
        for (PriceTree.Node node : tree.nodes()) {
            if (node instanceof PriceTree.Leaf leaf && leaf.prices() != previous) {
                previous = leaf.prices();
                passes++;
            } else if (node instanceof PriceTree.PairSplit) {
                passes++;
            }
        }
        return passes;
    }

    /** The answers about pairs on the paths to all the leaves. */
    private static double pairAnswers(PriceTree tree) {
        double total = 0;
        Deque<Integer> ofCasesToCome = new ArrayDeque<>(List.of(0));
        for (PriceTree.Node node : tree.nodes()) {
            int answers = ofCasesToCome.pop() + (node instanceof PriceTree.PairSplit ? 1 : 0);
            if (node instanceof PriceTree.Leaf) {
                total += answers;
            } else {
                ofCasesToCome.push(answers);
                ofCasesToCome.push(answers);
            }
        }
        return total;
    }

    private void requireValid(PriceTree.Node split) {
        if (split instanceof PriceTree.SiteSplit question) {
            requireIndex(question.site(), problem.siteCount(), "site");
        } else if (split instanceof PriceTree.PairSplit pair) {
            requireIndex(pair.site(), problem.siteCount(), "site");
            requireIndex(pair.customer(), problem.customerCount(), "customer");
            if (problem.sourcing() == Sourcing.SPLIT) {
                throw new InvalidInputException("The witness tree asks whether a site serves all of a customer or none"
                        + " of it, which leaves plans out under split sourcing.");
            }
        }
    }

    static void requireIndex(int index, int count, String noun) {
        if (index < 0 || index >= count) {
            throw new InvalidInputException("The witness names the " + noun + " at index " + index
                    + ", but the problem has " + count + " of them.");
        }
    }

    /** A bound that holds in every case; infinite if no case has a plan. */
    double bound() {
        double rootBound = priceCheck.bound(tree.root());

        double least = Double.POSITIVE_INFINITY;
        Deque<Answer> path = new ArrayDeque<>();
        for (PriceTree.Node node : tree.nodes()) {
            if (node instanceof PriceTree.Leaf leaf) {
                least = Math.min(least, priceCheck.bound(leaf.prices()));
                moveToNextCase(path);
            } else if (current.enter(node, true)) {
                path.push(new Answer(node, true));
            } else {
                throw new InvalidInputException("The witness tree asks about " + node + " twice on one path.");
            }
        }
        return Math.max(rootBound, least);
    }

    /** Backs up to the latest "yes" and turns it into "no". */
    private void moveToNextCase(Deque<Answer> path) {
        while (!path.isEmpty()) {
            Answer latest = path.pop();
            current.leave(latest.split(), latest.yes());
            if (latest.yes()) {
                current.enter(latest.split(), false);
                path.push(new Answer(latest.split(), false));
                return;
            }
        }
    }
}
