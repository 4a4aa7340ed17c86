package dev.headstart.impl.replenishment.joint;

import dev.headstart.problem.Quantities;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Good orders for an item with a minimum quantity or price breaks, by a programme over the total ordered so far.
 *
 * <p>That total is kept to a list of levels: the net demand of each period, and what orders of exactly a threshold lead
 * to from there. Between two periods with no stock, all orders but one sit on a threshold, so the list holds the best
 * plan unless it had to be cut short, or prices favour a long run of such orders before the stock runs out.
 */
final class LevelProgramme {
    private static final int LEVELS_PER_PERIOD = 8;
    private static final int FEWEST_LEVELS = 400;
    private static final int MOST_STORED = 1 << 24;

    /** One item's levels, and for each period the first level that covers the demand before it. */
    static final class Levels {
        private final long[] scaled;
        private final double[] units;
        private final int[] firstEnough;

        private Levels(long[] scaled, double[] units, int[] firstEnough) {
            this.scaled = scaled;
            this.units = units;
            this.firstEnough = firstEnough;
        }
    }

    private final int[] open;
    private final int[] offsets;
    private double[] costs = {};
    private double[] nextCosts = {};
    private int[] origins = new int[1024];
    private long work;

    LevelProgramme(int periods) {
        open = new int[periods + 1];
        offsets = new int[periods];
    }

    static Levels levels(Article article) {
        long[] before = article.before;
        long[] needs = distinct(before.clone(), before.length);
        long total = needs[needs.length - 1];
        int most = Math.max(FEWEST_LEVELS, LEVELS_PER_PERIOD * before.length);
        long[] found = Arrays.copyOf(needs, most + needs.length * (2 * article.thresholds.length + 1));
        Set<Long> seen = new HashSet<>();
        for (long need : needs) {
            seen.add(need);
        }
        int count = needs.length;
        for (int next = 0; next < count && (next < needs.length || count < most); next++) {
            int above = Arrays.binarySearch(needs, found[next]);
            for (int tier = 0; tier < article.thresholds.length && found[next] < total; tier++) {
                long level = found[next] + article.thresholds[tier];
                if (level > needs[above < 0 ? -above - 1 : above + 1] && seen.add(level)) {
                    found[count++] = level;
                }
            }
        }
        for (int need = 1; need < needs.length && article.thresholds.length > 1; need++) {
            long level = needs[need] - article.smallest();
            if (level >= article.smallest() && seen.add(level)) {
                found[count++] = level;
            }
        }
        long[] scaled = distinct(found, count);
        double[] units = new double[scaled.length];
        for (int level = 0; level < units.length; level++) {
            units[level] = Article.UNIT * scaled[level];
        }
        int[] firstEnough = new int[before.length];
        for (int index = 0; index < before.length; index++) {
            firstEnough[index] = Arrays.binarySearch(scaled, before[index]);
        }
        return new Levels(scaled, units, firstEnough);
    }

    private static long[] distinct(long[] values, int count) {
        Arrays.sort(values, 0, count);
        int kept = 1;
        for (int next = 1; next < count; next++) {
            if (values[next] != values[kept - 1]) {
                values[kept++] = values[next];
            }
        }
        return Arrays.copyOf(values, kept);
    }

    /** The levels visited since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    /** Fills in the orders and returns their cost, which is infinite if the setups allow no plan. */
    double plan(Article article, Levels levels, double[] setups, Charges charges, long[] orders) {
        int count = 0;
        for (int index = 0; index < orders.length; index++) {
            orders[index] = 0;
            if (setups[index] < Article.NEVER) {
                open[count++] = index;
            }
        }
        open[count] = orders.length;
        if (article.before[open[0]] > 0) {
            return Article.NEVER;
        }
        if (costs.length < levels.scaled.length) {
            costs = new double[levels.scaled.length];
            nextCosts = new double[levels.scaled.length];
        }
        costs[0] = 0;
        int low = 0;
        int high = 0;
        int stored = 0;
        for (int turn = 0; turn < count; turn++) {
            int nextLow = levels.firstEnough[open[turn + 1]];
            int nextHigh = Math.max(high, nextLow);
            long ceiling = ceiling(article, setups, charges, turn, count, MOST_STORED / count < levels.scaled.length);
            while (nextHigh + 1 < levels.scaled.length && levels.scaled[nextHigh + 1] <= ceiling) {
                nextHigh++;
            }
            offsets[turn] = stored - nextLow;
            stored += nextHigh - nextLow + 1;
            origins = stored > origins.length ? Arrays.copyOf(origins, 2 * stored) : origins;
            for (int level = nextLow; level <= nextHigh; level++) {
                nextCosts[level] = level <= high ? costs[level] : Article.NEVER;
                origins[offsets[turn] + level] = level;
            }
            for (int tier = 0; tier < article.thresholds.length; tier++) {
                double unitCost = charges.unitCost(article, open[turn], article.prices[tier]);
                order(
                        levels,
                        article.thresholds[tier],
                        setups[open[turn]],
                        unitCost,
                        low,
                        high,
                        nextLow,
                        nextHigh,
                        offsets[turn]);
            }
            refundSurplus(
                    levels,
                    article.before[orders.length],
                    charges.lateness(open[turn]),
                    nextLow,
                    nextHigh,
                    offsets[turn]);
            work += (article.thresholds.length + 1L) * (nextHigh - low + 4);
            double[] swap = costs;
            costs = nextCosts;
            nextCosts = swap;
            low = nextLow;
            high = nextHigh;
        }
        return traceBack(levels, low, high, count, orders);
    }

    /** A total above which it is cheaper to leave the rest to one of the next orders. */
    private long ceiling(Article article, double[] setups, Charges charges, int turn, int count, boolean narrow) {
        long largest = article.thresholds[article.thresholds.length - 1];
        double unitCost = charges.unitCost(article, open[turn], article.lowestPrice());
        double ceiling = article.before[open[Math.min(count, narrow ? turn + 64 : count)]] + 2.0 * largest;
        for (int later = turn + 1; later < count && article.before[open[later]] + 2.0 * largest < ceiling; later++) {
            double saving = unitCost - charges.unitCost(article, open[later], article.lowestPrice());
            if (saving > 0) {
                double worthIt = Math.max((double) largest, setups[open[later]] / saving * Quantities.ONE);
                ceiling = Math.min(ceiling, article.before[open[later]] + largest + worthIt);
            }
        }
        return (long) ceiling;
    }

    private void order(
            Levels levels,
            long least,
            double setup,
            double unitCost,
            int low,
            int high,
            int nextLow,
            int nextHigh,
            int offset) {
        long[] scaled = levels.scaled;
        double[] units = levels.units;
        double cheapest = Article.NEVER;
        int origin = low;
        int from = low;
        for (int level = nextLow; level <= nextHigh; level++) {
            for (long reach = scaled[level] - least; from <= high && scaled[from] <= reach; from++) {
                double cost = costs[from] - unitCost * units[from];
                if (cost < cheapest) {
                    cheapest = cost;
                    origin = from;
                }
            }
            double cost = cheapest + setup + unitCost * units[level];
            if (cost < nextCosts[level]) {
                nextCosts[level] = cost;
                origins[offset + level] = origin;
            }
        }
    }

    /** What is ordered beyond the net demand bears no charge for lateness. */
    private void refundSurplus(Levels levels, long total, double lateness, int low, int high, int offset) {
        for (int level = high; level >= low && levels.scaled[level] > total; level--) {
            if (origins[offset + level] != level) {
                nextCosts[level] -= lateness * Article.UNIT * (levels.scaled[level] - total);
            }
        }
    }

    private double traceBack(Levels levels, int low, int high, int count, long[] orders) {
        int level = low;
        for (int other = low + 1; other <= high; other++) {
            level = costs[other] < costs[level] ? other : level;
        }
        double cost = costs[level];
        for (int turn = count - 1; turn >= 0 && cost < Article.NEVER; turn--) {
            int origin = origins[offsets[turn] + level];
            orders[open[turn]] = levels.scaled[level] - levels.scaled[origin];
            level = origin;
        }
        return cost;
    }
}
