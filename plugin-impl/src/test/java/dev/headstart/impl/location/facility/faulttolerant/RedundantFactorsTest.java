package dev.headstart.impl.location.facility.faulttolerant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.impl.location.facility.BruteForce;
import dev.headstart.impl.location.facility.ascent.Claims;
import dev.headstart.impl.location.facility.ascent.PlainContext;
import dev.headstart.impl.location.facility.ascent.Sample;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Prices;
import dev.headstart.problem.Proof;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RedundantFactorsTest {
    private static final int SEEDS = 400;
    private static final RedundantPrimalDual PRIMAL_DUAL = new RedundantPrimalDual();
    private static final RedundantScaledGreedy SCALED_GREEDY = new RedundantScaledGreedy();

    static Sample metric(SplittableRandom random) {
        return Sample.metric(random, random.nextInt(3, 7), random.nextInt(1, 8))
                .demands(random, 4)
                .statuses(random, 3);
    }

    @Test
    void equalRedundancyOnMetricCostsGetsBothFactors() {
        for (int seed = 0; seed < SEEDS; seed++) {
            int redundancy = 1 + seed % 3;
            FacilityLocation problem = metric(new SplittableRandom(seed))
                    .customers(customer -> customer.redundancy(redundancy))
                    .build();
            Claims.assertOwnBound(PRIMAL_DUAL, problem, 3, seed);
            if (redundancy > 1) {
                Claims.assertFactor(SCALED_GREEDY, problem, 1.853, seed);
            }
        }
    }

    /** This is the inequality that scaling needs, and what fails if a stopped customer never starts to block. */
    @Test
    void budgetsPayForServiceAndThreeTimesTheOpenedSites() {
        for (int seed = 0; seed < 5 * SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int redundancy = random.nextInt(1, 4);
            FacilityLocation problem = Sample.metric(random, 9, 12)
                    .customers(customer -> customer.redundancy(redundancy).demand(1 << random.nextInt(4)))
                    .build();
            Context context = new PlainContext();
            BlockingBudgets budgets = new BlockingBudgets(Network.unlisted(problem), UnitCosts.of(problem, context), 1);
            assertThat(budgets.raise(context)).isTrue();

            int[] open =
                    IntStream.range(0, 9).filter(site -> budgets.open()[site]).toArray();
            double cost =
                    3 * Arrays.stream(open).mapToDouble(problem::openingCost).sum();
            for (int customer = 0; customer < problem.customerCount(); customer++) {
                int served = customer;
                cost += Arrays.stream(open)
                        .mapToDouble(site -> problem.serviceCost(served, site))
                        .sorted()
                        .limit(redundancy)
                        .sum();
            }
            Proof proof = FacilityLocation.TYPE.checkerFor(problem).prove(Prices.of(budgets.budgets()));
            assertThat(open.length).isGreaterThanOrEqualTo(redundancy);
            assertThat(cost).as("seed %d", seed).isLessThanOrEqualTo(3 * ((Proof.Bound) proof).value() + 1e-9);
        }
    }

    /** Bumb's pseudocode opens both tied sites here, and pays 2 + 3 × 23 against a dual of 15. */
    @Test
    void tiedSitesOpenOneAtATime() {
        FacilityLocation problem = Sample.of(new double[][] {{1, 1, 1}}, 3, 10, 10)
                .customers(customer -> customer.redundancy(2))
                .build();
        Context context = new PlainContext();
        BlockingBudgets budgets = new BlockingBudgets(Network.unlisted(problem), UnitCosts.of(problem, context), 1);

        budgets.raise(context);

        assertThat(budgets.open()).containsExactly(true, true, false);
        assertThat(Claims.certificate(PRIMAL_DUAL, problem).bound()).isEqualTo(15);
    }

    /** Two nearly free sites are 1 from one customer, who blocks the pair that is 1 from all. */
    @Test
    void theFactorThreeIsTightAndAugmentationRepairsIt() {
        Sample sample = Sample.of(new double[][] {{1, 1, 1, 1}, {3, 3, 1, 1}}, 0.001, 0.001, 2, 2);
        sample.customers[1] = sample.customers[1].demand(999);
        FacilityLocation problem =
                sample.customers(customer -> customer.redundancy(2)).build();
        double optimum = BruteForce.optimum(problem);

        assertThat(Claims.certificate(PRIMAL_DUAL, problem).cost() / optimum).isBetween(2.99, 3.0);
        assertThat(Claims.certificate(SCALED_GREEDY, problem).cost() / optimum).isLessThan(1.001);
    }

    @Test
    void mixedRulesGetAFeasiblePlanAndTrueClaims() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = seed % 2 == 0 ? metric(random) : metric(random).spoiled(random);
            sample.customers(customer -> switch (random.nextInt(5)) {
                case 0 -> customer.penalty(random.nextInt(15));
                case 1 -> customer.fixedSite("s0");
                default -> customer.redundancy(random.nextInt(1, 4));
            });
            sample.customers[0] = Customer.named("c0").redundancy(2);
            Claims.assertTrue(PRIMAL_DUAL, sample.build(), seed);
            Claims.assertTrue(SCALED_GREEDY, sample.build(), seed);
        }
    }

    @Test
    void unequalRedundancyIsNamedAsTheReasonForNoFactor() {
        Sample sample = Sample.of(new double[][] {{1, 2}, {2, 1}}, 1, 1);
        sample.customers[1] = sample.customers[1].redundancy(2);

        assertThat(Claims.certificate(SCALED_GREEDY, sample.build())
                        .noGuarantee()
                        .orElseThrow())
                .contains("customer \"c0\" has 1 and customer \"c1\" has 2");
    }
}
