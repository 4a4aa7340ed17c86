package dev.headstart.benchmark.layers;

import dev.headstart.location.Distance;
import dev.headstart.location.profit.Customer;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Site;
import java.util.SplittableRandom;

/** Seeded profit problems. */
public final class ProfitMarkets {
    private ProfitMarkets() {}

    /** Hubs, if any, sites and customers at random in a square. Revenues pay for a third to the whole of its side. */
    public static ProfitLocation inSquare(long seed, int hubs, int sites, int customers) {
        SplittableRandom random = new SplittableRandom(seed);
        ProfitLocation.Builder builder = ProfitLocation.builder().distance(Distance.euclidean());
        for (int place = 0; place < hubs; place++) {
            builder.hubRate(0.4)
                    .hub(Site.named("h" + place)
                            .at(Networks.position(random))
                            .openingCost(customers * random.nextDouble(150, 300)));
        }
        for (int place = 0; place < sites; place++) {
            builder.site(Site.named("s" + place)
                    .at(Networks.position(random))
                    .openingCost(customers * random.nextDouble(60, 120)));
        }
        for (int number = 0; number < customers; number++) {
            int demand = random.nextInt(1, 20);
            builder.customer(Customer.named("c" + number)
                    .at(Networks.position(random))
                    .demand(demand)
                    .revenue(demand * random.nextDouble(333, 1000)));
        }
        return builder.build();
    }

    /** Sites and customers with independent random profits, which gives a weaker LP. */
    public static ProfitLocation unstructured(long seed, int sites, int customers) {
        SplittableRandom random = new SplittableRandom(seed);
        ProfitLocation.Builder builder = ProfitLocation.builder();
        for (int place = 0; place < sites; place++) {
            builder.site(Site.named("s" + place).openingCost(customers * random.nextDouble(0.2, 0.6)));
        }
        for (int number = 0; number < customers; number++) {
            builder.customer(Customer.named("c" + number));
        }
        return builder.profits(Networks.matrix(random, customers, sites)).build();
    }
}
