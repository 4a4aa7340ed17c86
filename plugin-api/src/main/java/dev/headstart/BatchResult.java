package dev.headstart;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What became of one input of {@link Headstart#solveAll}: its outcome, or the failure that kept it from having one.
 *
 * @param <T> the type of the input
 * @param <L> the type of the plan
 */
public final class BatchResult<T, L extends Plan> {
    private final T input;
    private final @Nullable Problem<L> problem;
    private final @Nullable Outcome<L> outcome;
    private final @Nullable Throwable failure;

    private BatchResult(
            T input, @Nullable Problem<L> problem, @Nullable Outcome<L> outcome, @Nullable Throwable failure) {
        this.input = input;
        this.problem = problem;
        this.outcome = outcome;
        this.failure = failure;
    }

    static <T, L extends Plan> BatchResult<T, L> solved(T input, Problem<L> problem, Outcome<L> outcome) {
        return new BatchResult<>(input, problem, outcome, null);
    }

    static <T, L extends Plan> BatchResult<T, L> failed(T input, Throwable failure) {
        return new BatchResult<>(input, null, null, failure);
    }

    /** The input, as it was given. */
    public T input() {
        return input;
    }

    /** The problem that the outcome is for; empty after a failure. */
    public Optional<Problem<L>> problem() {
        return Optional.ofNullable(problem);
    }

    /** How the solve ended, with or without a plan; empty after a failure. */
    public Optional<Outcome<L>> outcome() {
        return Optional.ofNullable(outcome);
    }

    /** What was thrown while the input was converted or solved. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public String toString() {
        return outcome == null ? "FAILED: " + failure : outcome.toString();
    }
}
