package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Improves a layout by attempts. Each takes a window of bins (all of them, unless there are very many), makes a {@link
 * Trade} or adds pieces that were left over, and gives {@link Overloads} some work to make it all fit again. The work
 * for an attempt grows as attempts fail. An attempt that is under way carries on in the next turn.
 */
final class Repacking {
    private static final int WINDOW_ENTRIES = 1500;
    private static final int FEW_BINS = 8;
    private static final int SPARE_BINS = 30;
    private static final int MOST_DUDS = 40;
    private static final long WORK_PER_ENTRY = 300;

    /** The window as it was, the search, and the work at which it is given up. */
    private record Attempt(Layout layout, List<Load> window, Overloads search, long allowance) {}

    private final Instance instance;
    private @Nullable Attempt paused;
    private double pausedAtCost;
    private int failures;
    private long wasted;
    /** The pieces left over that the next attempt tries to add. */
    private int portion = 1;

    private Repacking(Instance instance) {
        this.instance = instance;
    }

    static Repacking of(Instance instance, Run<Packing> run) {
        return run.shared(Repacking.class, () -> new Repacking(instance));
    }

    /**
     * Searches until it has done the most work allowed, or has gained nothing for as long as its patience lasts.
     *
     * @return whether more search could gain anything
     */
    boolean improve(Run<Packing> run, long patience, long mostWork) {
        Incumbent incumbent = Incumbent.of(instance, run);
        Attempt attempt = pausedAtCost == run.bestCost() ? paused : null;
        Layout layout = attempt == null ? incumbent.copy(run) : attempt.layout();
        long gainedAt = run.spent();
        long offeredAt = run.spent();
        boolean unoffered = false;
        int duds = 0;
        while (duds < MOST_DUDS && run.spent() < Math.min(mostWork, gainedAt + patience) && !run.shouldStop()) {
            if (attempt == null) {
                attempt = begin(layout, run);
                duds = attempt == null ? duds + 1 : 0;
            } else if (advance(attempt, run)) {
                if (finish(attempt)) {
                    gainedAt = run.spent();
                    unoffered = true;
                }
                attempt = null;
                boolean due = run.spent() - offeredAt > 3000L * layout.batches().size();
                if (unoffered && (due || layout.cost() * (1 - run.gapTarget()) <= run.bound())) {
                    incumbent.offer(layout, run);
                    offeredAt = run.spent();
                    unoffered = false;
                }
            }
        }
        if (unoffered) {
            Layout whole = new Layout(layout);
            if (attempt != null) {
                attempt.window().forEach(load -> whole.add(load, 1));
            }
            incumbent.offer(whole, run);
        }
        paused = attempt;
        pausedAtCost = run.bestCost();
        return duds < MOST_DUDS;
    }

    /** Takes a window out of the layout and starts a search on it, or leaves the layout alone if no trade is found. */
    private @Nullable Attempt begin(Layout layout, Run<Packing> run) {
        SplittableRandom random = run.random();
        boolean complete = layout.isComplete();
        Load leftOvers = complete ? Load.empty(0) : someLeftOvers(layout);
        List<Load> window = new ArrayList<>();
        int entries = 0;
        while (entries < (window.size() < FEW_BINS ? 3 : 1) * WINDOW_ENTRIES
                && !layout.batches().isEmpty()) {
            window.add(layout.remove(roomyBatch(layout, random)));
            entries += window.get(window.size() - 1).length();
        }
        run.spend(20_000 + 100L * entries);
        Overloads search = null;
        // Emptying a bin takes time in the square of its entries, and cannot be stopped.
        boolean isWorkable = !window.isEmpty() && entries <= 4 * WINDOW_ENTRIES;
        if (complete && isWorkable) {
            Trade trade = Trade.choose(instance, window, layout.supply, random);
            search = trade == null ? null : traded(window, trade, random);
        } else if (isWorkable) {
            search = new Overloads(instance, withSpareBins(window, layout.supply), random);
            search.insert(leftOvers);
        }
        if (search == null) {
            window.forEach(load -> layout.add(load, 1));
            return null;
        }
        run.spend(search.work());
        long least = WORK_PER_ENTRY * (entries + 20) * (instance.types == 1 ? 100 : 10);
        boolean alone = instance.types == 1 && layout.batches().isEmpty();
        long allowance = alone ? least + wasted : least * Integer.lowestOneBit(1 + failures / 8);
        return new Attempt(layout, window, search, search.work() + allowance);
    }

    private Load someLeftOvers(Layout layout) {
        Load load = Load.empty(0);
        int left = portion;
        for (int kind = 0; kind < instance.kinds && left > 0; kind++) {
            int pieces = Math.min(left, layout.demand[kind]);
            load = pieces > 0 ? load.plus(kind, pieces) : load;
            left -= pieces;
        }
        return load;
    }

    /** Of a few random batches, the one with the most room. */
    private int roomyBatch(Layout layout, SplittableRandom random) {
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int draws = 1 << random.nextInt(4); draws > 0; draws--) {
            int batch = random.nextInt(layout.batches().size());
            Load load = layout.batches().get(batch).load();
            double room = instance.bulk(instance.capacities[load.type]) - load.worth(instance.bulks);
            if (room > most) {
                most = room;
                best = batch;
            }
        }
        return best;
    }

    private List<Load> withSpareBins(List<Load> window, int[] supply) {
        int[] left = supply.clone();
        window.forEach(load -> left[load.type]--);
        List<Load> loads = new ArrayList<>(window);
        for (int type = 0; type < left.length; type++) {
            for (int bin = 0; bin < Math.min(left[type], SPARE_BINS); bin++) {
                loads.add(Load.empty(type));
            }
        }
        return loads;
    }

    private Overloads traded(List<Load> window, Trade trade, SplittableRandom random) {
        List<Load> loads = new ArrayList<>();
        trade.opened().forEach(type -> loads.add(Load.empty(type)));
        for (int place = 0; place < window.size(); place++) {
            if (!trade.closed().contains(place)) {
                loads.add(window.get(place));
            }
        }
        Overloads search = new Overloads(instance, loads, random);
        for (int place : trade.closed()) {
            search.insert(window.get(place));
        }
        return search;
    }

    /** Takes a step, and says whether the attempt is over. */
    private static boolean advance(Attempt attempt, Run<Packing> run) {
        Overloads search = attempt.search();
        if (search.allFit() || search.work() >= attempt.allowance()) {
            return true;
        }
        long before = search.work();
        search.step();
        run.spend(search.work() - before);
        return false;
    }

    /** Puts the window back into the layout: as the search left it if that fits exactly, or else as it was. */
    private boolean finish(Attempt attempt) {
        Layout layout = attempt.layout();
        List<Load> loads = attempt.search().loads();
        boolean fits = attempt.search().allFit() && loads.stream().allMatch(load -> instance.holds(load.type, load));
        int first = layout.batches().size();
        (fits ? loads : attempt.window()).forEach(load -> layout.add(load, 1));
        if (fits && instance.types > 1 && layout.isComplete()) {
            for (int batch = layout.batches().size() - 1; batch >= first; batch--) {
                layout.add(layout.cheapest(layout.remove(batch)), 1);
            }
        }
        failures = fits ? failures / 2 : failures + 1;
        portion = fits ? Math.min(SPARE_BINS, portion + 1) : (portion + 1) / 2;
        wasted = fits ? 0 : wasted + attempt.search().work();
        return fits;
    }
}
