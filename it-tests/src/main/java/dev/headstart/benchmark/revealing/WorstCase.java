package dev.headstart.benchmark.revealing;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import java.util.List;

/**
 * A network on which a greedy algorithm pays every budget of a solved program, while the hub would serve all for 1.
 *
 * <p>It is a star: each customer lies between the hub and a site of its own, which it pays for just before the hub
 * would have been paid for. All other costs are those of the way over the hub.
 */
public final class WorstCase {
    /**
     * A customer's budget, its cost at its own site, and its cost at the hub. The rest of the budget opens its site.
     */
    record Spoke(double budget, double ownCost, double hubCost) {}

    /** Breaks the program's ties against the hub, and outweighs the LP solver's tolerance. */
    private static final double MARGIN = 1e-5;

    private final Greedy greedy;
    private final Costs costs;
    private final List<Spoke> spokes;

    WorstCase(Greedy greedy, Costs costs, List<Spoke> spokes) {
        this.greedy = greedy;
        this.costs = costs;
        this.spokes = spokes;
    }

    /** The network, with its costs as a matrix. */
    public FacilityLocation network() {
        FacilityLocation.Builder network = FacilityLocation.builder();
        double[][] matrix = new double[spokes.size()][spokes.size() + 1];
        for (int customer = 0; customer < matrix.length; customer++) {
            Spoke spoke = spokes.get(customer);
            network.customer(Customer.named("c" + (customer + 1)));
            network.site(Site.named("s" + (customer + 1)).openingCost(Math.max(0, spoke.budget() - spoke.ownCost())));
            for (int site = 0; site < spokes.size(); site++) {
                Spoke other = spokes.get(site);
                matrix[customer][site] = site == customer
                        ? spoke.ownCost()
                        : costs.roundabout(
                                other.ownCost(),
                                other.hubCost() + MARGIN / matrix.length,
                                spoke.hubCost() + MARGIN / matrix.length);
            }
            matrix[customer][spokes.size()] = spoke.hubCost() + MARGIN / matrix.length;
        }
        double hubOpening =
                1 + MARGIN - spokes.stream().mapToDouble(Spoke::hubCost).sum();
        return network.site(Site.named("hub").openingCost(hubOpening))
                .serviceCosts(matrix)
                .build();
    }

    /** The ratio that the program predicts. */
    public double predictedRatio() {
        return spokes.stream().mapToDouble(Spoke::budget).sum();
    }

    /** What Headstart's algorithm answers, alone. */
    public Certificate run(Headstart headstart) {
        return headstart
                .solve(network(), Options.defaults().algorithm(greedy.id()).threads(1))
                .orElseThrow()
                .certificate();
    }
}
