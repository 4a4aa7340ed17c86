package dev.headstart.optaplanner.models.location;

import dev.headstart.location.facility.FacilityLocation;

/**
 * Turns costs into whole score units, as finely as it can without any plan overflowing a long.
 *
 * <p>A prohibitive cost such as 1e30 would leave no digits for the real ones. Where that happens, costs past a million
 * times the plainest plan's are flattened to their logarithm, which keeps them prohibitive and in order.
 */
final class CostScale {
    private static final double ROOM = 1e18;
    private static final double WIDEST_SPREAD = 1e10;
    private static final double PROHIBITIVE = 1e6;
    private static final int LARGEST_EXPONENT = 300;

    private final double ceiling;
    private final double factor;

    CostScale(FacilityLocation problem) {
        Survey survey = new Survey(problem);
        double plain = survey.plainPlan > 0 ? survey.plainPlan : survey.leastPositive;
        double dearest = survey.dearestPlan(problem, Double.POSITIVE_INFINITY);
        boolean isExact = survey.allWhole && dearest <= ROOM && !NetworkFormulation.splits(problem);
        ceiling = !isExact && dearest > WIDEST_SPREAD * plain ? PROHIBITIVE * plain : Double.POSITIVE_INFINITY;
        double exponent = Math.floor(Math.log10(ROOM) - Math.log10(survey.dearestPlan(problem, ceiling)));
        factor = isExact ? 1 : Math.pow(10, Math.min(LARGEST_EXPONENT, exponent));
    }

    /** The score units of a share of a finite cost. */
    long toScore(double cost, double share) {
        return Math.round(flatten(cost, ceiling) * factor * share);
    }

    double factor() {
        return factor;
    }

    boolean flattens() {
        return ceiling < Double.POSITIVE_INFINITY;
    }

    private static double flatten(double cost, double ceiling) {
        return cost <= ceiling ? cost : ceiling * (1 + Math.log(cost) - Math.log(ceiling));
    }

    /** One pass over all costs. */
    private static final class Survey {
        private final double[] dearestService;
        /** The cost if each customer paid for its cheapest site by itself. */
        private double plainPlan;

        private double leastPositive = Double.POSITIVE_INFINITY;
        private boolean allWhole = true;

        Survey(FacilityLocation problem) {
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

        private double note(double cost) {
            allWhole &= cost == Math.rint(cost);
            leastPositive = cost > 0 ? Math.min(leastPositive, cost) : leastPositive;
            return cost;
        }

        double dearestPlan(FacilityLocation problem, double ceiling) {
            double total = 0;
            for (int site = 0; site < problem.siteCount(); site++) {
                total += flatten(problem.openingCost(site), ceiling);
            }
            for (int customer = 0; customer < dearestService.length; customer++) {
                total += flatten(dearestService[customer], ceiling)
                        * problem.customers().get(customer).redundancy();
            }
            return total;
        }
    }
}
