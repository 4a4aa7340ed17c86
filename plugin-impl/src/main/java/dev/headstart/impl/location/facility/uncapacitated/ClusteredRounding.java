package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.ascent.LpRounding;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.relaxation.CoreLp;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;

/**
 * Opens one site in each of some disjoint clusters, and the others by their share in the LP.
 *
 * <p>Costs at most 1 + 2/e, under 1.736, times the LP optimum on metric costs; on their squares the same proof gives 1
 * + 8/e, under 3.944. A cluster's centre is ranked by its dearest pair in place of its price, which is no smaller. The
 * draws are settled as in {@link ScaledRounding}, and the factor is stated only where the checked bound confirms it.
 * The LP takes most of the time. Chudak and Shmoys (2003), as in Bumb (2002), section 2.2.1.
 */
public final class ClusteredRounding extends LpRounding {
    /** Makes up for the LP solver's tolerance, so that the sites that a customer uses have a whole unit of mass. */
    private static final double SCALE = 1 + 1e-6;

    /** For the service loader. */
    public ClusteredRounding() {
        super(
                "ufl-chudak-shmoys",
                "Clustered LP rounding without capacities: factor 1.736 on metric costs, 3.944 on squared distances.");
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return withoutPenalties(
                problem,
                context,
                metric -> metric.ifMetric(
                        Promise.factor(1.736, "Chudak and Shmoys (2003)").onlyIfChecked(),
                        Promise.factor(3.944, "after Chudak and Shmoys (2003)").onlyIfChecked()));
    }

    @Override
    protected boolean[] round(UnitCosts costs, CoreLp.Optimum optimum, Context context) {
        return ScaledRounding.round(costs, optimum.openShares(), SCALE, context);
    }
}
