package dev.headstart.impl.location.continuous;

import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.uncapacitated.ScaledFactor;
import dev.headstart.impl.location.facility.uncapacitated.ScaledRounding;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Siting;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;
import java.util.Optional;

/**
 * Rounds the LP of {@link CustomerPrices} as {@link ScaledRounding} does, then recentres.
 *
 * <p>The rounding multiplies opening costs by a scale and service costs by less, and the scale is chosen so that the
 * two agree once the candidates' loss is counted. That gives the factor 2.373 for distances, on Earth too, 2.890 for
 * their Euclidean squares, and one for every other power. The LP is solved only nearly, so the factor is stated when
 * the checked bound confirms it. O(n²) for each step of the LP. It stands in for the sampling of Pedrosa (2014),
 * chapter 3, which needs too many candidates to be run.
 */
public final class CandidateRounding extends SitingAlgorithm {
    /** For the service loader. */
    public CandidateRounding() {
        super(
                "confl-candidates",
                Role.byDefault(Stage.ROUND, 10),
                "LP rounding on the customers, then recentring: factor 2.373 for distances, 2.890 for squares, and one for any power.");
    }

    /** What the algorithms with a candidate on each customer need. */
    static Applicability preconditions(ContinuousLocation problem) {
        int customers = problem.customerCount();
        if (problem.maxOpen().orElse(customers) < customers) {
            return Applicability.no("The factor needs a free number of sites, and maxOpen is "
                    + problem.maxOpen().getAsInt() + " for " + customers + " customers.");
        }
        return customers <= Discrete.MOST_HOSTS
                ? Applicability.applies()
                : Applicability.no("The factor needs a candidate on every customer, and " + customers
                        + " customers are past the limit of " + Discrete.MOST_HOSTS + ".");
    }

    @Override
    public Applicability applicability(ContinuousLocation problem) {
        return preconditions(problem);
    }

    @Override
    public Promise promise(ContinuousLocation problem, Context context) {
        return Promise.factor(scale(Space.of(problem, context)), "Pedrosa (2014)")
                .onlyIfChecked();
    }

    private static double scale(Space space) {
        return ScaledFactor.of(StrictMath.pow(3, space.power - 1), space.lossOnCustomers());
    }

    @Override
    void solve(Space space, Run<Siting> run) {
        if (GreedyOnCustomers.hasRun(run)) {
            return; // the default run has its guarantee, and better uses for the time
        }
        if (space.openingCost == 0) {
            // The LP opens every candidate, and needs no prices for that.
            run.offer(new Clustering(space, run, space.everyone(), space.points).plan(), promise(space.problem, run));
            return;
        }
        List<Double> shares = CustomerPrices.of(space, run).shares;
        Optional<Discrete> discrete = Discrete.of(space, space.points, run);
        if (discrete.isEmpty()) {
            offerUnfinished(space, run);
            return;
        }
        boolean[] open = ScaledRounding.round(UnitCosts.of(discrete.get().network, run), shares, scale(space), run);
        run.offer(
                discrete.get()
                        .opening(candidate -> open[candidate], run)
                        .recentre()
                        .plan(),
                promise(space.problem, run));
    }
}
