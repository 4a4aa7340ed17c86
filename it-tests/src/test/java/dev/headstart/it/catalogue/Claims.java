package dev.headstart.it.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.Status;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;

/** Holds what an outcome claims against a known optimum. */
final class Claims {
    private static final double ROUNDING = 1e-9;

    private Claims() {}

    /** Compares costs; a profit is turned into one by its sign. */
    static void assertTrueClaims(Known known, Outcome<?> outcome, String where) {
        assertThat(outcome.failures()).as(where).isEmpty();
        double sign = known.problem().type().sense() == Sense.MINIMISE ? 1 : -1;
        double least = Math.min(sign * known.least(), sign * known.most());
        double most = Math.max(sign * known.least(), sign * known.most());
        if (outcome.status() == Status.INFEASIBLE) {
            assertThat(most)
                    .as("the optimum, against a proof of infeasibility by " + where)
                    .isInfinite();
            return;
        }
        assertOrder(sign * outcome.bound().orElseThrow(), most, 0, "bound and optimum of " + where);
        // The outcome's bound never passes its own plan's cost, which could hide a witness that proves too much.
        assertOrder(sign * provenBy(known.problem(), outcome.witness()), most, 0, "witness and optimum of " + where);
        outcome.solution().map(Solution::certificate).ifPresent(certificate -> {
            assertOrder(least, sign * certificate.cost(), 0, "optimum and cost of " + where);
            certificate.guarantee().ifPresent(guarantee -> {
                double shift = sign * guarantee.shift();
                double allowed = guarantee.factor() * (most - shift) + shift + guarantee.additive();
                assertOrder(sign * certificate.cost(), allowed, shift, "cost and guarantee of " + where);
            });
        });
    }

    private static <L extends Plan> double provenBy(Problem<L> problem, Witness witness) {
        return ((Proof.Bound) problem.type().checkerFor(problem).prove(witness)).value();
    }

    private static void assertOrder(double lesser, double greater, double scale, String what) {
        assertThat(lesser).as(what).isLessThanOrEqualTo(greater + ROUNDING * (Math.abs(greater) + Math.abs(scale)));
    }
}
