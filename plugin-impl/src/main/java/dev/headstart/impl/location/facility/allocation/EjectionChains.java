package dev.headstart.impl.location.facility.allocation;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.transport.Transport;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Context;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the split solution for given sites into one with whole customers.
 *
 * <p>A step moves a customer at random; while that overloads a site, the customer who can leave it most cheaply moves
 * on. Steps are accepted by annealing, and each site's fine for overload adapts so that the search keeps crossing the
 * edge of feasibility. After Yagiura, Ibaraki and Glover (2004).
 */
final class EjectionChains {
    private static final int LONGEST_CHAIN = 5;
    private static final double FIRST_HEAT = 0.7;
    private static final double LAST_HEAT = 0.1;
    private static final int SWEEPS = 40;

    private final Network network;
    private final Options options;
    private final Loading loading;
    private final SplittableRandom random;
    private final int[] openSites;
    private final double[] leastFines;
    private final double scale;
    private final int[] chain = new int[LONGEST_CHAIN];
    private final int[] formerOptions = new int[LONGEST_CHAIN];
    private int ejected;
    private int ejectedTo;
    private int @Nullable [] best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private long work;

    /** Starts from a transport that has just been solved for these sites, with about this many options a site. */
    EjectionChains(Network network, Transport transport, boolean[] open, int breadth, SplittableRandom random) {
        this.network = network;
        this.random = random;
        openSites = IntStream.range(0, open.length).filter(site -> open[site]).toArray();
        double meanDemand = network.meanDemand;
        options = new Options(network, transport, openSites.length, breadth, meanDemand);
        loading = new Loading(network, options);
        scale = options.typicalStep > 0 ? options.typicalStep : 1e-3 * Math.max(transport.cost(), Double.MIN_NORMAL);
        leastFines = new double[open.length];
        for (int site : openSites) {
            leastFines[site] = transport.toll(site) + scale / meanDemand;
            loading.fines[site] = 2 * leastFines[site];
        }
        work = 100L * options.sites.length;
    }

    /** The best feasible plan met in a search whose length is in proportion to the effort. */
    Optional<Assignment> search(int effort, Context context) {
        keepIfBest();
        int sweeps = SWEEPS * effort;
        int stepsPerSweep = Math.max(20, loading.movable.length / 2);
        for (int sweep = 0; sweep < sweeps && loading.movable.length > 0 && !context.shouldStop(); sweep++) {
            double progress = (double) sweep / sweeps;
            double heat = scale * FIRST_HEAT * StrictMath.pow(LAST_HEAT / FIRST_HEAT, progress);
            for (int step = 0; step < stepsPerSweep; step++) {
                step(heat);
            }
            adaptFines(best == null && progress > 0.5 ? 2 : 1 + 0.3 / Math.sqrt(effort));
        }
        return best == null ? Optional.empty() : Optional.of(loading.plan(best));
    }

    private void adaptFines(double growth) {
        for (int site : openSites) {
            double factor = loading.isOverloaded(site) ? growth : loading.isFeasible() ? 1 / growth : 0.998;
            loading.fines[site] =
                    Math.max(leastFines[site], Math.min(1e12 * leastFines[site], loading.fines[site] * factor));
        }
    }

    private void step(double heat) {
        ejected = loading.movable[random.nextInt(loading.movable.length)];
        int customer = loading.customers[ejected];
        ejectedTo = random.nextInt(options.starts[customer], options.starts[customer + 1]);
        work += 20;
        if (!loading.allows(ejected, ejectedTo)) {
            return;
        }
        double change = 0;
        double bestChange = Double.POSITIVE_INFINITY;
        int bestLength = 0;
        int length = 0;
        do {
            change +=
                    loading.leaving(ejected) + loading.arriving(network.demands[loading.customers[ejected]], ejectedTo);
            chain[length] = ejected;
            formerOptions[length++] = loading.chosen[ejected];
            loading.move(ejected, ejectedTo);
            keepIfBest();
            if (change < bestChange) {
                bestChange = change;
                bestLength = length;
            }
        } while (length < LONGEST_CHAIN && loading.isOverloaded(loading.site(ejected)) && eject(length));
        work += 120L * length;
        int keep = accepts(bestChange / heat) ? bestLength : 0;
        while (length > keep) {
            length--;
            loading.move(chain[length], formerOptions[length]);
        }
    }

    /** The Metropolis rule, with (1 + x/8)^-8 for the exponential, which is the same on every platform. */
    private boolean accepts(double rise) {
        if (rise <= 0) {
            return true;
        }
        double root = 1 + rise / 8;
        double square = root * root;
        return rise < 16 && random.nextDouble() * (square * square) * (square * square) < 1;
    }

    /** Finds the cheapest move out of the site that the chain has just overloaded. */
    private boolean eject(int length) {
        int site = loading.site(ejected);
        double cheapest = Double.POSITIVE_INFINITY;
        for (int place = 0; place < loading.memberCounts[site]; place++) {
            int delivery = loading.members[site][place];
            if (isInChain(delivery, length)) {
                continue;
            }
            int customer = loading.customers[delivery];
            double leaving = loading.leaving(delivery);
            for (int option = options.starts[customer]; option < options.starts[customer + 1]; option++) {
                double change = leaving + loading.arriving(network.demands[customer], option);
                if (change < cheapest && loading.allows(delivery, option)) {
                    cheapest = change;
                    ejected = delivery;
                    ejectedTo = option;
                }
            }
            work += 20 + 8L * (options.starts[customer + 1] - options.starts[customer]);
        }
        return cheapest < Double.POSITIVE_INFINITY;
    }

    private boolean isInChain(int delivery, int length) {
        for (int place = 0; place < length; place++) {
            if (chain[place] == delivery) {
                return true;
            }
        }
        return false;
    }

    private void keepIfBest() {
        if (loading.isFeasible() && loading.serviceCost() < bestCost - 1e-9 * scale) {
            bestCost = loading.serviceCost();
            best = loading.chosen.clone();
        }
    }

    long work() {
        return work;
    }
}
