package dev.headstart.impl.packing.bins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes pieces fit a fixed set of bins by first letting the bins overflow. A step takes an overfull bin and exchanges
 * one or two of its pieces for up to two of another bin's, if that lowers the weighted overflow. Where nothing does,
 * the weights of its overfull dimensions rise, so that the overflow moves on. After Morris's breakout method (1993).
 */
final class Overloads {
    private static final int MOST_GROUPS = 64;
    private static final int NONE = -1;
    private static final double HEAVIEST = 1e30;
    /** The mean share by which a weight rises. */
    private static final double RAISE = 0.7;
    /** After two rises for each bin, the weights are raised to this power. */
    private static final double DECAY = 0.95;
    /** Bins with up to this many kinds also exchange pairs of pieces. */
    private static final int PAIRS = 4;
    /** The bins that are looked at for a better exchange once one has been found. */
    private static final int SCAN = 8;

    /** A bin, with the groups of pieces that can leave it together. Group 0 is empty. */
    private final class Bin {
        Load load;
        final double[] excess = new double[dimensions];
        final double[] weights = units.clone();
        double penalty;
        int groups;
        int[] members = new int[0];
        double[] sizes = new double[0];

        Bin(Load load) {
            this.load = load;
        }
    }

    private final Instance instance;
    private final int dimensions;
    private final SplittableRandom random;
    private final double[] units;
    private final Bin[] bins;
    private final List<Bin> overfull = new ArrayList<>();
    private long work;
    private int raises;

    private double bestChange;
    private int bestLeaving;
    private int bestComing;

    Overloads(Instance instance, List<Load> loads, SplittableRandom random) {
        this.instance = instance;
        this.random = random;
        dimensions = instance.dimensions;
        units = new double[dimensions];
        Arrays.setAll(units, dimension -> 1.0 / (double) instance.largest[dimension]);
        bins = loads.stream().map(Bin::new).toArray(Bin[]::new);
        for (Bin bin : bins) {
            refresh(bin);
        }
    }

    long work() {
        return work;
    }

    boolean allFit() {
        return overfull.isEmpty();
    }

    List<Load> loads() {
        return Arrays.stream(bins).map(bin -> bin.load).toList();
    }

    /** Puts more pieces where they overflow least. */
    void insert(Load pieces) {
        for (int entry = 0; entry < pieces.length(); entry++) {
            insert(pieces.kind(entry), pieces.amount(entry));
        }
    }

    private void insert(int kind, int pieces) {
        for (int left = pieces; left > 0; ) {
            int portion = 1 + left / 8;
            Bin best = bins[0];
            double least = Double.POSITIVE_INFINITY;
            for (Bin bin : bins) {
                double change = -bin.penalty;
                for (int dimension = 0; dimension < dimensions; dimension++) {
                    double excess = bin.excess[dimension] + (double) instance.sizes[kind][dimension] * portion;
                    change += bin.weights[dimension] * (excess + Math.abs(excess));
                }
                if (change < least) {
                    least = change;
                    best = bin;
                }
            }
            work += (long) bins.length * dimensions + best.load.length();
            best.load = best.load.plus(kind, portion);
            refresh(best);
            left -= portion;
        }
    }

    /** One exchange, or one rise of weights. Some bin must be overfull. */
    void step() {
        Bin from = overfull.get(random.nextInt(overfull.size()));
        Bin partner = from;
        bestChange = -1e-9 * from.penalty;
        int offset = random.nextInt(bins.length);
        int last = bins.length;
        for (int seen = 0; seen < last; seen++) {
            Bin other = bins[offset + seen < bins.length ? offset + seen : offset + seen - bins.length];
            if (other != from && improves(from, other)) {
                last = partner == from ? Math.min(last, seen + SCAN) : last;
                partner = other;
            }
        }
        work += 20;
        if (partner == from) {
            raise(from);
            return;
        }
        for (int member = 0; member < 2; member++) {
            move(from.members[2 * bestLeaving + member], from, partner);
            move(partner.members[2 * bestComing + member], partner, from);
        }
        refresh(from);
        refresh(partner);
    }

    private static void move(int kind, Bin from, Bin to) {
        if (kind != NONE) {
            from.load = from.load.plus(kind, -1);
            to.load = to.load.plus(kind, 1);
        }
    }

    /** Looks for an exchange between two bins that beats the best so far. */
    private boolean improves(Bin from, Bin other) {
        boolean found = false;
        double before = from.penalty + other.penalty;
        double limit = before + bestChange;
        double[] mine = from.sizes;
        double[] theirs = other.sizes;
        for (int leaving = 1; leaving < from.groups; leaving++) {
            for (int coming = 0; coming < other.groups; coming++) {
                double after = 0;
                for (int dimension = 0; dimension < dimensions && after < limit; dimension++) {
                    double shift = mine[leaving * dimensions + dimension] - theirs[coming * dimensions + dimension];
                    double here = from.excess[dimension] - shift;
                    double there = other.excess[dimension] + shift;
                    after += from.weights[dimension] * (here + Math.abs(here))
                            + other.weights[dimension] * (there + Math.abs(there));
                }
                if (after < limit) {
                    limit = after;
                    bestChange = after - before;
                    bestLeaving = leaving;
                    bestComing = coming;
                    found = true;
                }
            }
        }
        work += 3L * from.groups * other.groups;
        return found;
    }

    private void raise(Bin bin) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            if (bin.excess[dimension] > 0) {
                double raised = bin.weights[dimension] * (1 + RAISE * (0.5 + random.nextDouble()));
                bin.weights[dimension] = Math.min(raised, HEAVIEST * units[dimension]);
            }
        }
        if (bin.groups == MOST_GROUPS) {
            refresh(bin);
        }
        weigh(bin);
        if (++raises % (2 * bins.length) == 0) {
            for (Bin each : bins) {
                for (int dimension = 0; dimension < dimensions; dimension++) {
                    each.weights[dimension] =
                            units[dimension] * StrictMath.pow(each.weights[dimension] / units[dimension], DECAY);
                }
                weigh(each);
            }
        }
    }

    private void weigh(Bin bin) {
        boolean wasOverfull = bin.penalty > 0;
        bin.penalty = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            bin.penalty += bin.weights[dimension] * 2 * Math.max(0, bin.excess[dimension]);
        }
        if (bin.penalty > 0 && !wasOverfull) {
            overfull.add(bin);
        } else if (bin.penalty == 0 && wasOverfull) {
            overfull.remove(bin);
        }
    }

    private void refresh(Bin bin) {
        Load load = bin.load;
        int length = load.length();
        for (int dimension = 0; dimension < dimensions; dimension++) {
            double excess = (double) -instance.capacities[load.type][dimension];
            for (int entry = 0; entry < length; entry++) {
                excess += (double) instance.sizes[load.kind(entry)][dimension] * load.amount(entry);
            }
            bin.excess[dimension] = excess;
        }
        weigh(bin);
        boolean inPairs = length <= PAIRS;
        int room = Math.min(MOST_GROUPS, 1 + length + (inPairs ? length * (length + 1) / 2 : 0));
        if (bin.members.length < 2 * room) {
            bin.members = new int[2 * room];
            bin.sizes = new double[room * dimensions];
        }
        bin.groups = 0;
        addGroup(bin, NONE, NONE);
        for (int entry = 0; entry < length && bin.groups < room; entry++) {
            addGroup(bin, load.kind(length < MOST_GROUPS ? entry : random.nextInt(length)), NONE);
        }
        for (int first = 0; inPairs && first < length; first++) {
            for (int second = load.amount(first) > 1 ? first : first + 1; second < length; second++) {
                addGroup(bin, load.kind(first), load.kind(second));
            }
        }
        work += 30 + 2L * dimensions * (length + bin.groups);
    }

    private void addGroup(Bin bin, int first, int second) {
        bin.members[2 * bin.groups] = first;
        bin.members[2 * bin.groups + 1] = second;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            long size = (first == NONE ? 0 : instance.sizes[first][dimension])
                    + (second == NONE ? 0 : instance.sizes[second][dimension]);
            bin.sizes[bin.groups * dimensions + dimension] = (double) size;
        }
        bin.groups++;
    }
}
