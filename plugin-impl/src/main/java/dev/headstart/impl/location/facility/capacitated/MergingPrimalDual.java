package dev.headstart.impl.location.facility.capacitated;

import dev.headstart.impl.location.facility.ascent.LocationAlgorithm;
import dev.headstart.impl.location.facility.metric.MetricCheck;
import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Workload;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Raises one price for all customers, merges those who reach the same site, and opens sites for groups that are short.
 *
 * <p>With metric costs, split demand and any capacities, it costs at most 2n times its own dual, for n customers with
 * demand. A lemma of the published proof does not hold as stated, so the factor is given only where the checked bound
 * confirms it. Takes O(mn log mn + m²) and one minimum-cost flow. Blanco (2012), section 4.2.
 */
public final class MergingPrimalDual extends LocationAlgorithm {
    /** For the service loader. */
    public MergingPrimalDual() {
        super(
                "cfl-primal-dual",
                Role.byDefault(Stage.CONSTRUCT, 13),
                "Primal-dual for split demand and any capacities: factor twice the number of customers on metric costs.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        Rules rules = SizedSites.rules(problem);
        if (problem.sites().stream().allMatch(site -> site.capacity().isEmpty())) {
            rules.refuse("No site has a capacity, and for that ufl-jms and ufl-myz have better factors.");
        }
        return rules.applicability();
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        double factor = 2.0 * Math.max(1, UnitCosts.of(problem, context).bidders().length);
        return SizedSites.theoremRules(problem, context)
                .noFactor()
                .orElseGet(() -> MetricCheck.of(problem, context)
                        .ifMetric(Promise.factor(factor, "Blanco (2012)").onlyIfChecked()));
    }

    @Override
    public void run(FacilityLocation problem, Run<Assignment> run) {
        if (Workload.of(run).allowsSearch()) {
            CoverAscent.run(problem, run, () -> promise(problem, run));
        }
    }
}
