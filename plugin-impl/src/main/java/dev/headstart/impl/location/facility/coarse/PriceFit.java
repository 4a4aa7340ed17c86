package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Blocks;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.Places;
import dev.headstart.impl.location.facility.network.SiteFinder;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Fits the prices of merged customers to the real ones.
 *
 * <p>Good prices leave thousands of sites on the very edge of paying for themselves. Spread over real customers they
 * overpay half of those by a hair, and the bound loses the sum of all the hairs. So each site's earnings are measured
 * on cells a sixteenth the size, and each cell's price is lowered by what the most overpaid of its sites needs.
 */
final class PriceFit {
    private static final int HALVINGS = 4;
    private static final int ROUNDS = 2;
    private static final int TASKS = 16;

    /** A site that earns less than this share of what it may is safe. */
    private static final double NEARLY = 0.8;

    private final Network network;
    private final Places places;
    private final Merger merger;
    private final int[] order;
    private final Offers offers;
    private final SiteFinder finder;

    /** By cell. */
    private final Cell[][] parts;

    /** By cell and part. */
    private final double[][] partPrices;

    /** By cell: the part of its price that is left. */
    private final double[] factors;

    private interface Payment {
        /** Some members of a cell, whose prices add up to this, pay a site so much more than they cost it. */
        void accept(int site, double prices, double excess);
    }

    private PriceFit(Network network, Partition partition, Merger merger, Offers offers) {
        this.network = network;
        this.merger = merger;
        this.offers = offers;
        places = network.places();
        order = partition.order;
        boolean isRangeLimited = places.maxDistance < Double.POSITIVE_INFINITY;
        finder = new SiteFinder(
                network,
                site -> !network.forcedOpen[site]
                        && (isRangeLimited || offers.earned[site] >= NEARLY * offers.allowed(site)));
        parts = new Cell[merger.cells.size()][];
        partPrices = new double[parts.length][];
        factors = new double[parts.length];
        Arrays.fill(factors, 1);
    }

    /** Lowers the real customers' prices, and says whether it got there before the solve was stopped. */
    static boolean lower(
            double[] prices, Network network, Partition partition, Merger merger, Offers offers, Context context) {
        PriceFit fit = new PriceFit(network, partition, merger, offers);
        Blocks.forEach(context, fit.parts.length, index -> {
            List<Cell> parts = new ArrayList<>();
            partition.addParts(merger.cells.get(index), context.shouldStop() ? 0 : HALVINGS, parts);
            fit.parts[index] = parts.toArray(new Cell[0]);
            fit.partPrices[index] = parts.stream()
                    .mapToDouble(part -> merger.total(part, prices))
                    .toArray();
        });
        for (int round = 0; round < ROUNDS && !context.shouldStop(); round++) {
            fit.lowerTo(fit.siteFactors(context), context);
        }
        Blocks.forEach(context, fit.parts.length, index -> {
            Cell cell = merger.cells.get(index);
            for (int place = cell.from; place < cell.to; place++) {
                prices[fit.order[place]] *= fit.factors[index];
            }
        });
        return !context.shouldStop();
    }

    /** For each site, Newton's step towards the factor on its customers' prices that ends its overpayment. */
    private double[] siteFactors(Context context) {
        double[][] earnings = new double[TASKS][network.siteCount];
        double[][] slopes = new double[TASKS][network.siteCount];
        context.parallel(TASKS, task -> {
            Payment add = (site, prices, excess) -> {
                earnings[task][site] += excess;
                slopes[task][site] += prices;
            };
            int end = (int) ((task + 1L) * parts.length / TASKS);
            for (int cell = (int) ((long) task * parts.length / TASKS); cell < end && !context.shouldStop(); cell++) {
                forEachPayment(cell, finder, add);
            }
        });
        double[] siteFactors = new double[network.siteCount];
        for (int site = 0; site < siteFactors.length; site++) {
            double excess = -offers.allowed(site);
            double slope = 0;
            for (int task = 0; task < TASKS; task++) {
                excess += earnings[task][site];
                slope += slopes[task][site];
            }
            siteFactors[site] = excess > 0 && slope > 0 ? Math.max(0, 1 - excess / slope) : 1;
        }
        return siteFactors;
    }

    private void lowerTo(double[] siteFactors, Context context) {
        SiteFinder overpaid = new SiteFinder(network, site -> siteFactors[site] < 1);
        Blocks.forEach(context, parts.length, cell -> {
            double[] least = {1};
            if (!context.shouldStop()) {
                forEachPayment(
                        cell, overpaid, (site, prices, excess) -> least[0] = Math.min(least[0], siteFactors[site]));
            }
            factors[cell] *= least[0];
        });
    }

    private void forEachPayment(int index, SiteFinder sites, Payment payment) {
        Cell cell = merger.cells.get(index);
        double factor = factors[index];
        if (places.listedSites[order[cell.from]].length > 0) {
            forEachPaymentOfLoner(order[cell.from], factor * partPrices[index][0], sites, payment);
            return;
        }
        Cell[] members = parts[index];
        double[] prices = partPrices[index];
        double reach = 0;
        for (int part = 0; part < members.length; part++) {
            reach = prices[part] > 0 ? Math.max(reach, factor * prices[part] / members[part].rate) : reach;
        }
        double line = places.line(Math.min(reach, places.maxDistance)) + cell.radius;
        sites.forEachNear(cell.centre[0], cell.centre[1], cell.centre[2], line, site -> {
            double perUnit = places.handlingCosts[site] + offers.tolls[site];
            double paid = 0;
            double excess = 0;
            for (int part = 0; part < members.length; part++) {
                double[] centre = members[part].centre;
                double distance = places.distance(places.square(centre[0], centre[1], centre[2], site));
                double price = factor * prices[part];
                double profit = price - members[part].rate * distance - (double) members[part].demand * perUnit;
                if (profit > 0 && distance <= places.maxDistance) {
                    paid += price;
                    excess += profit;
                }
            }
            if (excess > 0) {
                payment.accept(site, paid, excess);
            }
        });
    }

    private void forEachPaymentOfLoner(int customer, double price, SiteFinder sites, Payment payment) {
        Candidates list = sites.cheapest(customer, 4);
        while (list.horizon < price) {
            list = sites.cheapest(customer, 4 * list.sites.length);
        }
        for (int rank = 0; rank < list.sites.length; rank++) {
            int site = list.sites[rank];
            double profit = price - list.costs[rank] - offers.tolls[site] * (double) network.demands[customer];
            if (profit > 0) {
                payment.accept(site, price, profit);
            }
        }
    }
}
