package dev.headstart.optaplanner.models;

import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import java.util.SplittableRandom;

/** Networks of three sites and four customers that mix every rule. */
final class TinyNetworks {
    private static final int SITES = 3;
    private static final int CUSTOMERS = 4;

    private TinyNetworks() {}

    static FacilityLocation random(SplittableRandom random, Sourcing sourcing, double magnitude) {
        FacilityLocation.Builder builder = FacilityLocation.builder().sourcing(sourcing);
        for (int index = 0; index < SITES; index++) {
            Site site = Site.named("s" + index)
                    .openingCost(magnitude * random.nextInt(40))
                    .handlingCost(magnitude * random.nextInt(2));
            site = random.nextBoolean() ? site.capacity(random.nextInt(8, 30) / 2.0) : site;
            builder.site(random.nextInt(6) > 0 ? site : site.status(SiteStatus.values()[random.nextInt(3)]));
        }
        double[][] costs = new double[CUSTOMERS][SITES];
        for (int index = 0; index < CUSTOMERS; index++) {
            Customer customer = Customer.named("c" + index).demand(random.nextInt(6));
            builder.customer(
                    switch (random.nextInt(7)) {
                        case 0 -> customer.penalty(magnitude * random.nextInt(30));
                        case 1 -> customer.fixedSite("s" + random.nextInt(SITES));
                        case 2 -> customer.redundancy(sourcing == Sourcing.SINGLE ? 2 : 1);
                        default -> customer;
                    });
            for (int site = 0; site < SITES; site++) {
                costs[index][site] =
                        random.nextInt(10) == 0 ? FacilityLocation.FORBIDDEN : magnitude * random.nextInt(1, 30);
            }
        }
        if (random.nextInt(3) == 0) {
            builder.maxOpen(2);
        }
        return builder.serviceCosts(costs).build();
    }
}
