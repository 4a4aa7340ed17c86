package dev.headstart.impl.packing.circles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Empties bins by moving and exchanging circles so that full bins get fuller and light ones lighter.
 *
 * <p>A bin's load is its circles' area, mixed with their weight where a payload binds. An exchange is tried if it
 * raises the sum of the squared loads. Between exchanges, a longer search tries to fit the two lightest bins into one.
 */
final class BinEmptying {
    private static final int HOPS = 3;

    /** The mean loss in the squared loads that is accepted, times the circles in the bin. */
    private static final double SLIP = 0.002;

    /** About the share of a bin by which one more try may overshoot what has been fitted so far. */
    private static final double STEP = 0.02;

    private static final double TEMPERATURE = 0.03;
    private static final int[] NONE = {};

    private final Grid grid;
    private final SplittableRandom random;
    private final Fitting fitting;
    private final double[] loads;
    private final List<Sheet> sheets = new ArrayList<>();
    private int lightest;
    private double densest;
    private @Nullable Hopping merger;
    private int mergerPatience;
    private long merging;
    private long exchanging;

    BinEmptying(Grid grid, SplittableRandom random) {
        this.grid = grid;
        this.random = random;
        fitting = new Fitting(grid, random);
        double area = 0;
        double weight = 0;
        for (int kind = 0; kind < grid.kinds(); kind++) {
            area += grid.count[kind] * grid.share(kind) / 0.75;
            weight += grid.count[kind] * ((double) grid.weight[kind] / (double) grid.payload);
        }
        double byWeight = 1 / (1 + StrictMath.pow(area / weight, 6));
        loads = new double[grid.kinds()];
        Arrays.setAll(
                loads,
                kind -> (1 - byWeight) * grid.share(kind)
                        + byWeight * 0.75 * (double) grid.weight[kind] / (double) grid.payload);
    }

    /** Searches on from its own state, or from {@code known} if that has fewer bins, down to {@code bound} at best. */
    List<Sheet> advance(List<Sheet> known, double bound, Effort effort) {
        if (sheets.isEmpty() || known.size() < sheets.size()) {
            sheets.clear();
            sheets.addAll(known);
            densest = sheets.stream().mapToDouble(sheet -> sheet.share).max().orElse(0);
            merger = null;
            findLightest(effort);
        }
        while (sheets.size() > Math.max(1, bound) && effort.remains()) {
            long before = effort.spent();
            // With two bins nothing but a merger can help, and exchanges only prepare one.
            if (merging * (sheets.size() == 2 ? 0.2 : 5) <= exchanging) {
                merge(effort);
                merging += effort.spent() - before;
            } else {
                exchange(effort);
                exchanging += effort.spent() - before;
            }
        }
        return sheets;
    }

    private double load(Sheet sheet) {
        return load(sheet.kinds);
    }

    private double load(int[] kinds) {
        double load = 0;
        for (int kind : kinds) {
            load += loads[kind];
        }
        return load;
    }

    private void findLightest(Effort effort) {
        double least = Double.POSITIVE_INFINITY;
        for (int bin = 0; bin < sheets.size(); bin++) {
            double load = load(sheets.get(bin));
            effort.spend(3 + sheets.get(bin).size() / 2);
            if (load < least) {
                least = load;
                lightest = bin;
            }
        }
    }

    private int otherThan(int bin) {
        return (bin + 1 + random.nextInt(sheets.size() - 1)) % sheets.size();
    }

    /** The lightest of a few bins other than the lightest of all. */
    private int lightBin(int samples) {
        int best = otherThan(lightest);
        for (int sample = 1; sample < samples; sample++) {
            int bin = otherThan(lightest);
            best = load(sheets.get(bin)) < load(sheets.get(best)) ? bin : best;
        }
        return best;
    }

    private void merge(Effort effort) {
        effort.spend(2_000);
        if (sheets.size() > 2) {
            int target = lightBin(4);
            Sheet draft = fitting.draft(sheets.get(target), NONE, sheets.get(lightest).kinds);
            if (fitting.isPlausible(draft) && draft.share <= densest + STEP && isDue(draft)) {
                Sheet merged = fitting.fit(draft, 10 + draft.size(), effort);
                if (merged != null) {
                    replace(lightest, Sheet.empty(grid), target, merged, effort);
                }
            }
            return;
        }
        Hopping hopping = merger;
        if (hopping == null || hopping.sinceProgress() > mergerPatience) {
            Sheet draft = fitting.draft(sheets.get(1 - lightest), NONE, sheets.get(lightest).kinds);
            if (!fitting.isPlausible(draft)) {
                effort.spend(100L * draft.size());
                return;
            }
            boolean similar = grid.radius[grid.kinds() - 1] > 0.9 * grid.radius[0];
            mergerPatience = similar ? 10 + random.nextInt(draft.size()) : 20 * draft.size();
            hopping = new Hopping(grid, draft, random);
            if (merger != null && random.nextInt(5) > 0) {
                hopping.restart();
            }
            merger = hopping;
        }
        hopping.hop(TEMPERATURE, effort);
        Sheet merged = hopping.fitted();
        if (merged != null) {
            replace(0, Sheet.empty(grid), 1, merged, effort);
        }
    }

    /** Sets that have failed are tried ever more rarely. */
    private boolean isDue(Sheet draft) {
        int failed = fitting.failures(draft);
        return random.nextDouble() * (1.0 + 4.0 * failed * failed) < 1;
    }

    private void exchange(Effort effort) {
        int from = random.nextInt(3) == 0 ? lightest : lightBin(1 + random.nextInt(4));
        int to = otherThan(from);
        Sheet giver = sheets.get(from);
        Sheet taker = sheets.get(to);
        effort.spend(150 + 2L * (giver.size() + taker.size()));
        int[] given = fitting.places(giver, random.nextInt(4) == 0 ? 2 : 1);
        int[] returned = fitting.places(taker, (random.nextInt(5) + 1) / 2);
        int[] givenKinds = kindsAt(giver, given);
        int[] returnedKinds = kindsAt(taker, returned);
        double moved = load(givenKinds) - load(returnedKinds);
        double gain = moved * (load(taker) + moved - load(giver));
        if (gain < SLIP * StrictMath.log(1 - random.nextDouble()) / taker.size()
                || Arrays.equals(givenKinds, returnedKinds)) {
            return;
        }
        // The further past what it holds, the less likely a bin is to take more, unless it is far from full.
        double growth = share(givenKinds) - share(returnedKinds);
        double strain = Math.min(growth, taker.share + growth - (densest - 3 * STEP));
        if (strain * Math.sqrt(taker.size()) > -3 * STEP * StrictMath.log(1 - random.nextDouble())) {
            return;
        }
        Sheet fuller = fitting.draft(taker, returned, givenKinds);
        Sheet lighter = fitting.draft(giver, given, returnedKinds);
        effort.spend(200 + 15L * (giver.size() + taker.size()));
        if (!fitting.isPlausible(fuller) || !fitting.isPlausible(lighter) || !isDue(fuller) || !isDue(lighter)) {
            return;
        }
        Sheet newTaker = fitting.fit(fuller, HOPS + 2 * fitting.failures(fuller), effort);
        Sheet newGiver = newTaker == null ? null : fitting.fit(lighter, HOPS + 2 * fitting.failures(lighter), effort);
        if (newTaker != null && newGiver != null) {
            replace(from, newGiver, to, newTaker, effort);
        }
    }

    private static int[] kindsAt(Sheet sheet, int[] places) {
        int[] kinds = new int[places.length];
        Arrays.setAll(kinds, index -> sheet.kinds[places[index]]);
        return kinds;
    }

    private double share(int[] kinds) {
        double share = 0;
        for (int kind : kinds) {
            share += grid.share(kind);
        }
        return share;
    }

    private void replace(int from, Sheet giver, int to, Sheet taker, Effort effort) {
        double least = load(sheets.get(lightest));
        sheets.set(from, giver);
        sheets.set(to, taker);
        densest = Math.max(densest, taker.share);
        if (giver.size() == 0) {
            sheets.remove(from);
            findLightest(effort);
        } else if (Math.min(load(giver), load(taker)) <= least) {
            lightest = load(giver) <= load(taker) ? from : to;
        } else if (from == lightest || to == lightest) {
            findLightest(effort);
        }
    }
}
