package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.time.Duration;

/**
 * Raises the Lagrangian bound by branching on the periods that have an order. Packs and minimums leave that bound a few
 * percent short, since in the LP each item can follow a rhythm of its own. The tree is the witness.
 *
 * <p>In the default run it starts only under a time limit or gap target, once the search has had some turns.
 */
public final class PeriodBranching extends JointAlgorithm {
    private static final int FIRST_TURN = 3;
    private static final long WORK_PER_TURN = 150_000_000;
    private static final long MOST_NUMBERS = 2_000_000;
    private static final int FEWEST_LEAVES = 8;
    private static final double GROWTH_BETWEEN_CHECKS = 1.5;

    /** How far the tree has been checked, and how long that took under a time limit. */
    private static final class Checks {
        private int leaves;
        private Duration perLeaf = Duration.ZERO;
    }

    /** For the service loader. */
    public PeriodBranching() {
        super("jrp-branching", Role.byDefault(Stage.PROVE, 10), "Branch and bound on the periods that have an order.");
    }

    @Override
    public Applicability applicability(JointReplenishment problem) {
        if (problem.capacity().isPresent()
                || problem.minOrderValue() > 0
                || !problem.families().isEmpty()) {
            String rule = problem.capacity().isPresent()
                    ? "a capacity"
                    : problem.minOrderValue() > 0 ? "a minOrderValue" : "families";
            return Applicability.no(
                    "It is for items that share only the joint order, and this problem has " + rule + ".");
        }
        return Applicability.applies();
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        if (run.turn() == 0 && run.bound() <= 0) { // no step has come before, as when this one runs alone
            FirstPlan.ensure(problem, run, id());
            JointPrices.raise(problem, run);
        } else if (run.turn() < FIRST_TURN) {
            run.again();
            return;
        }
        long mostLeaves = MOST_NUMBERS / ((problem.items().size() + 1L) * problem.periods());
        if (run.best().isPresent() && mostLeaves >= FEWEST_LEAVES && !run.shouldStop()) {
            grow(problem, mostLeaves, run);
        }
    }

    private static void grow(JointReplenishment problem, long mostLeaves, Run<OrderPlan> run) {
        ItemPlanner planner = ItemPlanner.of(problem, run);
        Relaxation undivided = Relaxation.of(problem, run);
        PeriodCases cases = run.shared(PeriodCases.class, () -> new PeriodCases(planner, undivided, run));
        Checks checks = run.shared(Checks.class, Checks::new);
        long allowed = planner.work() + WORK_PER_TURN * Math.min(8, 1 + run.turn() / FIRST_TURN);
        boolean goesOn = true;
        while (goesOn && planner.work() < allowed && !run.shouldStop()) {
            Duration check = checks.perLeaf.multipliedBy(2L * cases.leafCount());
            goesOn = cases.isUnfinished(run)
                    && cases.leafCount() < mostLeaves
                    && run.timeLeft().map(left -> left.compareTo(check) > 0).orElse(true);
            if (goesOn) {
                cases.splitNext(run);
            }
        }
        boolean isDue = !goesOn || !run.isOpenEnded() || cases.leafCount() > GROWTH_BETWEEN_CHECKS * checks.leaves;
        if (isDue && cases.leafCount() > checks.leaves && !run.shouldStop()) {
            Duration before = run.timeLeft().orElse(Duration.ZERO);
            run.offer(cases.witness());
            checks.leaves = cases.leafCount();
            checks.perLeaf = before.minus(run.timeLeft().orElse(Duration.ZERO)).dividedBy(checks.leaves);
        }
        if (goesOn) {
            run.again();
        }
    }
}
