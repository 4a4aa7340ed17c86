package dev.headstart.files.spi;

import dev.headstart.Outcome;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An outcome with everything that it takes to show or save it. Immutable.
 *
 * @param <L> the type of the plan
 */
public final class Result<L extends Plan> {
    private final Problem<L> problem;
    private final Outcome<L> outcome;
    private final @Nullable L start;
    private final boolean whatIf;

    private Result(Problem<L> problem, Outcome<L> outcome, @Nullable L start, boolean whatIf) {
        this.problem = problem;
        this.outcome = outcome;
        this.start = start;
        this.whatIf = whatIf;
    }

    /** The outcome of solving this problem. */
    public static <L extends Plan> Result<L> of(Problem<L> problem, Outcome<L> outcome) {
        return new Result<>(problem, outcome, null, false);
    }

    /** The same, compared with the plan that the solve started from. */
    public Result<L> startedFrom(L plan) {
        return new Result<>(problem, outcome, plan, whatIf);
    }

    /** The same with the type's what-if figures, however long they take. */
    public Result<L> withWhatIf() {
        return new Result<>(problem, outcome, start, true);
    }

    /** The problem. */
    public Problem<L> problem() {
        return problem;
    }

    /** The outcome. */
    public Outcome<L> outcome() {
        return outcome;
    }

    /** The plan that the solve started from. */
    public Optional<L> start() {
        return Optional.ofNullable(start);
    }

    /** Whether what-if figures were asked for. */
    public boolean wantsWhatIf() {
        return whatIf;
    }
}
