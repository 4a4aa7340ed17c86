package dev.headstart;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Promise;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a saved solution says of itself, before anyone has checked it. Whatever is left out is not claimed.
 *
 * @param <L> the type of the plan
 * @see Verification
 */
public final class Claim<L extends Plan> {
    final Status status;
    final @Nullable L plan;
    final @Nullable Witness witness;
    final @Nullable Sense sense;
    final @Nullable Double cost;
    final @Nullable Double bound;
    final @Nullable Double gap;
    final Map<String, Double> breakdown;
    final @Nullable Promise promise;
    final Guarantee.Basis basis;

    private Claim(Builder<L> builder) {
        status = builder.status;
        plan = builder.plan;
        witness = builder.witness;
        sense = builder.sense;
        cost = builder.cost;
        bound = builder.bound;
        gap = builder.gap;
        breakdown = new LinkedHashMap<>(builder.breakdown);
        promise = builder.promise;
        basis = builder.basis;
    }

    /** Starts a claim that a solve ended in this way. */
    public static <L extends Plan> Builder<L> builder(Status status) {
        return new Builder<>(status);
    }

    /** Everything that an outcome says. */
    public static <L extends Plan> Claim<L> of(Outcome<L> outcome) {
        Builder<L> claim = Claim.<L>builder(outcome.status()).witness(outcome.witness());
        outcome.bound().ifPresent(claim::bound);
        outcome.solution().ifPresent(solution -> {
            Certificate certificate = solution.certificate();
            claim.plan(solution.plan()).breakdown(solution.breakdown());
            claim.sense(certificate.sense()).cost(certificate.cost()).gap(certificate.gap());
            certificate
                    .guarantee()
                    .ifPresent(stated -> claim.guarantee(
                            Promise.factor(stated.factor(), stated.source())
                                    .plus(stated.additive())
                                    .shiftedBy(stated.shift()),
                            stated.basis()));
        });
        return claim.build();
    }

    /** How the solve is said to have ended. */
    public Status status() {
        return status;
    }

    /** The plan, unchecked. */
    public Optional<L> plan() {
        return Optional.ofNullable(plan);
    }

    /** The witness, unchecked. */
    public Optional<Witness> witness() {
        return Optional.ofNullable(witness);
    }

    /**
     * Collects the parts of a claim.
     *
     * @param <L> the type of the plan
     */
    public static final class Builder<L extends Plan> {
        private final Status status;
        private @Nullable L plan;
        private @Nullable Witness witness;
        private @Nullable Sense sense;
        private @Nullable Double cost;
        private @Nullable Double bound;
        private @Nullable Double gap;
        private Map<String, Double> breakdown = Map.of();
        private @Nullable Promise promise;
        private Guarantee.Basis basis = Guarantee.Basis.CLAIMED;

        private Builder(Status status) {
            this.status = status;
        }

        /** This plan is feasible. */
        public Builder<L> plan(L value) {
            plan = value;
            return this;
        }

        /** This is the evidence for the bound, or for infeasibility. */
        public Builder<L> witness(Witness value) {
            witness = value;
            return this;
        }

        /** The objective has this sense. */
        public Builder<L> sense(Sense value) {
            sense = value;
            return this;
        }

        /** The plan has this cost or profit. */
        public Builder<L> cost(double value) {
            cost = value;
            return this;
        }

        /** No plan is better than this. */
        public Builder<L> bound(double value) {
            bound = value;
            return this;
        }

        /** The gap is this, as in {@link Certificate#gap()}. */
        public Builder<L> gap(double value) {
            gap = value;
            return this;
        }

        /** The cost divides up in this way. */
        public Builder<L> breakdown(Map<String, Double> parts) {
            breakdown = parts;
            return this;
        }

        /** This factor holds, on this basis. */
        public Builder<L> guarantee(Promise value, Guarantee.Basis restsOn) {
            promise = value;
            basis = restsOn;
            return this;
        }

        /** The claim. */
        public Claim<L> build() {
            return new Claim<>(this);
        }
    }
}
