package dev.headstart.impl.replenishment.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Guarantee;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.baseline.Baselines;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Family;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.Order;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.OrderPrices;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The worked values, the factors and the exactness of the programmes. */
class FactorsTest {
    private static final Headstart HEADSTART = Headstart.load();

    private static Certificate solve(JointReplenishment problem, String algorithm) {
        Outcome<OrderPlan> outcome =
                HEADSTART.solve(problem, Options.defaults().threads(1).algorithm(algorithm));
        assertThat(outcome.failures()).isEmpty();
        return outcome.orElseThrow().certificate();
    }

    @Test
    void theExampleOfWagnerAndWhitinCosts864() {
        JointReplenishment problem = JointReplenishment.builder(12)
                .orderCost(85, 102, 102, 101, 98, 114, 105, 86, 119, 110, 98, 114)
                .item(Item.named("item").holdingCost(1).demand(69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56))
                .build();
        Certificate certificate = solve(problem, "wagner-whitin");
        assertThat(certificate.cost()).isEqualTo(864);
        assertThat(certificate.bound()).isEqualTo(864);
    }

    @Test
    void aLateDemandIsOrderedInAPeriodThatHasNone() {
        JointReplenishment problem = JointReplenishment.builder(6)
                .item(Item.named("item")
                        .orderCost(110, 108, 110, 120, 125, 134)
                        .holdingCost(1)
                        .demand(0, 0, 0, 0, 0, 7))
                .build();
        Solution<OrderPlan> solution = HEADSTART.solve(problem).orElseThrow();
        assertThat(solution.plan().orders()).containsExactly(Order.of(3, "item", 7));
        assertThat(solution.certificate().cost()).isEqualTo(131);
        assertThat(solution.certificate().bound()).isEqualTo(131);
    }

    @Test
    void theWaveCostsAtMostTwiceItsOwnBoundOnAnyTree() {
        double worst = 0;
        for (int seed = 0; seed < 600; seed++) {
            Certificate certificate = solve(tree(new SplittableRandom(seed), seed % 5), "multilevel-jrp-wave");
            Guarantee guarantee = certificate.guarantee().orElseThrow();
            assertThat(guarantee.factor()).isEqualTo(2);
            assertThat(guarantee.basis()).as("seed %d", seed).isEqualTo(Guarantee.Basis.CHECKED);
            worst = Math.max(worst, certificate.gap());
        }
        assertThat(worst).as("some of these are hard for the wave").isGreaterThan(0.15);
    }

    /** Items with a table of demand and stock, or with time windows, and costs of very different sizes. */
    private static JointReplenishment tree(SplittableRandom random, int families) {
        int periods = random.nextInt(2, 12);
        JointReplenishment.Builder builder = JointReplenishment.builder(periods).orderCost(cost(random));
        builder.orderPeriods(IntStream.rangeClosed(1, periods)
                .filter(period -> period % 5 != 4)
                .toArray());
        for (int number = 0; number < families; number++) {
            Family family = Family.named("f" + number).orderCost(cost(random));
            builder.family(number > 0 && random.nextInt(4) > 0 ? family.parent("f" + random.nextInt(number)) : family);
        }
        for (int number = random.nextInt(2, 7); number > 0; number--) {
            Item item = Item.named("i" + number)
                    .orderCost(cost(random))
                    .holdingCost(random.doubles(periods)
                            .map(rate -> cost(random) / 4)
                            .toArray());
            item = families > 0 ? item.family("f" + random.nextInt(families)) : item;
            if (random.nextBoolean()) {
                builder.item(item.leadTime(1)
                        .initialStock(2)
                        .demand(random.ints(periods, 0, 3).asDoubleStream().toArray()));
                continue;
            }
            builder.item(item);
            for (int deadline = 2; deadline <= periods; deadline += random.nextInt(1, 4)) {
                builder.demand(Demand.named(number + "/" + deadline)
                        .item(item.id())
                        .deadline(deadline)
                        .earliest(Math.max(1, deadline - random.nextInt(1, 4))));
            }
        }
        return builder.build();
    }

    private static double cost(SplittableRandom random) {
        return random.nextInt(5) == 0 ? 0 : 0.3 * (1 << random.nextInt(7));
    }

    @Test
    void shiftRoundingKeepsItsFactorWhereTheLpIsFractional() {
        int fractional = 0;
        for (int seed = 0; seed < 30; seed++) {
            Certificate certificate = solve(slidingWindows(new SplittableRandom(seed)), "jrp-shift");
            assertThat(certificate.guarantee().orElseThrow().factor()).isEqualTo(1.8);
            assertThat(certificate.cost()).isLessThanOrEqualTo(1.8 * certificate.bound());
            fractional += certificate.gap() > 0.02 ? 1 : 0;
        }
        assertThat(fractional).isGreaterThan(15);
    }

    /** Items that must be ordered every so many periods. The LP lets each keep its own rhythm, which no plan can. */
    private static JointReplenishment slidingWindows(SplittableRandom random) {
        JointReplenishment.Builder builder = JointReplenishment.builder(20).orderCost(random.nextDouble(1, 2));
        for (int length = 2; length <= 5; length++) {
            builder.item(Item.named("i" + length).orderCost(random.nextDouble(0.5, 2)));
            for (int deadline = length; deadline <= 20; deadline++) {
                builder.demand(Demand.named(length + "/" + deadline)
                        .item("i" + length)
                        .deadline(deadline)
                        .earliest(deadline - length + 1));
            }
        }
        return builder.build();
    }

    @Test
    void aRuleThatBreaksTheProofLeavesNoFactor() {
        Item bolt = Item.named("bolt").orderCost(3).holdingCost(1).demand(2, 3, 1);
        JointReplenishment problem = JointReplenishment.builder(3)
                .orderCost(9)
                .item(bolt.minOrderQuantity(4))
                .item(Item.named("nut").demand(1, 0, 1))
                .build();
        assertThat(solve(problem, "jrp-wave").noGuarantee().orElseThrow()).contains("minimum quantity", "\"bolt\"");
    }

    /** Every set of orders is priced in exact arithmetic on the very doubles that the problem holds. */
    @Test
    void roundingNeverLiftsABoundAboveTheExactOptimum() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 200; round++) {
            double scale = Math.pow(10, random.nextInt(-4, 9));
            double[] setups = random.doubles(6).map(cost -> cost * scale * 300).toArray();
            double[] holding = random.doubles(6).map(cost -> cost * scale).toArray();
            List<BigDecimal> demand = random.longs(6, 1, 200_000_000)
                    .mapToObj(Quantities::toDecimal)
                    .toList();
            BigDecimal optimum = null;
            for (int orders = 1; orders < 64; orders += 2) {
                BigDecimal cost = BigDecimal.ZERO;
                BigDecimal rate = BigDecimal.ZERO;
                for (int index = 0; index < 6; index++) {
                    boolean ordered = (orders >> index & 1) == 1;
                    rate = ordered ? BigDecimal.ZERO : rate.add(new BigDecimal(holding[index - 1]));
                    cost = cost.add(new BigDecimal(ordered ? setups[index] : 0)).add(rate.multiply(demand.get(index)));
                }
                optimum = optimum == null ? cost : optimum.min(cost);
            }
            Item item = Item.named("item").holdingCost(holding).demand(demand).price(scale * 77.7);
            JointReplenishment problem =
                    JointReplenishment.builder(6).orderCost(setups).item(item).build();
            Proof proof = JointReplenishment.TYPE.checker(problem).prove(OrderPrices.of(new double[][] {setups}));
            assertThat(new BigDecimal(((Proof.Bound) proof).value()))
                    .isBetween(optimum.multiply(new BigDecimal("0.999999")), optimum);
            assertThat(solve(problem, "wagner-whitin").cost())
                    .isCloseTo(optimum.doubleValue(), within(1e-12 * optimum.doubleValue()));
        }
    }

    /** One programme finds the plan and another the bound. On six decimals the second must take a coarser grid. */
    @Test
    void minimumsAndPriceBreaksStayInTheBound() {
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 30; round++) {
            boolean whole = round % 2 == 0;
            Item item = Item.named("item")
                    .holdingCost(0.4)
                    .demand(random.doubles(20, 0, 30)
                            .map(units -> whole ? Math.rint(units) : units)
                            .toArray())
                    .minOrderQuantity(random.nextInt(20, 50))
                    .price(50)
                    .priceBreak(random.nextInt(60, 120), 49.5);
            JointReplenishment problem =
                    JointReplenishment.builder(20).orderCost(5).item(item).build();
            Outcome<OrderPlan> outcome = HEADSTART.solve(problem);
            assertThat(outcome.failures()).isEmpty();
            assertThat(outcome.orElseThrow().certificate().gap())
                    .as("round %d", round)
                    .isLessThan(0.005);
        }
    }

    @Test
    void threadsDoNotChangeThePlanAndAStopStillGivesOne() {
        SplittableRandom random = new SplittableRandom(3);
        JointReplenishment.Builder builder =
                JointReplenishment.builder(12).orderCost(300).capacity(130);
        for (int number = 0; number < 6; number++) {
            builder.item(Item.named("i" + number)
                    .orderCost(20)
                    .holdingCost(1 + number)
                    .packSize(1 + number % 3)
                    .demand(random.ints(12, 0, 20).asDoubleStream().toArray()));
        }
        JointReplenishment problem = builder.build();
        Solution<OrderPlan> solution =
                HEADSTART.solve(problem, Options.defaults().threads(1)).orElseThrow();
        assertThat(HEADSTART
                        .solve(problem, Options.defaults().threads(3))
                        .orElseThrow()
                        .plan())
                .isEqualTo(solution.plan());
        assertThat(HEADSTART
                        .solve(problem, Options.defaults().cancelWhen(() -> true))
                        .solution())
                .isPresent();
        Baselines baselines = Baselines.of(HEADSTART, problem);
        assertThat(baselines.eachAlone().orElseThrow())
                .isGreaterThan(solution.certificate().cost());
        assertThat(baselines.lotForLot().orElseThrow())
                .isGreaterThan(solution.certificate().cost());
    }
}
