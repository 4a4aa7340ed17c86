package dev.headstart.optaplanner.models;

import dev.headstart.replenishment.joint.CustomerGroup;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Family;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** Problems of two items and four periods that mix every rule. */
final class TinySchedules {
    private static final int PERIODS = 4;

    private final SplittableRandom random;
    private final double magnitude;

    TinySchedules(SplittableRandom random, double magnitude) {
        this.random = random;
        this.magnitude = magnitude;
    }

    JointReplenishment next() {
        JointReplenishment.Builder builder = JointReplenishment.builder(PERIODS)
                .orderCost(costs(15))
                .family(Family.named("all").orderCost(costs(4)))
                .family(Family.named("some").parent("all").orderCost(costs(4)))
                .group(CustomerGroup.named("group").rejectionBudget(random.nextInt(3)))
                .serveLate(random.nextBoolean());
        for (String id : new String[] {"first", "second"}) {
            builder.item(item(id));
            for (int count = random.nextInt(-2, 3); count > 0; count--) {
                builder.demand(demand(id, count));
            }
        }
        maybe(builder, it -> it.capacity(random.nextInt(5, 14)));
        // The score counts an order's value to twelve digits, so only whole prices may meet the minimum exactly.
        maybe(builder, it -> it.minOrderValue(magnitude * (random.nextInt(3, 15) + (magnitude == 1 ? 0 : 0.1))));
        return maybe(builder, it -> it.orderPeriods(1, random.nextInt(2, 5))).build();
    }

    private Item item(String id) {
        Item item = Item.named(id)
                .orderCost(costs(8))
                .holdingCost(costs(3))
                .price(3 * magnitude)
                .demand(random.ints(PERIODS, 0, 4).asDoubleStream().toArray());
        item = maybe(item, it -> it.family(random.nextBoolean() ? "all" : "some"));
        item = maybe(item, it -> it.leadTime(1).initialStock(random.nextInt(2, 6)));
        item = maybe(item, it -> it.receipt(random.nextInt(1, 5), 2.5));
        item = maybe(item, it -> it.safetyStock(1).closingStock(2));
        item = maybe(item, it -> it.packSize(random.nextInt(2, 4)));
        item = maybe(item, it -> it.minOrderQuantity(random.nextInt(2, 6)));
        return maybe(item, it -> it.priceBreak(random.nextInt(3, 8), 2 * magnitude));
    }

    private Demand demand(String item, int number) {
        int deadline = random.nextInt(1, PERIODS + 1);
        Demand demand =
                Demand.named(item + number).item(item).deadline(deadline).quantity(random.nextInt(1, 3));
        demand = random.nextBoolean() ? demand.earliest(random.nextInt(1, deadline + 1)) : demand;
        demand = random.nextBoolean() ? demand.penalty(magnitude * random.nextInt(12)) : demand;
        return maybe(demand, it -> it.group("group"));
    }

    private <T> T maybe(T plain, UnaryOperator<T> rule) {
        return random.nextInt(4) == 0 ? rule.apply(plain) : plain;
    }

    private double[] costs(int limit) {
        return random.ints(PERIODS, 0, limit)
                .mapToDouble(cost -> cost * magnitude)
                .toArray();
    }
}
