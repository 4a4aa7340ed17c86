package dev.headstart.benchmark.revealing;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An LP over variables in a box, with rows of the form sum ≤ limit, whose duals can be checked exactly. */
final class Maximisation implements AutoCloseable {
    private record Row(MPConstraint constraint, double limit, Map<Integer, Double> coefficients) {}

    private final MPSolver solver;
    private final double box;
    private final List<MPVariable> variables = new ArrayList<>();
    private final List<BigDecimal> gains = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    Maximisation(double box) {
        Loader.loadNativeLibraries();
        this.box = box;
        solver = MPSolver.createSolver("GLOP");
        solver.setSolverSpecificParametersAsString(
                "use_dual_simplex: true use_preprocessing: false primal_feasibility_tolerance: 1e-10");
        solver.objective().setMaximization();
    }

    int addVariable(double gain) {
        MPVariable variable = solver.makeNumVar(0, box, "");
        solver.objective().setCoefficient(variable, gain);
        variables.add(variable);
        gains.add(new BigDecimal(gain));
        return variables.size() - 1;
    }

    /** Adds a row. No variable may occur in it twice. */
    void addRow(double limit, int[] members, double... coefficients) {
        MPConstraint constraint = solver.makeConstraint(Double.NEGATIVE_INFINITY, limit);
        Map<Integer, Double> terms = new HashMap<>();
        for (int place = 0; place < members.length; place++) {
            terms.put(members[place], coefficients[place]);
            constraint.setCoefficient(variables.get(members[place]), coefficients[place]);
        }
        rows.add(new Row(constraint, limit, terms));
    }

    /** The values of an optimal solution. */
    double[] solve() {
        MPSolver.ResultStatus status = solver.solve();
        if (status != MPSolver.ResultStatus.OPTIMAL) {
            throw new IllegalStateException("The LP solver ended with " + status + ".");
        }
        return variables.stream()
                .mapToDouble(variable -> Math.max(0, variable.solutionValue()))
                .toArray();
    }

    /** The objective of the last solve. */
    double value() {
        return solver.objective().value();
    }

    /**
     * What no point of the box that obeys the rows can exceed, from the last solve's duals in exact arithmetic. Any
     * duals give a true limit, since what they leave of a variable's gain is charged at the edge of the box.
     */
    BigDecimal provenLimit() {
        BigDecimal[] left = gains.toArray(BigDecimal[]::new);
        BigDecimal limit = BigDecimal.ZERO;
        for (Row row : rows) {
            BigDecimal dual = new BigDecimal(Math.max(0, row.constraint().dualValue()));
            limit = limit.add(dual.multiply(new BigDecimal(row.limit())));
            row.coefficients()
                    .forEach((variable, coefficient) ->
                            left[variable] = left[variable].subtract(dual.multiply(new BigDecimal(coefficient))));
        }
        for (BigDecimal gain : left) {
            limit = limit.add(gain.max(BigDecimal.ZERO).multiply(new BigDecimal(box)));
        }
        return limit;
    }

    @Override
    public void close() {
        solver.delete();
    }
}
