package dev.headstart.benchmark.location;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.headstart.files.ProblemFiles;
import dev.headstart.location.facility.FacilityLocation;
import java.nio.file.Path;

/** The peer, in a JVM of its own: the strong uncapacitated formulation in one of OR-Tools' MIP solvers. */
public final class MipRun {
    private MipRun() {}

    /**
     * Prints the seconds inside the solver until it claims the gap, without loading it or building the model; or
     * Infinity if it does not within the limit. The arguments are the file, the solver, the gap and the limit in
     * seconds.
     */
    public static void main(String[] arguments) {
        FacilityLocation problem = (FacilityLocation) ProblemFiles.load().read(Path.of(arguments[0]), "orlib-uncap");
        double gap = Double.parseDouble(arguments[2]);
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver(arguments[1]);
        build(problem, solver, arguments[1].equals("SAT"));
        solver.setNumThreads(Runtime.getRuntime().availableProcessors());
        solver.setTimeLimit(1000 * Long.parseLong(arguments[3]));
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
        switch (arguments[1]) {
            case "SAT" -> solver.setSolverSpecificParametersAsString("relative_gap_limit: " + gap);
            case "HIGHS" -> solver.setSolverSpecificParametersAsString("mip_rel_gap=" + gap);
            default -> solver.suppressOutput();
        }
        long start = System.nanoTime();
        boolean reached = solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
        System.out.println();
        System.out.println(reached ? 1e-9 * (double) (System.nanoTime() - start) : Double.POSITIVE_INFINITY);
    }

    private static void build(FacilityLocation problem, MPSolver solver, boolean wholePairs) {
        MPVariable[] open = solver.makeBoolVarArray(problem.siteCount());
        for (int site = 0; site < open.length; site++) {
            solver.objective().setCoefficient(open[site], problem.openingCost(site));
        }
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            MPConstraint served = solver.makeConstraint(1, 1);
            for (int site = 0; site < open.length; site++) {
                MPVariable pair = solver.makeVar(0, 1, wholePairs, "");
                solver.objective().setCoefficient(pair, problem.serviceCost(customer, site));
                served.setCoefficient(pair, 1);
                MPConstraint link = solver.makeConstraint(Double.NEGATIVE_INFINITY, 0);
                link.setCoefficient(pair, 1);
                link.setCoefficient(open[site], -1);
            }
        }
        solver.objective().setMinimization();
    }
}
