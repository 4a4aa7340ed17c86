package dev.headstart.impl.location.facility;

import dev.headstart.Certificate;
import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.CoreLp;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.impl.location.facility.search.Roundings;
import dev.headstart.impl.ortools.Natives;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Replaces the first-order prices with the exact duals of the strong LP, solved by OR-Tools on the core.
 *
 * <p>That gains only the last digits, so it runs once, and only where those could prove the best plan optimal.
 */
public final class ExactCoreBound extends NetworkAlgorithm {
    private static final double WITHIN_REACH = 2e-4;
    private static final long MOST_PIVOTS = 20_000;
    private static final int MOST_CUSTOMERS = 20_000;

    /** For the service loader. */
    public ExactCoreBound() {
        super(
                "ufl-core-lp",
                Role.byDefault(Stage.PROVE, 20),
                "The exact LP bound, by OR-Tools on the pairs that matter.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return ignoresCapacities(problem);
    }

    @Override
    void work(FacilityLocation problem, Run<Assignment> run) {
        Network network = prepared(problem, run);
        if (run.shouldStop()) {
            return;
        }
        boolean runsAlone = !Relaxation.of(problem, run).hasConverged();
        double gap = Certificate.gap(run.bestCost(), relaxed(problem, run).bound());
        if (!runsAlone && !isTimeForNatives(run)) {
            run.again();
            return;
        }
        boolean isWorthIt = runsAlone || (gap < WITHIN_REACH && network.customerCount <= MOST_CUSTOMERS);
        if (isWorthIt && !run.shouldStop() && Natives.areAvailable(run)) {
            CoreLp.solve(problem, run, runsAlone ? Long.MAX_VALUE : MOST_PIVOTS).ifPresent(optimum -> {
                run.offer(optimum.prices());
                Completion completion = completion(network, run);
                double[] shares = optimum.openShares().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
                completion.attempt(Roundings.largest(shares), run.random());
                completion.publish();
            });
        }
    }
}
