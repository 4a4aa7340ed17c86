package dev.headstart.problem;

/**
 * A kind of problem. Types are services, so a third party adds one with a class and a service line.
 *
 * @param <P> its problems
 * @param <L> their plans
 */
public interface ProblemType<P extends Problem<L>, L extends Plan> {
    /** The name in files and messages, such as {@code facility-location}. */
    String id();

    /** Whether plans have a cost or a profit. */
    Sense sense();

    /** The class of this type's problems. */
    Class<P> problemClass();

    /** A checker for one problem. It is used by one thread at a time, so it may keep what it has worked out. */
    Checker<L> checker(P problem);

    /** A checker for a problem whose class is not known at compile time. */
    default Checker<L> checkerFor(Problem<L> problem) {
        return checker(problemClass().cast(problem));
    }
}
