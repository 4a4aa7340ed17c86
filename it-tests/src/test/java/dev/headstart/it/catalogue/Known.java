package dev.headstart.it.catalogue;

import dev.headstart.problem.Problem;
import java.util.function.ToDoubleFunction;

/** A problem whose optimum lies between two numbers. Both are infinite, on the bad side, if it has no plan. */
record Known(Problem<?> problem, double least, double most) {
    static <P extends Problem<?>> Known exactly(P problem, ToDoubleFunction<P> solver) {
        double optimum = solver.applyAsDouble(problem);
        return new Known(problem, optimum, optimum);
    }
}
