package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.CustomerGroup;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Family;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random problems small enough for {@link EveryPlan}, in which each rule appears now and then. */
public final class TinyProblems {
    private final SplittableRandom random;
    private final int periods;
    private final double rarity;

    private final boolean hasBans;

    private TinyProblems(long seed, boolean hasBans) {
        this.hasBans = hasBans;
        random = new SplittableRandom(seed);
        periods = random.nextInt(1, 5);
        rarity = random.nextDouble(0.1, 0.45);
    }

    public static JointReplenishment mixed(long seed) {
        return new TinyProblems(seed, false).build();
    }

    /** The same where some holding costs are 1e30. */
    static JointReplenishment withBans(long seed) {
        return new TinyProblems(seed, true).build();
    }

    private double[] banSome(double[] costs) {
        return Arrays.stream(costs)
                .map(cost -> hasBans && random.nextInt(3) == 0 ? 1e30 : cost)
                .toArray();
    }

    private boolean sometimes() {
        return random.nextDouble() < rarity;
    }

    private double[] row(int limit, double unit) {
        double[] row = random.ints(periods, 0, limit)
                .mapToDouble(value -> value * unit)
                .toArray();
        if (!sometimes()) {
            Arrays.fill(row, row[0]);
        }
        return row;
    }

    private List<BigDecimal> quantities(int low, int high) {
        return random.ints(periods, low, high).mapToObj(BigDecimal::valueOf).toList();
    }

    private JointReplenishment build() {
        JointReplenishment.Builder builder = JointReplenishment.builder(periods).orderCost(row(12, 1));
        int families = sometimes() ? 2 : 0;
        for (int number = 0; number < families; number++) {
            Family family = Family.named("f" + number).orderCost(row(6, 1));
            builder.family(number == 0 && random.nextBoolean() ? family.parent("f1") : family);
        }
        boolean minValue = sometimes();
        int items = random.nextInt(1, periods > 2 ? 3 : 4);
        for (int number = 0; number < items; number++) {
            Item item = item("i" + number, (minValue && number == 0) || sometimes());
            builder.item(families > 0 && random.nextInt(4) > 0 ? item.family("f" + random.nextInt(2)) : item);
        }
        if (minValue) {
            builder.minOrderValue(random.nextInt(2, 12));
        }
        if (sometimes()) {
            builder.capacity(
                    random.nextBoolean()
                            ? quantities(1, 8)
                            : Collections.nCopies(periods, BigDecimal.valueOf(random.nextInt(2, 6))));
        }
        if (sometimes()) {
            builder.orderPeriods(IntStream.rangeClosed(1, periods)
                    .filter(period -> random.nextInt(4) > 0)
                    .toArray());
        }
        if (sometimes()) {
            addDemands(builder, items);
        }
        return builder.serveLate(sometimes()).build();
    }

    private Item item(String id, boolean priced) {
        Item item = Item.named(id)
                .orderCost(row(6, 1))
                .holdingCost(banSome(row(4, random.nextBoolean() ? 1 : 0.7)))
                .demand(random.ints(periods, 0, 3).asDoubleStream().toArray());
        item = sometimes() ? item.initialStock(random.nextInt(4)) : item;
        item = sometimes() ? item.receipt(random.nextInt(1, periods + 2), random.nextInt(1, 4)) : item;
        item = sometimes() ? item.leadTime(random.nextInt(1, 3)).initialStock(random.nextInt(5)) : item;
        item = sometimes() ? item.safetyStock(quantities(0, 2)) : item;
        item = sometimes() ? item.closingStock(random.nextInt(3)) : item;
        item = sometimes() ? item.packSize(random.nextInt(1, 4)) : item;
        item = sometimes() ? item.minOrderQuantity(random.nextInt(2, 6)) : item;
        item = priced ? item.price(random.nextInt(2, 5)) : item;
        item = priced && random.nextBoolean() ? item.priceBreak(random.nextInt(2, 5), 2) : item;
        return priced && sometimes() ? item.priceBreak(random.nextInt(5, 8), 0.5) : item;
    }

    private void addDemands(JointReplenishment.Builder builder, int items) {
        int groups = random.nextInt(3);
        for (int number = 0; number < groups; number++) {
            builder.group(CustomerGroup.named("g" + number).rejectionBudget(random.nextInt(4)));
        }
        for (int number = random.nextInt(1, 5); number > 0; number--) {
            int deadline = random.nextInt(1, periods + 1);
            Demand demand = Demand.named("d" + number)
                    .item("i" + random.nextInt(items))
                    .deadline(deadline)
                    .quantity(random.nextInt(1, 3));
            demand = random.nextBoolean() ? demand.earliest(random.nextInt(1, deadline + 1)) : demand;
            demand = random.nextBoolean() ? demand.penalty(random.nextInt(12)) : demand;
            demand = groups > 0 && random.nextBoolean() ? demand.group("g" + random.nextInt(groups)) : demand;
            builder.demand(sometimes() ? demand.weight(random.nextInt(3)) : demand);
        }
    }
}
