package dev.headstart.benchmark.race;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import dev.headstart.benchmark.echelon.WindowMip;
import dev.headstart.benchmark.replenishment.StrongMip;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.Problem;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The peer's side: the time inside the solver until it claims the gap, without loading it or building the model. */
public final class MipLap {
    private MipLap() {}

    /** Takes the data folder, the course, the back end and the limit in seconds. */
    public static void main(String[] arguments) {
        Problem<?> problem = Course.valueOf(arguments[1]).problem(Path.of(arguments[0]));
        String backEnd = arguments[2];
        double limit = Double.parseDouble(arguments[3]);
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver(backEnd);
        if (problem instanceof FacilityLocation network) {
            NetworkMip.write(network, solver, backEnd.equals("SAT"));
        } else if (problem instanceof JointReplenishment supplier) {
            StrongMip.write(supplier, solver);
        } else {
            WarehouseRetailer chain = (WarehouseRetailer) problem;
            WindowMip.write(chain, solver, chain.periods());
        }
        solver.setNumThreads(Runtime.getRuntime().availableProcessors());
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, Lap.GAP);
        switch (backEnd) {
            case "SAT" -> solver.setSolverSpecificParametersAsString("relative_gap_limit: " + Lap.GAP);
            case "HIGHS" -> solver.setSolverSpecificParametersAsString("mip_rel_gap=" + Lap.GAP);
            default -> solver.suppressOutput();
        }
        // The solvers overrun their own time limits, so the process ends instead.
        CompletableFuture.supplyAsync(() -> solve(solver, parameters))
                .completeOnTimeout(new Lap(limit, Double.NaN), (long) (1000 * limit), TimeUnit.MILLISECONDS)
                .join()
                .print();
        Runtime.getRuntime().halt(0);
    }

    private static Lap solve(MPSolver solver, MPSolverParameters parameters) {
        long start = System.nanoTime();
        MPSolver.ResultStatus status = solver.solve(parameters);
        if (status != MPSolver.ResultStatus.OPTIMAL) {
            throw new IllegalStateException("The solver ended with the status " + status + ".");
        }
        return new Lap((System.nanoTime() - start) / 1e9, solver.objective().value());
    }
}
