package dev.headstart.impl.location.continuous;

import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Siting;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** Offers the bound of {@link CustomerPrices}, unless the gap is already smaller than that is likely to make it. */
public final class PricesOnCustomers extends SitingAlgorithm {
    private static final double SMALL_GAP = 0.05;
    private static final double MOST_STEPS = 5e9;

    /** For the service loader. */
    public PricesOnCustomers() {
        super(
                "confl-customer-prices",
                Role.byDefault(Stage.BOUND, 20),
                "Prices that bound the cost in any dimension, from candidates on the customers at discounted costs.");
    }

    @Override
    public Applicability applicability(ContinuousLocation problem) {
        // What the checker counts, as the manual's page on limits states it.
        double stepsPerPair =
                1 + 0.5 * problem.dimensions() + (problem.isOnEarth() ? 3 : 0) + (problem.power() % 0.5 == 0 ? 0 : 25);
        return stepsPerPair * problem.customerCount() * problem.customerCount() <= MOST_STEPS
                ? Applicability.applies()
                : Applicability.no("Its check visits all pairs of customers, and " + problem.customerCount()
                        + " customers in " + problem.dimensions() + " dimensions are past the limit of 5e9 steps.");
    }

    @Override
    void solve(Space space, Run<Siting> run) {
        ensurePlan(space, run);
        if (!run.shouldStop() && run.bound() < (1 - SMALL_GAP) * run.bestCost()) {
            CustomerPrices.of(space, run);
        }
    }
}
