package dev.headstart.benchmark.layers;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.multilevel.Customer;
import dev.headstart.location.multilevel.Level;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Site;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded multilevel networks. */
public final class Networks {
    private Networks() {}

    /**
     * Plants, depots and customers at random in a square.
     *
     * @param trunkRate the rate from plants to depots; that to customers is 1
     */
    public static MultilevelLocation inSquare(long seed, int plants, int depots, int customers, double trunkRate) {
        return inSquare(seed, new int[] {plants, depots}, customers, trunkRate, false, false);
    }

    /** The same with any number of levels, and perhaps soft capacities or penalties. */
    public static MultilevelLocation inSquare(
            long seed, int[] sizes, int customers, double trunkRate, boolean capacities, boolean penalties) {
        SplittableRandom random = new SplittableRandom(seed);
        MultilevelLocation.Builder builder = MultilevelLocation.builder().distance(Distance.euclidean());
        for (int number = 0; number < sizes.length; number++) {
            boolean isLast = number == sizes.length - 1;
            Level level = Level.named("level" + number).atRate(isLast ? 1 : trunkRate);
            for (int place = 0; place < sizes[number]; place++) {
                Site site = Site.named("s" + number + "-" + place)
                        .at(position(random))
                        .openingCost(customers * (isLast ? random.nextDouble(30, 60) : random.nextDouble(150, 300)));
                level = level.site(capacities ? site.softCapacity(customers * (isLast ? 1 : 3)) : site);
            }
            builder.level(level);
        }
        for (int number = 0; number < customers; number++) {
            int demand = random.nextInt(1, 20);
            Customer customer =
                    Customer.named("c" + number).at(position(random)).demand(demand);
            builder.customer(penalties ? customer.penalty(demand * random.nextDouble(200, 800)) : customer);
        }
        return builder.build();
    }

    /** Plants, depots and customers with independent random costs, which gives a weaker LP. */
    public static MultilevelLocation unstructured(long seed, int plants, int depots, int customers) {
        SplittableRandom random = new SplittableRandom(seed);
        Level sources = Level.named("plants");
        for (int place = 0; place < plants; place++) {
            sources = sources.site(Site.named("p" + place).openingCost(customers * random.nextDouble(4, 8)));
        }
        Level middle = Level.named("depots").transferCosts(matrix(random, depots, plants));
        for (int place = 0; place < depots; place++) {
            middle = middle.site(Site.named("d" + place).openingCost(customers * random.nextDouble(1, 2)));
        }
        MultilevelLocation.Builder builder =
                MultilevelLocation.builder().level(sources).level(middle);
        for (int number = 0; number < customers; number++) {
            builder.customer(Customer.named("c" + number));
        }
        return builder.serviceCosts(matrix(random, customers, depots)).build();
    }

    static double[][] matrix(SplittableRandom random, int rows, int columns) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, row -> random.doubles(columns, 10, 100).toArray());
        return matrix;
    }

    static Position position(SplittableRandom random) {
        return Position.xy(random.nextDouble(1000), random.nextDouble(1000));
    }
}
