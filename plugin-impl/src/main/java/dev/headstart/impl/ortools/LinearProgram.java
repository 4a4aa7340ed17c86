package dev.headstart.impl.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.List;

/**
 * A minimisation over numbered variables and rows, solved on one thread under a limit on work rather than time.
 *
 * <p>It can be changed and solved again, but read the values first: any change voids them. Nothing that it returns is
 * proof of anything. Make a plan of its values and a witness of its duals, and offer those. Keep costs near 1, since
 * the solvers' tolerances are absolute.
 */
public final class LinearProgram implements AutoCloseable {
    /** How a solve ended. */
    public enum Result {
        /** The solver takes its values for optimal. An LP then has duals too. */
        OPTIMAL,
        /** The solver was stopped, and has values that it takes for feasible. */
        FEASIBLE,
        /** The solver takes the program for infeasible. */
        INFEASIBLE,
        /** There are no values. */
        UNSOLVED;

        /** Whether values can be read. */
        public boolean hasValues() {
            return this == OPTIMAL || this == FEASIBLE;
        }
    }

    /** A cost past this stands for a ban, and would only spoil the solver's arithmetic. */
    private static final double HIGHEST_COST = 1e9;

    private final MPSolver solver;
    private final MPObjective objective;
    private final List<MPVariable> variables = new ArrayList<>();
    private final List<MPConstraint> rows = new ArrayList<>();

    private LinearProgram(MPSolver.OptimizationProblemType backEnd, String settings) {
        solver = new MPSolver("", backEnd);
        solver.suppressOutput();
        solver.setSolverSpecificParametersAsString(settings);
        objective = solver.objective();
        objective.setMinimization();
    }

    /** An LP for GLOP's dual simplex, which suits one that is solved once or that gains rows. */
    public static LinearProgram continuous(long mostPivots) {
        return withGlop("use_dual_simplex: true max_number_of_iterations: " + mostPivots);
    }

    /** An LP that gains variables between solves. GLOP's primal simplex goes on from the last basis. */
    public static LinearProgram master(long mostPivots) {
        return withGlop("use_preprocessing: false use_scaling: false max_number_of_iterations: " + mostPivots);
    }

    /** A MIP for SCIP, with further settings of SCIP's in the form {@code name = value}. */
    public static LinearProgram mixedInteger(long mostNodes, String... settings) {
        Natives.require();
        return new LinearProgram(
                MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING,
                "limits/totalnodes = " + mostNodes + "\nmisc/catchctrlc = FALSE\n" + String.join("\n", settings)
                        + "\n");
    }

    private static LinearProgram withGlop(String settings) {
        Natives.require();
        return new LinearProgram(MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING, settings);
    }

    /** Adds a continuous variable and returns its number. */
    public int addVariable(double lower, double upper, double cost) {
        return add(solver.makeNumVar(lower, upper, ""), cost);
    }

    /** Adds a variable that takes whole values in a MIP, and returns its number. */
    public int addInteger(double lower, double upper, double cost) {
        return add(solver.makeIntVar(lower, upper, ""), cost);
    }

    private int add(MPVariable variable, double cost) {
        objective.setCoefficient(variable, Math.min(HIGHEST_COST, cost));
        variables.add(variable);
        return variables.size() - 1;
    }

    /** Adds an empty row and returns its number. Either side may be infinite. */
    public int addRow(double lower, double upper) {
        rows.add(solver.makeConstraint(lower, upper));
        return rows.size() - 1;
    }

    /** Sets a variable's coefficient in a row. */
    public void set(int row, int variable, double coefficient) {
        rows.get(row).setCoefficient(variables.get(variable), coefficient);
    }

    /** Changes a variable's bounds. */
    public void setBounds(int variable, double lower, double upper) {
        variables.get(variable).setBounds(lower, upper);
    }

    /** Changes a row's sides. */
    public void setSides(int row, double lower, double upper) {
        rows.get(row).setBounds(lower, upper);
    }

    /** Gives a MIP a first solution, with a value for every variable. */
    public void hint(double[] values) {
        solver.setHint(variables.toArray(new MPVariable[0]), values);
    }

    /** The number of variables. */
    public int variableCount() {
        return variables.size();
    }

    /** Solves, and gives up when the context says to stop. */
    public Result solve(Context context) {
        if (context.shouldStop()) {
            return Result.UNSOLVED;
        }
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-7);
            return switch (Watchdog.guard(context, solver::interruptSolve, () -> solver.solve(parameters))) {
                case OPTIMAL -> Result.OPTIMAL;
                case FEASIBLE -> Result.FEASIBLE;
                case INFEASIBLE -> Result.INFEASIBLE;
                default -> Result.UNSOLVED;
            };
        } finally {
            parameters.delete();
        }
    }

    /** The objective at the solver's values. */
    public double objectiveValue() {
        return objective.value();
    }

    /** A variable's value. */
    public double value(int variable) {
        return variables.get(variable).solutionValue();
    }

    /** A row's dual in an LP: the rise of the objective for each unit by which its side rises. */
    public double dual(int row) {
        return rows.get(row).dualValue();
    }

    /** The pivots of the last solve, as a measure of its work. */
    public long pivots() {
        return solver.iterations();
    }

    @Override
    public void close() {
        solver.delete();
    }
}
