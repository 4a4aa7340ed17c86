package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.ascent.LpRounding;
import dev.headstart.impl.location.facility.metric.MetricCheck;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.CoreLp;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import java.util.List;

/**
 * Scales the LP's openings up, opens one site in each of some disjoint clusters, and others by their share.
 *
 * <p>Costs at most 1.575 times the LP optimum on metric costs, and 2.0402 times on their squares, which is the best
 * possible there unless P = NP. Other costs get the {@link ScaledFactor} of their measured stretch. The theorem is
 * about an expectation; the choices are made here one by one so that it never rises, so no luck is needed. The LP takes
 * most of the time. Chudak and Shmoys (2003), Byrka and Aardal (2010) and Li (2013); the squared case is Pedrosa
 * (2014), section 2.6.
 */
public final class ScaledRounding extends LpRounding {
    private static final double METRIC_SCALE = 1.575;

    /** For the service loader. */
    public ScaledRounding() {
        super(
                "ufl-cs-gamma",
                "LP rounding without capacities: factor 1.575 on metric costs, 2.0402 on squared distances, and a"
                        + " measured one on others.");
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return withoutPenalties(problem, context, ScaledRounding::factor);
    }

    private static Promise factor(MetricCheck metric) {
        Promise plain =
                metric.ifMetric(Promise.factor(METRIC_SCALE, "Chudak and Shmoys (2003); Byrka and Aardal (2010)"));
        if (plain.obstacle().isEmpty() || !(metric.stretch() <= ScaledFactor.MOST_STRETCH)) {
            return plain.onlyIfChecked();
        }
        double factor = Math.max(METRIC_SCALE, ScaledFactor.of(metric.stretch(), 1));
        return Promise.factor(factor, "Pedrosa (2014)").onlyIfChecked();
    }

    @Override
    protected boolean[] round(UnitCosts costs, CoreLp.Optimum optimum, Context context) {
        Promise promise = factor(MetricCheck.of(costs.problem(), context));
        return round(
                costs, optimum.openShares(), promise.obstacle().isEmpty() ? promise.factor() : METRIC_SCALE, context);
    }

    /** The sites to open for any fractional openings, which are first multiplied by a scale of at least 1. */
    public static boolean[] round(UnitCosts costs, List<Double> openShares, double scale, Context context) {
        double[] masses =
                openShares.stream().mapToDouble(share -> scale * share).toArray();
        return new Lottery(Network.of(costs.problem(), context), costs, masses).settle(context);
    }
}
