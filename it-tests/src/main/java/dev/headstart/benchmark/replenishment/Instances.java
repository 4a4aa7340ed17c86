package dev.headstart.benchmark.replenishment;

import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Problems with real demand and generated costs and terms. The same seed gives the same demand and costs in each set.
 */
public final class Instances {
    /** What a problem has beyond demand and costs. */
    public enum Rules {
        PLAIN,
        TERMS,
        TRUCK
    }

    private static final int[] PACKS = {1, 2, 5, 6, 10, 12, 20, 24, 50, 100, 250, 500, 1000};

    private Instances() {}

    /** Even seeds draw from the hospital products, and odd ones from the car parts. */
    public static JointReplenishment of(Path data, Rules rules, int items, int periods, int seed) {
        return of(Histories.read(data, seed % 2 == 0 ? "hospital" : "carparts"), rules, items, periods, seed);
    }

    /** The same from series that are read already. */
    public static JointReplenishment of(Histories histories, Rules rules, int items, int periods, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SplittableRandom termsRandom = random.split();
        double cycle = random.nextDouble(1.5, 4);
        double fill = random.nextDouble(0.6, 1.1);
        double[][] demand = histories.draw(items, periods, random);
        JointReplenishment.Builder builder = JointReplenishment.builder(periods);
        double holdingRate = 0;
        for (int number = 0; number < items; number++) {
            double mean = Arrays.stream(demand[number]).average().orElseThrow();
            double holding =
                    cents(Math.max(0.01, logUniform(random, 1, 10) / Math.sqrt(mean) * (seed % 2 == 0 ? 0.5 : 1)));
            double orderCost = cents(logUniform(random, 5, 50));
            holdingRate += holding * mean;
            Item item = Item.named("item" + (number + 1))
                    .demand(demand[number])
                    .holdingCost(holding)
                    .orderCost(orderCost);
            builder.item(rules == Rules.TERMS ? withTerms(item, demand[number], mean, termsRandom) : item);
        }
        builder.orderCost(cents(holdingRate * cycle * cycle / 2));
        return rules == Rules.TRUCK
                ? builder.capacity(truck(demand, fill * (cycle + 0.5))).build()
                : builder.build();
    }

    /** A pack of up to a period's demand, a minimum of one to five periods', and stock for a lead time of up to two. */
    private static Item withTerms(Item item, double[] demand, double mean, SplittableRandom random) {
        double limit = Math.max(mean, 6) * random.nextDouble();
        int pack = Arrays.stream(PACKS).filter(size -> size <= limit).max().orElse(1);
        int leadTime = random.nextInt(3);
        return item.packSize(pack)
                .minOrderQuantity(pack * Math.ceil(Math.max(mean, 1) * random.nextDouble(1, 5) / pack))
                .leadTime(leadTime)
                .initialStock(Arrays.stream(demand, 0, leadTime).sum() + Math.floor(mean * random.nextDouble()));
    }

    /** The mean demand of this many periods, or the least capacity that meets the demand if that is more. */
    private static double truck(double[][] demand, double periodsCovered) {
        double total = 0;
        double least = 0;
        for (int index = 0; index < demand[0].length; index++) {
            for (double[] row : demand) {
                total += row[index];
            }
            least = Math.max(least, total / (index + 1));
        }
        return Math.ceil(Math.max(least, total / demand[0].length * periodsCovered));
    }

    private static double logUniform(SplittableRandom random, double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    private static double cents(double value) {
        return Math.rint(100 * value) / 100;
    }
}
