package dev.headstart.impl.location.facility.faulttolerant;

import dev.headstart.impl.location.facility.ascent.LpRounding;
import dev.headstart.impl.location.facility.metric.MetricCheck;
import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.relaxation.CoreLp;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import java.util.Arrays;

/**
 * Rounds the LP by opening, for the customer with the least price who still needs a site, its cheapest neighbour.
 *
 * <p>Costs at most 4 times the LP optimum on metric costs, whatever each customer's redundancy. The proof needs an
 * exactly optimal pair, so the factor is stated only where the checked bound confirms it. The LP takes most of the
 * time. Bumb (2002), section 3.2.1.
 */
public final class RedundantRounding extends LpRounding {
    /** For the service loader. */
    public RedundantRounding() {
        super("ftfl-lp-rounding", "LP rounding for any redundancy without capacities: factor 4 on metric costs.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return Rules.of(problem).noCapacities().noMaxOpen().applicability();
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        UnitCosts costs = UnitCosts.of(problem, context);
        Rules rules = Rules.of(problem).noPenalties();
        int most = Arrays.stream(costs.bidders()).map(costs::redundancy).max().orElse(Integer.MAX_VALUE);
        costs.indifferent()
                .filter(customer -> costs.redundancy(customer) > most)
                .findFirst()
                .ifPresent(customer -> rules.refuse("The factor cannot account for sites that open only for "
                        + problem.customers().get(customer) + ", which has the greatest redundancy and no demand."));
        return rules.noFactor()
                .orElseGet(() -> MetricCheck.of(problem, context)
                        .ifMetric(Promise.factor(4, "Bumb (2002)").onlyIfChecked()));
    }

    @Override
    protected boolean[] round(UnitCosts costs, CoreLp.Optimum optimum, Context context) {
        return Neighbourhoods.round(costs, optimum);
    }
}
