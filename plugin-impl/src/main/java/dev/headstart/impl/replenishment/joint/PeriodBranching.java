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
    private static final long MOST_SHARES = 2_000_000;
    private static final int FEWEST_LEAVES = 8;
    private static final double GROWTH_BETWEEN_CHECKS = 1.5;
    private static final int MOST_TURNS_BETWEEN_CHECKS = 4;

    /** When the tree is checked. A check cannot be interrupted, so under a time limit each one times the next. */
    private static final class Checks {
        private int leaves;
        private int turn;
        private Duration perLeaf = Duration.ZERO;

        /** Whether there is time to check the tree so many times over. */
        boolean fit(int times, PeriodCases cases, Run<OrderPlan> run) {
            Duration needed = perLeaf.multipliedBy((long) times * cases.leafCount());
            return run.timeLeft().map(left -> left.compareTo(needed) > 0).orElse(true);
        }

        boolean isDue(PeriodCases cases, Run<OrderPlan> run) {
            return cases.leafCount() > GROWTH_BETWEEN_CHECKS * leaves
                    || run.turn() - turn >= MOST_TURNS_BETWEEN_CHECKS
                    || !fit(4, cases, run);
        }

        void offer(PeriodCases cases, Run<OrderPlan> run) {
            if (cases.leafCount() > leaves && fit(1, cases, run) && !run.shouldStop()) {
                Duration before = run.timeLeft().orElse(Duration.ZERO);
                run.offer(cases.witness());
                leaves = cases.leafCount();
                turn = run.turn();
                perLeaf = before.minus(run.timeLeft().orElse(Duration.ZERO)).dividedBy(leaves);
            }
        }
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
        return mostLeaves(problem) >= FEWEST_LEAVES
                ? Applicability.applies()
                : Applicability.no("The items times the periods are past its limit of 250,000.");
    }

    private static long mostLeaves(JointReplenishment problem) {
        return MOST_SHARES / Math.max(1, (long) problem.items().size() * problem.periods());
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
        if (run.best().isPresent() && !run.shouldStop()) {
            grow(problem, run);
        }
    }

    private static void grow(JointReplenishment problem, Run<OrderPlan> run) {
        ItemPlanner planner = ItemPlanner.of(problem, run);
        Relaxation undivided = Relaxation.of(problem, run);
        PeriodCases cases = run.shared(PeriodCases.class, () -> new PeriodCases(planner, undivided, run));
        Checks checks = run.shared(Checks.class, Checks::new);
        if (checks.leaves == 0) {
            checks.offer(cases, run);
        }
        long allowed = planner.work() + WORK_PER_TURN * Math.min(8, 1 + run.turn() / FIRST_TURN);
        boolean goesOn = true;
        while (goesOn && planner.work() < allowed && !run.shouldStop()) {
            goesOn = cases.isUnfinished(run) && cases.leafCount() < mostLeaves(problem) && checks.fit(2, cases, run);
            if (goesOn) {
                cases.splitNext(run);
            }
        }
        if (!goesOn || !run.isOpenEnded() || checks.isDue(cases, run)) {
            checks.offer(cases, run);
        }
        if (goesOn) {
            run.again();
        }
    }
}
