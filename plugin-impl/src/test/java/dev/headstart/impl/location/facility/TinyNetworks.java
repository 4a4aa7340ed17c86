package dev.headstart.impl.location.facility;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Lane;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import java.util.Random;
import java.util.SplittableRandom;

/** Networks small enough for brute force, in which every rule may appear beside every other. Many are infeasible. */
public final class TinyNetworks {
    private final SplittableRandom random;
    private final int siteCount;
    private final int customerCount;
    private final boolean split;
    private final double unit;

    private TinyNetworks(long seed) {
        random = new SplittableRandom(new Random(seed).nextLong());
        siteCount = random.nextInt(1, 6);
        customerCount = random.nextInt(1, 8);
        split = chance(0.35);
        unit = new double[] {1, 1, 1, 0.37, 1e-9, 1e12}[random.nextInt(6)];
    }

    public static FacilityLocation withAnyRules(long seed) {
        return new TinyNetworks(seed).build();
    }

    private FacilityLocation build() {
        FacilityLocation.Builder network =
                FacilityLocation.builder().sourcing(split ? Sourcing.SPLIT : Sourcing.SINGLE);
        boolean capacitated = chance(0.65);
        for (int site = 0; site < siteCount; site++) {
            network.site(site(site, capacitated));
        }
        for (int customer = 0; customer < customerCount; customer++) {
            network.customer(customer(customer));
            for (int site = 0; site < siteCount; site++) {
                Lane lane = Lane.between("s" + site, "c" + customer);
                if (chance(0.12)) {
                    network.lane(
                            chance(0.5) ? lane.forbidden() : chance(0.5) ? lane.tariff(cost(9)) : lane.distance(3));
                }
            }
        }
        network.distance((chance(0.8) ? Distance.euclidean() : Distance.squaredEuclidean()).atRate(unit));
        if (chance(0.5)) {
            network.serviceCosts(matrix());
        }
        if (chance(0.3)) {
            network.maxOpen(random.nextInt(1, 4));
        }
        if (chance(0.2)) {
            network.maxDistance(random.nextInt(4, 12));
        }
        return network.build();
    }

    private Site site(int number, boolean capacitated) {
        Site site = Site.named("s" + number).at(position()).openingCost(chance(0.1) ? 0 : cost(40));
        site = capacitated && chance(0.9) ? site.capacity(random.nextInt(0, 6 + 20 / siteCount)) : site;
        site = chance(0.15) ? site.handlingCost(cost(4)) : site;
        return chance(0.15) ? site.status(chance(0.5) ? SiteStatus.OPEN : SiteStatus.CLOSED) : site;
    }

    private Customer customer(int number) {
        Customer customer = Customer.named("c" + number).at(position()).demand(random.nextInt(0, split ? 4 : 6));
        if (chance(0.2)) {
            return customer.penalty(cost(60));
        }
        if (!split && chance(0.12)) {
            return customer.redundancy(2);
        }
        return chance(0.05) ? customer.fixedSite("s" + random.nextInt(siteCount)) : customer;
    }

    private double[][] matrix() {
        double[][] costs = new double[customerCount][siteCount];
        double banned = chance(0.7) ? FacilityLocation.FORBIDDEN : 1e9 * unit;
        for (double[] row : costs) {
            for (int site = 0; site < siteCount; site++) {
                row[site] = chance(0.12) ? banned : cost(30);
            }
        }
        return costs;
    }

    private Position position() {
        return Position.xy(random.nextInt(9), random.nextInt(9));
    }

    private double cost(int limit) {
        return unit * random.nextInt(limit);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
