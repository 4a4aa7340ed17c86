package dev.headstart.it.catalogue;

import dev.headstart.problem.Problem;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A problem whose optimum lies between two numbers. Both are infinite, on the bad side, if it has no plan.
 *
 * @param oracle finds the optimum of the same problem with other costs or positions
 */
record Known(Problem<?> problem, double least, double most, Function<Problem<?>, Known> oracle) {
    Known(Problem<?> problem, double least, double most) {
        this(problem, least, most, other -> {
            throw new UnsupportedOperationException("This optimum is known for one problem only.");
        });
    }

    static <P extends Problem<?>> Known exactly(P problem, ToDoubleFunction<P> solver) {
        return between(problem, same -> {
            double optimum = solver.applyAsDouble(same);
            return new double[] {optimum, optimum};
        });
    }

    @SuppressWarnings("unchecked") // other costs leave the type as it is
    static <P extends Problem<?>> Known between(P problem, Function<P, double[]> solver) {
        double[] ends = solver.apply(problem);
        return new Known(problem, ends[0], ends[1], other -> between((P) other, solver));
    }
}
