package dev.headstart.impl.packing.bins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Assessment;
import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Enumeration;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.SizeThreshold;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Proof;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Every algorithm against brute force. */
class BinPropertiesTest {
    private static final Headstart HEADSTART = Headstart.load();
    private static final int ROUNDS = 80;
    private static final double ROUNDING = 1e-9;

    @Test
    void eachAlgorithmAloneKeepsItsClaims() {
        Set<String> guaranteed = new HashSet<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            BinPacking problem = Problems.tiny(new SplittableRandom(seed));
            double optimum = Problems.optimum(problem);
            boolean unlimited =
                    problem.bins().stream().allMatch(bin -> bin.count().isEmpty());
            for (Assessment assessment : HEADSTART.assess(problem)) {
                if (assessment.applicability().isApplicable()) {
                    String id = assessment.algorithm().id();
                    String where = id + " with seed " + seed;
                    Outcome<Packing> outcome =
                            HEADSTART.solve(problem, Options.defaults().algorithm(id));
                    assertTrue(outcome, optimum, where);
                    if (unlimited && Double.isFinite(optimum)) {
                        assertThat(outcome.orElseThrow()
                                        .certificate()
                                        .guarantee()
                                        .isPresent())
                                .as(where)
                                .isEqualTo(assessment.promise().obstacle().isEmpty());
                    }
                    outcome.solution()
                            .flatMap(solution -> solution.certificate().guarantee())
                            .ifPresent(guarantee -> guaranteed.add(guarantee.algorithm()));
                }
            }
        }
        assertThat(guaranteed)
                .containsExactlyInAnyOrder(
                        "bin-ffd", "vector-bin-ffd", "bin-column-generation", "variable-bin-column-generation");
    }

    private static void assertTrue(Outcome<Packing> outcome, double optimum, String where) {
        assertThat(outcome.failures()).as(where).isEmpty();
        assertThat(outcome.bound().orElse(Double.POSITIVE_INFINITY)).as(where).isLessThanOrEqualTo(optimum + ROUNDING);
        outcome.solution().ifPresent(solution -> {
            Certificate certificate = solution.certificate();
            assertThat(certificate.cost()).as(where).isGreaterThanOrEqualTo(optimum - ROUNDING);
            certificate
                    .guarantee()
                    .ifPresent(guarantee -> assertThat(certificate.cost())
                            .as(where)
                            .isLessThanOrEqualTo(guarantee.factor() * optimum + guarantee.additive() + ROUNDING));
        });
    }

    @Test
    void theDefaultRunSettlesEveryTinyProblem() {
        int infeasible = 0;
        for (int seed = 0; seed < 4 * ROUNDS; seed++) {
            BinPacking problem = Problems.tiny(new SplittableRandom(-seed));
            double optimum = Problems.optimum(problem);
            Outcome<Packing> outcome = HEADSTART.solve(problem);
            assertTrue(outcome, optimum, "seed " + seed);
            assertThat(outcome.status())
                    .as("seed %d", seed)
                    .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
            if (Double.isInfinite(optimum)) {
                assertThat(outcome.message().orElseThrow()).contains("\"i", "\"b");
                infeasible++;
            }
        }
        assertThat(infeasible).isGreaterThan(ROUNDS / 5);
    }

    @Test
    void enumerationIsExactAndEveryThresholdIsValid() {
        for (int seed = 0; seed < 4 * ROUNDS; seed++) {
            BinPacking problem = Problems.tiny(new SplittableRandom(1_000_000 + seed));
            double optimum = Problems.optimum(problem);
            Checker<Packing> checker = BinPacking.TYPE.checker(problem);
            assertThat(value(checker.prove(Enumeration.ofAllPackings()))).isCloseTo(optimum, within(ROUNDING));
            for (Item item : problem.items()) {
                assertThat(value(checker.prove(SizeThreshold.of(0, item.size().get(0)))))
                        .isLessThanOrEqualTo(optimum + ROUNDING);
            }
        }
    }

    private static double value(Proof proof) {
        return proof instanceof Proof.Bound bound ? bound.value() : Double.POSITIVE_INFINITY;
    }
}
