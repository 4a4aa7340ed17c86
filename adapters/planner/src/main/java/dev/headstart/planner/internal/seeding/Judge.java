package dev.headstart.planner.internal.seeding;

import dev.headstart.Options;
import dev.headstart.binding.Binding;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.InvalidInputException;

/**
 * What the certifiers of all planners have in common. Immutable and thread-safe.
 *
 * @param <S> the planning solution
 */
public final class Judge<S> {
    private final Examiner examiner = new Examiner();
    private final Binding<S> binding;

    /** A judge of the solutions that this binding describes. */
    public Judge(Binding<S> binding) {
        this.binding = binding;
    }

    /** The factory as the planner's own kind, which alone gives access to the score. */
    public static <F> F requireOwn(Class<F> kind, Object factory) {
        if (!kind.isInstance(factory)) {
            throw new InvalidInputException(
                    "The solver factory is a " + factory.getClass().getName()
                            + ", which gives no access to its score. Use the one that SolverFactory.create returns.");
        }
        return kind.cast(factory);
    }

    /** The options that a phase has unless it is given others. */
    public Options defaults() {
        return Seeding.of(binding).options();
    }

    /** Judges the plan that the working solution has. */
    public Verdict certify(WorkingModel<S> model, Options options) {
        return examiner.examine(model, binding, new Budget(options, null), false);
    }
}
