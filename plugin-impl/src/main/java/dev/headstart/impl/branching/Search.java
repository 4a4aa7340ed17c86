package dev.headstart.impl.branching;

import dev.headstart.spi.Run;
import org.jspecify.annotations.Nullable;

/**
 * One solve's branch and bound, from turn to turn. Once a tree has filled the witness and its leaves have no more to
 * give, another is grown that tries more questions on each case, and so proves more with as many leaves.
 */
public final class Search<Q, E> {
    /** The most numbers in a witness. The checkers' limit of 5,000,000 counts some of them twice. */
    public static final long LARGEST_WITNESS = 2_000_000;

    /** The most questions that are ever tried on one case. */
    public static final int MOST_TRIALS = 27;

    private static final long LARGEST_DEFAULT_WITNESS = 100_000;
    private static final int MORE_TRIALS = 3;
    private static final int LARGEST_SHARE = 8;
    /** A turn does at least this part of all the work before it, so that checking after each stays a small cost. */
    private static final int WORK_SO_FAR_PER_TURN = 10;

    private static final double GROWTH_BETWEEN_CHECKS = 2;
    private static final int MOST_TURNS_BETWEEN_CHECKS = 4;

    private final E rootEvidence;
    private final long largestWitness;
    private final Checks checks = new Checks();
    private @Nullable Tree<Q, E> current;
    private int trials = 1;
    private long work;
    private double costAfterTurn = Double.NaN;
    private int share = 1;
    private double offeredBound = Double.NEGATIVE_INFINITY;
    private long offeredSize;
    /** The turns since the last check. */
    private int unchecked;

    /** A search from the prices of the undivided problem, whose witness holds at most so many numbers. */
    public Search(E rootEvidence, long largestWitness) {
        this.rootEvidence = rootEvidence;
        this.largestWitness = largestWitness;
    }

    /**
     * Takes a turn, and says whether another is of use. The turn grows beyond the budget for as long as the other
     * algorithms find no better plan, since then only the proof is missing.
     */
    public boolean takeTurn(Subject<Q, E> subject, long budget, Run<?> run) {
        share = run.bestCost() == costAfterTurn ? Math.min(LARGEST_SHARE, 2 * share) : 1;
        long start = run.spent();
        long end = start + Math.max(share * budget, work / WORK_SO_FAR_PER_TURN);
        long room = run.isOpenEnded() ? largestWitness : Math.min(largestWitness, LARGEST_DEFAULT_WITNESS);
        Tree<Q, E> tree = current == null ? new Tree<>(rootEvidence, trials, room, subject) : current;
        Bench<Q, E> bench = new Bench<>(subject, run);
        while (tree.canAdvance(subject.cutoff())
                && run.spent() < end
                && checks.fit(tree.size(), run)
                && !run.shouldStop()) {
            tree.advance(subject, bench);
        }
        work += run.spent() - start;
        costAfterTurn = run.bestCost();
        boolean goesOn = tree.canAdvance(subject.cutoff()) && checks.fit(tree.size(), run);
        unchecked++;
        if (!goesOn || !run.isOpenEnded() || isCheckDue(tree, run)) {
            offer(tree, subject, run);
        }
        current = tree;
        if (tree.isExhausted(subject.cutoff()) && trials < MOST_TRIALS) {
            trials *= MORE_TRIALS;
            current = null;
            return true;
        }
        return goesOn;
    }

    private boolean isCheckDue(Tree<Q, E> tree, Run<?> run) {
        return (double) tree.size() > GROWTH_BETWEEN_CHECKS * (double) offeredSize
                || unchecked >= MOST_TURNS_BETWEEN_CHECKS
                || checks.isTimely(tree.size(), run);
    }

    /** A finished proof is checked however late it is, unless the gap has been met without it. */
    private void offer(Tree<Q, E> tree, Subject<Q, E> subject, Run<?> run) {
        boolean isProof = tree.bound() >= subject.cutoff() && run.bound() < subject.cutoff();
        if (tree.bound() > offeredBound && (isProof || !run.shouldStop() || checks.isBrief(tree.size()))) {
            offeredBound = tree.bound();
            offeredSize = tree.size();
            unchecked = 0;
            checks.offer(subject.witness(tree.root), tree.size(), run);
        }
    }
}
