package dev.headstart;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;

/** An algorithm paired with a problem of its type, which spares everything else the problem's type parameter. */
final class Candidate<L extends Plan> {
    private final Algorithm<Problem<L>, L> algorithm;
    private final Problem<L> problem;

    @SuppressWarnings("unchecked") // takes() has checked the problem's class, which fixes the plan's
    Candidate(Algorithm<?, ?> algorithm, Problem<L> problem) {
        this.algorithm = (Algorithm<Problem<L>, L>) algorithm;
        this.problem = problem;
    }

    static boolean takes(Algorithm<?, ?> algorithm, Problem<?> problem) {
        return algorithm.problemType().id().equals(problem.type().id())
                && algorithm.problemType().problemClass().isInstance(problem);
    }

    Algorithm<?, ?> algorithm() {
        return algorithm;
    }

    String id() {
        return algorithm.id();
    }

    Applicability applicability() {
        return algorithm.applicability(problem);
    }

    Promise promise(Context context) {
        return algorithm.promise(problem, context);
    }

    void run(Run<L> run) {
        algorithm.run(problem, run);
    }
}
