package dev.headstart.binding;

import org.jspecify.annotations.Nullable;

/**
 * Describes a planning model as one of Headstart's problems. Implement the interface for your problem, such as {@link
 * FacilityLocationBinding}.
 *
 * <p>Every method gets the solution and is asked again on every solve, so a binding needs no state. One that is named
 * in a solver configuration needs a public constructor without arguments.
 *
 * @param <S> the planning solution
 */
public sealed interface Binding<S> permits FacilityLocationBinding {
    /** The level of the score that is minus the cost. Rules belong on the levels above it. */
    ScoreLevel costLevel();

    /** Where the phase is to leave its verdict on this solution; by default it is only logged. */
    default @Nullable CertificateHolder holder(S solution) {
        return null;
    }
}
