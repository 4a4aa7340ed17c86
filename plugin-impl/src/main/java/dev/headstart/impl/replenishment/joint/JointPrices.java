package dev.headstart.impl.replenishment.joint;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * The Lagrangian bound: from the wave's budgets, the volume algorithm moves the items' shares of the order costs and
 * the prices of capacity, order value and rejection. At best it is the LP over each item's whole plans. A step costs
 * one programme for each item. Barahona and Anbil (2000).
 */
public final class JointPrices extends JointAlgorithm {
    private static final int STEPS_PER_ROUNDING = 30;
    private static final int MOST_STEPS = 1200;
    private static final long MOST_WORK = 1_500_000_000;
    private static final int FEWEST_STEPS = 100;
    private static final int MOST_RESTARTS = 6;

    /** A gap that is not worth much more work in one turn. */
    private static final double CLOSE = 5e-4;

    /** For the service loader. */
    public JointPrices() {
        super(
                "jrp-prices",
                Role.byDefault(Stage.BOUND, 10),
                "Lagrangian bound that keeps packs, minimums and price breaks in each item's own programme.");
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        FirstPlan.ensure(problem, run, id());
        Relaxation relaxation = Relaxation.of(problem, run);
        VolumeAlgorithm volume = relaxation.volume();
        if (run.turn() > 0 && volume.hasConverged()) {
            volume.start(volume.prices(), VolumeAlgorithm.Pace.THOROUGH);
        }
        raise(problem, run);
        if (run.turn() < MOST_RESTARTS || !volume.hasConverged()) {
            run.again();
        }
    }

    /** Takes a turn's steps and offers the bound. A rounding now and then gives them a better target. */
    static void raise(JointReplenishment problem, Run<OrderPlan> run) {
        ItemPlanner planner = ItemPlanner.of(problem, run);
        Relaxation relaxation = Relaxation.of(problem, run);
        Schedule schedule = new Schedule(planner, run);
        VolumeAlgorithm volume = relaxation.volume();
        boolean first = run.turn() == 0;
        long start = planner.work();
        long allowed =
                start + (first ? MOST_WORK : MOST_WORK / 8) / (run.timeLeft().isPresent() ? 3 : 1);
        int fewest = first && run.timeLeft().isEmpty() ? FEWEST_STEPS : 1;
        int most = first ? MOST_STEPS : MOST_STEPS / 4;
        double offered = run.bound();
        for (int step = 1; step <= most && !volume.hasConverged() && !run.shouldStop(); step++) {
            volume.step(run.bestCost());
            boolean close = planner.work() - start > MOST_WORK / 10 && volume.bound() > run.bestCost() * (1 - CLOSE);
            most = close || (planner.work() > allowed && step >= fewest) ? step : most;
            if ((step % STEPS_PER_ROUNDING == 0 || step == STEPS_PER_ROUNDING / 3) && !run.shouldStop()) {
                schedule.realise(relaxation.round(1, 0.5), relaxation.charges())
                        .ifPresent(draft -> draft.offerIfBetter(run));
            }
            double enough = run.bestCost() * (1 - run.gapTarget());
            if (volume.bound() >= enough && volume.bound() > offered) {
                run.offer(relaxation.witness());
                offered = volume.bound() + Math.max(enough - run.bound(), run.bestCost() - volume.bound());
            }
        }
        if (first || volume.bound() > run.bound()) { // the checker may prove more than the programmes here
            run.offer(relaxation.witness());
        }
    }
}
