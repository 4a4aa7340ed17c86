package dev.headstart.impl.packing.bins;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A cheaper set of bins for the same pieces: up to three bins are given up and up to two others taken.
 *
 * @param closed places in the list of loads
 * @param opened types
 */
record Trade(List<Integer> closed, List<Integer> opened) {
    private static final int MOST_TRIES = 3000;

    /**
     * Of some random trades that save money and keep enough capacity in total, the one that keeps the most to spare.
     *
     * @param supply the bins in supply apart from these loads
     */
    static @Nullable Trade choose(Instance instance, List<Load> loads, int[] supply, SplittableRandom random) {
        double[] totals = new double[instance.dimensions];
        double[] spare = new double[instance.dimensions];
        double[] fills = new double[loads.size()];
        int[] left = supply.clone();
        for (int place = 0; place < fills.length; place++) {
            Load load = loads.get(place);
            left[load.type]--;
            fills[place] = load.worth(instance.bulks) / Math.max(Double.MIN_NORMAL, instance.costs[load.type]);
            for (int dimension = 0; dimension < totals.length; dimension++) {
                double size = 0;
                for (int entry = 0; entry < load.length(); entry++) {
                    size += (double) instance.sizes[load.kind(entry)][dimension] * load.amount(entry);
                }
                totals[dimension] += size;
                spare[dimension] += (double) instance.capacities[load.type][dimension] - size;
            }
        }
        Trade best = null;
        double widest = -1;
        int wanted = instance.types == 1 ? 1 : 1 << random.nextInt(7);
        for (int tries = 0; tries < (instance.types == 1 ? 1 : MOST_TRIES) && wanted > 0; tries++) {
            Trade trade = instance.types == 1
                    ? new Trade(List.of(poorBuy(fills, 1 + fills.length, random)), List.of())
                    : draw(fills, instance.types, random);
            double margin = trade.isAllowed(instance, loads, left) ? trade.margin(instance, loads, totals, spare) : -1;
            wanted -= margin >= 0 ? 1 : 0;
            if (margin >= 0 && margin > widest) {
                widest = margin;
                best = trade;
            }
        }
        return best;
    }

    private static Trade draw(double[] fills, int types, SplittableRandom random) {
        List<Integer> closed = new ArrayList<>();
        for (int count = 1 + random.nextInt(5) / 2; count > 0; count--) {
            int place = poorBuy(fills, 1 + random.nextInt(4), random);
            if (!closed.contains(place)) {
                closed.add(place);
            }
        }
        List<Integer> opened = new ArrayList<>();
        for (int count = (1 + random.nextInt(5)) / 2; count > 0; count--) {
            opened.add(random.nextInt(types));
        }
        return new Trade(closed, opened);
    }

    /** Of some random bins, the one that holds least for its cost. */
    private static int poorBuy(double[] fills, int draws, SplittableRandom random) {
        int poorest = random.nextInt(fills.length);
        for (int draw = 1; draw < draws; draw++) {
            int place = random.nextInt(fills.length);
            poorest = fills[place] < fills[poorest] ? place : poorest;
        }
        return poorest;
    }

    private boolean isAllowed(Instance instance, List<Load> loads, int[] left) {
        double saved = 0;
        for (int place : closed) {
            saved += instance.costs[loads.get(place).type];
        }
        double spent = 0;
        for (int type : opened) {
            spent += instance.costs[type];
            if (left[type] < (opened.indexOf(type) == opened.lastIndexOf(type) ? 1 : 2)) {
                return false;
            }
        }
        return Incumbent.isBelow(spent, saved) && loads.size() + opened.size() > closed.size();
    }

    /** The spare share of the tightest dimension after the trade. */
    private double margin(Instance instance, List<Load> loads, double[] totals, double[] spare) {
        double margin = Double.MAX_VALUE;
        for (int dimension = 0; dimension < totals.length; dimension++) {
            double room = spare[dimension];
            for (int place : closed) {
                room -= (double) instance.capacities[loads.get(place).type][dimension];
            }
            for (int type : opened) {
                room += (double) instance.capacities[type][dimension];
            }
            margin = totals[dimension] > 0 ? Math.min(margin, room / totals[dimension]) : margin;
        }
        return margin;
    }
}
