package dev.headstart.impl.location.facility.faulttolerant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Certificate;
import dev.headstart.impl.location.facility.BruteForce;
import dev.headstart.impl.location.facility.ascent.Claims;
import dev.headstart.impl.location.facility.ascent.PlainContext;
import dev.headstart.impl.location.facility.ascent.Sample;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.CoreLp;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Prices;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RedundantRoundingTest {
    private static final RedundantRounding ROUNDING = new RedundantRounding();

    @Test
    void unequalRedundancyRoundsWithinTheFactorFour() {
        int fractional = 0;
        for (int seed = 0; seed < 120; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = seed % 4 == 0 ? RedundantFactorsTest.metric(random) : Sample.covering(random, 7, 12);
            FacilityLocation problem = sample.customers(customer -> customer.redundancy(random.nextInt(6) / 5 + 1))
                    .build();

            Certificate certificate =
                    Claims.assertOwnBound(ROUNDING, problem, 4, seed).orElseThrow();

            fractional += certificate.bound() < BruteForce.optimum(problem) - 1e-6 ? 1 : 0;
        }
        assertThat(fractional).isGreaterThan(5);
    }

    /**
     * What the proof needs of the steps, from any fractional point: the openings cost no more than before, and each
     * customer ends with enough sites within three times its farthest share. Without the clamp, both fail.
     */
    @Test
    void theStepsKeepTheOpeningCostAndStayWithinThreePrices() {
        for (int seed = 0; seed < 1500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            FacilityLocation problem = Sample.metric(random, 10, 12)
                    .customers(customer -> customer.redundancy(random.nextInt(1, 4)))
                    .build();
            double[] shares = random.doubles(10, 0.3, 1.05)
                    .map(share -> Math.min(1, share))
                    .toArray();
            CoreLp.Optimum point = nearestFirst(problem, shares);
            Context context = new PlainContext();

            boolean[] open = ROUNDING.round(UnitCosts.of(problem, context), point, context);

            assertThat(IntStream.range(0, 10)
                            .mapToDouble(site -> ((open[site] ? 1 : 0) - shares[site]) * problem.openingCost(site))
                            .sum())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(1e-6);
            for (int customer = 0; customer < 12; customer++) {
                int served = customer;
                assertThat(IntStream.range(0, 10)
                                .filter(site -> open[site]
                                        && problem.serviceCost(served, site)
                                                <= 3 * point.prices().price(served) + 1e-9)
                                .count())
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(
                                problem.customers().get(customer).redundancy());
            }
        }
    }

    private static CoreLp.Optimum nearestFirst(FacilityLocation problem, double[] shares) {
        Network network = Network.unlisted(problem);
        List<CoreLp.Use> uses = new ArrayList<>();
        double[] prices = new double[network.customerCount];
        for (int customer = 0; customer < prices.length; customer++) {
            Candidates list = network.candidates(customer);
            double missing = network.redundancies[customer];
            for (int rank = 0; missing > 0; rank++) {
                double share = Math.min(missing, shares[list.sites[rank]]);
                uses.add(new CoreLp.Use(customer, list.sites[rank], list.costs[rank], share));
                prices[customer] = list.costs[rank];
                missing -= share;
            }
        }
        return new CoreLp.Optimum(Arrays.stream(shares).boxed().toList(), uses, Prices.of(prices));
    }

    @Test
    void anyCostsAndRulesGetAFeasiblePlanAndTrueClaims() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = RedundantFactorsTest.metric(random).spoiled(random);
            sample.customers(customer -> random.nextInt(4) == 0
                    ? customer.penalty(random.nextInt(10))
                    : customer.redundancy(random.nextInt(1, 3)));
            Claims.assertTrue(ROUNDING, sample.build(), seed);
        }
    }
}
