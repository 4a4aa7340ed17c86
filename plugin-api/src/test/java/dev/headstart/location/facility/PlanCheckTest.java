package dev.headstart.location.facility;

import static dev.headstart.Exact.has;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.location.facility.Assignment.Delivery;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random plans, most of them with a fault or two, against the rules as the manual states them. */
class PlanCheckTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final Map<String, Double> parts = new HashMap<>();
    private FacilityLocation problem;
    private Assignment.Builder plan;
    private long[] loads;
    private boolean isFeasible;

    private void serve(int customer, int open) {
        long demand = problem.scaledDemand(customer);
        int times = problem.customers().get(customer).redundancy();
        boolean splits = problem.sourcing() == Sourcing.SPLIT && demand > 0;
        int count = splits || random.nextInt(6) == 0 ? random.nextInt(3) : times;
        long missing = demand;
        int used = 0;
        for (int index = 0; index < count; index++) {
            int site = random.nextInt(problem.siteCount());
            long quantity = !splits ? demand : index == count - 1 ? Math.max(0, missing) : demand / 4;
            quantity = Math.max(0, quantity + (random.nextInt(6) == 0 ? random.nextInt(-1, 2) : 0));
            plan.assignScaled(customer, site, quantity);
            double cost = problem.serviceCost(customer, site);
            isFeasible &=
                    has(open, site) && !has(used, site) && Double.isFinite(cost) && (splits || quantity == demand);
            double handling = quantity / 1e6 * problem.sites().get(site).handlingCost();
            parts.merge("handling", handling, Double::sum);
            parts.merge("service", (splits ? cost * quantity / demand : cost) - handling, Double::sum);
            used |= 1 << site;
            loads[site] += quantity;
            missing -= quantity;
        }
        double unserved = splits ? (double) missing / demand : count == 0 ? 1 : 0;
        boolean mayGoWithout = Double.isFinite(problem.penalty(customer));
        isFeasible &= (unserved == 0 || (unserved > 0 && mayGoWithout)) && (splits || count == 0 || count == times);
        parts.merge("penalty", mayGoWithout ? unserved * problem.penalty(customer) : 0, Double::sum);
    }

    @Test
    void aPlanIsAcceptedJustWhereItKeepsEveryRuleAndThenAtItsCost() {
        int accepted = 0;
        for (int trial = 0; trial < 4000; trial++) {
            problem = trial % 10 == 0 ? TinyNetworks.random(random, trial % 20 == 0, true) : problem;
            plan = Assignment.builder(problem);
            loads = new long[problem.siteCount()];
            parts.clear();
            int open = random.nextInt(1 << loads.length) | random.nextInt(1 << loads.length);
            isFeasible = TinyNetworks.isAllowed(problem, open);
            for (int customer = 0; customer < problem.customerCount(); customer++) {
                serve(customer, open);
            }
            for (int site = 0; site < loads.length; site++) {
                plan = has(open, site) ? plan.open(site) : plan;
                parts.merge("opening", has(open, site) ? problem.openingCost(site) : 0, Double::sum);
                isFeasible &= loads[site] <= problem.scaledCapacity(site);
            }
            Evaluation evaluation = FacilityLocation.TYPE.checker(problem).evaluate(plan.build());
            assertThat(evaluation.isFeasible()).isEqualTo(isFeasible);
            if (isFeasible) {
                accepted++;
                parts.forEach((name, cost) -> assertThat(evaluation.breakdown().getOrDefault(name, 0.0))
                        .isCloseTo(cost, within(1e-12)));
                assertThat(evaluation.cost())
                        .isCloseTo(parts.values().stream().reduce(0.0, Double::sum), within(1e-12));
            }
        }
        assertThat(accepted).isGreaterThan(200);
    }

    @Test
    void quantitiesThatAddUpPastALongDoNotWrapAround() {
        FacilityLocation.Builder builder = FacilityLocation.builder()
                .sourcing(Sourcing.SPLIT)
                .customer(Customer.named("c").penalty(1))
                .serviceCosts(new double[1][10]);
        for (int site = 0; site < 10; site++) {
            builder.site(Site.named("s" + site).capacity(1e12));
        }
        problem = builder.build();
        Assignment.Builder spread = Assignment.builder(problem);
        Assignment.Builder piled = Assignment.builder(problem);
        for (int site = 0; site < 10; site++) {
            spread.open(site).assignScaled(0, site, Quantities.LIMIT);
            piled.open(site).assignScaled(0, 0, Quantities.LIMIT);
        }
        assertThat(new PlanCheck(problem, spread.build()).evaluate().violations())
                .anyMatch(text -> text.contains("its demand is 1"));
        assertThat(new PlanCheck(problem, piled.build()).evaluate().violations())
                .anyMatch(text -> text.contains("its capacity"));
    }

    @Test
    void aPlanForAnotherProblemIsMatchedByIds() {
        FacilityLocation.Builder builder = FacilityLocation.builder().customer(Customer.named("c"));
        problem = builder.site(Site.named("A"))
                .site(Site.named("B"))
                .serviceCosts(new double[][] {{1, 2}})
                .build();
        FacilityLocation other = FacilityLocation.builder()
                .customer(Customer.named("c"))
                .site(Site.named("B"))
                .serviceCosts(new double[1][1])
                .build();
        Assignment foreign =
                Assignment.builder(other).open("B").assign("c", "B").build();
        Evaluation evaluation = FacilityLocation.TYPE.checker(problem).evaluate(foreign);
        assertThat(evaluation.cost()).isEqualTo(2);
        assertThat(evaluation.violations()).isEmpty();
    }

    @Test
    void aPlanShowsTheDeliveriesThatWereChecked() {
        FacilityLocation.Builder builder = FacilityLocation.builder()
                .site(Site.named("A"))
                .site(Site.named("B"))
                .serviceCosts(new double[3][2]);
        problem = builder.customer(Customer.named("none"))
                .customer(Customer.named("free").demand(0))
                .customer(Customer.named("c").demand(4))
                .build();
        Assignment given = Assignment.builder(problem)
                .assign("c", "B", BigDecimal.ONE)
                .assign("free", "B")
                .assign("c", "A", BigDecimal.valueOf(3))
                .build();
        Assignment moved = given.on(builder.build());
        assertThat(moved.deliveries())
                .containsExactly(
                        new Delivery("free", "B", BigDecimal.ZERO, 1),
                        new Delivery("c", "B", BigDecimal.ONE, 0.25),
                        new Delivery("c", "A", BigDecimal.valueOf(3), 0.75));
        assertThat(List.of(moved.deliveryCount(), moved.customer(1), problem.customerIndex("c")))
                .containsExactly(3, 2, 2);
        assertThat(Stream.of("none", "free", "c").map(id -> moved.siteOf(id).orElse("-")))
                .containsExactly("-", "B", "A");
        assertThat(Assignment.builder(problem)
                        .assignScaled(2, 0, 3)
                        .assignScaled(2, 1, 1)
                        .build()
                        .siteOf(2))
                .isZero();
        for (long[] delivery : new long[][] {{0, 0, -1}, {0, 0, Quantities.LIMIT + 1}, {3, 0, 1}, {0, 2, 1}}) {
            assertThatThrownBy(() ->
                            Assignment.builder(problem).assignScaled((int) delivery[0], (int) delivery[1], delivery[2]))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
        assertThatThrownBy(() -> Assignment.builder(problem).open(2)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
