package dev.headstart.impl.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * One tree of cases. It always works on those with the least bounds, so its bound rises and it is a witness at any
 * moment. A case is divided while the witness has room, and otherwise examined again with more effort.
 */
final class Tree<Q, E> {
    private static final int MOST_REVISITS = 3;
    private static final int FEWEST_PER_BATCH = 2;
    /** A batch takes one in so many of the open cases: enough for many threads, and still nearly the weakest. */
    private static final int OPEN_PER_TAKEN = 6;

    private static final int NUMBERS_PER_STEP = 2;

    final Case<Q, E> root;

    private final E rootEvidence;
    private final int trials;
    private final long room;
    private final PriorityQueue<Case<Q, E>> open = new PriorityQueue<>(
            Comparator.<Case<Q, E>>comparingDouble(Case::bound).thenComparingLong(next -> next.number));
    private long caseCount = 1;
    private long size;
    /** The least bound of the cases for which nothing more can be done. */
    private double ceiling = Double.POSITIVE_INFINITY;

    private boolean isFull;

    /**
     * A tree that is only its root, yet to be examined.
     *
     * @param trials how many questions to try on each case, of which the best is kept
     * @param room the most numbers in the witness
     */
    Tree(E evidence, int trials, long room, Subject<Q, E> subject) {
        this.trials = trials;
        this.room = room;
        rootEvidence = evidence;
        root = new Case<>(Finding.last(evidence, Double.NEGATIVE_INFINITY));
        size = subject.numbersPerCase();
        open.add(root);
    }

    /** About how many numbers the witness has. */
    long size() {
        return size;
    }

    double bound() {
        return open.isEmpty() ? ceiling : Math.min(ceiling, open.element().bound());
    }

    /** Whether some case is short of the cutoff and can be worked on. */
    boolean canAdvance(double cutoff) {
        return !isExhausted(cutoff) && !open.isEmpty() && open.element().bound() < cutoff;
    }

    /** Whether only a larger witness, or another tree, could raise the bound. */
    boolean isExhausted(double cutoff) {
        return isFull && ceiling < cutoff && ceiling <= bound();
    }

    /** Works on one batch of the weakest cases. */
    void advance(Subject<Q, E> subject, Bench<Q, E> bench) {
        double cutoff = subject.cutoff();
        int wanted =
                Math.min((subject.mostExaminers() + 1) / 2, Math.max(FEWEST_PER_BATCH, open.size() / OPEN_PER_TAKEN));
        List<Case<Q, E>> divided = new ArrayList<>();
        List<Case<Q, E>> revisited = new ArrayList<>();
        while (divided.size() + revisited.size() < wanted && canAdvance(cutoff)) {
            Case<Q, E> next = open.remove();
            if (!next.finding.questions().isEmpty() && makeRoom(next, subject)) {
                divided.add(next);
            } else if (next.revisits < MOST_REVISITS) {
                revisited.add(next);
            } else {
                ceiling = Math.min(ceiling, next.bound());
            }
        }
        if (!divided.isEmpty()) {
            divide(divided, subject, bench);
        }
        if (!revisited.isEmpty()) {
            revisit(revisited, bench);
        }
    }

    private boolean makeRoom(Case<Q, E> parent, Subject<Q, E> subject) {
        int fixings = parent.finding.fixings().size();
        long more = subject.numbersPerCase() * (fixings > 0 ? 2 : 1) + 2L * NUMBERS_PER_STEP * (1 + fixings);
        isFull |= size + more > room;
        size += isFull ? 0 : more;
        return !isFull;
    }

    private void revisit(List<Case<Q, E>> cases, Bench<Q, E> bench) {
        List<Bench.Task<Q, E>> tasks = new ArrayList<>();
        for (Case<Q, E> next : cases) {
            int effort = next.bound() == Double.NEGATIVE_INFINITY ? 1 : 2 << next.revisits;
            next.revisits++;
            tasks.add(new Bench.Task<>(next.answers(), next.finding.evidence(), effort));
        }
        List<Finding<Q, E>> findings = bench.examine(tasks);
        for (int place = 0; place < cases.size(); place++) {
            Case<Q, E> next = cases.get(place);
            next.finding = findings.get(place).bound() > next.bound() ? findings.get(place) : next.finding;
            open.add(next);
        }
    }

    private void divide(List<Case<Q, E>> parents, Subject<Q, E> subject, Bench<Q, E> bench) {
        double cutoff = subject.cutoff();
        List<Bench.Task<Q, E>> tasks = new ArrayList<>();
        for (Case<Q, E> parent : parents) {
            for (Q question : tried(parent)) {
                tasks.add(new Bench.Task<>(parent.answers(question, true), parent.finding.evidence(), 1));
                tasks.add(new Bench.Task<>(parent.answers(question, false), parent.finding.evidence(), 1));
            }
        }
        List<Finding<Q, E>> findings = bench.examine(tasks);
        int first = 0;
        for (Case<Q, E> parent : parents) {
            List<Q> questions = tried(parent);
            int best = 0;
            double bestRise = -1;
            for (int trial = 0; trial < questions.size(); trial++) {
                double rise = Math.sqrt(rise(parent, findings.get(first + 2 * trial), cutoff))
                        * Math.sqrt(rise(parent, findings.get(first + 2 * trial + 1), cutoff));
                subject.learn(questions.get(trial), rise);
                best = rise > bestRise ? trial : best;
                bestRise = Math.max(rise, bestRise);
            }
            int yes = first + 2 * best;
            open.addAll(parent.divide(
                    questions.get(best), findings.get(yes), findings.get(yes + 1), caseCount, rootEvidence));
            caseCount += 2;
            first += 2 * questions.size();
        }
    }

    private List<Q> tried(Case<Q, E> parent) {
        List<Q> questions = parent.finding.questions();
        return questions.subList(0, Math.min(trials, questions.size()));
    }

    private double rise(Case<Q, E> parent, Finding<Q, E> side, double cutoff) {
        double gap = cutoff - parent.bound();
        return Math.max(0.01 * Math.min(gap, Math.abs(parent.bound())), Math.min(gap, side.bound() - parent.bound()));
    }
}
