package dev.headstart.it.catalogue;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import java.util.SplittableRandom;

/** A network with millions of pairs, on islands so far apart that brute force can solve each alone. */
final class Islands {
    private static final int ISLANDS = 400;
    private static final int SITES = 4;
    private static final int CUSTOMERS = 7;

    private Islands() {}

    static Known of(SplittableRandom random) {
        FacilityLocation.Builder builder = FacilityLocation.builder().distance(Distance.euclidean());
        for (int site = 0; site < ISLANDS * SITES; site++) {
            builder.site(Site.named("s" + site).at(on(site / SITES, random)).openingCost(random.nextInt(20, 200)));
        }
        for (int customer = 0; customer < ISLANDS * CUSTOMERS; customer++) {
            builder.customer(Customer.named("c" + customer)
                    .at(on(customer / CUSTOMERS, random))
                    .demand(random.nextInt(1, 4)));
        }
        return Known.exactly(builder.build(), Islands::optimum);
    }

    private static Position on(int island, SplittableRandom random) {
        int row = island / 20;
        return Position.xy(1_000 * (island % 20) + random.nextDouble(100), 1_000 * row + random.nextDouble(100));
    }

    private static double optimum(FacilityLocation network) {
        double total = 0;
        for (int island = 0; island < ISLANDS; island++) {
            double least = Double.POSITIVE_INFINITY;
            for (int open = 1; open < 1 << SITES; open++) {
                least = Math.min(least, cost(network, island, open));
            }
            total += least;
        }
        return total;
    }

    private static double cost(FacilityLocation network, int island, int open) {
        double cost = 0;
        for (int site = 0; site < SITES; site++) {
            cost += (open >> site & 1) * network.openingCost(island * SITES + site);
        }
        for (int customer = island * CUSTOMERS; customer < (island + 1) * CUSTOMERS; customer++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int site = 0; site < SITES; site++) {
                if ((open >> site & 1) == 1) {
                    nearest = Math.min(nearest, network.serviceCost(customer, island * SITES + site));
                }
            }
            cost += nearest;
        }
        return cost;
    }
}
