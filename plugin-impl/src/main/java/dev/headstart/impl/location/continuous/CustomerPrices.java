package dev.headstart.impl.location.continuous;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.location.continuous.Prices;
import dev.headstart.location.continuous.Siting;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.List;

/**
 * The strong LP with a candidate on every customer, and service costs divided by the most that such candidates lose.
 * Its value is at most the continuous optimum, in any dimension.
 */
final class CustomerPrices {
    private static final VolumeAlgorithm.Pace PACE = new VolumeAlgorithm.Pace(0.1, 12, 1e-4);
    private static final int MOST_ROUNDS = 20;
    private static final int STEPS = 200;
    private static final long MOST_WORK = 1_200_000_000;

    /** How far the candidate on each customer is open. Empty if there are too many customers for the LP. */
    final List<Double> shares;

    private CustomerPrices(List<Double> shares) {
        this.shares = shares;
    }

    /** Solves it once in a solve, and offers its prices. */
    static CustomerPrices of(Space space, Run<Siting> run) {
        return run.shared(CustomerPrices.class, () -> solve(space, run));
    }

    private static CustomerPrices solve(Space space, Run<Siting> run) {
        double discount = 1 / space.lossOnCustomers();
        Clustering plan = run.best().isPresent() ? Clustering.ofBest(space, run) : Splitting.of(space, run);
        Market market = new Market(space, plan, discount);
        if (space.count <= Discrete.MOST_HOSTS) {
            Arrays.stream(space.points).forEach(market::add);
            long budget = run.spent() + MOST_WORK;
            double before = Double.NEGATIVE_INFINITY;
            for (int round = 0; round < MOST_ROUNDS && run.spent() < budget; round++) {
                if (!market.round(PACE, STEPS, plan.cost(), run) || market.value - before < 1e-3 * market.value) {
                    break;
                }
                before = market.value;
            }
        }
        Trimming trimming = new Trimming(space, market, discount);
        for (int host = 0; host < space.count && !run.shouldStop(); host++) {
            trimming.trim(space.points[host]);
        }
        if (!run.shouldStop()) {
            run.offer(Prices.of(trimming.prices));
        }
        return new CustomerPrices(
                market.candidates.stream().map(candidate -> candidate.share).toList());
    }
}
