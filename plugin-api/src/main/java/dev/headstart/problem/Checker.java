package dev.headstart.problem;

/**
 * The only judge of one problem's plans and witnesses. It shares no code with any algorithm.
 *
 * @param <L> the problem's plans
 */
public interface Checker<L extends Plan> {
    /**
     * Tests a plan against every rule and computes its cost.
     *
     * @throws InvalidInputException if the plan speaks of things that the problem does not have
     */
    Evaluation evaluate(L plan);

    /**
     * Works out what a witness proves. Rounding errors must weaken the result, never strengthen it.
     *
     * @throws InvalidInputException if the witness is of a foreign kind, does not fit, or proves nothing
     */
    Proof prove(Witness witness);

    /** A witness that takes no algorithm to find, so that every solution has a bound. It may prove infeasibility. */
    Witness firstWitness();
}
