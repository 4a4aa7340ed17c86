package dev.headstart.impl.packing.bins;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Pricing near the loads that the LP uses: one piece makes way for the dearest one that then fits. In several
 * dimensions full bins are rare, and this finds them far sooner than a search from an empty bin.
 */
final class LoadSwaps {
    private static final int MOST_TAKEN_OUT = 6;

    private LoadSwaps() {}

    /** For each load in use, its best neighbour if that is worth more than the bin asks for. */
    static List<Load> improve(Master master, Run<Packing> run) {
        Instance instance = master.instance;
        int[] order = Arrays.stream(KeySort.order(
                        Arrays.stream(master.prices).map(price -> -price).toArray()))
                .filter(kind -> master.prices[kind] > 0 && master.rest.demand[kind] > 0)
                .toArray();
        int[] left = master.rest.demand.clone();
        List<Load> found = new ArrayList<>();
        for (int column = 0; column < master.values.length && !run.shouldStop(); column++) {
            if (master.values[column] > 1e-3) {
                Load load = master.columns.get(column).within(left);
                long[] room = instance.capacities[load.type].clone();
                for (int entry = 0; entry < load.length(); entry++) {
                    instance.take(load.kind(entry), load.amount(entry), room);
                    left[load.kind(entry)] -= load.amount(entry);
                }
                Load best = bestNeighbour(master, load, room, order, left, run);
                if (best.worth(master.prices) > master.asked[load.type]) {
                    found.add(best);
                }
                for (int entry = 0; entry < load.length(); entry++) {
                    left[load.kind(entry)] += load.amount(entry);
                }
            }
        }
        return found;
    }

    private static Load bestNeighbour(
            Master master, Load load, long[] room, int[] order, int[] left, Run<Packing> run) {
        Instance instance = master.instance;
        Load best = load;
        double most = 0;
        long looks = 0;
        for (int tried = 0; tried < Math.min(load.length(), MOST_TAKEN_OUT); tried++) {
            int out = load.kind(load.length() > MOST_TAKEN_OUT ? run.random().nextInt(load.length()) : tried);
            instance.take(out, -1, room);
            for (int rank = 0; rank < order.length && master.prices[order[rank]] - master.prices[out] > most; rank++) {
                looks++;
                if (left[order[rank]] > 0 && instance.fits(order[rank], room)) {
                    most = master.prices[order[rank]] - master.prices[out];
                    best = load.plus(out, -1).plus(order[rank], 1);
                }
            }
            instance.take(out, 1, room);
        }
        run.spend(200 + 5 * looks);
        return best;
    }
}
