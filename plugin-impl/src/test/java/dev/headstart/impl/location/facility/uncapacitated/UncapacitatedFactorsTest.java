package dev.headstart.impl.location.facility.uncapacitated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Solution;
import dev.headstart.impl.location.facility.BruteForce;
import dev.headstart.impl.location.facility.ascent.Claims;
import dev.headstart.impl.location.facility.ascent.Sample;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Algorithm;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class UncapacitatedFactorsTest {
    private static final int SEEDS = 400;
    private static final GreedyDualFitting JMS = new GreedyDualFitting();
    private static final ScaledDualFitting MYZ = new ScaledDualFitting();
    private static final RadiusGreedy METTU_PLAXTON = new RadiusGreedy();

    private static Sample metric(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Sample sample = Sample.metric(random, random.nextInt(1, 7), random.nextInt(1, 9))
                .demands(random, 5)
                .statuses(random, 1);
        if (random.nextInt(6) == 0) {
            sample.customers[0] = sample.customers[0].fixedSite("s0");
        }
        return sample;
    }

    @Test
    void metricCostsGetEachFactor() {
        for (int seed = 0; seed < SEEDS; seed++) {
            FacilityLocation problem = metric(seed).build();
            Claims.assertOwnBound(JMS, problem, 1.61, seed);
            Claims.assertFactor(MYZ, problem, 1.52, seed);
            Claims.assertOwnBound(METTU_PLAXTON, problem, 3, seed);
        }
    }

    @Test
    void squaredCostsGetTheSquaredFactors() {
        int squared = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            FacilityLocation problem = metric(seed).squared().build();
            Certificate certificate =
                    Claims.assertOwnBound(JMS, problem, 2.43, seed).orElseThrow();
            squared += certificate.guarantee().orElseThrow().factor() == 2.43 ? 1 : 0;
            Claims.assertFactor(MYZ, problem, 2.17, seed);
        }
        assertThat(squared).isGreaterThan(SEEDS / 8);
    }

    @Test
    void penaltiesLeaveTheFactorTwo() {
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = Sample.metric(random, 4, 7).demands(random, 3).statuses(random, 1);
            sample.customers(customer -> random.nextInt(8) == 0 ? customer : customer.penalty(random.nextInt(12)));
            Optional<Certificate> found = Claims.assertTrue(JMS, sample.build(), seed);
            if (Arrays.stream(sample.customers)
                    .allMatch(customer -> customer.demand().signum() > 0)) {
                assertThat(found.orElseThrow().guarantee()).as("seed %d", seed).isPresent();
            }
        }
    }

    /** Nobody bids for the site, which would save the idle customer's penalty of 100 for 1. */
    @Test
    void aSiteThatOnlyAnIdleCustomerWantsVoidsTheFactor() {
        Sample sample = Sample.of(new double[][] {{5}, {5}}, 1);
        sample.customers[0] = sample.customers[0].penalty(1);
        sample.customers[1] = sample.customers[1].penalty(100).demand(0);

        assertThat(Claims.certificate(JMS, sample.build()).noGuarantee().orElseThrow())
                .contains("opens only for customer \"c1\"");
    }

    @Test
    void anyCostsAndRulesGetAFeasiblePlanAndTrueClaims() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            SplittableRandom random = new SplittableRandom(-seed);
            Sample sample = metric(seed).spoiled(random);
            sample.customers(
                    customer -> random.nextInt(5) > 0 || customer.fixedSite().isPresent()
                            ? customer
                            : customer.penalty(random.nextInt(20)));
            for (Algorithm<?, ?> algorithm : List.of(JMS, MYZ, METTU_PLAXTON)) {
                Claims.assertTrue(algorithm, sample.build(), seed);
            }
        }
    }

    /** Without switching, the first customer would stay at the far site, and the cheap one would not be paid for. */
    @Test
    void aServedCustomerHelpsToPayForANearerSite() {
        FacilityLocation problem =
                Sample.of(new double[][] {{2, 0}, {4, 2}}, 0, 3.5).build();

        Solution<Assignment> solution = Claims.solve(JMS, problem).orElseThrow();

        assertThat(solution.plan().openSites()).containsExactly("s1");
        assertThat(solution.certificate().cost()).isEqualTo(5.5);
    }

    /** Each customer opens its own site just before the hub, which is best, would have been paid for. */
    @Test
    void dualFittingCanMissTheOptimumWithinItsFactor() {
        FacilityLocation problem = Sample.of(
                        new double[][] {{1, 0, 2, 2}, {1, 2, 0, 2}, {1, 2, 2, 0}}, 1, 1.33, 1.49, 1.99)
                .build();

        Certificate certificate = Claims.assertOwnBound(JMS, problem, 1.61, 0).orElseThrow();

        assertThat(BruteForce.optimum(problem)).isEqualTo(4);
        assertThat(certificate.cost()).isCloseTo(4.81, within(1e-12));
    }

    /** With Jain and Vazirani's conflict rule, both sites would open, at 6 against an optimum of 1. */
    @Test
    void radiiConflictByDistanceRatherThanBySharedPayment() {
        FacilityLocation problem = Sample.of(new double[][] {{1, 2}}, 0, 5).build();

        assertThat(Claims.certificate(METTU_PLAXTON, problem).cost()).isEqualTo(1);
    }

    /** A free site 1 from one customer and 3 from the rest shuts out a nearly free one that is 1 from all. */
    @Test
    void theFactorThreeOfRadiiIsTight() {
        Sample sample = Sample.of(new double[][] {{1, 1}, {3, 1}}, 0.001, 2);
        sample.customers[1] = sample.customers[1].demand(999);

        Certificate certificate =
                Claims.assertOwnBound(METTU_PLAXTON, sample.build(), 3, 0).orElseThrow();

        assertThat(certificate.cost() / BruteForce.optimum(sample.build())).isGreaterThan(2.99);
    }

    @Test
    void aStoppedSolveStillGetsAPlanButNoFactor() {
        SplittableRandom random = new SplittableRandom(1);
        FacilityLocation problem = Sample.covering(random, 200, 600).build();
        for (Algorithm<?, ?> algorithm : List.of(JMS, MYZ, METTU_PLAXTON)) {
            Options stopped = Options.defaults().algorithm(algorithm.id()).cancelWhen(() -> true);

            Certificate certificate = Headstart.of(List.of(algorithm))
                    .solve(problem, stopped)
                    .orElseThrow()
                    .certificate();

            assertThat(certificate.noGuarantee().orElseThrow()).contains("stopped");
        }
    }

    @Test
    void rulesThatCanBindAreNamed() {
        Sample sample = Sample.of(new double[][] {{1, 2}, {2, 1}}, 1, 1);
        assertThat(JMS.applicability(sample.builder().maxOpen(2).build()).isApplicable())
                .isTrue();
        assertThat(JMS.applicability(sample.builder().maxOpen(1).build())
                        .obstacle()
                        .orElseThrow())
                .contains("maxOpen is 1");
        assertThat(JMS.applicability(sample.capacities(2).build()).isApplicable())
                .isTrue();
        assertThat(JMS.applicability(sample.capacities(2, 1.5).build())
                        .obstacle()
                        .orElseThrow())
                .contains("site \"s1\" can carry only 1.5 of the total demand of 2");
    }
}
