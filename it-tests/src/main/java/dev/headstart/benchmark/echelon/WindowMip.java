package dev.headstart.benchmark.echelon;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.util.stream.IntStream;

/**
 * The multi-commodity MIP for one warehouse, in SCIP. It follows each demand through its last few periods only, and
 * lets it come from before them without paying for an order. So its optimum is a lower bound, and a
 * plan that costs no more is optimal.
 */
public final class WindowMip {
    private static final int WINDOW = 8;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private WindowMip() {}

    static double lowerBound(WarehouseRetailer problem) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver("SCIP");
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            write(problem, solver, WINDOW);
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-8);
            solver.setSolverSpecificParametersAsString("presolving/maxrounds = 0\nseparating/maxroundsroot = 0\n");
            if (solver.solve(parameters) != MPSolver.ResultStatus.OPTIMAL) {
                throw new IllegalStateException("SCIP did not solve the MIP.");
            }
            return solver.objective().value();
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    /** Writes the formulation into a solver. It is exact where the window is the whole horizon. */
    public static void write(WarehouseRetailer problem, MPSolver solver, int window) {
        MPVariable[] orders = orders(solver, problem.warehouseOrderCost(), problem.periods());
        for (Retailer retailer : problem.retailers()) {
            MPVariable[] shipments = orders(solver, retailer.orderCost(), problem.periods());
            for (int due = 0; due < problem.periods(); due++) {
                if (retailer.demand().scaledAt(due) > 0) {
                    follow(solver, problem, retailer, Math.max(0, due - window + 1), due, orders, shipments);
                }
            }
        }
    }

    private static MPVariable[] orders(MPSolver solver, PeriodCosts costs, int periods) {
        MPVariable[] orders = solver.makeBoolVarArray(periods);
        IntStream.range(0, periods)
                .forEach(period -> solver.objective().setCoefficient(orders[period], costs.at(period)));
        return orders;
    }

    /** One demand's flow. What comes from before the window may enter it at the warehouse or at the retailer. */
    private static void follow(
            MPSolver solver,
            WarehouseRetailer problem,
            Retailer retailer,
            int first,
            int due,
            MPVariable[] orders,
            MPVariable[] shipments) {
        double units = retailer.demand().at(due).doubleValue();
        MPVariable atWarehouse = solver.makeNumVar(0, first > 0 ? 1 : 0, "");
        MPVariable atRetailer = solver.makeNumVar(0, first > 0 ? 1 : 0, "");
        for (int period = first; period <= due; period++) {
            if (period > 0) {
                solver.objective()
                        .setCoefficient(
                                atWarehouse,
                                units * problem.warehouseHoldingCost().at(period - 1));
                solver.objective()
                        .setCoefficient(
                                atRetailer, units * retailer.holdingCost().at(period - 1));
            }
            MPVariable shipped = limitedBy(solver, shipments[period]);
            MPConstraint warehouse = solver.makeConstraint(0, 0);
            warehouse.setCoefficient(atWarehouse, 1);
            warehouse.setCoefficient(limitedBy(solver, orders[period]), 1);
            warehouse.setCoefficient(shipped, -1);
            MPConstraint shop = period == due ? solver.makeConstraint(1, 1) : solver.makeConstraint(0, 0);
            shop.setCoefficient(atRetailer, 1);
            shop.setCoefficient(shipped, 1);
            if (period < due) {
                atWarehouse = solver.makeNumVar(0, 1, "");
                atRetailer = solver.makeNumVar(0, 1, "");
                warehouse.setCoefficient(atWarehouse, -1);
                shop.setCoefficient(atRetailer, -1);
            }
        }
    }

    private static MPVariable limitedBy(MPSolver solver, MPVariable order) {
        MPVariable flow = solver.makeNumVar(0, 1, "");
        MPConstraint link = solver.makeConstraint(-INFINITY, 0);
        link.setCoefficient(flow, 1);
        link.setCoefficient(order, -1);
        return flow;
    }
}
