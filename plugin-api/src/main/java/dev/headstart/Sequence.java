package dev.headstart;

import dev.headstart.problem.Plan;
import dev.headstart.spi.Stage;
import java.util.ArrayList;
import java.util.List;

/** Gives each algorithm its turn, in order, and further rounds of turns to those that ask for them. */
final class Sequence<L extends Plan> {
    /** Without a time limit, a gap target is given up after this many rounds in a row that barely moved the gap. */
    private static final int PATIENCE = 8;

    private static final double BARELY = 0.999;

    private final Options options;
    private final Workspace workspace;
    private final Ledger<L> ledger;

    Sequence(Options options, Workspace workspace, Ledger<L> ledger) {
        this.options = options;
        this.workspace = workspace;
        this.ledger = ledger;
    }

    void run(List<Candidate<L>> candidates) {
        List<Candidate<L>> waiting = candidates;
        int idleRounds = 0;
        for (int round = 0; !waiting.isEmpty() && idleRounds < PATIENCE; round++) {
            double gapBefore = ledger.gap();
            List<Candidate<L>> next = new ArrayList<>();
            for (Candidate<L> candidate : waiting) {
                if (mayRun(candidate, round) && takeTurn(candidate, round)) {
                    next.add(candidate);
                }
            }
            waiting = next;
            boolean idle = options.timeLimit().isEmpty() && !(ledger.gap() < BARELY * gapBefore);
            idleRounds = idle ? idleRounds + 1 : 0;
        }
    }

    private boolean mayRun(Candidate<L> candidate, int round) {
        if (ledger.isInfeasible()) {
            return false;
        }
        boolean givesFirstPlan =
                options.algorithm().isPresent() || candidate.algorithm().role().stage() == Stage.CONSTRUCT;
        return !workspace.shouldStop()
                || (round == 0 && givesFirstPlan && ledger.best().isEmpty());
    }

    /** Runs one turn, and says whether the algorithm is to have another. */
    private boolean takeTurn(Candidate<L> candidate, int round) {
        Turn<L> turn = new Turn<>(candidate.id(), round, options, workspace, ledger);
        try {
            if (round > 0 || candidate.applicability().isApplicable()) {
                candidate.run(turn);
            }
        } catch (OutOfMemoryError full) {
            ledger.fail(candidate.id(), "ran out of memory. Maybe give Java a larger heap with -Xmx.", full);
        } catch (Exception | LinkageError | AssertionError | StackOverflowError thrown) {
            ledger.fail(candidate.id(), "threw " + thrown, thrown);
        }
        return turn.wantsAnother() && !ledger.hasFailed(candidate.id());
    }
}
