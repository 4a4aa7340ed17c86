package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Searches over the joint and family orders, with a programme for each item to price each choice. It descends by
 * adding, dropping, shifting, merging and splitting orders, and is kicked on by splicing in a stretch of a rounding of
 * the LP. Where more than order costs ties the items together, the best choices are mended and annealed. No factor.
 */
public final class OrderSearch extends JointAlgorithm {
    private static final long FIRST_WORK = 400_000_000;
    private static final long LATER_WORK = 100_000_000;
    private static final int KICKS = 25;

    /** What one solve's search keeps from turn to turn. */
    static final class Memory {
        Schedule.@Nullable Priced best;

        /** For the hash of each choice that was priced, its value or a lower limit to it. */
        final Map<Long, Double> known = new HashMap<>();
    }

    /** For the service loader. */
    public OrderSearch() {
        super(
                "jrp-search",
                Role.byDefault(Stage.IMPROVE, 10),
                "Local search over the joint orders, with a dynamic programme for each item.");
    }

    static boolean[][] copy(boolean[][] open) {
        boolean[][] copy = new boolean[open.length][];
        for (int node = 0; node < open.length; node++) {
            copy[node] = open[node].clone();
        }
        return copy;
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        FirstPlan.ensure(problem, run, id());
        ItemPlanner planner = ItemPlanner.of(problem, run);
        if (run.turn() == 0 && !run.shouldStop()) {
            LotForLot.draft(planner.market, FirstPlan.onceThereIsOne(run)).offerIfBetter(run);
            ItemsAlone.offer(planner, run);
        }
        if (!run.shouldStop()) {
            boolean shared = run.turn() > 0 || run.timeLeft().isPresent();
            boolean hurries = run.turn() == 0 && PeriodBranching.isPressing(problem, run);
            new OrderWalk(planner, run, shared ? LATER_WORK : FIRST_WORK).search(hurries ? 1 : KICKS);
            run.again();
        }
    }
}
