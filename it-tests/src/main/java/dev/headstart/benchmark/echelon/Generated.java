package dev.headstart.benchmark.echelon;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.distribution.Warehouse;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded instances of sizes and shapes that the public data lacks. */
public final class Generated {
    private Generated() {}

    /**
     * One warehouse whose orders are worth placing about every so many periods. Retailers differ tenfold in size, a
     * fifth of the demands are zero, and a quarter of the retailers hold stock for less than the warehouse.
     */
    public static WarehouseRetailer warehouse(int retailers, int periods, double interval, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        WarehouseRetailer.Builder builder = WarehouseRetailer.builder(periods).warehouseHoldingCost(0.5);
        double flow = 0;
        for (int number = 0; number < retailers; number++) {
            double size = 10 * StrictMath.pow(10, random.nextDouble());
            flow += 0.8 * size;
            builder.retailer(retailer(number, size, periods, random)
                    .orderCost(random.nextInt(20, 200))
                    .holdingCost(random.nextInt(30, 110) / 100.0));
        }
        return builder.warehouseOrderCost(Math.rint(0.25 * flow * interval * interval))
                .build();
    }

    /** Warehouses and retailers scattered over a square, all with the same holding cost. */
    public static ProductionDistribution distribution(
            int warehouses, int retailers, int periods, boolean retailersPay, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ProductionDistribution.Builder builder = ProductionDistribution.builder(periods)
                .distance(Distance.euclidean().atRate(0.04));
        for (int number = 0; number < warehouses; number++) {
            builder.warehouse(Warehouse.named("w" + number)
                    .at(somewhere(random))
                    .orderCost(random.nextInt(40, 80) * retailers / (double) warehouses));
        }
        for (int number = 0; number < retailers; number++) {
            builder.retailer(retailer(number, 10 * StrictMath.pow(10, random.nextDouble()), periods, random)
                    .at(somewhere(random))
                    .orderCost(retailersPay ? random.nextInt(10, 60) : 0)
                    .holdingCost(0.3));
        }
        return builder.build();
    }

    private static Position somewhere(SplittableRandom random) {
        return Position.xy(random.nextDouble(100), random.nextDouble(100));
    }

    private static Retailer retailer(int number, double size, int periods, SplittableRandom random) {
        double[] demand = new double[periods];
        Arrays.setAll(demand, period -> random.nextInt(5) == 0 ? 0 : Math.ceil(size * random.nextDouble(2)));
        return Retailer.named("r" + number).demand(demand);
    }
}
