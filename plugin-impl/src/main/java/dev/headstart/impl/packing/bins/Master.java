package dev.headstart.impl.packing.bins;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The pattern LP over the loads known so far, for what is left of a layout: cover the demand within the supply. */
abstract class Master implements AutoCloseable {
    /**
     * What is carried from one master to the next.
     *
     * @param unit the cost of a typical bin
     */
    record Seed(List<Load> loads, List<Double> prices, double unit) {}

    /** Makes an LP that follows a layout as bins are added to it. */
    interface Maker {
        Master make(Layout rest, Seed seed);
    }

    final Instance instance;
    final Layout rest;
    final double unit;
    /** The price of each kind. */
    final double[] prices;
    /** What a load of each type must be worth to lower the LP's value: the cost, and a rent for scarce supply. */
    final double[] asked;

    final List<Load> columns = new ArrayList<>();
    /** The bins of each column that the last solve knew. */
    double[] values = new double[0];

    double objective;

    private final Set<Load> known = new HashSet<>();

    Master(Layout rest, Seed seed) {
        this.rest = rest;
        instance = rest.instance;
        unit = seed.unit();
        prices = seed.prices().stream().mapToDouble(Double::doubleValue).toArray();
        asked = instance.costs.clone();
    }

    /** Solves, and says whether there are values and prices. */
    abstract boolean solve(Run<Packing> run);

    /** Takes note of the bins that were added to the layout. */
    abstract void follow();

    /** The share of the objective by which the last solve may have missed the optimum over the known loads. */
    abstract double doubt();

    /** Whether it gives the LP's vertices, whose prices swing from solve to solve. */
    abstract boolean isSimplex();

    /** Adds the part of a load that is still wanted, and says whether that was new. */
    boolean add(Load offered) {
        Load load = offered.within(rest.demand);
        return load.length() > 0 && rest.supply[load.type] > 0 && known.add(load) && columns.add(load);
    }

    void forgetColumns() {
        columns.clear();
        known.clear();
        values = new double[0];
    }

    int rows() {
        int rows = 0;
        for (int demand : rest.demand) {
            rows += demand > 0 ? 1 : 0;
        }
        return rows + instance.types;
    }

    /** The numbers of the columns in use and of the most promising others, this many for each row. */
    int[] core(int perRow) {
        double[] losses = new double[columns.size()];
        int inUse = 0;
        for (int column = 0; column < losses.length; column++) {
            Load load = columns.get(column).within(rest.demand);
            boolean needed = column >= values.length || values[column] > 0;
            inUse += needed ? 1 : 0;
            losses[column] = needed ? Double.NEGATIVE_INFINITY : asked[load.type] - load.worth(prices);
        }
        return Arrays.stream(KeySort.order(losses))
                .limit(Math.max(inUse, 100 + (long) perRow * rows()))
                .toArray();
    }

    Seed seed() {
        return new Seed(
                Arrays.stream(core(5)).mapToObj(columns::get).toList(),
                Arrays.stream(prices).boxed().toList(),
                unit);
    }

    @Override
    public void close() {}
}
