package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.List;

/** Finds loads that are worth more, at given prices, than their bin asks for. */
interface Pricer {
    /** The answer to one set of prices. */
    final class Finds {
        final List<Load> loads = new ArrayList<>();
        /** For each type, the worth of the best load found, or what the bin asks for if that is more. */
        final double[] worths;
        /** Whether no load is worth more than that. */
        boolean exact = true;

        Finds(double[] asked) {
            worths = asked.clone();
        }

        void add(Load load, double worth) {
            loads.add(load);
            worths[load.type] = Math.max(worths[load.type], worth);
        }
    }

    /** The effort at which a pricer does all that it can to be exact. Each level from 0 up costs a few times more. */
    int FULL_EFFORT = 3;

    /**
     * Prices the rest of a layout: its demand, in its supply.
     *
     * @param asked for each type, the worth that a load must exceed
     */
    Finds price(Layout rest, double[] prices, double[] asked, int effort, Run<Packing> run);

    static Pricer of(Instance instance) {
        return LoadTable.isAffordable(instance) ? new LoadTable(instance) : new LoadSearch(instance);
    }
}
