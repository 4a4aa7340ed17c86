package dev.headstart.benchmark.layers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Quantities;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The peer, in a JVM of its own: HiGHS on one of two formulations. */
public final class MipRun {
    private static final double ANY = Double.POSITIVE_INFINITY;

    private MipRun() {}

    /**
     * Prints the seconds inside the solver and its best value, or Infinity and NaN if it does not claim the gap in
     * time. The arguments are the family, the seed, {@code strong} or {@code compact}, the gap, and the seconds
     * allowed.
     */
    public static void main(String[] arguments) {
        Problem<?> problem = ColdRun.instance(arguments[0], Long.parseLong(arguments[1]));
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver("HIGHS");
        if (problem instanceof MultilevelLocation network) {
            build(network, solver, arguments[2].equals("strong"));
        } else {
            build((ProfitLocation) problem, solver);
        }
        long seconds = Long.parseLong(arguments[4]);
        solver.setTimeLimit(1000 * seconds);
        solver.setSolverSpecificParametersAsString("mip_rel_gap=" + arguments[3]);
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, Double.parseDouble(arguments[3]));
        // The solver overruns its limit by far on large models.
        CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS).execute(() -> report(ANY, Double.NaN));
        long start = System.nanoTime();
        boolean reached = solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
        report(
                reached ? 1e-9 * (double) (System.nanoTime() - start) : ANY,
                reached ? solver.objective().value() : Double.NaN);
    }

    private static synchronized void report(double seconds, double value) {
        System.out.println("\n" + seconds + " " + value);
        Runtime.getRuntime().halt(0);
    }

    /** The strong form has a flow for each customer. The compact one has a single flow from plants to depots. */
    private static void build(MultilevelLocation problem, MPSolver solver, boolean strong) {
        MPVariable[] open = solver.makeBoolVarArray(problem.siteCount());
        for (int site = 0; site < open.length; site++) {
            solver.objective().setCoefficient(open[site], problem.openingCost(site));
        }
        int plants = problem.firstSite(1);
        double total = problem.customers().stream()
                .mapToDouble(customer -> customer.demand().doubleValue())
                .sum();
        MPConstraint[] balances = strong ? new MPConstraint[0] : supply(problem, solver, open, total);
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            double demand = Quantities.toDouble(problem.scaledDemand(customer));
            balances = strong ? supply(problem, solver, open, demand) : balances;
            MPConstraint served = solver.makeConstraint(1, 1);
            for (int depot = plants; depot < open.length; depot++) {
                MPVariable share = share(solver, open[depot], problem.serviceCost(customer, depot));
                served.setCoefficient(share, 1);
                balances[depot].setCoefficient(share, strong ? -1 : -demand / total);
            }
        }
        solver.objective().setMinimization();
    }

    /** Adds the shares of an amount that go from plants to depots, and returns each depot's balance. */
    private static MPConstraint[] supply(
            MultilevelLocation problem, MPSolver solver, MPVariable[] open, double amount) {
        MPConstraint[] rows = new MPConstraint[open.length];
        Arrays.setAll(rows, site -> solver.makeConstraint(site < problem.firstSite(1) ? -ANY : 0, 0));
        for (int plant = 0; plant < problem.firstSite(1); plant++) {
            rows[plant].setCoefficient(open[plant], -1);
            for (int depot = problem.firstSite(1); depot < open.length; depot++) {
                MPVariable flow = solver.makeNumVar(0, 1, "");
                solver.objective().setCoefficient(flow, amount * problem.transferCost(plant, depot));
                rows[plant].setCoefficient(flow, 1);
                rows[depot].setCoefficient(flow, 1);
            }
        }
        return rows;
    }

    private static void build(ProfitLocation problem, MPSolver solver) {
        MPVariable[] open = solver.makeBoolVarArray(problem.siteCount());
        for (int site = 0; site < open.length; site++) {
            solver.objective()
                    .setCoefficient(open[site], -problem.sites().get(site).openingCost());
        }
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            MPConstraint served = solver.makeConstraint(0, 1);
            for (int site = 0; site < open.length; site++) {
                if (problem.profit(customer, 0, site) > 0) {
                    served.setCoefficient(share(solver, open[site], problem.profit(customer, 0, site)), 1);
                }
            }
        }
        solver.objective().setMaximization();
    }

    private static MPVariable share(MPSolver solver, MPVariable open, double value) {
        MPVariable share = solver.makeNumVar(0, 1, "");
        solver.objective().setCoefficient(share, value);
        MPConstraint link = solver.makeConstraint(-ANY, 0);
        link.setCoefficient(share, 1);
        link.setCoefficient(open, -1);
        return share;
    }
}
