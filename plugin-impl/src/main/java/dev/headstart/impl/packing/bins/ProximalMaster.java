package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.List;

/**
 * The master in pure Java, solved roughly by the method of multipliers. Prices rise where the columns cover too little
 * and fall where they cover too much; in between, each column in turn takes the value at which it is worth just what
 * its bin asks for (Hildreth 1957). A sweep costs one look at each entry, and prices move slowly, so pricing finds
 * loads that are still good many solves later.
 */
final class ProximalMaster extends Master {
    /** The share by which a price rises in one step if its kind is not covered at all. */
    private static final double STRIDE = 0.03;

    private static final int STEPS = 15;
    private static final int SWEEPS = 3;

    /** The rows of the kinds and then those of the types, whose entries and demands are negative. */
    private final double[] duals;

    private final double[] strides;
    private final double[] lacks;
    private final double[] surpluses;
    private int[] starts = new int[1];
    private int[] entryRows = new int[0];
    private double[] entryAmounts = new double[0];
    private double[] costs = new double[0];
    private double[] yields = new double[0];
    private double doubt;

    ProximalMaster(Layout rest, Seed seed) {
        super(rest, seed);
        int rows = instance.kinds + instance.types;
        duals = new double[rows];
        strides = new double[rows];
        lacks = new double[rows];
        surpluses = new double[rows];
        seed.loads().forEach(this::add);
        for (Load load : columns) {
            if (isScarce(load.type)) {
                asked[load.type] = Math.max(asked[load.type], load.worth(prices));
            }
        }
    }

    private boolean isScarce(int type) {
        return rest.supply[type] < rest.piecesLeft();
    }

    @Override
    void follow() {
        keep(core(8));
    }

    private void keep(int[] core) {
        List<Load> loads = List.copyOf(columns);
        double[] old = values;
        forgetColumns();
        double[] kept = new double[core.length];
        for (int column : core) {
            if (add(loads.get(column)) && column < old.length) {
                kept[columns.size() - 1] =
                        Math.min(old[column], loads.get(column).repeats(rest.demand));
            }
        }
        values = Arrays.copyOf(kept, columns.size());
    }

    @Override
    boolean solve(Run<Packing> run) {
        if (columns.size() > 500 + 12 * rows()) {
            keep(core(8));
        }
        prepareRows();
        prepareColumns();
        int[] active = new int[values.length];
        long work = 40L * entryRows.length + 200L * values.length;
        for (int step = 0; step < STEPS; step++) {
            if (run.shouldStop()) {
                return false;
            }
            for (int row = 0; row < duals.length; row++) {
                duals[row] += strides[row] * (lacks[row] + surpluses[row]);
            }
            int count = 0;
            for (int column = 0; column < values.length; column++) {
                adjust(column);
                if (values[column] > 0) {
                    active[count++] = column;
                }
            }
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                for (int place = 0; place < count; place++) {
                    adjust(active[sweep % 2 == 0 ? count - 1 - place : place]);
                }
                keepDualsPositive();
            }
            work += (entryRows.length + 5L * values.length)
                    * (values.length + 4L * SWEEPS * count)
                    / (values.length + 1);
        }
        run.spend(2 * work);
        report();
        return true;
    }

    private void prepareRows() {
        double worth = 0;
        for (int kind = 0; kind < instance.kinds; kind++) {
            worth += prices[kind] * rest.demand[kind];
        }
        double typical = Math.max(worth, 0.01 * unit) / Math.max(1, rest.piecesLeft());
        for (int kind = 0; kind < instance.kinds; kind++) {
            int demand = rest.demand[kind];
            duals[kind] = demand > 0 ? prices[kind] : 0;
            lacks[kind] = demand;
            strides[kind] = STRIDE * (0.5 * typical + 0.5 * duals[kind]) / Math.max(1, demand);
        }
        for (int type = 0; type < instance.types; type++) {
            int row = instance.kinds + type;
            duals[row] = isScarce(type) ? asked[type] - instance.costs[type] : 0;
            lacks[row] = -rest.supply[type];
            strides[row] = STRIDE * Math.max(asked[type], 0.1 * unit) / Math.max(1, rest.supply[type]);
        }
    }

    private void prepareColumns() {
        values = Arrays.copyOf(values, columns.size());
        starts = new int[values.length + 1];
        costs = new double[values.length];
        yields = new double[values.length];
        int most = columns.stream().mapToInt(load -> load.length() + 1).sum();
        entryRows = new int[most];
        entryAmounts = new double[most];
        int entries = 0;
        for (int column = 0; column < values.length; column++) {
            Load load = columns.get(column);
            for (int entry = 0; entry < load.length(); entry++) {
                entryRows[entries] = load.kind(entry);
                entryAmounts[entries++] = load.amount(entry);
            }
            if (isScarce(load.type)) {
                entryRows[entries] = instance.kinds + load.type;
                entryAmounts[entries++] = -1;
            }
            double stiffness = 0;
            for (int entry = starts[column]; entry < entries; entry++) {
                stiffness += strides[entryRows[entry]] * entryAmounts[entry] * entryAmounts[entry];
                lacks[entryRows[entry]] -= entryAmounts[entry] * values[column];
            }
            starts[column + 1] = entries;
            costs[column] = instance.costs[load.type];
            yields[column] = 1 / stiffness;
        }
        Arrays.setAll(surpluses, row -> duals[row] > 0 ? 0 : Math.max(0, -lacks[row]));
    }

    private void adjust(int column) {
        double gain = -costs[column];
        for (int entry = starts[column]; entry < starts[column + 1]; entry++) {
            gain += entryAmounts[entry] * duals[entryRows[entry]];
        }
        double change = gain * yields[column];
        change = change < -values[column] ? -values[column] : change;
        if (change != 0) {
            values[column] += change;
            for (int entry = starts[column]; entry < starts[column + 1]; entry++) {
                int row = entryRows[entry];
                lacks[row] -= entryAmounts[entry] * change;
                duals[row] -= strides[row] * entryAmounts[entry] * change;
            }
        }
    }

    /** A row's surplus is a column that costs nothing. */
    private void keepDualsPositive() {
        for (int row = 0; row < duals.length; row++) {
            if (duals[row] < 0 || surpluses[row] > 0) {
                double change = Math.max(-surpluses[row], -duals[row] / strides[row]);
                surpluses[row] += change;
                duals[row] = surpluses[row] > 0 ? 0 : duals[row] + strides[row] * change;
            }
        }
    }

    private void report() {
        double highest = 1e6 * Math.max(unit, instance.costs[instance.types - 1]);
        Arrays.setAll(prices, kind -> Math.max(0, Math.min(highest, duals[kind])));
        Arrays.setAll(
                asked, type -> instance.costs[type] + Math.max(0, Math.min(highest, duals[instance.kinds + type])));
        objective = 0;
        for (int column = 0; column < values.length; column++) {
            objective += costs[column] * values[column];
        }
        double unbalanced = 0;
        for (int row = 0; row < duals.length; row++) {
            objective += duals[row] * lacks[row];
            unbalanced += Math.abs(duals[row] * lacks[row]);
        }
        doubt = 0.1 * unbalanced / Math.max(unit, objective);
    }

    @Override
    double doubt() {
        return doubt;
    }

    @Override
    boolean isSimplex() {
        return false;
    }
}
