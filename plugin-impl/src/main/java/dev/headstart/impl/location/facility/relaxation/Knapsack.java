package dev.headstart.impl.location.facility.relaxation;

import dev.headstart.impl.arrays.KeySort;
import java.util.Arrays;

/**
 * A reusable knapsack solver, in parts or with whole items.
 *
 * <p>In parts, it takes linear time by selection. With whole items it starts from that solution and tries departures in
 * order of what they lose at the critical density, so it rarely looks at more than a few items. Pisinger (1997).
 */
final class Knapsack {
    private static final int WORK_LIMIT = 20_000;
    private static final int NO_TRAIL = -1;

    private int count;
    private int[] ids = new int[16];
    private double[] profits = new double[16];
    private long[] weights = new long[16];
    private double[] densities = new double[16];
    private boolean[] taken = new boolean[16];
    private int[] departures = new int[16];
    private double[] losses = new double[16];
    /** By departure: the least loss for each unit of weight that it or a later one puts in, and takes out. */
    private double[] ratesIn = new double[17];

    private double[] ratesOut = new double[17];
    private long totalWeight;

    /** In parts, the items before this place are taken whole, and this one fills the room that they leave. */
    private int critical;

    private long room;
    private double shortfall;
    private long work;

    private States states = new States();
    private States merged = new States();
    /** Pairs of a departure and the trail that came before it. */
    private int[] trails = new int[256];

    private int trailLength;
    private double bestGain;
    private int bestTrail;
    /** States that cannot pass this gain are dropped. */
    private double toBeat;

    /** Changes to the solution without the critical item, by rising weight and rising gain. */
    private static final class States {
        private long[] weights = new long[64];
        private double[] gains = new double[64];
        private int[] trails = new int[64];
        private int count;

        void restart(int most) {
            count = 0;
            if (weights.length < most) {
                weights = new long[2 * most];
                gains = new double[2 * most];
                trails = new int[2 * most];
            }
        }

        void add(long weight, double gain, int trail) {
            weights[count] = weight;
            gains[count] = gain;
            trails[count++] = trail;
        }
    }

    void clear() {
        count = 0;
        totalWeight = 0;
    }

    /** Adds an item with a positive profit. */
    void add(int id, double profit, long weight) {
        if (count == ids.length) {
            ids = Arrays.copyOf(ids, 2 * count);
            profits = Arrays.copyOf(profits, 2 * count);
            weights = Arrays.copyOf(weights, 2 * count);
            densities = new double[2 * count];
            taken = new boolean[2 * count];
            departures = new int[2 * count];
            losses = new double[2 * count];
            ratesIn = new double[2 * count + 1];
            ratesOut = new double[2 * count + 1];
        }
        ids[count] = id;
        profits[count] = profit;
        weights[count++] = weight;
        totalWeight += weight;
    }

    /** The most profit if items may be taken in part. Reorders the items. */
    double solveInParts(long capacity) {
        critical = count;
        room = 0;
        shortfall = 0;
        if (totalWeight > capacity) {
            select(capacity);
        }
        double profit = critical < count ? profits[critical] * criticalShare() : 0;
        for (int place = 0; place < count; place++) {
            taken[place] = place < critical;
            profit += place < critical ? profits[place] : 0;
        }
        return profit;
    }

    private void select(long capacity) {
        for (int place = 0; place < count; place++) {
            densities[place] = profits[place] / (double) weights[place];
        }
        work += 25L * count;
        room = capacity;
        int from = 0;
        int to = count;
        while (true) {
            double pivot = densities[(from + to) >>> 1];
            int denser = from;
            int lighter = to;
            long denserWeight = 0;
            for (int place = from; place < lighter; ) {
                if (densities[place] > pivot) {
                    denserWeight += weights[place];
                    swap(place++, denser++);
                } else if (densities[place] < pivot) {
                    swap(place, --lighter);
                } else {
                    place++;
                }
            }
            if (denserWeight > room) {
                to = denser;
                continue;
            }
            room -= denserWeight;
            for (critical = denser; critical < lighter; critical++) {
                if (weights[critical] > room) {
                    return;
                }
                room -= weights[critical];
            }
            from = lighter;
        }
    }

    private void swap(int first, int second) {
        int id = ids[first];
        double profit = profits[first];
        long weight = weights[first];
        double density = densities[first];
        ids[first] = ids[second];
        profits[first] = profits[second];
        weights[first] = weights[second];
        densities[first] = densities[second];
        ids[second] = id;
        profits[second] = profit;
        weights[second] = weight;
        densities[second] = density;
    }

    /**
     * At least the most profit from whole items: the profit of those taken, plus {@link #shortfall()}.
     *
     * @param known the profit of some items that fit, which spares the search all that is worse
     */
    double solveWhole(long capacity, double known) {
        double inParts = solveInParts(capacity);
        if (critical < count) {
            search(inParts * (1 + 1e-11) - known);
        }
        room = 0;
        double profit = shortfall;
        for (int place = 0; place < count; place++) {
            profit += taken[place] ? profits[place] : 0;
        }
        return profit;
    }

    private void search(double mostLoss) {
        double density = densities[critical];
        double hope = density * (double) room;
        toBeat = Math.max(0, hope - mostLoss);
        int candidates = 0;
        for (int place = 0; place < count; place++) {
            double loss = Math.abs(profits[place] - density * (double) weights[place]);
            if (loss < hope - toBeat) {
                departures[candidates] = place;
                losses[candidates++] = loss;
            }
        }
        KeySort.sort(losses, departures, 0, candidates);
        setRates(candidates, density);
        work += 4L * count + 40L * candidates;
        trailLength = 0;
        bestGain = 0;
        bestTrail = NO_TRAIL;
        states.restart(1);
        states.add(0, 0, NO_TRAIL);
        long limit = work + WORK_LIMIT;
        for (int next = 0; next < candidates && states.count > 0; next++) {
            if (work > limit) {
                shortfall = Math.max(toBeat, hope - losses[next]) - bestGain;
                break;
            }
            double nextLoss = next + 1 < candidates ? losses[next + 1] : Double.POSITIVE_INFINITY;
            depart(next, density, nextLoss + 1e-12 * hope);
        }
        for (int trail = bestTrail; trail != NO_TRAIL; trail = trails[trail + 1]) {
            taken[trails[trail]] = !taken[trails[trail]];
        }
    }

    /** Room that stays empty loses the critical density, and excess weight must go. */
    private void setRates(int candidates, double density) {
        ratesIn[candidates] = density;
        ratesOut[candidates] = Double.MAX_VALUE;
        for (int next = candidates - 1; next >= 0; next--) {
            double rate = losses[next] / (double) weights[departures[next]];
            boolean isOut = taken[departures[next]];
            ratesIn[next] = !isOut && rate < ratesIn[next + 1] ? rate : ratesIn[next + 1];
            ratesOut[next] = isOut && rate < ratesOut[next + 1] ? rate : ratesOut[next + 1];
        }
    }

    /** Merges the states with their copies that flip one item, keeping those for which another flip could pay. */
    private void depart(int departure, double density, double nextLoss) {
        int place = departures[departure];
        double rateIn = ratesIn[departure + 1];
        double rateOut = ratesOut[departure + 1];
        long weightChange = taken[place] ? -weights[place] : weights[place];
        double gainChange = taken[place] ? -profits[place] : profits[place];
        work += 16L * states.count + 20;
        merged.restart(2 * states.count);
        double richest = Double.NEGATIVE_INFINITY;
        int kept = 0;
        int flipped = 0;
        while (kept < states.count || flipped < states.count) {
            boolean keeps = flipped == states.count
                    || (kept < states.count && states.weights[kept] <= states.weights[flipped] + weightChange);
            int from = keeps ? kept++ : flipped++;
            long weight = states.weights[from] + (keeps ? 0 : weightChange);
            double gain = states.gains[from] + (keeps ? 0 : gainChange);
            if (gain <= richest) {
                continue;
            }
            richest = gain;
            boolean isBest = weight <= room && gain > bestGain;
            double left = (double) (room - weight);
            double ceiling = gain + density * left - toBeat;
            boolean hasFuture = ceiling > nextLoss && ceiling > left * (left > 0 ? rateIn : -rateOut);
            if (isBest || hasFuture) {
                int trail = keeps ? states.trails[from] : extend(states.trails[from], place);
                bestGain = isBest ? gain : bestGain;
                bestTrail = isBest ? trail : bestTrail;
                toBeat = bestGain > toBeat ? bestGain : toBeat;
                if (hasFuture) {
                    merged.add(weight, gain, trail);
                }
            }
        }
        States spare = states;
        states = merged;
        merged = spare;
    }

    private int extend(int trail, int place) {
        if (trailLength == trails.length) {
            trails = Arrays.copyOf(trails, 2 * trailLength);
        }
        trails[trailLength++] = place;
        trails[trailLength++] = trail;
        return trailLength - 2;
    }

    private double criticalShare() {
        return (double) room / (double) weights[critical];
    }

    int count() {
        return count;
    }

    int id(int place) {
        return ids[place];
    }

    /** How much of the item at this place the last solution takes. */
    double share(int place) {
        return taken[place] ? 1 : place == critical ? criticalShare() : 0;
    }

    /** The profit for each unit of weight at the margin; 0 if everything fits. */
    double criticalDensity() {
        return critical < count ? densities[critical] : 0;
    }

    /** How much better than the items taken the optimum may be, where the search ran out of work; otherwise 0. */
    double shortfall() {
        return shortfall;
    }

    /** The work since this was last asked. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }
}
