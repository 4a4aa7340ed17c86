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
import dev.headstart.spi.Algorithm;
import java.util.List;
import java.util.SplittableRandom;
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
            double[][] shares = new double[items][];
            double[][] stock = new double[items][];
            long[][] orders = new long[items][];
            for (int item = 0; item < items; item++) {
                shares[item] = prices(random, periods, 10);
                stock[item] = prices(random, periods, 10);
                orders[item] = random.longs(periods, -2, 6)
                        .map(units -> Math.max(0, units) * Quantities.ONE)
                        .toArray();
            }
            Proof proof = checker.prove(OrderPrices.of(shares)
                    .stockPrices(stock)
                    .capacityPrices(prices(random, periods, 3))
                    .aheadPrices(prices(random, periods, 4))
                    .valuePrices(prices(random, periods, 1))
                    .groupPrices(prices(random, problem.groups().size(), 5)));
            assertThat(proof instanceof Proof.Bound bound ? bound.value() : EveryPlan.NONE)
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
        return random.doubles(count, -limit / 2, limit)
                .map(price -> Math.max(0, price))
                .toArray();
    }
}
