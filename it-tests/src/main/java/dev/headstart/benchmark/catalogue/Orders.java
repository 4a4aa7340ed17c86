package dev.headstart.benchmark.catalogue;

import dev.headstart.replenishment.joint.CustomerGroup;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Family;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.util.SplittableRandom;

/** The catalogue's instances of joint replenishment. */
final class Orders {
    private static final int PERIODS = 24;

    private Orders() {}

    static JointReplenishment items(int items, int families, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        JointReplenishment.Builder problem =
                JointReplenishment.builder(PERIODS).orderCost(items * random.nextInt(10, 40));
        for (int number = 0; number < families; number++) {
            problem.family(Family.named("f" + number).orderCost(random.nextInt(50, 150)));
        }
        for (int number = 0; number < items; number++) {
            Item item = item(number, random).orderCost(random.nextInt(5, 60));
            problem.item(families > 0 ? item.family("f" + number % families) : item);
        }
        return problem.build();
    }

    static JointReplenishment capacitated(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        JointReplenishment.Builder problem =
                JointReplenishment.builder(PERIODS).orderCost(300).capacity(120);
        for (int number = 0; number < 5; number++) {
            problem.item(item(number, random));
        }
        return problem.build();
    }

    static JointReplenishment windows(int demands, boolean hasGroups, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        JointReplenishment.Builder problem = JointReplenishment.builder(PERIODS).orderCost(20);
        for (int number = 0; number < 6; number++) {
            problem.item(
                    Item.named("i" + number).orderCost(random.nextInt(2, 15)).holdingCost(hasGroups ? 0.5 : 0));
        }
        if (hasGroups) {
            problem.group(CustomerGroup.named("g0").rejectionBudget(3))
                    .group(CustomerGroup.named("g1").rejectionBudget(3));
        }
        for (int number = 0; number < demands; number++) {
            int deadline = random.nextInt(1, PERIODS + 1);
            Demand demand = Demand.named("d" + number)
                    .item("i" + random.nextInt(6))
                    .deadline(deadline)
                    .earliest(Math.max(1, deadline - random.nextInt(2, 7)));
            problem.demand(hasGroups ? demand.group("g" + number % 2) : demand);
        }
        return problem.build();
    }

    private static Item item(int number, SplittableRandom random) {
        return Item.named("i" + number)
                .holdingCost(random.nextInt(2, 12) / 10.0)
                .demand(random.ints(PERIODS, -5, 24)
                        .mapToDouble(units -> Math.max(0, units))
                        .toArray());
    }
}
