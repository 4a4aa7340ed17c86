package dev.headstart.benchmark;

import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.util.SplittableRandom;

/** Random problems that need no public data. The same sizes give the same problem. */
public final class Generated {
    private Generated() {}

    /** Points in a square, as a matrix of costs with two decimals; the capacity is five times the demand. */
    public static FacilityLocation network(int sites, int customers, boolean capacitated) {
        SplittableRandom random = new SplittableRandom(1);
        FacilityLocation.Builder network = FacilityLocation.builder();
        double[][] places = new double[sites][];
        for (int number = 0; number < sites; number++) {
            places[number] = random.doubles(2, 0, 100).toArray();
            Site site = Site.named("s" + number).openingCost(random.nextInt(5_000, 15_000));
            network.site(capacitated ? site.capacity(Math.ceil(100.0 * customers / sites)) : site);
        }
        double[][] costs = new double[customers][sites];
        for (int number = 0; number < customers; number++) {
            int demand = random.nextInt(5, 36);
            double[] place = random.doubles(2, 0, 100).toArray();
            for (int site = 0; site < sites; site++) {
                double distance = Math.hypot(place[0] - places[site][0], place[1] - places[site][1]);
                costs[number][site] = Math.rint(100 * demand * distance) / 100;
            }
            network.customer(Customer.named("c" + number).demand(demand));
        }
        return network.serviceCosts(costs).build();
    }

    /** Items with uneven demand, whose joint order is worth placing about every third period. */
    public static JointReplenishment supplier(int items, int periods) {
        SplittableRandom random = new SplittableRandom(1);
        JointReplenishment.Builder supplier =
                JointReplenishment.builder(periods).orderCost(40.0 * items);
        for (int number = 0; number < items; number++) {
            supplier.item(Item.named("i" + number)
                    .demand(random.ints(periods, 0, 40).asDoubleStream().toArray())
                    .holdingCost(random.nextInt(10, 100) / 100.0)
                    .orderCost(random.nextInt(5, 100)));
        }
        return supplier.build();
    }

    /** Pieces of a tenth to two thirds of a bin. */
    public static BinPacking pieces(int count) {
        SplittableRandom random = new SplittableRandom(1);
        BinPacking.Builder pieces =
                BinPacking.builder().bin(BinType.named("bin").capacity(1_000));
        for (int number = 0; number < count; number++) {
            pieces.item(dev.headstart.packing.bins.Item.named("p" + number).size(random.nextInt(100, 667)));
        }
        return pieces.build();
    }
}
