package dev.headstart.impl.location.layers;

import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Opens, closes and swaps sites, level by level, and shakes the result to leave local optima.
 *
 * <p>One pass over the customers prices every move on a level, as in Resende and Werneck (2007).
 */
public final class LayerSearch {
    private final Layers layers;
    private final Run<?> run;
    private final int[] starts;
    private final int[] sites;
    private final double[] costs;
    private final double[] gains;
    private final double[] losses;
    private final double[][] overlaps;
    private final boolean[] locked;
    private int toOpen;
    private int toClose;

    /** A search that counts its work in this run. */
    public LayerSearch(Layers layers, Run<?> run) {
        this.layers = layers;
        this.run = run;
        starts = layers.levelStarts();
        int count = starts[starts.length - 1];
        sites = new int[count];
        costs = new double[count];
        gains = new double[count];
        losses = new double[count];
        overlaps = new double[count][0];
        locked = new boolean[count];
    }

    /** How many failed shakes in a row are worth trying: few when the bound leaves little to gain. */
    public static int patience(Run<?> run) {
        return Math.abs(run.bestCost() - run.bound()) <= 0.002 * Math.abs(run.bestCost()) ? 20 : 120;
    }

    /** Changes the sites until no single move helps, and returns their cost. */
    public double descend(boolean[] open) {
        int levels = starts.length - 1;
        int level = levels - 1;
        double cost = survey(level, open);
        for (int idle = 0; !run.shouldStop(); ) {
            int first = toOpen;
            int second = toClose;
            if (first >= 0 || second >= 0) {
                flip(open, first, second);
                double after = survey(level, open);
                if (after < cost) {
                    cost = after;
                    idle = 0;
                    continue;
                }
                flip(open, first, second); // the gain was only rounding
            }
            if (++idle == levels) {
                break;
            }
            level = (level + 1) % levels;
            cost = Math.min(cost, survey(level, open));
        }
        return cost;
    }

    /** Shakes and descends until so many tries in a row have failed, or the run has spent this much work. */
    public void explore(boolean[] start, int patience, long mostWork, Consumer<boolean[]> onBetter) {
        boolean[] current = start.clone();
        double best = descend(current);
        onBetter.accept(current);
        for (int failures = 0; failures < patience && run.spent() < mostWork && !run.shouldStop(); failures++) {
            boolean[] trial = current.clone();
            for (int shakes = 1 + run.random().nextInt(4); shakes > 0; shakes--) {
                shake(trial, run.random());
            }
            descend(trial);
            Arrays.fill(locked, false);
            double cost = descend(trial);
            current = cost <= best ? trial : current;
            if (cost < best) {
                best = cost;
                failures = 0;
                onBetter.accept(trial);
            }
        }
    }

    /** Opens or closes a site at random, and keeps it so for the next descent. */
    private void shake(boolean[] open, SplittableRandom random) {
        int level = random.nextInt(starts.length - 1);
        boolean wanted = random.nextBoolean();
        int count = 0;
        for (int site = starts[level]; site < starts[level + 1]; site++) {
            if (open[site] == wanted && !locked[site]) {
                sites[count++] = site;
            }
        }
        if (count > 0) {
            int site = sites[random.nextInt(count)];
            open[site] = !wanted;
            locked[site] = true;
        }
    }

    private static void flip(boolean[] open, int first, int second) {
        if (first >= 0) {
            open[first] = !open[first];
        }
        if (second >= 0) {
            open[second] = !open[second];
        }
    }

    /** Finds the best move on a level, and returns the cost as it stands. */
    private double survey(int level, boolean[] open) {
        long work = layers.prepare(level, open);
        double total = 0;
        for (int site = starts[0]; site < gains.length; site++) {
            total += open[site] ? layers.openingCost(site) : 0;
            gains[site] = 0;
            losses[site] = 0;
            if (open[site] && site >= starts[level] && site < starts[level + 1]) {
                overlaps[site] = overlaps[site].length == 0 ? new double[gains.length] : overlaps[site];
                Arrays.fill(overlaps[site], 0);
                work += gains.length;
            }
        }
        for (int customer = 0; customer < layers.customerCount(); customer++) {
            int count = layers.ways(level, open, customer, sites, costs);
            total += book(layers.fallback(customer), count, open);
            work += 4L * count + 10;
        }
        run.spend(work);
        choose(starts[level], starts[level + 1], open);
        return total;
    }

    private double book(double fallback, int count, boolean[] open) {
        double least = fallback;
        double second = fallback;
        int serving = -1;
        for (int way = 0; way < count; way++) {
            if (open[sites[way]] && costs[way] < second) {
                second = costs[way] < least ? least : costs[way];
                serving = costs[way] < least ? sites[way] : serving;
                least = costs[way] < least ? costs[way] : least;
            }
        }
        for (int way = 0; way < count; way++) {
            double cost = costs[way];
            if (cost < second && !open[sites[way]]) {
                gains[sites[way]] += cost < least ? least - cost : 0;
                if (serving >= 0) {
                    overlaps[serving][sites[way]] += second - (cost < least ? least : cost);
                }
            }
        }
        if (serving >= 0) {
            losses[serving] += second - least;
        }
        return least;
    }

    private void choose(int from, int to, boolean[] open) {
        double best = 0;
        toOpen = -1;
        toClose = -1;
        for (int site = from; site < to; site++) {
            gains[site] = open[site] ? layers.openingCost(site) - losses[site] : gains[site] - layers.openingCost(site);
            if (!locked[site] && gains[site] > best) {
                best = gains[site];
                toOpen = open[site] ? -1 : site;
                toClose = open[site] ? site : -1;
            }
        }
        for (int leaving = from; leaving < to; leaving++) {
            for (int site = from; open[leaving] && !locked[leaving] && site < to; site++) {
                double gain = gains[leaving] + gains[site] + overlaps[leaving][site];
                if (gain > best && !open[site] && !locked[site]) {
                    best = gain;
                    toOpen = site;
                    toClose = leaving;
                }
            }
        }
    }
}
