package dev.headstart.spi;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;

/**
 * Finds plans or witnesses for one problem type. Algorithms are services with a public constructor without arguments.
 *
 * <p>One instance serves all solves on all threads, so it keeps no state: use {@link Context#shared}. Nothing that it
 * offers is trusted before the problem's checker has seen it.
 *
 * @param <P> the problems that it takes
 * @param <L> their plans
 */
public interface Algorithm<P extends Problem<L>, L extends Plan> {
    /** A name that no other algorithm has, such as {@code ufl-jms}. */
    String id();

    /** The type of problem that it takes. */
    ProblemType<P, L> problemType();

    /** When it runs. */
    Role role();

    /** One sentence for a listing: what it does, and its factor with the condition for it, if it has one. */
    default String description() {
        return "";
    }

    /** Whether it can run on this problem at all. This must be cheap. */
    default Applicability applicability(P problem) {
        return Applicability.applies();
    }

    /**
     * What it can promise on this problem, once the preconditions of its theorem have been checked here. Asked only
     * where it applies. {@link #run} should pass the same answer to {@link Run#offer(Plan, Promise)}.
     */
    default Promise promise(P problem, Context context) {
        return Promise.none("The algorithm " + id() + " has no worst-case factor.");
    }

    /** Offers plans and witnesses to the run, and returns within 100 ms once {@link Context#shouldStop()} is true. */
    void run(P problem, Run<L> run);
}
