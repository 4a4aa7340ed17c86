package dev.headstart.impl.location.facility.uncapacitated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.impl.location.facility.BruteForce;
import dev.headstart.impl.location.facility.ascent.Claims;
import dev.headstart.impl.location.facility.ascent.PlainContext;
import dev.headstart.impl.location.facility.ascent.Sample;
import dev.headstart.impl.location.facility.faulttolerant.RedundantRounding;
import dev.headstart.impl.location.facility.metric.MetricCheck;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClassicFactorsTest {
    private static final int SEEDS = 300;
    private static final StarGreedy GREEDY = new StarGreedy();
    private static final PrimalDual JAIN_VAZIRANI = new PrimalDual();
    private static final ScaledPrimalDual CHARIKAR_GUHA = new ScaledPrimalDual();
    private static final NeighbourRounding LP_ROUNDING = new NeighbourRounding();
    private static final ClusteredRounding CHUDAK_SHMOYS = new ClusteredRounding();
    private static final List<Algorithm<FacilityLocation, Assignment>> ALL =
            List.of(GREEDY, JAIN_VAZIRANI, CHARIKAR_GUHA, LP_ROUNDING, CHUDAK_SHMOYS);

    private static Sample metric(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Sample sample = Sample.metric(random, random.nextInt(1, 7), random.nextInt(1, 10))
                .demands(random, 5)
                .statuses(random, 1);
        if (random.nextInt(6) == 0) {
            sample.customers[0] = sample.customers[0].fixedSite("s0");
        }
        return sample;
    }

    @Test
    void budgetsGetTheirFactors() {
        for (int seed = 0; seed < SEEDS; seed++) {
            FacilityLocation metric = metric(seed).build();
            Claims.assertOwnBound(GREEDY, metric, 1.861, seed);
            Claims.assertOwnBound(JAIN_VAZIRANI, metric, 3, seed);
            Claims.assertFactor(CHARIKAR_GUHA, metric, 1.853, seed);
            FacilityLocation squared = metric(seed).squared().build();
            Claims.assertOwnBound(GREEDY, squared, 2.87, seed);
            Claims.assertOwnBound(JAIN_VAZIRANI, squared, 9, seed);
            Claims.assertFactor(CHARIKAR_GUHA, squared, 2.606, seed);
        }
    }

    /** The inequality that scaling builds on, at any scale. */
    @Test
    void budgetsPayForTheIndependentSitesThreeTimesOver() {
        for (int seed = 0; seed < 5 * SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample =
                    Sample.metric(random, 6, 9).customers(customer -> customer.demand(random.nextInt(1, 8) / 10.0));
            FacilityLocation problem = (seed % 2 == 0 ? sample.squared() : sample).build();
            double factor = seed % 2 == 0 ? 9 : 3;
            double scale = random.nextDouble(0.3, 1);
            Context context = new PlainContext();
            Network network = Network.of(problem, context);
            UnitCosts costs = UnitCosts.of(problem, context);
            StandingBudgets budgets = new StandingBudgets(network, costs, scale);

            assertThat(budgets.raise(context)).isTrue();

            boolean[] open = budgets.chosenSites();
            int[] sites =
                    IntStream.range(0, open.length).filter(site -> open[site]).toArray();
            double opening =
                    Arrays.stream(sites).mapToDouble(problem::openingCost).sum();
            double service = Arrays.stream(costs.bidders())
                    .mapToDouble(customer -> Arrays.stream(sites)
                            .mapToDouble(site -> problem.serviceCost(customer, site))
                            .min()
                            .orElseThrow())
                    .sum();
            double dual = Arrays.stream(budgets.budgets()).sum();
            assertThat(service + factor * scale * opening)
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(factor * dual + 1e-9);
        }
    }

    @Test
    void fractionalOptimaRoundWithinTheFactors() {
        int fractional = 0;
        for (int seed = 0; seed < 120; seed++) {
            boolean squared = seed % 3 == 0;
            Sample sample = seed % 2 == 0 ? metric(seed) : Sample.covering(new SplittableRandom(seed), 7, 12);
            FacilityLocation problem = (squared ? sample.squared() : sample).build();

            Claims.assertOwnBound(LP_ROUNDING, problem, squared ? 10 : 4, seed);
            Certificate certificate = Claims.assertOwnBound(CHUDAK_SHMOYS, problem, squared ? 3.944 : 1.736, seed)
                    .orElseThrow();

            fractional += certificate.bound() < BruteForce.optimum(problem) - 1e-6 ? 1 : 0;
        }
        assertThat(fractional).isGreaterThan(10);
    }

    @Test
    void anyCostsAndRulesGetAFeasiblePlanAndTrueClaims() {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            SplittableRandom random = new SplittableRandom(-seed);
            Sample sample = seed % 2 == 0 ? metric(seed).spoiled(random) : metric(seed);
            sample.customers(
                    customer -> random.nextInt(5) > 0 || customer.fixedSite().isPresent()
                            ? customer
                            : customer.penalty(random.nextInt(20)));
            for (Algorithm<?, ?> algorithm : ALL) {
                Claims.assertTrue(algorithm, sample.build(), seed);
            }
        }
    }

    @Test
    void aFailedPreconditionIsNamedWithItsPlace() {
        for (Algorithm<FacilityLocation, Assignment> algorithm : ALL) {
            Sample sample = Sample.of(new double[][] {{1, 50}, {1, 2}}, 10, 10);
            assertThat(Claims.certificate(algorithm, sample.build())
                            .noGuarantee()
                            .orElseThrow())
                    .contains("triangle inequality", "customer \"c0\" from site \"s1\"");
            assertThatThrownBy(() ->
                            Claims.solve(algorithm, sample.capacities(2, 1).build()))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll(algorithm.id(), "no capacities", "site \"s1\"");
        }
    }

    @Test
    void aStoppedSolveStillGetsAPlanButNoFactor() {
        FacilityLocation problem =
                Sample.covering(new SplittableRandom(1), 200, 600).build();
        for (Algorithm<?, ?> algorithm : ALL) {
            Options stopped = Options.defaults().algorithm(algorithm.id()).cancelWhen(() -> true);

            Outcome<Assignment> outcome = Headstart.of(List.of(algorithm)).solve(problem, stopped);

            assertThat(outcome.failures()).isEmpty();
            assertThat(outcome.orElseThrow().certificate().guarantee()).isEmpty();
        }
    }

    /** The first customer would save 2 at the second site, but having been served it offers nothing. */
    @Test
    void theGreedyIgnoresWhatServedCustomersWouldSave() {
        FacilityLocation problem =
                Sample.of(new double[][] {{2, 0}, {4, 2}}, 0, 3.5).build();

        assertThat(Claims.certificate(GREEDY, problem).cost()).isEqualTo(6);
    }

    /** A site near one customer is paid for first, and shuts out a site near all. Augmentation opens that again. */
    @Test
    void thePrimalDualFactorsAreTight() {
        for (int far : new int[] {3, 9}) {
            Sample sample = Sample.of(new double[][] {{1, 1}, {far, 1}}, 1e-6, 1e-2);
            sample.customers[1] = sample.customers[1].demand(999);
            double optimum = BruteForce.optimum(sample.build());

            Certificate plain =
                    Claims.assertOwnBound(JAIN_VAZIRANI, sample.build(), far, 0).orElseThrow();

            assertThat(plain.cost() / optimum).isGreaterThan(0.998 * far);
            assertThat(Claims.certificate(CHARIKAR_GUHA, sample.build()).cost() / optimum)
                    .isLessThan(1.001);
        }
    }

    /**
     * Customers are the lines of a projective plane, and sites its points. Any two lines meet, so one site opens where
     * the eight of a line would serve all. The ratio tends to 3 with the order of the plane.
     */
    @Test
    void plainRoundingOpensOneSiteOfAProjectivePlane() {
        int[] differenceSet = {0, 1, 3, 13, 32, 36, 43, 52};
        double[][] costs = new double[57][57];
        for (int line = 0; line < costs.length; line++) {
            Arrays.fill(costs[line], 3);
            for (int step : differenceSet) {
                costs[line][(line + step) % costs.length] = 1;
            }
        }
        double[] openingCosts = new double[costs.length];
        Arrays.fill(openingCosts, 0.01);
        FacilityLocation plane = Sample.of(costs, openingCosts).build();
        double optimum = 57.08;

        assertThat(Claims.certificate(LP_ROUNDING, plane).cost() / optimum).isGreaterThan(2.7);
        assertThat(Claims.certificate(new RedundantRounding(), plane).cost() / optimum)
                .isGreaterThan(2.7);
        assertThat(Claims.certificate(CHUDAK_SHMOYS, plane).cost() / optimum).isLessThan(1.736);
    }

    /**
     * There is a customer near every four of twelve sites, so the LP opens a quarter of each. No rounding can come
     * closer to the LP than the optimum does, and with more sites that gap tends to 1.463.
     */
    @Test
    void noRoundingClosesTheGapOfTheCoveringFamily() {
        double[][] costs = IntStream.range(0, 1 << 12)
                .filter(near -> Integer.bitCount(near) == 4)
                .mapToObj(near -> IntStream.range(0, 12)
                        .mapToDouble(site -> (near >> site & 1) == 1 ? 1 : 3)
                        .toArray())
                .toArray(double[][]::new);
        double[] openingCosts = new double[12];
        Arrays.fill(openingCosts, 90);
        FacilityLocation problem = Sample.of(costs, openingCosts).build();

        for (Algorithm<?, ?> algorithm : List.of(CHUDAK_SHMOYS, new ScaledRounding())) {
            Certificate certificate = Claims.certificate(algorithm, problem);
            assertThat(certificate.bound()).isCloseTo(495 + 3 * 90, within(1e-6));
            assertThat(certificate.cost() / certificate.bound())
                    .isBetween(1.29, certificate.guarantee().orElseThrow().factor());
        }
    }

    @Test
    void theFactorFollowsFromTheStretch() {
        assertThat(ScaledFactor.of(1, 1)).isBetween(1.574, 1.575);
        assertThat(ScaledFactor.of(3, 1)).isEqualTo(2.0402);
        assertThat(ScaledFactor.of(9, 1)).isBetween(2.717, 2.718);
        assertThat(ScaledFactor.of(81, 1)).isBetween(4.501, 4.502);
        assertThat(ScaledFactor.of(3, 2)).isBetween(2.889, 2.890);
        assertThat(ScaledFactor.of(ScaledFactor.MOST_STRETCH, 1)).isBetween(230.0, 231.0);
    }

    @Test
    void anyMatrixGetsTheFactorOfItsMeasuredStretch() {
        int pastSquared = 0;
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = Sample.covering(random, random.nextInt(3, 8), random.nextInt(2, 10));
            double far = Math.pow(10, random.nextDouble(0.3, 4));
            for (double[] row : sample.unitCosts) {
                Arrays.setAll(row, site -> (row[site] == 1 ? 1 : far) * random.nextDouble(1, 1.2));
            }
            FacilityLocation problem = sample.customers(customer -> customer.demand(random.nextInt(1, 4)))
                    .build();
            double stretch = stretchByDefinition(sample.unitCosts);
            double factor = Math.max(1.575, ScaledFactor.of(stretch, 1));

            Certificate certificate = Claims.assertOwnBound(new ScaledRounding(), problem, factor, seed)
                    .orElseThrow();

            assertThat(MetricCheck.of(problem, new PlainContext()).stretch())
                    .isCloseTo(stretch, within(1e-12 * stretch));
            assertThat(certificate.guarantee().orElseThrow().factor()).isEqualTo(factor);
            pastSquared += stretch > 3 ? 1 : 0;
        }
        assertThat(pastSquared).isGreaterThan(50);
    }

    private static double stretchByDefinition(double[][] costs) {
        double worst = 1;
        for (double[] own : costs) {
            for (double[] other : costs) {
                for (int site = 0; site < own.length; site++) {
                    for (int via = 0; via < own.length; via++) {
                        worst = Math.max(worst, own[site] / (own[via] + other[via] + other[site]));
                    }
                }
            }
        }
        return worst;
    }

    @Test
    void aForbiddenPairOrAFreeWayRoundHasNoStretch() {
        for (double[][] costs : new double[][][] {{{1, FacilityLocation.FORBIDDEN}, {1, 1}}, {{0, 1}, {0, 0}}}) {
            assertThat(Claims.certificate(
                                    new ScaledRounding(), Sample.of(costs, 1, 1).build())
                            .noGuarantee()
                            .orElseThrow())
                    .contains("triangle inequality", "site \"s1\"");
        }
    }
}
