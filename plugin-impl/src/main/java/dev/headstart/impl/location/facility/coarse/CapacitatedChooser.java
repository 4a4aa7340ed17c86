package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.transport.Transport;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Context;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Under capacities, a choice costs a flow and is improved district by district. That is done on a rough level, and the
 * fine ones are only worth their prices.
 */
final class CapacitatedChooser extends Chooser {
    /** The districts are drawn again as long as a pass takes the cost below this share. */
    private static final double WORTH_A_PASS = 0.997;

    /** The last level that was rounded to a plan. */
    private @Nullable Level workbench;

    CapacitatedChooser(boolean[] open) {
        super(open);
    }

    @Override
    int settlingSteps() {
        return 160;
    }

    @Override
    void improve(Level level, boolean isFirst, boolean isFine) {
        if (isFine && workbench != null) {
            replan(workbench);
        } else if (!level.run.shouldStop()) {
            serveFrom(level, open);
            if (isFirst || level.run.best().isEmpty()) {
                serveFrom(level, level.rounded());
            }
            replan(level);
            workbench = level.run.best().isPresent() ? level : workbench;
        }
    }

    @Override
    void polish(Level finest) {
        boolean isRounded = workbench != null;
        improve(finest, false, true);
        if (!isRounded) {
            replan(finest);
        }
    }

    private void replan(Level level) {
        Rehearsal run = level.run;
        for (double before = Double.POSITIVE_INFINITY; run.bestCost() < WORTH_A_PASS * before && !run.shouldStop(); ) {
            before = run.bestCost();
            serveFrom(level, Districts.replan(level.network, run.best().orElseThrow(), level.shares(), run));
        }
        adopt(level);
    }

    private static void serveFrom(Level level, boolean[] open) {
        Transport transport = new Transport(level.network, level.run);
        if (transport.solve(open, level.run.bestCost()) == Transport.Result.SOLVED) {
            level.run.offer(transport.plan());
        }
    }

    @Override
    Optional<Assignment> plan(Network network, Partition partition, Context context) {
        return Filling.byFlows(network, partition, open, context);
    }
}
