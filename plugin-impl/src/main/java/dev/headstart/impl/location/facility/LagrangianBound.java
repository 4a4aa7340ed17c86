package dev.headstart.impl.location.facility;

import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.impl.location.facility.relaxation.SiteDive;
import dev.headstart.impl.location.facility.search.Roundings;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.function.BooleanSupplier;

/**
 * Finds prices for the customers by the volume algorithm, and rounds the fractional point now and then on the way,
 * since a better plan both sharpens the steps and may meet the gap early.
 *
 * <p>The bound tends to the strong LP's value, and passes it under capacities, where it has a knapsack for each site
 * and one for the total capacity. A step costs about one pass over the pairs that are cheaper than their price.
 */
public final class LagrangianBound extends NetworkAlgorithm {
    private static final int STEPS_BETWEEN_ROUNDINGS = 40;

    /** For the service loader. */
    public LagrangianBound() {
        super("fl-lagrangian", Role.byDefault(Stage.BOUND, 10), "Prices that bound the cost under any rules.");
    }

    @Override
    void work(FacilityLocation problem, Run<Assignment> run) {
        Network network = prepared(problem, run);
        if (run.shouldStop()) {
            return;
        }
        Relaxation relaxation = Relaxation.of(problem, run);
        Completion completion = completion(network, run);
        if (network.isCapacitated()) {
            ascend(network, relaxation, completion, relaxation::isRough, run);
            if (!run.shouldStop()) {
                new SiteDive(network, relaxation, run).dive(0, completion, run.random());
                completion.publish();
            }
        }
        ascend(network, relaxation, completion, () -> true, run);
    }

    private static void ascend(
            Network network,
            Relaxation relaxation,
            Completion completion,
            BooleanSupplier goesOn,
            Run<Assignment> run) {
        long spentRounding = 0;
        double offeredBound = run.bound();
        while (goesOn.getAsBoolean() && !relaxation.hasConverged() && !run.shouldStop()) {
            relaxation.step(run);
            if (relaxation.steps() % STEPS_BETWEEN_ROUNDINGS == 0 && 5 * spentRounding <= run.spent()) {
                long before = run.spent();
                boolean[] open =
                        network.isCapacitated() ? relaxation.chosenSites() : Roundings.largest(relaxation.openShares());
                completion.attempt(open, run.random());
                completion.publish();
                spentRounding += run.spent() - before;
            }
            double wanted = run.bestCost() * (1 - run.gapTarget() + 1e-9);
            if (relaxation.bound() >= wanted && offeredBound < wanted) {
                offeredBound = relaxation.bound();
                run.offer(relaxation.witness());
            }
        }
        if (relaxation.bound() > offeredBound) {
            run.offer(relaxation.witness());
        }
    }
}
