package dev.headstart;

import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Witness;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The end of a solve: a solution, a proof that there is none, or neither.
 *
 * @param <L> the type of the plan
 */
public final class Outcome<L extends Plan> {
    private final Finding<L> finding;
    private final @Nullable Evaluation start;
    private final List<AlgorithmFailure> failures;
    private final Duration elapsed;

    /** What is known about the problem itself, apart from how the solve went. */
    record Finding<L extends Plan>(
            Status status, @Nullable Solution<L> solution, Witness witness, double bound, String message) {}

    Outcome(Finding<L> finding, @Nullable Evaluation start, List<AlgorithmFailure> failures, Duration elapsed) {
        this.finding = finding;
        this.start = start;
        this.failures = List.copyOf(failures);
        this.elapsed = elapsed;
    }

    /** How the solve ended. */
    public Status status() {
        return finding.status();
    }

    /** The best plan found, with its certificate. */
    public Optional<Solution<L>> solution() {
        return Optional.ofNullable(finding.solution());
    }

    /**
     * The best plan found, with its certificate.
     *
     * @throws NoPlanException with {@link #message()} if there is none
     */
    public Solution<L> orElseThrow() {
        return solution().orElseThrow(() -> new NoPlanException(status(), finding.message()));
    }

    /** Why there is no plan. For an infeasible problem, this names the cause in the user's ids. */
    public Optional<String> message() {
        return finding.solution() == null ? Optional.of(finding.message()) : Optional.empty();
    }

    /** The checked evidence for the bound, or for infeasibility. */
    public Witness witness() {
        return finding.witness();
    }

    /** The bound, which holds whether or not a plan was found. Empty only for an infeasible problem. */
    public OptionalDouble bound() {
        return status() == Status.INFEASIBLE ? OptionalDouble.empty() : OptionalDouble.of(finding.bound());
    }

    /** The cost of the plan that the solve was given to start from, and the rules that it breaks. */
    public Optional<Evaluation> start() {
        return Optional.ofNullable(start);
    }

    /** The algorithms that failed. The result holds all the same. */
    public List<AlgorithmFailure> failures() {
        return failures;
    }

    /** The solving time, with checking and the loading of native code. */
    public Duration elapsed() {
        return elapsed;
    }

    @Override
    public String toString() {
        Solution<L> solution = finding.solution();
        return status() + ": " + (solution == null ? finding.message() : solution.certificate());
    }
}
