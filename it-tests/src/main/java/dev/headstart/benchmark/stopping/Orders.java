package dev.headstart.benchmark.stopping;

import dev.headstart.replenishment.joint.CustomerGroup;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.util.SplittableRandom;

/** Seeded replenishment problems with the rules that make a run long. */
public final class Orders {
    private Orders() {}

    /** Items with packs and minimum quantities. */
    static JointReplenishment withTerms(int items, int periods) {
        SplittableRandom random = new SplittableRandom(1);
        JointReplenishment.Builder problem = JointReplenishment.builder(periods).orderCost(30.0 * items);
        for (int number = 0; number < items; number++) {
            int pack = random.nextInt(1, 13);
            problem.item(item(number, periods, random)
                    .orderCost(random.nextInt(5, 60))
                    .packSize(pack)
                    .minOrderQuantity(pack * random.nextInt(1, 8)));
        }
        return problem.build();
    }

    /** Items that share a truck for about two and a half periods' demand, and have no order cost of their own. */
    static JointReplenishment withTruck(int items, int periods) {
        SplittableRandom random = new SplittableRandom(1);
        JointReplenishment.Builder problem =
                JointReplenishment.builder(periods).orderCost(60.0 * items).capacity(24.0 * items);
        for (int number = 0; number < items; number++) {
            problem.item(item(number, periods, random));
        }
        return problem.build();
    }

    /** Demands with time windows, of which each of two groups may have a tenth rejected. */
    public static JointReplenishment withRejections(int items, int periods, int demands) {
        SplittableRandom random = new SplittableRandom(1);
        JointReplenishment.Builder problem = JointReplenishment.builder(periods).orderCost(3.0 * items);
        for (int number = 0; number < items; number++) {
            problem.item(
                    Item.named("i" + number).orderCost(random.nextInt(2, 15)).holdingCost(0.5));
        }
        problem.group(CustomerGroup.named("g0").rejectionBudget(demands / 20.0))
                .group(CustomerGroup.named("g1").rejectionBudget(demands / 20.0));
        for (int number = 0; number < demands; number++) {
            int deadline = random.nextInt(1, periods + 1);
            problem.demand(Demand.named("d" + number)
                    .item("i" + random.nextInt(items))
                    .deadline(deadline)
                    .earliest(Math.max(1, deadline - random.nextInt(2, 7)))
                    .group("g" + number % 2));
        }
        return problem.build();
    }

    private static Item item(int number, int periods, SplittableRandom random) {
        return Item.named("i" + number)
                .holdingCost(random.nextInt(2, 12) / 10.0)
                .demand(random.ints(periods, -5, 24)
                        .mapToDouble(units -> Math.max(0, units))
                        .toArray());
    }
}
