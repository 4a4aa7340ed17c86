package dev.headstart.binding;

import dev.headstart.Options;
import dev.headstart.problem.InvalidInputException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a Headstart phase, for any planner. Immutable: each setter returns a changed copy.
 *
 * @param <S> the planning solution
 */
public final class Seeding<S> {
    private final @Nullable Binding<S> binding;
    private final Options options;
    private final OptionalDouble solverGap;
    private final BiConsumer<? super S, Verdict> listener;

    private Seeding(
            @Nullable Binding<S> binding,
            Options options,
            OptionalDouble solverGap,
            BiConsumer<? super S, Verdict> listener) {
        this.binding = binding;
        this.options = options;
        this.solverGap = solverGap;
        this.listener = listener;
    }

    /** Learns the model from its score, and makes the default effort on one thread. */
    public static <S> Seeding<S> byProbing() {
        return new Seeding<>(null, Options.defaults().threads(1), OptionalDouble.empty(), (solution, verdict) -> {});
    }

    /** Reads the model through a binding, and makes the default effort on one thread. */
    public static <S> Seeding<S> of(Binding<S> binding) {
        return Seeding.<S>byProbing().binding(binding);
    }

    /** The same with this binding. */
    public Seeding<S> binding(Binding<S> value) {
        return new Seeding<>(Objects.requireNonNull(value, "The binding is null."), options, solverGap, listener);
    }

    /** The binding; empty if the model is learnt. */
    public Optional<Binding<S>> binding() {
        return Optional.ofNullable(binding);
    }

    /** The same with these options for the phase. Their time limit covers reading the model and checking it too. */
    public Seeding<S> options(Options value) {
        return new Seeding<>(binding, Objects.requireNonNull(value, "The options are null."), solverGap, listener);
    }

    /** The options for the phase. */
    public Options options() {
        return options;
    }

    /** The same where the solver ends once its best feasible score has this proven gap, such as 0.01 for 1%. */
    public Seeding<S> stopSolverAtGap(double gap) {
        if (!(gap >= 0 && gap <= 1)) {
            throw new InvalidInputException(
                    "The gap of stopSolverAtGap is " + gap + ", but must be from 0 to 1, such as 0.01 for 1%.");
        }
        return new Seeding<>(binding, options, OptionalDouble.of(gap), listener);
    }

    /** The gap at which the solver ends. */
    public OptionalDouble solverGapTarget() {
        return solverGap;
    }

    /**
     * The same with a listener that gets each verdict, on the solver's thread. It also gets the working solution, to
     * tell the jobs apart, which it must neither change nor keep.
     */
    public Seeding<S> listener(BiConsumer<? super S, Verdict> onVerdict) {
        return new Seeding<>(binding, options, solverGap, Objects.requireNonNull(onVerdict, "The listener is null."));
    }

    /** The listener. */
    public BiConsumer<? super S, Verdict> listener() {
        return listener;
    }
}
