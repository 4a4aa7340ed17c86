package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.facility.ascent.LocationAlgorithm;
import dev.headstart.impl.location.facility.ascent.OpenSites;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Prices;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Arrays;

/**
 * Gives each site the radius within which customers would pay for it, and opens sites by rising radius unless an open
 * one lies within twice that radius.
 *
 * <p>Costs at most 3 times its own dual on metric costs. A customer's price is the least, over the sites, of the
 * greater of radius and distance. Takes a few passes over all pairs, and memory for none. Mettu and Plaxton (2000).
 *
 * <p>The rule is on distance, not on shared payments as in Jain and Vazirani's algorithm: that has no factor here.
 */
public final class RadiusGreedy extends LocationAlgorithm {
    private static final int PAIRS_BEFORE_STOP = 50_000;

    /** For the service loader. */
    public RadiusGreedy() {
        super(
                "ufl-mettu-plaxton",
                Role.onRequest(Stage.CONSTRUCT),
                "Opens sites by their radius, without capacities: factor 3 on metric costs.");
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return withoutPenalties(
                problem, context, metric -> metric.ifMetric(Promise.factor(3, "Mettu and Plaxton (2000)")));
    }

    @Override
    public void run(FacilityLocation problem, Run<Assignment> run) {
        UnitCosts costs = UnitCosts.of(problem, run);
        int[] sites = costs.sites().clone();
        double[] radii = new double[sites.length];
        double[] unitPrices = new double[costs.bidders().length];
        Arrays.fill(unitPrices, Double.POSITIVE_INFINITY);
        boolean ended = true;
        for (int place = 0; place < sites.length && ended; place++) {
            double[] distances = distances(costs, sites[place]);
            radii[place] = radius(costs, distances, costs.openingCost(sites[place]));
            for (int bidder = 0; bidder < distances.length; bidder++) {
                unitPrices[bidder] = Math.min(unitPrices[bidder], Math.max(radii[place], distances[bidder]));
            }
            ended = mayGoOn(run, place, costs);
        }
        KeySort.sort(radii, sites, 0, sites.length);
        boolean[] open = new boolean[problem.siteCount()];
        ended = ended && openApart(costs, sites, radii, open, run);
        offer(problem, run, new OpenSites(Network.unlisted(problem), costs, open).plan(), ended);
        if (ended) {
            run.offer(prices(costs, unitPrices));
        }
    }

    private static boolean mayGoOn(Context context, int sitesDone, UnitCosts costs) {
        return (long) sitesDone * costs.bidders().length < PAIRS_BEFORE_STOP || !context.shouldStop();
    }

    private static double[] distances(UnitCosts costs, int site) {
        double[] distances = new double[costs.bidders().length];
        Arrays.setAll(distances, bidder -> costs.unitCost(costs.bidders()[bidder], site));
        return distances;
    }

    /** Newton's method from above: it leaves out more customers at each step, and ends on the exact radius. */
    private static double radius(UnitCosts costs, double[] distances, double openingCost) {
        double radius = openingCost == 0 ? 0 : Double.POSITIVE_INFINITY;
        while (true) {
            double total = openingCost;
            double weight = 0;
            for (int bidder = 0; bidder < distances.length; bidder++) {
                if (distances[bidder] < radius) {
                    total += costs.weight(costs.bidders()[bidder]) * distances[bidder];
                    weight += costs.weight(costs.bidders()[bidder]);
                }
            }
            if (!(total / weight < radius)) {
                return radius;
            }
            radius = total / weight;
        }
    }

    /** Two sites are as far apart as the shortest way over one customer. */
    private static boolean openApart(UnitCosts costs, int[] sites, double[] radii, boolean[] open, Context context) {
        double[] toOpenSite = new double[costs.bidders().length];
        Arrays.fill(toOpenSite, Double.POSITIVE_INFINITY);
        for (int place = 0; place < sites.length && radii[place] < Double.POSITIVE_INFINITY; place++) {
            if (!mayGoOn(context, place, costs)) {
                return false;
            }
            double[] distances = distances(costs, sites[place]);
            boolean isApart = true;
            for (int bidder = 0; bidder < distances.length && isApart; bidder++) {
                isApart = distances[bidder] + toOpenSite[bidder] > 2 * radii[place];
            }
            open[sites[place]] = isApart;
            for (int bidder = 0; bidder < distances.length && isApart; bidder++) {
                toOpenSite[bidder] = Math.min(toOpenSite[bidder], distances[bidder]);
            }
        }
        return true;
    }

    private static Prices prices(UnitCosts costs, double[] unitPrices) {
        double[] prices = costs.startingPrices();
        for (int bidder = 0; bidder < unitPrices.length; bidder++) {
            int customer = costs.bidders()[bidder];
            prices[customer] = Math.min(
                    unitPrices[bidder] * costs.weight(customer), costs.problem().penalty(customer));
        }
        return Prices.of(prices);
    }
}
