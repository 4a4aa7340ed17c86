package dev.headstart.impl.packing.circles;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Tries to fit a changed set of circles into a bin, and remembers what came of each set. */
final class Fitting {
    /** No set that covers more is worth a try. */
    private static final double DENSEST = 0.95;

    private static final int MOST_REMEMBERED = 200_000;
    private static final int MOST_REMEMBERED_CIRCLES = 1_000_000;
    private static final int SMALL = 24;
    private static final double TEMPERATURE = 0.03;

    private final Grid grid;
    private final SplittableRandom random;
    private final Stock stock;
    private final Map<Long, Sheet> successes = new HashMap<>();
    private final Map<Long, Integer> failures = new HashMap<>();
    private int rememberedCircles;

    Fitting(Grid grid, SplittableRandom random) {
        this.grid = grid;
        this.random = random;
        stock = Stock.empty(grid);
    }

    /**
     * A draft: the sheet without the circles at some places, and with circles of some kinds, which take those places or
     * have NaN for coordinates.
     */
    Sheet draft(Sheet sheet, int[] removed, int[] added) {
        int size = sheet.size() - removed.length + added.length;
        int[] kinds = new int[size];
        double[] x = new double[size];
        double[] y = new double[size];
        int filled = 0;
        for (; filled < added.length; filled++) {
            kinds[filled] = added[filled];
            x[filled] = filled < removed.length ? sheet.x[removed[filled]] : Double.NaN;
            y[filled] = filled < removed.length ? sheet.y[removed[filled]] : Double.NaN;
        }
        int skipped = 0;
        for (int index = 0; index < sheet.size(); index++) {
            if (skipped < removed.length && removed[skipped] == index) {
                skipped++;
            } else {
                kinds[filled] = sheet.kinds[index];
                x[filled] = sheet.x[index];
                y[filled++] = sheet.y[index];
            }
        }
        return new Sheet(grid, kinds, x, y);
    }

    /** Up to {@code most} different places of a sheet, at random and in rising order. */
    int[] places(Sheet sheet, int most) {
        if (most == 0) {
            return new int[0];
        }
        int one = random.nextInt(sheet.size());
        int other = most == 1 ? one : random.nextInt(sheet.size());
        return one == other ? new int[] {one} : new int[] {Math.min(one, other), Math.max(one, other)};
    }

    /** Whether nothing plain speaks against a draft. */
    boolean isPlausible(Sheet draft) {
        return draft.weight <= grid.payload
                && draft.size() <= Overlaps.MOST_CIRCLES
                && (draft.size() < 2 || (draft.share <= DENSEST && !grid.conflict(draft.kinds[0], draft.kinds[1])));
    }

    /** How often this set has been tried in vain. */
    int failures(Sheet draft) {
        return failures.getOrDefault(fingerprint(draft), 0);
    }

    /** A layout of a plausible draft's circles, or null if none was found in about this many hops. */
    @Nullable
    Sheet fit(Sheet draft, int hops, Effort effort) {
        effort.spend(100 + 30L * draft.size());
        long fingerprint = fingerprint(draft);
        Sheet known = successes.get(fingerprint);
        if (known != null && Arrays.equals(known.kinds, draft.kinds)) {
            return known;
        }
        Sheet sheet = Double.isNaN(draft.top) ? null : grid.snap(draft.kinds, draft.x, draft.y);
        int failed = failures.getOrDefault(fingerprint, 0);
        if (sheet == null) {
            sheet = search(draft, hops, failed, effort);
        }
        if (sheet == null && failed == (draft.size() <= SMALL / 4 ? 0 : 1) && draft.size() <= SMALL) {
            sheet = exactly(draft, effort);
        }
        if (failures.size() >= MOST_REMEMBERED || rememberedCircles >= MOST_REMEMBERED_CIRCLES) {
            failures.clear();
            successes.clear();
            rememberedCircles = 0;
        }
        if (sheet == null) {
            failures.put(fingerprint, failed + 1);
        } else {
            successes.put(fingerprint, sheet);
            rememberedCircles += sheet.size() + 10;
        }
        return sheet;
    }

    private @Nullable Sheet search(Sheet draft, int hops, int failed, Effort effort) {
        Hopping hopping = new Hopping(grid, draft, random);
        if (failed % 3 == 2) {
            hopping.restart();
        }
        Sheet sheet = null;
        for (int hop = 0; sheet == null && hopping.sinceProgress() < hops && (hop == 0 || effort.remains()); hop++) {
            hopping.hop(TEMPERATURE, effort);
            sheet = hopping.fitted();
        }
        return sheet;
    }

    /** The search needs a hair of room, so sets that fit with none are left to tangent placement. */
    private @Nullable Sheet exactly(Sheet draft, Effort effort) {
        stock.addEach(draft.kinds, 1);
        Sheet sheet = Greedy.fullest(grid, stock, effort);
        stock.clear();
        return sheet.size() == draft.size() ? sheet : null;
    }

    private static long fingerprint(Sheet sheet) {
        long hash = 0;
        for (int kind : sheet.kinds) {
            hash = (hash + kind + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }
}
