package dev.headstart.impl.packing.bins;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Run;
import java.util.Arrays;

/**
 * Completes a layout from the LP: packs the bins that it uses most, solves again for the rest with new loads, and so
 * on. Gives up once the LP says that the best plan cannot be matched.
 */
final class Dive {
    private static final int ROUNDS_AT_START = 10;
    private static final int ROUNDS = 3;
    private static final double LEAST_SHARE = 0.03;
    private static final double MOST_SHARE = 0.2;
    private static final double WHOLE = 1e-6;
    private static final double ROUGHLY_WHOLE = 0.03;

    private final Layout layout;
    private final Pricer pricer;
    private final double noise;
    /** The cost of the packed bins plus the LP's value, at the last step. */
    private double outlook = Double.NEGATIVE_INFINITY;

    /** A dive from a layout that it may change. Noise from 0 to 1 varies the choice of bins. */
    Dive(Layout start, Pricer pricer, double noise) {
        layout = start;
        this.pricer = pricer;
        this.noise = noise;
    }

    /** Dives, in steps so large that it takes about this much work at most, and offers what comes of it. */
    void descend(Master.Maker maker, Master.Seed seed, long work, Run<Packing> run) {
        long mostWork = run.spent() + work;
        try (Master master = maker.make(layout, seed)) {
            long before = run.spent();
            while (!layout.isComplete() && settle(master, run) && run.spent() < mostWork + work) {
                double share = (run.spent() - before) / (2.0 * Math.max(work / 8, mostWork - run.spent()));
                before = run.spent();
                if (!pack(master, Math.max(LEAST_SHARE, Math.min(MOST_SHARE, share)), run) || layout.isComplete()) {
                    break;
                }
                master.follow();
            }
        }
        layout.lift();
        Incumbent.of(layout.instance, run).offer(FirstFit.pack(layout, run), run);
    }

    /** Solves the LP for the rest, adding loads while it is dearer than at the last step. Says whether to go on. */
    private boolean settle(Master master, Run<Packing> run) {
        Relaxation relaxation = new Relaxation(layout, pricer, 1);
        double packed = layout.cost();
        int rounds = Double.isFinite(outlook) ? ROUNDS : ROUNDS_AT_START;
        for (int round = 0; master.solve(run); round++) {
            double value = packed + master.objective;
            double slack = 1e-3 * master.unit;
            boolean beaten = value > run.bestCost() + slack + master.doubt() * master.objective;
            boolean settled =
                    value <= Math.max(outlook, packed + relaxation.estimate()) + slack && master.doubt() < 0.005;
            if ((settled && !beaten) || round >= (beaten ? 3 : 1) * rounds || relaxation.hasConverged()) {
                outlook = value;
                return !beaten;
            }
            relaxation.generate(master, run);
            if (relaxation.hasConverged() && master.isSimplex()) {
                outlook = value;
                return !beaten;
            }
        }
        return false;
    }

    /** Packs the whole part of the LP's solution, and then its largest fractions, up to a share of its bins. */
    private boolean pack(Master master, double share, Run<Packing> run) {
        double[] values = master.values;
        double[] keys = new double[values.length];
        for (int column = 0; column < keys.length; column++) {
            keys[column] = values[column] > WHOLE
                    ? -values[column] * (1 + noise * run.random().nextDouble())
                    : 0;
        }
        int[] order = KeySort.order(keys);
        int packed = 0;
        for (int column : order) {
            // The large values of a rough master are off by whole bins, so only a part of them is packed at a time.
            int bins = (int) (master.isSimplex() ? values[column] + WHOLE : values[column] + ROUGHLY_WHOLE);
            int heldBack =
                    bins < 2 ? 0 : master.isSimplex() ? noise > 0 ? run.random().nextInt(2) : 0 : bins / 4;
            packed += bins > 0 ? layout.addWithin(master.columns.get(column), bins - heldBack) : 0;
        }
        int wanted =
                1 + (int) (share * Math.min(master.rows(), Arrays.stream(values).sum()));
        for (int rank = 0; rank < order.length && packed < wanted && keys[order[rank]] < 0; rank++) {
            Load load = master.columns.get(order[rank]);
            if (packed == 0 || load.repeats(layout.demand) > 0) {
                packed += layout.addWithin(load, 1);
            }
        }
        return packed > 0;
    }
}
