package dev.headstart.problem;

/**
 * An immutable planning problem.
 *
 * @param <L> the plans that answer it
 */
public interface Problem<L extends Plan> {
    /** The type that owns this problem and supplies its checker. */
    ProblemType<?, L> type();
}
