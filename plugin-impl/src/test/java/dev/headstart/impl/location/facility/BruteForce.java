package dev.headstart.impl.location.facility;

import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** The optimum of a tiny network, from every choice of sites and every way to fill them. */
public final class BruteForce {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private BruteForce() {}

    /** The least cost; infinite if there is no plan. Split demand must come in whole units, and few of them. */
    public static double optimum(FacilityLocation problem) {
        return optimum(problem, open -> true);
    }

    /** The least cost over the choices of sites, as bit masks, that pass the test. */
    public static double optimum(FacilityLocation problem, IntPredicate wanted) {
        double best = NONE;
        for (int open = 0; open < 1 << problem.siteCount(); open++) {
            if (wanted.test(open) && Integer.bitCount(open) <= problem.maxOpen().orElse(Integer.MAX_VALUE)) {
                double opening = openingCost(problem, open);
                if (opening < best) {
                    best = Math.min(best, opening + serviceCost(problem, open));
                }
            }
        }
        return best;
    }

    private static double openingCost(FacilityLocation problem, int open) {
        double cost = 0;
        for (int site = 0; site < problem.siteCount(); site++) {
            boolean isOpen = (open >> site & 1) == 1;
            if (problem.sites().get(site).status() == (isOpen ? SiteStatus.CLOSED : SiteStatus.OPEN)) {
                return NONE;
            }
            cost += isOpen ? problem.openingCost(site) : 0;
        }
        return cost;
    }

    /** A table from the room left at each site to the least cost of getting there, piece by piece of demand. */
    private static double serviceCost(FacilityLocation problem, int open) {
        List<Long> capacities = new ArrayList<>();
        for (int site = 0; site < problem.siteCount(); site++) {
            capacities.add(problem.scaledCapacity(site));
        }
        boolean limited = capacities.stream().anyMatch(capacity -> capacity != FacilityLocation.UNLIMITED);
        Map<List<Long>, Double> table = Map.of(capacities, 0.0);
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            long demand = problem.scaledDemand(customer);
            long pieces = limited && problem.sourcing() == Sourcing.SPLIT ? Math.max(1, demand / Quantities.ONE) : 1;
            if (pieces > 1 && demand % Quantities.ONE != 0) {
                throw new IllegalArgumentException("Split demand must come in whole units.");
            }
            for (int piece = 0; piece < pieces; piece++) {
                table = place(problem, open, table, customer, pieces);
            }
        }
        return table.values().stream().min(Double::compare).orElse(NONE);
    }

    private static Map<List<Long>, Double> place(
            FacilityLocation problem, int open, Map<List<Long>, Double> table, int customer, long pieces) {
        Map<List<Long>, Double> next = new HashMap<>();
        long size = problem.scaledDemand(customer) / pieces;
        table.forEach((room, cost) -> {
            if (problem.penalty(customer) < NONE) {
                next.merge(room, cost + problem.penalty(customer) / pieces, Math::min);
            }
            for (int serving = open; serving > 0; serving = (serving - 1) & open) {
                if (Integer.bitCount(serving)
                        != problem.customers().get(customer).redundancy()) {
                    continue;
                }
                List<Long> left = new ArrayList<>(room);
                double total = cost;
                for (int site = 0; site < problem.siteCount(); site++) {
                    if ((serving >> site & 1) == 1) {
                        total += left.get(site) < size ? NONE : problem.serviceCost(customer, site) / pieces;
                        left.set(site, left.get(site) - (left.get(site) == FacilityLocation.UNLIMITED ? 0 : size));
                    }
                }
                if (total < NONE) {
                    next.merge(left, total, Math::min);
                }
            }
        });
        return next;
    }
}
