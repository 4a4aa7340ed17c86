package dev.headstart.impl.location.facility.ascent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.impl.location.facility.BruteForce;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Algorithm;
import java.util.List;
import java.util.Optional;

/** Runs one algorithm alone, and holds what it claims against brute force. */
public final class Claims {
    private static final double ROUNDING = 1e-9;

    private Claims() {}

    /** The outcome of the algorithm alone, in which nothing failed. */
    public static Outcome<Assignment> solve(Algorithm<?, ?> algorithm, FacilityLocation problem) {
        Options alone = Options.defaults().algorithm(algorithm.id()).threads(1);
        Outcome<Assignment> outcome = Headstart.of(List.of(algorithm)).solve(problem, alone);
        assertThat(outcome.failures()).isEmpty();
        return outcome;
    }

    /** Its certificate. */
    public static Certificate certificate(Algorithm<?, ?> algorithm, FacilityLocation problem) {
        return solve(algorithm, problem).orElseThrow().certificate();
    }

    /** Asserts bound ≤ optimum ≤ cost ≤ factor × optimum, and a plan exactly where there is one. */
    public static Optional<Certificate> assertTrue(Algorithm<?, ?> algorithm, FacilityLocation problem, int seed) {
        double optimum = BruteForce.optimum(problem);
        Outcome<Assignment> outcome = solve(algorithm, problem);
        assertThat(outcome.solution().isPresent())
                .as("a plan for seed %d: %s", seed, outcome)
                .isEqualTo(optimum < Double.POSITIVE_INFINITY);
        return outcome.solution().map(Solution::certificate).map(certificate -> {
            assertThat(certificate.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum + ROUNDING);
            assertThat(certificate.cost()).as("seed %d", seed).isGreaterThanOrEqualTo(optimum - ROUNDING);
            certificate
                    .guarantee()
                    .ifPresent(guarantee -> assertThat(certificate.cost())
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(guarantee.factor() * optimum + ROUNDING));
            return certificate;
        });
    }

    /** As {@link #assertTrue}, where any plan must come with this factor. */
    public static Optional<Certificate> assertFactor(
            Algorithm<?, ?> algorithm, FacilityLocation problem, double factor, int seed) {
        Optional<Certificate> found = assertTrue(algorithm, problem, seed);
        found.ifPresent(certificate -> {
            assertThat(certificate.guarantee())
                    .as("seed %d: %s", seed, certificate)
                    .isPresent();
            assertThat(certificate.guarantee().orElseThrow().factor())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(factor);
        });
        return found;
    }

    /** As {@link #assertFactor}, where the algorithm's own witness must show the factor too. */
    public static Optional<Certificate> assertOwnBound(
            Algorithm<?, ?> algorithm, FacilityLocation problem, double factor, int seed) {
        Optional<Certificate> found = assertFactor(algorithm, problem, factor, seed);
        found.ifPresent(certificate -> assertThat(certificate.cost())
                .as("seed %d", seed)
                .isLessThanOrEqualTo(factor * certificate.bound() + ROUNDING));
        return found;
    }
}
