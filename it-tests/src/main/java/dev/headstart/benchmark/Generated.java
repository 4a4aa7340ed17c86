package dev.headstart.benchmark;

import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.math.BigDecimal;
import java.util.Collections;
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

    /** Pieces with sizes from {@code from} to below {@code until}. Each further type of bin is a fifth smaller. */
    public static BinPacking bins(
            int pieces, int dimensions, int types, long capacity, long from, long until, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BinPacking.Builder problem = BinPacking.builder();
        for (int type = 0; type < types; type++) {
            problem.bin(BinType.named("b" + type)
                    .capacity(Collections.nCopies(dimensions, BigDecimal.valueOf(capacity - capacity / 5 * type)))
                    .cost(100 - 19 * type));
        }
        for (int number = 0; number < pieces; number++) {
            problem.item(dev.headstart.packing.bins.Item.named("i" + number)
                    .size(random.longs(dimensions, from, until)
                            .mapToObj(BigDecimal::valueOf)
                            .toList()));
        }
        return problem.build();
    }
}
