package dev.headstart.impl.replenishment.joint.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.joint.CustomerGroup;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FairPlanTest {
    /** Hands the steps a run, and fails if they throw. */
    private static void inRun(JointReplenishment problem, BiConsumer<Requests, Run<OrderPlan>> steps) {
        Algorithm<JointReplenishment, OrderPlan> probe = new Algorithm<>() {
            @Override
            public String id() {
                return "probe";
            }

            @Override
            public ProblemType<JointReplenishment, OrderPlan> problemType() {
                return JointReplenishment.TYPE;
            }

            @Override
            public Role role() {
                return Role.byDefault(Stage.CONSTRUCT, 0);
            }

            @Override
            public void run(JointReplenishment given, Run<OrderPlan> run) {
                steps.accept(Requests.of(given, run), run);
            }
        };
        Outcome<OrderPlan> outcome =
                Headstart.of(List.of(probe)).solve(problem, Options.defaults().threads(1));
        assertThat(outcome.failures()).isEmpty();
        assertThat(outcome.solution()).isPresent();
    }

    private static JointReplenishment drawn(SplittableRandom random) {
        int periods = random.nextInt(6, 16);
        int items = random.nextInt(2, 5);
        int groups = random.nextInt(4);
        JointReplenishment.Builder builder = JointReplenishment.builder(periods).orderCost(random.nextInt(12));
        IntStream.range(0, groups)
                .forEach(group -> builder.group(CustomerGroup.named("g" + group).rejectionBudget(random.nextInt(10))));
        for (int item = 0; item < items; item++) {
            builder.item(Item.named("i" + item).orderCost(random.nextInt(10)).holdingCost(random.nextInt(3) * 0.1));
            int length = 1 + item + random.nextInt(2);
            for (int deadline = length; deadline <= periods; deadline++) {
                Demand demand = Demand.named(item + "-" + deadline)
                        .item("i" + item)
                        .deadline(deadline)
                        .earliest(deadline - length + 1)
                        .quantity(random.nextInt(1, 4));
                demand = groups > 0 && random.nextBoolean() ? demand.group("g" + random.nextInt(groups)) : demand;
                builder.demand(random.nextInt(5) == 0 ? demand.penalty(random.nextInt(8)) : demand);
            }
        }
        return builder.build();
    }

    @Test
    void theCostIsWithinTheProofsBoundAndTheLedger() {
        SplittableRandom random = new SplittableRandom(1);
        int[] fractional = new int[1];
        int trials = Integer.getInteger("trials", 80);
        for (int trial = 0; trial < trials; trial++) {
            inRun(drawn(random), (requests, run) -> {
                try (RequestProgram program = new RequestProgram(requests, RequestProgram.Scope.WHOLE, run)) {
                    Fractions point = program.solve(run).orElseThrow();
                    FairPlan steps = new FairPlan(point, run);
                    Service service = steps.round().orElseThrow();
                    run.offer(service.plan());
                    assertThat(run.bestCost()).isCloseTo(service.cost(), within(1e-9));
                    assertThat(service.cost()).isLessThanOrEqualTo(steps.promisedCost() + steps.ledger() + 1e-6);
                    assertThat(steps.promisedCost()).isLessThanOrEqualTo(2.855 * program.value() + 1e-6);
                    assertThat(steps.ledger())
                            .isLessThanOrEqualTo(new FairRounding()
                                            .promise(requests.problem, run)
                                            .additive()
                                    + 1e-6);
                    fractional[0] += Arrays.stream(point.joint).anyMatch(mass -> mass > 0 && mass < 1) ? 1 : 0;
                }
            });
        }
        assertThat(fractional[0]).isGreaterThan(trials / 4);
    }

    /** Every two periods need an order, and half of the odd periods need their own: the LP orders a half throughout. */
    @Test
    void aLongRunOfHalfOrdersIsBrokenUp() {
        int periods = 83;
        JointReplenishment.Builder builder = JointReplenishment.builder(periods)
                .item(Item.named("i").orderCost(1))
                .group(CustomerGroup.named("g").rejectionBudget(21));
        for (int period = 1; period <= periods; period++) {
            if (period > 1) {
                builder.demand(
                        Demand.named("pair" + period).item("i").deadline(period).earliest(period - 1));
            }
            if (period % 2 == 1) {
                builder.demand(Demand.named("odd" + period)
                        .item("i")
                        .deadline(period)
                        .earliest(period)
                        .group("g"));
            }
        }
        inRun(builder.build(), (requests, run) -> {
            try (RequestProgram program = new RequestProgram(requests, RequestProgram.Scope.WHOLE, run)) {
                Fractions point = program.solve(run).orElseThrow();
                assertThat(point.ordered[0]).containsOnly(new double[] {0.5}, within(1e-6));
                LongRuns longRuns = new LongRuns(requests, program);
                Fractions shorter = longRuns.shorten(point, run);
                assertThat(longRuns.roundedUp).isCloseTo(1.5, within(1e-6));
                assertThat(Arrays.stream(shorter.ordered[0])
                                .filter(mass -> mass < 1)
                                .sum())
                        .isLessThan(32);
                FairPlan steps = new FairPlan(point, run);
                run.offer(steps.round().orElseThrow().plan());
                assertThat(steps.ledger()).isLessThan(10);
            }
        });
    }

    @Test
    void theGapsBetweenDeadlineMarksHaveTheMeanThatGivesTheFactor() {
        double mean = IntStream.range(0, 4000)
                .mapToDouble(step -> DeadlineRounding.gap((step + 0.5) / 4000))
                .average()
                .orElseThrow();
        assertThat(1 / mean).isCloseTo(1.574, within(1e-3));
    }
}
