package dev.headstart.it.echelon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Guarantee;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.joint.CaseTree;
import dev.headstart.replenishment.joint.CustomerGroup;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.FlowCovers;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JointRoundingsTest {
    private static final int TRIALS = Integer.getInteger("trials", 200);

    @Test
    void deadlinesAreRoundedWithinTheFactor() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < TRIALS / 2; trial++) {
            JointReplenishment problem = JointTruth.windows(random, false);
            Judge.solve(problem, "jrp-deadline-rounding", 1.574, JointTruth.optimum(problem));
        }
    }

    /** One item is due every two periods and one every three, so the LP orders each a half and a third of the time. */
    @Test
    void deadlinesAreRoundedWhereTheRelaxationHasAGap() {
        JointReplenishment.Builder builder = JointReplenishment.builder(8).orderCost(1.5);
        for (int length = 2; length <= 3; length++) {
            builder.item(Item.named("i" + length).orderCost(length));
            for (int deadline = length; deadline <= 8; deadline++) {
                builder.demand(Demand.named(length + "-" + deadline)
                        .item("i" + length)
                        .deadline(deadline)
                        .earliest(deadline - length + 1));
            }
        }
        JointReplenishment problem = builder.build();
        double optimum = JointTruth.optimum(problem);
        assertThat(Judge.solve(problem, "jrp-deadline-rounding", 1.574, optimum).bound())
                .isLessThan(optimum);
    }

    @Test
    void budgetsHoldAndBranchingClosesTheGap() {
        SplittableRandom random = new SplittableRandom(2);
        int fractional = 0;
        for (int trial = 0; trial < TRIALS / 2; trial++) {
            JointReplenishment problem = JointTruth.windows(random, true);
            double optimum = JointTruth.optimum(problem);
            Certificate rounded = Judge.solve(problem, "fair-jrp-rounding", optimum);
            assertThat(rounded.guarantee().orElseThrow().factor()).isIn(2.8, 2.855);
            fractional += rounded.bound() < 0.99 * optimum ? 1 : 0;
            Outcome<OrderPlan> branched = Judge.solve(problem, Judge.DEFAULTS.algorithm("fair-jrp-branching"), optimum);
            assertThat(branched.status()).as(() -> Judge.FILES.toJson(problem)).isEqualTo(Status.OPTIMAL);
            assertThat(branched.orElseThrow().certificate().guarantee()).isPresent();
            Judge.survivesFiles(problem, branched);
            if (branched.witness() instanceof CaseTree tree) {
                assertThat(bound(problem, shaken(tree, random))).isLessThanOrEqualTo(optimum + 1e-9);
            }
        }
        assertThat(fractional).isGreaterThan(TRIALS / 20);
    }

    private static Witness shaken(CaseTree tree, SplittableRandom random) {
        Function<double[], double[]> shake = row -> Arrays.stream(row)
                .map(price -> price * random.nextDouble(0.9, 1.3) + random.nextDouble())
                .toArray();
        return CaseTree.of(tree.nodes().stream()
                .map(node -> node instanceof CaseTree.Leaf leaf
                        ? CaseTree.Leaf.of(
                                shake.apply(leaf.requestPrices()),
                                shake.apply(leaf.groupPrices()),
                                shake.apply(leaf.splitPrices()))
                        : node)
                .toList());
    }

    private static double bound(JointReplenishment problem, Witness witness) {
        return ((Proof.Bound) JointReplenishment.TYPE.checker(problem).prove(witness)).value();
    }

    /** All demands but one may be rejected, so the LP places a tenth of one order. */
    @Test
    void theAdditiveTermIsNeededUntilACaseIsSplit() {
        JointReplenishment.Builder builder = JointReplenishment.builder(10)
                .orderCost(1.5)
                .item(Item.named("i"))
                .group(CustomerGroup.named("g").rejectionBudget(9));
        IntStream.rangeClosed(1, 10)
                .forEach(period -> builder.demand(
                        Demand.named("d" + period).item("i").deadline(period).group("g")));
        Certificate rounded = Judge.solve(builder.build(), "fair-jrp-rounding", 2.8, 1.5);
        assertThat(rounded.bound()).isCloseTo(0.15, within(1e-9));
        assertThat(rounded.guarantee().orElseThrow().additive()).isCloseTo(1.35, within(1e-9));
        Certificate branched = Judge.solve(builder.build(), "fair-jrp-branching", 2.8, 1.5);
        assertThat(branched.isOptimal()).isTrue();
        assertThat(branched.guarantee().orElseThrow().additive()).isZero();
    }

    @Test
    void flowCoversGiveTheFactorTwo() {
        SplittableRandom random = new SplittableRandom(3);
        int wideCovers = 0;
        for (int trial = 0; trial < TRIALS / 2; trial++) {
            JointReplenishment problem = JointTruth.capacitated(random);
            double optimum = JointTruth.capacitatedOptimum(problem);
            Outcome<OrderPlan> outcome =
                    Judge.solve(problem, Judge.DEFAULTS.algorithm("lot-sizing-flow-cover"), optimum);
            assertThat(outcome.orElseThrow().certificate().guarantee().map(Guarantee::factor))
                    .as(() -> Judge.FILES.toJson(problem))
                    .contains(2.0);
            Judge.survivesFiles(problem, outcome);
            if (outcome.witness() instanceof FlowCovers prices) {
                wideCovers += prices.covers().stream()
                                .anyMatch(cover -> cover.requests().size() > 1)
                        ? 1
                        : 0;
                List<FlowCovers.Cover> shaken = prices.covers().stream()
                        .map(cover -> new FlowCovers.Cover(
                                1 + random.nextInt(cover.to()),
                                cover.to(),
                                cover.requests(),
                                cover.price() * random.nextDouble(2)))
                        .toList();
                assertThat(bound(problem, FlowCovers.of(prices.capacityPrices(), shaken)))
                        .isLessThanOrEqualTo(optimum + 1e-9);
            }
        }
        assertThat(wideCovers).isGreaterThan(TRIALS / 20);
    }

    /** One unit too many for the free order: the plain LP pays a thousandth of the second. */
    @Test
    void aFlowCoverClosesAnUnboundedGap() {
        JointReplenishment problem = JointReplenishment.builder(2)
                .orderCost(0, 1000)
                .capacity(1000)
                .item(Item.named("i").demand(0, 1001))
                .build();
        assertThat(Judge.solve(problem, "lot-sizing-flow-cover", 2, 1000).bound())
                .isEqualTo(1000);
    }

    @Test
    void refusalsNameTheCause() {
        Item bolt = Item.named("bolt").demand(1, 2);
        Map<String, JointReplenishment.Builder> refused = Map.of(
                "jrp-deadline-rounding", JointReplenishment.builder(2).item(bolt.holdingCost(1)),
                "fair-jrp-rounding",
                        JointReplenishment.builder(2)
                                .item(bolt.packSize(5))
                                .demand(Demand.named("d")
                                        .item("bolt")
                                        .deadline(2)
                                        .penalty(3)),
                "fair-jrp-branching",
                        JointReplenishment.builder(2)
                                .item(bolt.initialStock(1))
                                .demand(Demand.named("d")
                                        .item("bolt")
                                        .deadline(2)
                                        .penalty(3)),
                "lot-sizing-flow-cover",
                        JointReplenishment.builder(2).capacity(9).item(bolt.orderCost(1)));
        refused.forEach((id, builder) -> assertThatThrownBy(
                        () -> Judge.HEADSTART.solve(builder.build(), Judge.DEFAULTS.algorithm(id)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("\"bolt\""));
    }
}
