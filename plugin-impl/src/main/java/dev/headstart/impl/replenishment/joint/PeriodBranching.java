package dev.headstart.impl.replenishment.joint;

import dev.headstart.impl.branching.Search;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Raises the Lagrangian bound by branching on the periods that have an order. Packs and minimums leave that bound a few
 * percent short, since in the LP each item can follow a rhythm of its own. The tree is the witness.
 *
 * <p>In the default run it starts only under a time limit or gap target, once the search has had some turns; on
 * a tiny problem under a time limit, at once.
 */
public final class PeriodBranching extends JointAlgorithm {
    private static final int FIRST_TURN = 3;
    private static final long WORK_PER_TURN = 150_000_000;
    private static final int FEWEST_LEAVES = 8;
    private static final int MOST_CELLS_OF_A_TINY_PROBLEM = 50;

    /** For the service loader. */
    public PeriodBranching() {
        super("jrp-branching", Role.byDefault(Stage.PROVE, 10), "Branch and bound on the periods that have an order.");
    }

    @Override
    public Applicability applicability(JointReplenishment problem) {
        return (long) problem.items().size() * problem.periods() <= Search.LARGEST_WITNESS / FEWEST_LEAVES
                ? Applicability.applies()
                : Applicability.no("The items times the periods are past its limit of 250,000.");
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        if (run.turn() == 0 && run.bound() <= 0) { // no step has come before, as when this one runs alone
            FirstPlan.ensure(problem, run, id());
            JointPrices.raise(problem, run);
        } else if (run.turn() < FIRST_TURN && !isPressing(problem, run)) {
            run.again();
            return;
        }
        if (run.best().isEmpty() || (!run.shouldStop() && new PeriodCases(problem, run).grow(WORK_PER_TURN))) {
            run.again();
        }
    }

    /** On a tiny problem the tree takes less time than one turn of the search, and a short limit may allow no more. */
    static boolean isPressing(JointReplenishment problem, Run<OrderPlan> run) {
        return run.timeLeft().isPresent()
                && (long) problem.items().size() * problem.periods() <= MOST_CELLS_OF_A_TINY_PROBLEM;
    }
}
