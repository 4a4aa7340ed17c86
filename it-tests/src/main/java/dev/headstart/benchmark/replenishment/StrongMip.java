package dev.headstart.benchmark.replenishment;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.math.BigDecimal;
import java.time.Duration;

/**
 * The facility-location formulation of Krarup and Bilde (1977), with one variable for each demand and each order that
 * may meet it, on net demand rounded up to packs. It shares no code with Headstart's algorithms or its checker.
 *
 * <p>It covers what {@link Instances} makes: costs that do not change, initial stock, lead times, packs, minimum
 * quantities and a capacity.
 */
public final class StrongMip {
    /** The best cost found, infinite if none was; the solver's own bound; and the time to build and solve. */
    public record Result(double cost, double bound, double seconds) {
        /** Whether the solver claims its plan to be optimal. */
        public boolean isProven() {
            return cost - bound <= 2e-6 * bound;
        }
    }

    private final JointReplenishment problem;
    private final MPSolver solver;
    private final MPVariable[] joint;
    private final MPConstraint[] loads;
    private double constant;

    private StrongMip(JointReplenishment problem, MPSolver solver) {
        this.problem = problem;
        this.solver = solver;
        joint = solver.makeBoolVarArray(problem.periods());
        loads = new MPConstraint[problem.capacity().isPresent() ? joint.length : 0];
        for (int index = 0; index < joint.length; index++) {
            solver.objective().setCoefficient(joint[index], problem.orderCost().at(index));
        }
        for (int index = 0; index < loads.length; index++) {
            loads[index] = solver.makeConstraint(-MPSolver.infinity(), 0);
            loads[index].setCoefficient(
                    joint[index], -problem.capacity().orElseThrow().at(index).doubleValue());
        }
        problem.items().forEach(this::add);
        solver.objective().setOffset(constant);
        solver.objective().setMinimization();
    }

    /** Writes the formulation into a solver. */
    public static void write(JointReplenishment problem, MPSolver solver) {
        new StrongMip(problem, solver);
    }

    /** Solves with this back end of OR-Tools, such as {@code SCIP}, until the gap or the time limit is reached. */
    public static Result solve(JointReplenishment problem, String backEnd, double gap, Duration limit) {
        Loader.loadNativeLibraries();
        long start = System.nanoTime();
        MPSolver solver = MPSolver.createSolver(backEnd);
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            new StrongMip(problem, solver).solver.setTimeLimit(limit.toMillis());
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
            if (backEnd.equals("HIGHS")) {
                solver.setSolverSpecificParametersAsString("output_flag=false\nmip_rel_gap=" + gap);
            } else {
                solver.setSolverSpecificParametersAsString("timing/clocktype = 1\n"); // the limit counts CPU time
            }
            boolean found = findsPlan(solver, parameters);
            double seconds = (System.nanoTime() - start) / 1e9;
            return found
                    ? new Result(solver.objective().value(), solver.objective().bestBound(), seconds)
                    : new Result(Double.POSITIVE_INFINITY, 0, seconds);
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    private static boolean findsPlan(MPSolver solver, MPSolverParameters parameters) {
        try {
            MPSolver.ResultStatus status = solver.solve(parameters);
            return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
        } catch (IllegalArgumentException unknownStatus) {
            return false; // at its time limit, HiGHS gives a status that the Java wrapper has no name for
        }
    }

    /** What must be ordered for each period, in whole packs. The stock that this leaves goes into the constant. */
    private double[] netDemand(Item item) {
        double pack = item.packSize().map(BigDecimal::doubleValue).orElse(1.0);
        double[] net = new double[joint.length];
        double stock = item.initialStock().doubleValue();
        for (int index = 0; index < net.length; index++) {
            stock -= item.demand().at(index).doubleValue();
            net[index] = pack * Math.ceil(Math.max(0, -stock) / pack);
            stock += net[index];
            constant += stock * item.holdingCost().at(0);
        }
        return net;
    }

    private void add(Item item) {
        double[] net = netDemand(item);
        double holding = item.holdingCost().at(0);
        double minimum = item.minOrderQuantity().doubleValue();
        MPConstraint[] met = new MPConstraint[net.length];
        for (int index = 0; index < net.length; index++) {
            met[index] = solver.makeConstraint(net[index] > 0 ? 1 : 0, net[index] > 0 ? 1 : 0);
        }
        for (int placed = 0; placed + item.leadTime() < net.length; placed++) {
            int arrival = placed + item.leadTime();
            MPVariable ordered = variable(1, true, item.orderCost().at(0));
            atMost(ordered, 1, joint[placed]);
            MPConstraint enough = minimum > 0 ? solver.makeConstraint(0, MPSolver.infinity()) : null;
            if (enough != null) {
                MPVariable surplus = variable(minimum, false, holding * (net.length - arrival));
                atMost(surplus, minimum, ordered);
                enough.setCoefficient(surplus, 1);
                enough.setCoefficient(ordered, -minimum);
            }
            for (int due = arrival; due < net.length; due++) {
                double cost = holding * (due - arrival) * net[due];
                boolean dominated = minimum == 0
                        && loads.length == 0
                        && cost > item.orderCost().at(0) + problem.orderCost().at(0);
                if (net[due] > 0 && !dominated) {
                    MPVariable share = variable(1, false, cost);
                    atMost(share, 1, ordered);
                    met[due].setCoefficient(share, 1);
                    if (enough != null) {
                        enough.setCoefficient(share, net[due]);
                    }
                    if (loads.length > 0) {
                        loads[placed].setCoefficient(share, net[due]);
                    }
                }
            }
        }
    }

    private MPVariable variable(double upper, boolean whole, double cost) {
        MPVariable variable = solver.makeVar(0, upper, whole, "");
        solver.objective().setCoefficient(variable, cost);
        return variable;
    }

    private void atMost(MPVariable smaller, double factor, MPVariable larger) {
        MPConstraint row = solver.makeConstraint(-MPSolver.infinity(), 0);
        row.setCoefficient(smaller, 1);
        row.setCoefficient(larger, -factor);
    }
}
