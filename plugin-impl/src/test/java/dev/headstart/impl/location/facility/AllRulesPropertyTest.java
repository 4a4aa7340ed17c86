package dev.headstart.impl.location.facility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Assessment;
import dev.headstart.Certificate;
import dev.headstart.Claim;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.Verification;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.SiteBounds;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Every rule mixed with every other on tiny networks, against brute force. */
class AllRulesPropertyTest {
    private static final int NETWORKS = Integer.getInteger("networks", 1200);
    private static final Headstart HEADSTART = Headstart.load();
    private static final Options ONE_THREAD = Options.defaults().threads(1);
    private static final double ROUNDING = 1 + 1e-12;

    @Test
    void theDefaultRunFindsAndProvesTheOptimumOrInfeasibility() {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        for (int seed = 0; seed < NETWORKS; seed++) {
            FacilityLocation problem = TinyNetworks.withAnyRules(seed);
            double optimum = BruteForce.optimum(problem);
            Outcome<Assignment> outcome = HEADSTART.solve(problem, ONE_THREAD);
            assertTruthful(problem, outcome, optimum, "seed " + seed);
            assertThat(outcome.status()).as("seed %d: %s", seed, outcome).isIn(Status.OPTIMAL, Status.INFEASIBLE);
            counts.merge(outcome.status(), 1, Integer::sum);
        }
        assertThat(counts.get(Status.OPTIMAL)).isGreaterThan(NETWORKS / 3);
        assertThat(counts.get(Status.INFEASIBLE)).isGreaterThan(NETWORKS / 10);
    }

    @Test
    void everyAlgorithmAloneTellsTheTruth() {
        for (int seed = 0; seed < NETWORKS / 8; seed++) {
            FacilityLocation problem = TinyNetworks.withAnyRules(1_000_000 + seed);
            double optimum = BruteForce.optimum(problem);
            for (Assessment assessment : HEADSTART.assess(problem)) {
                if (assessment.applicability().isApplicable()) {
                    String id = assessment.algorithm().id();
                    assertTruthful(
                            problem,
                            HEADSTART.solve(problem, ONE_THREAD.algorithm(id)),
                            optimum,
                            id + ", seed " + seed);
                }
            }
        }
    }

    @Test
    void whatIfBoundsHoldForEverySite() {
        int informative = 0;
        for (int seed = 0; seed < NETWORKS / 4; seed++) {
            FacilityLocation problem = TinyNetworks.withAnyRules(2_000_000 + seed);
            Outcome<Assignment> outcome = HEADSTART.solve(problem, ONE_THREAD);
            if (outcome.solution().isEmpty()) {
                continue;
            }
            SiteBounds bounds = SiteBounds.of(problem, outcome.witness());
            for (int site = 0; site < problem.siteCount(); site++) {
                int bit = 1 << site;
                double ifOpen = bounds.ifOpen("s" + site);
                double ifClosed = bounds.ifClosed("s" + site);
                assertThat(ifOpen)
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(ROUNDING * BruteForce.optimum(problem, open -> (open & bit) != 0));
                assertThat(ifClosed)
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(ROUNDING * BruteForce.optimum(problem, open -> (open & bit) == 0));
                informative += Math.max(ifOpen, ifClosed)
                                > 1.01 * outcome.orElseThrow().certificate().cost()
                        ? 1
                        : 0;
            }
        }
        assertThat(informative).isGreaterThan(NETWORKS / 4);
    }

    private static void assertTruthful(
            FacilityLocation problem, Outcome<Assignment> outcome, double optimum, String where) {
        assertThat(outcome.failures()).as(where).isEmpty();
        assertThat(Verification.of(problem, Claim.of(outcome)).objections())
                .as(where)
                .isEmpty();
        assertThat(outcome.bound().orElse(Double.POSITIVE_INFINITY)).as(where).isLessThanOrEqualTo(ROUNDING * optimum);
        outcome.solution().ifPresent(solution -> {
            Certificate certificate = solution.certificate();
            assertThat(ROUNDING * certificate.cost()).as(where).isGreaterThanOrEqualTo(optimum);
            certificate
                    .guarantee()
                    .ifPresent(guarantee -> assertThat(certificate.cost())
                            .as(where)
                            .isLessThanOrEqualTo(ROUNDING * (guarantee.factor() * optimum + guarantee.additive())));
        });
    }
}
