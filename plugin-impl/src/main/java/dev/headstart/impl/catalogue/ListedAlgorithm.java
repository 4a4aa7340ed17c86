package dev.headstart.impl.catalogue;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;

/**
 * An algorithm whose entry in the catalogue is given to its constructor.
 *
 * @param <P> the problem
 * @param <L> its plan
 */
public abstract class ListedAlgorithm<P extends Problem<L>, L extends Plan> implements Algorithm<P, L> {
    private final ProblemType<P, L> problemType;
    private final String id;
    private final Role role;
    private final String description;

    /** An algorithm for problems of this type. */
    protected ListedAlgorithm(ProblemType<P, L> problemType, String id, Role role, String description) {
        this.problemType = problemType;
        this.id = id;
        this.role = role;
        this.description = description;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final ProblemType<P, L> problemType() {
        return problemType;
    }

    @Override
    public final Role role() {
        return role;
    }

    @Override
    public final String description() {
        return description;
    }
}
