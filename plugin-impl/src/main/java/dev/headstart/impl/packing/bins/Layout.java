package dev.headstart.impl.packing.bins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A plan in the making: the bins that are packed, the pieces that are left, and the bins still in supply. */
final class Layout {
    /** A number of bins with one load. */
    record Batch(Load load, int bins) {}

    final Instance instance;
    final int[] demand;
    final int[] supply;

    private final List<Batch> batches;
    private final int[] used;
    private int piecesLeft;

    Layout(Instance instance) {
        this(instance, instance.supplies);
    }

    /** An empty layout that may use only some of the bins in supply. */
    Layout(Instance instance, int[] bins) {
        this.instance = instance;
        demand = instance.counts.clone();
        supply = bins.clone();
        used = new int[bins.length];
        batches = new ArrayList<>();
        piecesLeft = instance.problem.pieceCount();
    }

    Layout(Layout other) {
        instance = other.instance;
        demand = other.demand.clone();
        supply = other.supply.clone();
        used = other.used.clone();
        batches = new ArrayList<>(other.batches);
        piecesLeft = other.piecesLeft;
    }

    List<Batch> batches() {
        return batches;
    }

    int piecesLeft() {
        return piecesLeft;
    }

    boolean isComplete() {
        return piecesLeft == 0;
    }

    double cost() {
        double cost = 0;
        for (int type = 0; type < supply.length; type++) {
            cost += instance.costs[type] * used[type];
        }
        return cost;
    }

    int binCount() {
        return Arrays.stream(used).sum();
    }

    /** Allows all the bins in supply again. */
    void lift() {
        Arrays.setAll(supply, type -> instance.supplies[type] - used[type]);
    }

    /** Packs bins that the demand and the supply allow. Empty ones are left out. */
    void add(Load load, int bins) {
        if (load.length() > 0 && bins > 0) {
            batches.add(new Batch(load, bins));
            book(load, bins);
        }
    }

    /** Packs up to this many bins, each with as much of the load as is still wanted. Returns their number. */
    int addWithin(Load load, int bins) {
        int added = 0;
        Load wanted = load.within(demand);
        while (added < bins && supply[load.type] > 0 && wanted.length() > 0) {
            int more = Math.min(Math.min(bins - added, supply[load.type]), wanted.repeats(demand));
            add(wanted, more);
            added += more;
            wanted = wanted.within(demand);
        }
        return added;
    }

    /** Unpacks one bin of a batch. If it was the last one, the last batch takes this one's number. */
    Load remove(int batch) {
        Batch from = batches.get(batch);
        if (from.bins() > 1) {
            batches.set(batch, new Batch(from.load(), from.bins() - 1));
        } else {
            batches.set(batch, batches.get(batches.size() - 1));
            batches.remove(batches.size() - 1);
        }
        book(from.load(), -1);
        return from.load();
    }

    private void book(Load load, int bins) {
        supply[load.type] -= bins;
        used[load.type] += bins;
        for (int entry = 0; entry < load.length(); entry++) {
            demand[load.kind(entry)] -= load.amount(entry) * bins;
            piecesLeft -= load.amount(entry) * bins;
        }
    }

    /** The same load in the cheapest type in supply that holds it. Types are numbered by rising cost. */
    Load cheapest(Load load) {
        for (int type = 0; instance.costs[type] < instance.costs[load.type]; type++) {
            if (supply[type] > 0 && instance.holds(type, load)) {
                return load.in(type);
            }
        }
        return load;
    }
}
