package dev.headstart.impl.replenishment.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.replenishment.joint.PeriodTree;
import dev.headstart.spi.Algorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tiny problems that mix all the rules, against every plan. */
class MixedRulesTest {
    private static final int PROBLEMS = Integer.getInteger("problems", 300);
    private static final List<Algorithm<?, ?>> OWN = List.of(
            new WagnerWhitin(),
            new JointWave(),
            new MultilevelJointWave(),
            new JointPrices(),
            new ShiftRounding(),
            new OrderSearch(),
            new LotForLot(),
            new ItemsAlone());
    private static final Headstart HEADSTART = Headstart.of(OWN);
    private static final Options ONE_THREAD = Options.defaults().threads(1);

    @Test
    void everyClaimAgreesWithBruteForce() {
        int feasible = 0;
        int optimal = 0;
        int infeasible = 0;
        int proven = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            JointReplenishment problem = TinyProblems.mixed(seed);
            EveryPlan truth = new EveryPlan(problem);
            double optimum = truth.optimum();
            Outcome<OrderPlan> outcome = HEADSTART.solve(problem, ONE_THREAD);
            checkClaims(outcome, truth, optimum, "seed " + seed);
            Algorithm<?, ?> alone = OWN.get(seed % OWN.size());
            if (((JointAlgorithm) alone).applicability(problem).isApplicable()) {
                checkClaims(
                        HEADSTART.solve(problem, ONE_THREAD.algorithm(alone.id())),
                        truth,
                        optimum,
                        alone.id() + ", seed " + seed);
            }
            checkRandomOffers(problem, truth, optimum, seed);
            if (optimum < EveryPlan.NONE) {
                feasible++;
                assertThat(outcome.solution()).as("the plan of seed %d", seed).isPresent();
                optimal += outcome.solution()
                                .filter(found -> found.certificate().cost() <= optimum + 1e-6)
                                .isPresent()
                        ? 1
                        : 0;
            } else if (outcome.solution().isEmpty()) {
                infeasible++;
                proven += outcome.status() == Status.INFEASIBLE ? 1 : 0;
            }
        }
        assertThat(optimal).isGreaterThan(feasible * 97 / 100);
        assertThat(infeasible).isGreaterThan(PROBLEMS / 10);
        assertThat(proven).isGreaterThan(infeasible * 9 / 10);
    }

    @Test
    void branchingProvesWhatTheRootLeavesOpen() {
        Headstart branching = Headstart.of(List.of(new JointPrices(), new OrderSearch(), new PeriodBranching()));
        int trees = 0;
        int proven = 0;
        for (int seed = 0; seed < 2 * PROBLEMS; seed++) {
            JointReplenishment problem = TinyProblems.mixed(seed);
            if (HEADSTART.solve(problem, ONE_THREAD).status() != Status.FEASIBLE) {
                continue;
            }
            Outcome<OrderPlan> outcome = branching.solve(problem, ONE_THREAD.stopAtGap(0));
            EveryPlan truth = new EveryPlan(problem);
            checkClaims(outcome, truth, truth.optimum(), "seed " + seed);
            trees += outcome.witness() instanceof PeriodTree ? 1 : 0;
            proven += outcome.status() == Status.OPTIMAL ? 1 : 0;
        }
        assertThat(trees).isGreaterThanOrEqualTo(10);
        assertThat(proven).isGreaterThanOrEqualTo(10);
    }

    /** Full trees on random questions, with random prices from none to high ones. */
    @Test
    void noTreeProvesMoreThanTheOptimum() {
        int tight = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            JointReplenishment problem = TinyProblems.mixed(seed);
            double optimum = new EveryPlan(problem).optimum();
            SplittableRandom random = new SplittableRandom(seed);
            Checker<OrderPlan> checker = JointReplenishment.TYPE.checker(problem);
            List<PeriodTree.Node> splits = new ArrayList<>();
            for (int period = 1; period <= problem.periods(); period++) {
                splits.add(new PeriodTree.Split(period));
                for (int item = 0; item < problem.items().size(); item++) {
                    splits.add(new PeriodTree.ItemSplit(period, item));
                }
            }
            for (int round = 0; round < 4; round++) {
                Collections.shuffle(splits, new Random(random.nextLong()));
                PeriodTree.Leaf leaf = new PeriodTree.Leaf(randomPrices(problem, random, round / 3.0));
                List<PeriodTree.Node> nodes = List.of(leaf);
                for (PeriodTree.Node split : splits.subList(0, Math.min(6, splits.size()))) {
                    nodes = Stream.of(List.of(split), nodes, nodes)
                            .flatMap(List::stream)
                            .toList();
                }
                double bound = boundOf(checker.prove(PeriodTree.of(nodes)));
                assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum + 1e-9);
                tight += bound > optimum - 1e-6 && bound > boundOf(checker.prove(leaf.prices())) ? 1 : 0;
            }
        }
        assertThat(tight)
                .as("trees that prove the optimum where their prices alone do not")
                .isGreaterThan(50);
    }

    @Test
    void aHoldingCostThatStandsForABanLeavesTheOptimumAndItsProof() {
        int avoidable = 0;
        int optimal = 0;
        int proven = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            JointReplenishment problem = TinyProblems.withBans(seed);
            EveryPlan truth = new EveryPlan(problem);
            double optimum = truth.optimum();
            if (optimum < 1e20) {
                Outcome<OrderPlan> outcome = HEADSTART.solve(problem, ONE_THREAD);
                checkClaims(outcome, truth, optimum, "seed " + seed);
                assertThat(boundOf(JointReplenishment.TYPE
                                .checker(problem)
                                .prove(randomPrices(problem, new SplittableRandom(seed), 1))))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum + 1e-9);
                avoidable++;
                optimal += outcome.orElseThrow().certificate().cost() < optimum + 1e-9 ? 1 : 0;
                proven += outcome.bound().orElseThrow() >= 0.99 * optimum ? 1 : 0;
            }
        }
        assertThat(avoidable).isGreaterThan(PROBLEMS / 3);
        assertThat(optimal).isEqualTo(avoidable);
        assertThat(proven).isGreaterThan(avoidable * 4 / 5);
    }

    private static double boundOf(Proof proof) {
        return proof instanceof Proof.Bound bound ? bound.value() : EveryPlan.NONE;
    }

    private static OrderPrices randomPrices(JointReplenishment problem, SplittableRandom random, double size) {
        int periods = problem.periods();
        double[][] shares = new double[problem.items().size()][];
        double[][] stock = new double[shares.length][];
        Arrays.setAll(shares, item -> prices(random, periods, 10 * size));
        Arrays.setAll(stock, item -> prices(random, periods, 10 * size));
        return OrderPrices.of(shares)
                .stockPrices(stock)
                .capacityPrices(prices(random, periods, 3 * size))
                .aheadPrices(prices(random, periods, 4 * size))
                .valuePrices(prices(random, periods, size))
                .groupPrices(prices(random, problem.groups().size(), 5 * size));
    }

    private static void checkClaims(Outcome<OrderPlan> outcome, EveryPlan truth, double optimum, String what) {
        assertThat(outcome.failures()).as(what).isEmpty();
        if (outcome.status() == Status.INFEASIBLE) {
            assertThat(optimum).as(what).isEqualTo(EveryPlan.NONE);
        }
        assertThat(outcome.bound().orElse(0)).as(what).isLessThanOrEqualTo(optimum + 1e-9);
        outcome.solution().ifPresent(solution -> {
            double cost = solution.certificate().cost();
            assertThat(cost).as(what).isCloseTo(truth.cost(solution.plan()), within(1e-9));
            solution.certificate()
                    .guarantee()
                    .ifPresent(guarantee ->
                            assertThat(cost).as(what).isLessThanOrEqualTo(guarantee.factor() * optimum + 1e-9));
        });
    }

    /** Any prices must give a true bound, and any plan the true verdict. */
    private static void checkRandomOffers(JointReplenishment problem, EveryPlan truth, double optimum, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Checker<OrderPlan> checker = JointReplenishment.TYPE.checker(problem);
        int periods = problem.periods();
        int items = problem.items().size();
        for (int round = 0; round < 20; round++) {
            long[][] orders = new long[items][];
            for (int item = 0; item < items; item++) {
                orders[item] = random.longs(periods, -2, 6)
                        .map(units -> Math.max(0, units) * Quantities.ONE)
                        .toArray();
            }
            assertThat(boundOf(checker.prove(randomPrices(problem, random, 1))))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(optimum + 1e-9);
            boolean[] rejected = new boolean[problem.demands().size()];
            for (int demand = 0; demand < rejected.length; demand++) {
                rejected[demand] = random.nextBoolean()
                        && (!problem.servesLate()
                                || problem.demands().get(demand).isRejectable());
            }
            OrderPlan plan = OrderPlan.ofScaled(problem, orders, rejected);
            Evaluation evaluation = checker.evaluate(plan);
            assertThat(evaluation.isFeasible() ? evaluation.cost() : EveryPlan.NONE)
                    .as("seed %d", seed)
                    .isCloseTo(truth.cost(plan), within(1e-9));
        }
    }

    private static double[] prices(SplittableRandom random, int count, double limit) {
        return random.doubles(count, -0.5, 1)
                .map(price -> Math.max(0, limit * price))
                .toArray();
    }
}
