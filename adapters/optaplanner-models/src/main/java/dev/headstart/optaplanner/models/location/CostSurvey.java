package dev.headstart.optaplanner.models.location;

import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.optaplanner.models.internal.CostScale;
import java.util.function.DoubleUnaryOperator;

/** One pass over all the costs of a network, to find their scale. */
final class CostSurvey {
    private final FacilityLocation problem;
    private final double[] dearestService;
    /** The cost if each customer paid for its cheapest site by itself. */
    private double plainPlan;

    private double leastPositive = Double.POSITIVE_INFINITY;
    private boolean allWhole = true;

    CostSurvey(FacilityLocation problem) {
        this.problem = problem;
        double[] opening = new double[problem.siteCount()];
        for (int site = 0; site < opening.length; site++) {
            opening[site] = note(problem.openingCost(site));
        }
        dearestService = new double[problem.customerCount()];
        double[] row = new double[opening.length];
        for (int customer = 0; customer < dearestService.length; customer++) {
            problem.serviceCosts(customer, row);
            double least = problem.penalty(customer);
            double most = Double.isFinite(least) ? note(least) : 0;
            for (int site = 0; site < row.length; site++) {
                if (row[site] != FacilityLocation.FORBIDDEN) {
                    most = Math.max(most, note(row[site]));
                    least = Math.min(least, row[site] + opening[site]);
                }
            }
            dearestService[customer] = most;
            plainPlan += Double.isFinite(least) ? least : 0;
        }
    }

    CostScale scale() {
        return new CostScale(
                plainPlan > 0 ? plainPlan : leastPositive,
                allWhole && !NetworkFormulation.splits(problem),
                this::dearestPlan);
    }

    private double note(double cost) {
        allWhole &= cost == Math.rint(cost);
        leastPositive = cost > 0 ? Math.min(leastPositive, cost) : leastPositive;
        return cost;
    }

    private double dearestPlan(DoubleUnaryOperator term) {
        double total = 0;
        for (int site = 0; site < problem.siteCount(); site++) {
            total += term.applyAsDouble(problem.openingCost(site));
        }
        for (int customer = 0; customer < dearestService.length; customer++) {
            total += term.applyAsDouble(dearestService[customer])
                    * problem.customers().get(customer).redundancy();
        }
        return total;
    }
}
