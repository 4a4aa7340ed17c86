package dev.headstart.location.multilevel;

import dev.headstart.internal.CostUnit;
import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Wording;
import dev.headstart.location.internal.Cases;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import dev.headstart.problem.Witness;
import java.util.Arrays;

/**
 * Turns tolls into a lower bound, with one shortest path through the levels for each customer.
 *
 * <p>A path's cost is made of sums and products of numbers that are not negative, so each rounding moves it by at most
 * 2^-53 of itself, or by less than the least normal number. The bound gives up more than all of them could add.
 */
final class TollCheck {
    private static final int STEPS_PER_PAIR = 10;
    private static final int STEPS_PER_SITE = 30;

    private final MultilevelLocation problem;
    private final double[][] transfers;
    private final double[] cheapestTransfer;
    private final double shrinkage;
    private final CostUnit unit = new CostUnit();
    private boolean knowsUnit;

    TollCheck(MultilevelLocation problem) {
        this.problem = problem;
        shrinkage = 1 - 0x1p-52 * (4.0 * problem.levelCount() + 8);
        transfers = new double[problem.siteCount()][0];
        cheapestTransfer = new double[problem.siteCount()];
        for (int level = 1; level < problem.levelCount(); level++) {
            int first = problem.firstSite(level - 1);
            for (int site = problem.firstSite(level); site < problem.firstSite(level + 1); site++) {
                transfers[site] = new double[problem.firstSite(level) - first];
                cheapestTransfer[site] = Double.POSITIVE_INFINITY;
                for (int column = 0; column < transfers[site].length; column++) {
                    transfers[site][column] = problem.transferCost(first + column, site);
                    cheapestTransfer[site] = Math.min(cheapestTransfer[site], transfers[site][column]);
                }
            }
        }
    }

    /** The least bound over the cases of a tree, or that of plain tolls. */
    double bound(Witness witness) {
        double lanes = Arrays.stream(transfers).mapToDouble(row -> row.length).sum();
        double perCustomer = lanes + (double) STEPS_PER_PAIR * problem.siteCount();
        double steps = problem.customerCount() * perCustomer + (double) STEPS_PER_SITE * problem.siteCount();
        double least = Cases.bounds(witness, Tolls.class, problem.siteCount(), steps, this::bound)
                .min()
                .orElseThrow();
        return least > 0 && Double.isFinite(least) ? unit().roundUp(least) : 0;
    }

    private double bound(Tolls tolls, Cases decided) {
        if (tolls.customerCount() != problem.customerCount() || tolls.siteCount() != problem.siteCount()) {
            throw new InvalidInputException(
                    "The witness has tolls for " + Wording.count(tolls.customerCount(), "customer")
                            + " and " + Wording.count(tolls.siteCount(), "site") + ", but the problem has "
                            + problem.customerCount() + " and " + problem.siteCount() + ".");
        }
        DirectedSum bound = new DirectedSum();
        double[] perUnit = new double[problem.siteCount()];
        for (int site = 0; site < perUnit.length; site++) {
            boolean limited = problem.scaledSoftCapacity(site) != MultilevelLocation.UNLIMITED;
            perUnit[site] = problem.handlingCost(site) + (limited ? tolls.surcharge(site) : 0);
            if (decided.isClosed(site)) {
                perUnit[site] = Double.POSITIVE_INFINITY;
            } else {
                double excess = excess(site, limited, tolls);
                bound.add(decided.isOpen(site) ? -excess : -Math.max(0, excess));
            }
        }
        double[] reach = new double[perUnit.length];
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            double path = Math.max(0, cheapestPath(customer, tolls, perUnit, reach) * shrinkage - Double.MIN_NORMAL);
            double paid = Math.min(path, problem.penalty(customer));
            if (paid == Double.POSITIVE_INFINITY) {
                return paid; // this case has no plan
            }
            bound.add(paid);
        }
        return bound.below();
    }

    /** At least the most that a site collects beyond its costs: with one copy, or as many as could be of use. */
    private double excess(int site, boolean limited, Tolls tolls) {
        DirectedSum collected = new DirectedSum();
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            collected.add(tolls.toll(customer, site));
        }
        DirectedSum perCopy = new DirectedSum().add(-problem.openingCost(site));
        double copies = 1;
        if (limited) {
            long capacity = problem.scaledSoftCapacity(site);
            perCopy.addProduct(tolls.surcharge(site), Quantities.toDouble(capacity) * (1 + 0x1p-50));
            long most = (problem.scaledTotalDemand() - 1) / capacity + 1;
            copies = perCopy.above() > 0 ? Math.nextUp((double) most) : 1;
        }
        return collected.addProduct(copies, perCopy.above()).above();
    }

    private double cheapestPath(int customer, Tolls tolls, double[] perUnit, double[] reach) {
        double demand = Quantities.toDouble(problem.scaledDemand(customer));
        double cheapest = Double.POSITIVE_INFINITY;
        for (int level = 0; level < problem.levelCount(); level++) {
            boolean isLast = level == problem.levelCount() - 1;
            int end = problem.firstSite(level + 1);
            for (int site = problem.firstSite(level); site < end; site++) {
                double own = demand * perUnit[site]
                        + tolls.toll(customer, site)
                        + (isLast ? problem.serviceCost(customer, site) : 0);
                if (own + demand * cheapestTransfer[site] < cheapest || !isLast) {
                    reach[site] = own
                            + (level == 0 ? 0 : supply(transfers[site], reach, problem.firstSite(level - 1), demand));
                    cheapest = isLast ? Math.min(cheapest, reach[site]) : cheapest;
                }
            }
        }
        return cheapest;
    }

    private static double supply(double[] costs, double[] reach, int first, double demand) {
        double least = Double.POSITIVE_INFINITY;
        for (int column = 0; column < costs.length; column++) {
            double cost = reach[first + column] + demand * costs[column];
            least = cost < least ? cost : least;
        }
        return least;
    }

    /** With whole demands, every plan's cost is a sum of whole multiples of the listed costs. */
    private CostUnit unit() {
        if (!knowsUnit) {
            knowsUnit = true;
            for (int site = 0; site < transfers.length; site++) {
                include(problem.openingCost(site));
                include(problem.handlingCost(site));
                for (double cost : transfers[site]) {
                    include(cost);
                }
            }
            for (int customer = 0; customer < problem.customerCount() && unit.exists(); customer++) {
                include(problem.penalty(customer));
                if (problem.scaledDemand(customer) % Quantities.ONE != 0) {
                    unit.include(0.5); // any fraction ends the unit
                }
                for (int site = problem.firstSite(problem.levelCount() - 1); site < transfers.length; site++) {
                    include(problem.serviceCost(customer, site));
                }
            }
        }
        return unit;
    }

    private void include(double cost) {
        if (cost != MultilevelLocation.FORBIDDEN) {
            unit.include(cost);
        }
    }
}
