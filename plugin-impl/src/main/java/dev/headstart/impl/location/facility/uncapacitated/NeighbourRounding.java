package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.ascent.LpRounding;
import dev.headstart.impl.location.facility.faulttolerant.Neighbourhoods;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.relaxation.CoreLp;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;

/**
 * Rounds the LP by opening, for the customer with the least price who has no site yet, its cheapest neighbour.
 *
 * <p>Pays the LP's opening costs once and its prices three times, so costs at most 4 times the LP optimum on metric
 * costs. On their squares the prices count nine times, which gives 10. The proof needs an exactly optimal pair, so the
 * factor is stated only where the checked bound confirms it. The LP takes most of the time. Shmoys, Tardos and Aardal
 * (1997), as in Bumb (2002), section 2.2.1.
 */
public final class NeighbourRounding extends LpRounding {
    /** For the service loader. */
    public NeighbourRounding() {
        super(
                "ufl-lp-rounding",
                "Plain LP rounding without capacities: factor 4 on metric costs, 10 on squared distances.");
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return withoutPenalties(
                problem,
                context,
                metric -> metric.ifMetric(
                        Promise.factor(4, "Shmoys, Tardos and Aardal (1997)").onlyIfChecked(),
                        Promise.factor(10, "after Shmoys, Tardos and Aardal (1997)")
                                .onlyIfChecked()));
    }

    @Override
    protected boolean[] round(UnitCosts costs, CoreLp.Optimum optimum, Context context) {
        return Neighbourhoods.round(costs, optimum);
    }
}
