package dev.headstart.impl.replenishment.echelon;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.spi.Context;
import java.util.Arrays;

/**
 * A quick plan: the same warehouses order at a fixed interval. It tries intervals that grow by half. If they all run
 * into a cost that stands for a ban, it takes every order that is none.
 */
public final class Cadence {
    private static final double BAN = 1e9;

    private Cadence() {}

    /** The best such orders, or the first ones if it is told to stop. */
    public static boolean[] orders(Chain chain, Context context) {
        int first = chain.periods;
        double[] totals = new double[chain.retailers];
        for (int retailer = 0; retailer < chain.retailers; retailer++) {
            first = Math.min(first, chain.firstDemand(retailer));
            totals[retailer] = Arrays.stream(chain.demand[retailer]).sum();
        }
        OrderSet trial = new OrderSet(chain);
        boolean[] best = new boolean[chain.orders];
        double least = Double.POSITIVE_INFINITY;
        for (int interval = 1; interval < 2 * chain.periods; interval += Math.max(1, interval / 2)) {
            boolean[] orders = chain.repair(every(interval, first, chain, totals, context));
            if (trial.reset(orders) < least) {
                least = trial.cost();
                best = orders;
            }
            if (context.shouldStop()) {
                break;
            }
        }
        double dearest = dearestRealOrder(chain);
        if (least > dearest) {
            boolean[] all = new boolean[chain.orders];
            for (int order = 0; order < all.length; order++) {
                all[order] = chain.orderCost[order] <= dearest;
            }
            return trial.reset(chain.repair(all)) < least ? all : best;
        }
        return best;
    }

    /** A cost above this is taken for a ban. A plan that pays one would set the scale of all later prices. */
    private static double dearestRealOrder(Chain chain) {
        return BAN
                * Arrays.stream(chain.orderCost).filter(cost -> cost > 0).min().orElse(0);
    }

    /** Takes warehouses greedily, for as long as one saves more in transport than its orders cost. */
    private static boolean[] every(int interval, int first, Chain chain, double[] totals, Context context) {
        double[] fixed = new double[chain.warehouses];
        for (int warehouse = 0; warehouse < fixed.length; warehouse++) {
            for (int period = first; period < chain.periods; period += interval) {
                fixed[warehouse] += chain.orderCost[warehouse * chain.periods + period];
            }
        }
        double[] paying = new double[chain.retailers];
        for (int retailer = 0; retailer < paying.length; retailer++) {
            int[] lanes = chain.lanes[retailer];
            paying[retailer] = lanes.length == 0 ? 0 : chain.transport[retailer][lanes[lanes.length - 1]];
        }
        boolean[] orders = new boolean[chain.orders];
        for (int taken = 0; taken < fixed.length && (taken == 0 || !context.shouldStop()); taken++) {
            double[] balance = fixed.clone();
            for (int retailer = 0; retailer < paying.length; retailer++) {
                for (int warehouse : chain.lanes[retailer]) {
                    double saving = paying[retailer] - chain.transport[retailer][warehouse];
                    if (saving <= 0) {
                        break;
                    }
                    balance[warehouse] -= saving * totals[retailer];
                }
            }
            int chosen = KeySort.order(balance)[0];
            if (taken > 0 && balance[chosen] >= 0) {
                break;
            }
            for (int period = first; period < chain.periods; period += interval) {
                orders[chosen * chain.periods + period] = true;
            }
            for (int retailer = 0; retailer < paying.length; retailer++) {
                paying[retailer] = Math.min(paying[retailer], chain.transport[retailer][chosen]);
            }
        }
        return orders;
    }
}
