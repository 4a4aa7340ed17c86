package dev.headstart.binding;

import org.jspecify.annotations.Nullable;

/**
 * Describes a planning model as one of Headstart's problems. Implement the interface for your family, or {@link
 * ProblemBinding} for any other model or problem type.
 *
 * <p>Every method gets the solution and is asked again on every solve, so a binding needs no state. One that is named
 * in a solver configuration needs a public constructor without arguments.
 *
 * @param <S> the planning solution
 */
public sealed interface Binding<S>
        permits FacilityLocationBinding, ReplenishmentBinding, BinPackingBinding, ProblemBinding {
    /** The level of the score that is minus the cost. Rules belong on the levels above it. */
    ScoreLevel costLevel();

    /** How that level relates to the cost that this binding states. A score that contradicts it fails the solve. */
    default ScoreRelation relation() {
        return ScoreRelation.EQUAL;
    }

    /** Where the phase is to leave its verdict on this solution, if the solution has a field for that. */
    default @Nullable CertificateHolder holder(S solution) {
        return null;
    }
}
