package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Turns a market's shares into a choice of sites. It lets a copy of the market run on while sites that are far open get
 * ever cheaper, so that one of several neighbours wins. Under capacities, small shares remain where a region is just
 * short; these are opened from the largest down, and the others make way.
 */
final class Rounding {
    private static final int STEPS = 120;
    private static final double FIRST_PUSH = 0.01;
    private static final double PACE = 0.03;

    private static final double PACE_UNDER_CAPACITIES = 0.1;
    private static final double PUSH_UNDER_CAPACITIES = 0.05;
    private static final int STEPS_PER_THRESHOLD = 40;
    private static final double LAST_THRESHOLD = 0.1;

    private final Network network;
    private final Context context;
    private final Offers offers;
    private final Market market;

    private Rounding(Network network, Market start, SplittableRandom random, Context context) {
        this.network = network;
        this.context = context;
        offers = start.offers.copy();
        Arrays.setAll(offers.shares, site -> offers.shares[site] * random.nextDouble(0.7, 1));
        market = new Market(network, offers, context);
        market.start(start.prices, start.sitesPaid());
    }

    /** Sites within maxOpen, with enough capacity in all if that can be. */
    static boolean[] of(Network network, Market start, SplittableRandom random, Context context) {
        Rounding rounding = new Rounding(network, start, random, context);
        if (network.isCapacitated()) {
            rounding.dive();
        } else {
            rounding.push(PACE, 1);
        }
        return rounding.largest();
    }

    private void push(double pace, double lastPush) {
        for (int step = 0; step < STEPS && !context.shouldStop(); step++) {
            market.step(pace, FIRST_PUSH * StrictMath.pow(lastPush / FIRST_PUSH, (double) step / STEPS));
        }
    }

    private void dive() {
        push(PACE_UNDER_CAPACITIES, PUSH_UNDER_CAPACITIES);
        for (double threshold = 0.8; threshold > LAST_THRESHOLD; threshold *= 0.8) {
            int allowed = network.maxOpen - Sketch.count(offers.pinned);
            for (int site = 0; site < offers.pinned.length; site++) {
                double share = offers.shares[site];
                if (!offers.pinned[site] && share > threshold && share < Offers.OPEN && allowed-- > 0) {
                    offers.pinned[site] = true;
                }
            }
            for (int step = 0; step < STEPS_PER_THRESHOLD && !context.shouldStop(); step++) {
                market.step(PACE_UNDER_CAPACITIES, PUSH_UNDER_CAPACITIES);
            }
        }
    }

    private boolean[] largest() {
        double[] keys = new double[network.siteCount];
        Arrays.setAll(keys, site -> network.forcedOpen[site] ? -2 : -offers.shares[site]);
        boolean[] open = new boolean[keys.length];
        long missing = network.requiredCapacity;
        int allowed = network.maxOpen;
        double least = network.isCapacitated() ? 2 * LAST_THRESHOLD : 0.5;
        for (int site : KeySort.order(keys)) {
            if ((-keys[site] > least || missing > 0) && !network.forcedClosed[site] && allowed-- > 0) {
                open[site] = true;
                missing -= Math.min(missing, network.capacities[site]);
            }
        }
        return open;
    }
}
