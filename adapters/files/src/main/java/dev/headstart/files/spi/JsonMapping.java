package dev.headstart.files.spi;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;

/**
 * The JSON of one problem type. Mappings are services with a public constructor without arguments, and keep no state.
 *
 * <p>Writers add members to an object that is already open. Readers throw {@link InvalidInputException}, best through
 * {@link Value#error}. Whatever is written must read back the same, to the last digit, or saved bounds will not verify.
 *
 * @param <P> the problems
 * @param <L> their plans
 */
public interface JsonMapping<P extends Problem<L>, L extends Plan> {
    /** The type that this maps. Its id is the {@code type} in files. */
    ProblemType<P, L> problemType();

    /** Reads a problem from an object whose {@code format} and {@code type} have been taken out. */
    P readProblem(Value json);

    /** Writes every member of a problem but {@code format} and {@code type}. */
    void writeProblem(P problem, JsonOutput out);

    /** Reads a plan as it stands. A plan that breaks a rule is the checker's business; a self-contradiction is not. */
    L readPlan(P problem, Value json);

    /** Reads a plan to start from, which may have been written by hand and may leave out what is obvious. */
    default L readStart(P problem, Value json) {
        return readPlan(problem, json);
    }

    /** Writes the members of a plan. */
    void writePlan(P problem, L plan, JsonOutput out);

    /**
     * Reads a witness.
     *
     * @param kind its {@code kind}, to be read with {@link Value#choice}
     * @param json its other members
     */
    Witness readWitness(P problem, Value kind, Value json);

    /** Writes every member of a witness but {@code kind}. */
    void writeWitness(P problem, Witness witness, JsonOutput out);
}
