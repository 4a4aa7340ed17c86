package dev.headstart.impl.location.facility.ascent;

import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.Workload;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;

/**
 * An algorithm that raises {@link Budgets}, opens the sites that they choose, and offers their prices. If it scales the
 * opening costs, it then adds sites greedily at their true cost, and takes its prices from a second, unscaled ascent.
 */
public abstract class BudgetAlgorithm extends LocationAlgorithm {
    /** Takes what a listing shows. */
    protected BudgetAlgorithm(String id, Role role, String description) {
        super(id, role, description);
    }

    /** Budgets of this algorithm's kind, not yet raised. */
    protected abstract Budgets budgets(Network network, UnitCosts costs, double openingScale);

    /** By what the opening costs are multiplied while the sites are chosen. */
    protected double openingScale(FacilityLocation problem, Context context) {
        return 1;
    }

    @Override
    public final void run(FacilityLocation problem, Run<Assignment> run) {
        if (!Workload.of(run).allowsAscent()) {
            return;
        }
        Network network = Network.of(problem, run);
        UnitCosts costs = UnitCosts.of(problem, run);
        double scale = openingScale(problem, run);
        Budgets choosing = budgets(network, costs, scale);
        boolean ended = choosing.raise(run);
        OpenSites sites = new OpenSites(network, costs, choosing.chosenSites());
        ended = ended && (scale == 1 || sites.augment(run));
        offer(problem, run, sites.plan(), ended);
        Budgets pricing = scale == 1 ? choosing : budgets(network, costs, 1);
        if (ended && (scale == 1 || pricing.raise(run))) {
            run.offer(pricing.prices(run));
        }
    }
}
