package dev.headstart.impl.location.multilevel;

import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.location.multilevel.Level;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import java.util.Arrays;

/**
 * By how much a last leg can be dearer, per unit, than a walk between its ends along the lanes in either direction.
 *
 * <p>The theorems assume a stretch of 1. Their proofs use the triangle inequality once, for a customer's last leg, so
 * they hold for a greater stretch with that term multiplied by it. In the {@link Ascent}, a customer with the price v
 * is within v of its source, that within v of a shared payer, and that within 2v of the last site of an open path. So
 * the last leg costs at most 4τv, and the path and the customer's part in the opening costs at most v each. In {@link
 * PathRounding}, a customer's way to its centre's path and along it costs at most twice its price plus its fractional
 * transport, which with the opening costs is 3τ times the LP.
 *
 * @param value at least the stretch; NaN if the run was stopped before it was known
 * @param place where it is greatest, as a sentence
 */
record Stretch(double value, String place) {
    /** Beyond this a factor would say nothing of use. */
    private static final double MOST = 10;

    private static final double ROUNDING = 1e-12;

    static Stretch of(Network network, Context context) {
        return context.shared(Stretch.class, () -> {
            double known = fromRates(network.problem);
            return known <= MOST ? new Stretch(known, "") : measure(network, context);
        });
    }

    /** The factor {@code fixed + perStretch * stretch}, or the reason for none. */
    Promise promise(double fixed, double perStretch, String source) {
        if (!(value <= MOST)) {
            return Promise.none(place);
        }
        if (value <= 1 + ROUNDING) {
            return Promise.factor(fixed + perStretch, source);
        }
        double rounded = Math.ceil(value * 100) / 100;
        return Promise.factor(
                Math.ceil((fixed + perStretch * rounded) * 100) / 100,
                source + ", for last legs that cost up to " + rounded + " times a walk between their ends");
    }

    /** Where every leg is a true distance at some rate, a walk costs at least the lowest rate times the distance. */
    private static double fromRates(MultilevelLocation problem) {
        Distance distance = problem.distance().orElse(null);
        if (distance == null || problem.hasCostMatrix() || distance.metric() == Metric.SQUARED_EUCLIDEAN) {
            return Network.NEVER;
        }
        double rate = 0;
        double lowest = Network.NEVER;
        for (Level level : problem.levels()) {
            rate = level.rate().orElse(distance.rate());
            lowest = level.hasTransferCosts() ? 0 : Math.min(lowest, rate);
        }
        return rate == 0 ? 1 : rate / lowest;
    }

    private static Stretch measure(Network network, Context context) {
        double[][] walks = walks(network, context);
        double worst = 1;
        int worstCustomer = 0;
        int worstSite = 0;
        double[] shortest = new double[network.sites];
        for (int customer = 0; customer < network.customers && worst <= MOST; customer++) {
            if (context.shouldStop()) {
                return new Stretch(Double.NaN, "The run was stopped before the triangle inequality had been checked.");
            }
            double[] service = network.service(customer);
            Arrays.fill(shortest, Network.NEVER);
            for (int site = network.last; site < network.sites; site++) {
                shorten(shortest, service[site] / network.demand[customer], walks[site], network.last);
            }
            for (int site = network.last; site < network.sites; site++) {
                double direct = service[site] / network.demand[customer];
                double ratio = direct == Network.NEVER && shortest[site] == direct ? 1 : direct / shortest[site];
                if (ratio > worst) {
                    worst = ratio;
                    worstCustomer = customer;
                    worstSite = site;
                }
            }
        }
        boolean forbidden = network.service(worstCustomer)[worstSite] == Network.NEVER;
        return new Stretch(
                worst,
                "The costs break the triangle inequality: the lane from "
                        + network.problem.sites().get(worstSite)
                        + " to " + network.problem.customers().get(worstCustomer)
                        + (forbidden
                                ? " is forbidden, though other lanes lead from the one to the other."
                                : " costs over 10 times as much per unit as a walk between them along other lanes."));
    }

    /** The shortest walks between all sites, through customers too. Floyd and Warshall. */
    private static double[][] walks(Network network, Context context) {
        double[][] walks = new double[network.sites][network.sites];
        for (int site = 0; site < walks.length; site++) {
            Arrays.fill(walks[site], Network.NEVER);
            walks[site][site] = 0;
            for (int column = 0; column < network.transfers[site].length; column++) {
                walks[site][network.firstSupplier[site] + column] = network.transfers[site][column];
                walks[network.firstSupplier[site] + column][site] = network.transfers[site][column];
            }
        }
        double[] perUnit = new double[walks.length];
        for (int customer = 0; customer < network.customers && !context.shouldStop(); customer++) {
            for (int site = network.last; site < walks.length; site++) {
                perUnit[site] = network.service(customer)[site] / network.demand[customer];
            }
            for (int site = network.last; site < walks.length; site++) {
                shorten(walks[site], perUnit[site], perUnit, network.last);
            }
        }
        for (int via = 0; via < walks.length && !context.shouldStop(); via++) {
            for (double[] row : walks) {
                shorten(row, row[via], walks[via], 0);
            }
        }
        return walks;
    }

    private static void shorten(double[] lengths, double first, double[] onward, int from) {
        for (int site = from; site < lengths.length; site++) {
            lengths[site] = Math.min(lengths[site], first + onward[site]);
        }
    }
}
