package dev.headstart.impl.location.facility.capacitated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.Status;
import dev.headstart.impl.location.facility.ascent.Claims;
import dev.headstart.impl.location.facility.ascent.PlainContext;
import dev.headstart.impl.location.facility.ascent.Sample;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.CoverLog;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Context;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CapacitatedFactorsTest {
    private static final SingleDemand SINGLE_DEMAND = new SingleDemand();
    private static final MergingPrimalDual PRIMAL_DUAL = new MergingPrimalDual();
    private static final ClusterRounding LSS = new ClusterRounding();

    private static Sample metric(SplittableRandom random) {
        return Sample.metric(random, random.nextInt(2, 6), random.nextInt(1, 5))
                .demands(random, 3)
                .capacities(random.ints(5, 0, 7).asDoubleStream().toArray());
    }

    @Test
    void oneCustomerGetsTheFactorTwoOnAnyCosts() {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = Sample.metric(random, 5, 1)
                    .spoiled(random)
                    .statuses(random, 0)
                    .customers(customer -> customer.demand(random.nextInt(1, 9)))
                    .capacities(random.ints(5, 0, 6).asDoubleStream().toArray());
            Claims.assertOwnBound(SINGLE_DEMAND, sample.build(), 2, seed);
        }
    }

    /** The first site leaves one unit, and the second, as dear as the one that would do alone, is paid for next. */
    @Test
    void theFactorTwoIsTight() {
        FacilityLocation problem = Sample.of(new double[][] {{0, 0}}, 998, 1000)
                .capacities(999, 1000)
                .customers(customer -> customer.demand(1000))
                .build();
        Context context = new PlainContext();
        CoverAscent ascent = new CoverAscent(Network.unlisted(problem), UnitCosts.of(problem, context));

        ascent.raise(context);

        assertThat(ascent.log().entries())
                .filteredOn(entry -> entry.customer() == CoverLog.OPENS)
                .extracting(CoverLog.Entry::site)
                .containsExactly(0, 1);
        Certificate certificate = Claims.certificate(SINGLE_DEMAND, problem);
        assertThat(certificate.cost()).isEqualTo(1998);
        assertThat(certificate.bound()).isCloseTo(1000, within(1e-9));
    }

    /** The plain LP opens a thousandth of the second site, and is worth 1. */
    @Test
    void theLogClosesTheGapOfThePlainLp() {
        FacilityLocation problem = Sample.of(new double[][] {{0, 0}}, 0, 1000)
                .capacities(1000)
                .customers(customer -> customer.demand(1001))
                .build();

        assertThat(Claims.certificate(SINGLE_DEMAND, problem).isOptimal()).isTrue();
        assertThat(Claims.certificate(LSS, problem).noGuarantee().orElseThrow()).contains("site \"s0\" is free");
    }

    @Test
    void mergingGetsTwiceTheNumberOfCustomers() {
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            FacilityLocation problem = metric(random).statuses(random, 0).build();
            Claims.assertOwnBound(PRIMAL_DUAL, problem, 2 * problem.customerCount(), seed);
        }
    }

    /** Blanco's Algorithm 3 lets both customers count on the free site, and ends with one of them unserved. */
    @Test
    void groupsMergeThroughOpenSites() {
        FacilityLocation problem =
                Sample.of(new double[][] {{0, 2}, {1, 1}}, 0, 5).capacities(1).build();
        Context context = new PlainContext();
        CoverAscent ascent = new CoverAscent(Network.unlisted(problem), UnitCosts.of(problem, context));

        assertThat(ascent.raise(context)).isTrue();

        assertThat(ascent.log().entries()).last().isEqualTo(new CoverLog.Entry(6, 1, CoverLog.OPENS));
        assertThat(Claims.certificate(PRIMAL_DUAL, problem).isOptimal()).isTrue();
    }

    /** Blanco's section 4.2.4: customers and sites alternate on a line, with a large one of each at opposite ends. */
    @Test
    void theDualCanBeWeakByNearlyTheFactor() {
        double[][] costs = new double[5][5];
        for (int customer = 0; customer < 5; customer++) {
            double x = customer == 0 ? -0.001 : 2 * customer;
            Arrays.setAll(costs[customer], site -> Math.abs(2 * site + 1 - x));
        }
        Sample sample = Sample.of(costs, new double[5]).capacities(1, 1, 1, 1, 1000);
        sample.customers[0] = sample.customers[0].demand(1000);

        Certificate certificate = Claims.certificate(PRIMAL_DUAL, sample.build());

        assertThat(certificate.bound()).isCloseTo(1005, within(1e-6));
        assertThat(certificate.cost() / certificate.bound()).isBetween(8.9, 9.0);
        assertThat(certificate.guarantee().orElseThrow().factor()).isEqualTo(10);
    }

    @Test
    void clusterRoundingGetsFiveOnEqualOpeningCostsAndMoreOnOthers() {
        int fractional = 0;
        for (int seed = 0; seed < 160; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int base = random.nextInt(1, 20);
            int steps = 1 + seed % 2;
            FacilityLocation problem = (seed % 3 == 0
                            ? metric(random)
                            : Sample.covering(random, 4, 5).capacities(2, 2, 3))
                    .sites(site -> site.openingCost(base * (1 + random.nextInt(steps))))
                    .build();

            Optional<Certificate> found = Claims.assertOwnBound(LSS, problem, 3 + 2 * steps, seed);

            fractional += found.filter(certificate -> !certificate.isOptimal()).isPresent() ? 1 : 0;
        }
        assertThat(fractional).isGreaterThan(15);
    }

    /** The LP opens 1.001 sites, and every plan two. */
    @Test
    void clusterRoundingPaysForOneExtraSite() {
        FacilityLocation problem = Sample.of(new double[][] {{0, 0, 0}}, 7, 7, 7)
                .capacities(1000)
                .customers(customer -> customer.demand(1001))
                .build();

        Solution<Assignment> solution = Claims.solve(LSS, problem).orElseThrow();

        assertThat(solution.plan().openSites()).hasSize(2);
        assertThat(solution.certificate().guarantee().orElseThrow().factor()).isEqualTo(5);
    }

    /**
     * Twenty towns have two sites each, and need one unit more than a site holds. The rounding opens all forty, where
     * one spare site could serve every town. No worse network is known to us for equal opening costs.
     */
    @Test
    void clusterRoundingCanCostNearlyTwiceTheOptimum() {
        double[][] costs = new double[20][40];
        for (int town = 0; town < 20; town++) {
            int home = town;
            Arrays.setAll(costs[town], site -> site / 2 == home ? 0 : 2);
        }
        FacilityLocation problem = Sample.of(costs, new double[40])
                .sites(site -> site.openingCost(1000))
                .capacities(1000)
                .customers(customer -> customer.demand(1001))
                .build();
        Assignment.Builder shared = Assignment.builder(problem).open(1);
        for (int town = 0; town < 20; town++) {
            shared.open(2 * town)
                    .assign("c" + town, "s" + 2 * town, BigDecimal.valueOf(1000))
                    .assign("c" + town, "s1", BigDecimal.ONE);
        }

        Certificate certificate = Claims.certificate(LSS, problem);
        Certificate better = Headstart.of(List.of(LSS))
                .solve(problem, shared.build(), Options.defaults().algorithm(LSS.id()))
                .orElseThrow()
                .certificate();

        assertThat(certificate.guarantee().orElseThrow().factor()).isEqualTo(5);
        assertThat(certificate.cost() / better.cost()).isGreaterThan(1.9);
    }

    /** The LP takes the last unit from a sliver of the dear site, and the rounding opens it, not the small one. */
    @Test
    void clusterRoundingGrowsWithTheRatioOfTheOpeningCosts() {
        FacilityLocation problem = Sample.of(new double[][] {{0, 0, 0}}, 1, 99, 1)
                .capacities(1000, 1000, 1)
                .customers(customer -> customer.demand(1001))
                .build();

        Certificate certificate = Claims.certificate(LSS, problem);

        assertThat(certificate.guarantee().orElseThrow().factor()).isEqualTo(201);
        assertThat(certificate.cost()).isEqualTo(100);
        assertThat(Claims.certificate(SINGLE_DEMAND, problem).cost()).isEqualTo(2);
    }

    @Test
    void anyCostsGetAPlanOrAShortageAndTrueClaims() {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = metric(random).statuses(random, 0).spoiled(random);
            sample.customers(customer -> random.nextInt(8) > 0 ? customer : customer.fixedSite("s0"));
            for (Algorithm<?, ?> algorithm : List.of(PRIMAL_DUAL, LSS)) {
                if (Claims.assertTrue(algorithm, sample.build(), seed).isEmpty()) {
                    assertThat(Claims.solve(algorithm, sample.build()).status()).isEqualTo(Status.INFEASIBLE);
                }
            }
        }
    }

    @Test
    void aStoppedSolveStillGetsAPlan() {
        FacilityLocation problem =
                Sample.covering(new SplittableRandom(1), 100, 700).capacities(9).build();
        for (Algorithm<?, ?> algorithm : List.of(PRIMAL_DUAL, LSS)) {
            Options stopped = Options.defaults().algorithm(algorithm.id()).cancelWhen(() -> true);

            Outcome<Assignment> outcome = Headstart.of(List.of(algorithm)).solve(problem, stopped);

            assertThat(outcome.failures()).isEmpty();
            assertThat(outcome.orElseThrow().certificate().guarantee()).isEmpty();
        }
    }

    @Test
    void singleSourcingIsRefusedWithItsReason() {
        FacilityLocation problem = Sample.of(new double[][] {{1, 2}}, 1, 1)
                .capacities(1)
                .builder()
                .sourcing(Sourcing.SINGLE)
                .build();
        for (Algorithm<FacilityLocation, Assignment> algorithm : List.of(SINGLE_DEMAND, PRIMAL_DUAL, LSS)) {
            assertThat(algorithm.applicability(problem).obstacle().orElseThrow())
                    .contains("single sourcing under hard capacities has no factor");
        }
    }
}
