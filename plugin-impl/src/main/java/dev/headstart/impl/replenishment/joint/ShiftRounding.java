package dev.headstart.impl.replenishment.joint;

import dev.headstart.impl.replenishment.marks.Marks;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Arrays;

/**
 * Opens a joint order wherever the running sum of the LP's joint orders passes another 1, or another third, for every
 * offset that gives other orders, and plans each item within the best of these.
 *
 * <p>Costs at most 1.8 times the LP, under the conditions of the wave and without families. The LP is solved only
 * nearly, so the factor is stated when the checked bound confirms it. 2T programmes for each item. Levi, Roundy, Shmoys
 * and Sviridenko (2008).
 */
public final class ShiftRounding extends JointAlgorithm {
    private static final double[] SPACINGS = {1, 1.0 / 3};
    private static final long MOST_WORK = 200_000_000;

    /** For the service loader. */
    public ShiftRounding() {
        super(
                "jrp-shift",
                Role.byDefault(Stage.ROUND, 10),
                "Rounds the LP by shifted thresholds: 1.8 times the optimum, without capacities, order terms or rejections.");
    }

    @Override
    public Promise promise(JointReplenishment problem, Context context) {
        if (!problem.families().isEmpty()) {
            return Promise.none("The factor of jrp-shift is not proven for item trees.");
        }
        return Theorems.obstacle(Market.of(problem, context))
                .map(Promise::none)
                .orElse(Promise.factor(1.8, "Levi, Roundy, Shmoys and Sviridenko (2008)")
                        .onlyIfChecked());
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        Promise promise = promise(problem, run);
        if (run.best().isEmpty()) {
            FirstPlan.offer(problem, run, promise); // holds for any plan that the checked bound confirms
        }
        ItemPlanner planner = ItemPlanner.of(problem, run);
        Relaxation relaxation = Relaxation.of(problem, run);
        if (relaxation.volume().steps() == 0) {
            JointPrices.raise(problem, run);
        }
        Schedule schedule = new Schedule(planner, run);
        Charges charges = relaxation.charges();
        Schedule.Priced best = new Schedule.Priced(relaxation.round(1, 0.5), Article.NEVER, charges);
        double[] sums = new double[problem.periods() + 1];
        Arrays.setAll(sums, end -> end == 0 ? 0 : sums[end - 1] + relaxation.fractions[0][end - 1]);
        for (double spacing : SPACINGS) {
            long allowed = planner.work() + MOST_WORK;
            for (double offset : Marks.offsets(sums, spacing)) {
                if (run.shouldStop() || planner.work() > allowed) {
                    break;
                }
                Schedule.Priced priced =
                        schedule.price(relaxation.round(spacing, offset * spacing), charges, best.value());
                best = priced.value() < best.value() ? priced : best;
            }
        }
        if (best.value() < Article.NEVER) {
            run.shared(OrderSearch.Memory.class, OrderSearch.Memory::new).best = best;
            schedule.realise(best.open(), best.charges())
                    .filter(Draft::isFeasible)
                    .ifPresent(draft -> run.offer(draft.toPlan(), promise));
        }
    }
}
