package dev.headstart.impl.location.facility.uncapacitated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Certificate;
import dev.headstart.impl.location.facility.BruteForce;
import dev.headstart.impl.location.facility.ascent.Claims;
import dev.headstart.impl.location.facility.ascent.PlainContext;
import dev.headstart.impl.location.facility.ascent.Sample;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScaledRoundingTest {
    private static final ScaledRounding ROUNDING = new ScaledRounding();

    @Test
    void fractionalOptimaRoundWithinTheFactor() {
        int fractional = 0;
        for (int seed = 0; seed < 120; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = seed % 4 == 0
                    ? Sample.metric(random, 5, 7).demands(random, 3).statuses(random, 1)
                    : Sample.covering(random, 7, 12);
            FacilityLocation problem = (seed % 3 == 0 ? sample.squared() : sample).build();

            Certificate certificate = Claims.assertOwnBound(ROUNDING, problem, seed % 3 == 0 ? 2.0402 : 1.575, seed)
                    .orElseThrow();

            fractional += certificate.bound() < BruteForce.optimum(problem) - 1e-6 ? 1 : 0;
        }
        assertThat(fractional).isGreaterThan(10);
    }

    /** The theorem holds for any fractional point, so this one need not be optimal, and is far from whole. */
    @Test
    void theExpectationIsWithinTheFactorAndSettlingNeverRaisesIt() {
        for (int seed = 0; seed < 1000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = Sample.metric(random, 8, 10).customers(customer -> customer.demand(random.nextInt(1, 4)));
            FacilityLocation problem = (seed % 2 == 0 ? sample.squared() : sample).build();
            double scale = seed % 2 == 0 ? 2.0402 : 1.575;
            double[] shares =
                    random.doubles(8, 0.125, 0.2 + random.nextDouble(0.8)).toArray();
            Context context = new PlainContext();
            Network network = Network.unlisted(problem);
            UnitCosts costs = UnitCosts.of(problem, context);
            Lottery lottery = new Lottery(
                    network,
                    costs,
                    Arrays.stream(shares).map(share -> scale * share).toArray());
            double expected = lottery.expectedCost();

            Assignment plan = network.nearestPlan(lottery.settle(context));

            assertThat(expected)
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(scale * fractionalCost(network, shares) + 1e-9);
            assertThat(FacilityLocation.TYPE.checkerFor(problem).evaluate(plan).isFeasible())
                    .isTrue();
            assertThat(FacilityLocation.TYPE.checkerFor(problem).evaluate(plan).cost())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(expected + 1e-6);
        }
    }

    private static double fractionalCost(Network network, double[] shares) {
        double cost = IntStream.range(0, shares.length)
                .mapToDouble(site -> shares[site] * network.openingCosts[site])
                .sum();
        for (int customer = 0; customer < network.customerCount; customer++) {
            Candidates list = network.candidates(customer);
            double missing = 1;
            for (int rank = 0; rank < shares.length; rank++) {
                double share = Math.min(missing, shares[list.sites[rank]]);
                cost += share * list.costs[rank];
                missing -= share;
            }
        }
        return cost;
    }

    @Test
    void anyCostsAndRulesGetAFeasiblePlanAndTrueClaims() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = Sample.metric(random, 5, 7)
                    .demands(random, 3)
                    .statuses(random, 1)
                    .spoiled(random);
            sample.customers(customer -> random.nextInt(4) > 0 ? customer : customer.penalty(random.nextInt(10)));
            Claims.assertTrue(ROUNDING, sample.build(), seed);
        }
    }
}
