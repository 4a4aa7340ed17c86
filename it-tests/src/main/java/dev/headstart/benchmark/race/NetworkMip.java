package dev.headstart.benchmark.race;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;

/** The strong formulation of facility location: a link for every pair, and a row for the total capacity. */
final class NetworkMip {
    private static final double SCALE = 1e6;

    private NetworkMip() {}

    /** CP-SAT has only whole numbers. It then splits demand in whole units, which loses nothing on whole data. */
    static void write(FacilityLocation problem, MPSolver solver, boolean wholeNumbers) {
        MPVariable[] open = solver.makeBoolVarArray(problem.siteCount());
        boolean capacitated = problem.scaledCapacity(0) != FacilityLocation.UNLIMITED;
        boolean split = capacitated && problem.sourcing() == Sourcing.SPLIT;
        MPConstraint[] loads = capacitated ? capacities(problem, solver, open) : new MPConstraint[0];
        for (int site = 0; site < open.length; site++) {
            solver.objective().setCoefficient(open[site], problem.openingCost(site));
        }
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            double demand = problem.scaledDemand(customer) / SCALE;
            double parts = split && wholeNumbers ? demand : 1;
            MPConstraint served = solver.makeConstraint(parts, parts);
            for (int site = 0; site < open.length; site++) {
                MPVariable pair = solver.makeVar(0, parts, wholeNumbers || (capacitated && !split), "");
                solver.objective().setCoefficient(pair, problem.serviceCost(customer, site) / parts);
                served.setCoefficient(pair, 1);
                MPConstraint link = solver.makeConstraint(Double.NEGATIVE_INFINITY, 0);
                link.setCoefficient(pair, 1);
                link.setCoefficient(open[site], -parts);
                if (capacitated) {
                    loads[site].setCoefficient(pair, demand / parts);
                }
            }
        }
        solver.objective().setMinimization();
    }

    private static MPConstraint[] capacities(FacilityLocation problem, MPSolver solver, MPVariable[] open) {
        double demand = 0;
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            demand += problem.scaledDemand(customer) / SCALE;
        }
        MPConstraint enough = solver.makeConstraint(demand, Double.POSITIVE_INFINITY);
        MPConstraint[] loads = new MPConstraint[open.length];
        for (int site = 0; site < open.length; site++) {
            double capacity = problem.scaledCapacity(site) / SCALE;
            enough.setCoefficient(open[site], capacity);
            loads[site] = solver.makeConstraint(Double.NEGATIVE_INFINITY, 0);
            loads[site].setCoefficient(open[site], -capacity);
        }
        return loads;
    }
}
