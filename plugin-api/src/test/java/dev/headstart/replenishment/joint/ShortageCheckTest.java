package dev.headstart.replenishment.joint;

import static dev.headstart.replenishment.joint.AllPlans.NEVER;
import static dev.headstart.replenishment.joint.TinyPurchase.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Proof;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Infeasibility is claimed only where trying every plan finds none. */
class ShortageCheckTest {
    private static final Item BOLT = Item.named("bolt");
    private static final Item NUT = Item.named("nut");

    private static Optional<String> explain(JointReplenishment.Builder builder) {
        Checker<OrderPlan> checker = JointReplenishment.TYPE.checker(builder.build());
        return checker.prove(checker.firstWitness()) instanceof Proof.Infeasible proof
                ? Optional.of(proof.explanation())
                : Optional.empty();
    }

    @Test
    void aShortageIsNeverClaimedWhereThereIsAPlan() {
        int claimed = 0;
        for (long seed = 0; seed < 900; seed++) {
            TinyPurchase data = new TinyPurchase(seed);
            boolean isClaimed = explain(data.builder()).isPresent();
            boolean isDecided = data.articles.size() == 1
                    && data.minValue == 0
                    && data.articles.get(0).singles.stream().allMatch(single -> single.group() == NONE);
            if (isClaimed || isDecided) {
                assertThat(isClaimed).as("seed %d", seed).isEqualTo(AllPlans.optimum(seed) == NEVER);
            }
            claimed += isClaimed ? 1 : 0;
        }
        assertThat(claimed).isBetween(150, 450);
    }

    private static Demand window(String id, Item item, int earliest, int deadline, int units) {
        return Demand.named(id)
                .item(item.id())
                .deadline(deadline)
                .earliest(earliest)
                .quantity(units);
    }

    @Test
    void windowsOfOneItemCompeteForItsArrivals() {
        JointReplenishment.Builder builder = JointReplenishment.builder(4)
                .item(BOLT.initialStock(50).receipt(3, 1).demand(0, 0, 9, 0).safetyStock(2))
                .demand(window("a", BOLT, 2, 3, 4))
                .demand(window("b", BOLT, 2, 3, 3));
        assertThat(explain(builder.capacity(3))).isEmpty();
        assertThat(explain(builder.capacity(2)).orElseThrow())
                .contains("\"bolt\" is short of 2 in period 3", "from period 2 on");
    }

    @Test
    void windowsOfSeveralItemsCompeteForTheCapacity() {
        // The orders of periods 2 and 3 must bring 2 bolts, in a pack of 3, and 2 nuts, at a minimum of 5.
        JointReplenishment.Builder builder = JointReplenishment.builder(6)
                .item(BOLT.leadTime(1).packSize(3).receipt(4, 1))
                .item(NUT.leadTime(2).minOrderQuantity(5))
                .item(Item.named("late").leadTime(5))
                .demand(window("a", BOLT, 3, 4, 3))
                .demand(window("b", NUT, 4, 5, 2))
                .demand(Demand.named("c").item("late").deadline(6).penalty(1));
        assertThat(explain(builder.orderPeriods(1, 2, 4).capacity(8))).isEmpty();
        assertThat(explain(builder.capacity(7)).orElseThrow())
                .contains("periods 2 to 3 must bring 8", "\"nut\"", "short of that by 1");
    }

    @Test
    void onlyDemandsThatCannotBeMetCountAgainstABudget() {
        for (int capacity = 1; capacity <= 2; capacity++) {
            JointReplenishment.Builder builder = JointReplenishment.builder(3)
                    .capacity(capacity)
                    .item(BOLT)
                    .group(CustomerGroup.named("north").rejectionBudget(3))
                    .demand(window("a", BOLT, 2, 2, 2).group("north"))
                    .demand(window("b", BOLT, 3, 3, 2).group("north"));
            assertThat(explain(builder).isPresent()).isEqualTo(capacity == 1);
            builder.group(CustomerGroup.named("south").rejectionBudget(3))
                    .demand(window("c", BOLT, 1, 1, 3).group("south"));
            assertThat(explain(builder).isPresent()).isEqualTo(capacity == 1);
        }
    }

    @Test
    void aDemandThatWeighsTheWholeBudgetMayBeRejected() {
        JointReplenishment.Builder builder = JointReplenishment.builder(1)
                .item(BOLT.leadTime(1))
                .group(CustomerGroup.named("north").rejectionBudget(2));
        assertThat(explain(builder.demand(window("a", BOLT, 1, 1, 2).group("north"))))
                .isEmpty();
    }
}
