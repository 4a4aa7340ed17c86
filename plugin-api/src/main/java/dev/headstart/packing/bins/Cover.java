package dev.headstart.packing.bins;

import dev.headstart.internal.CostUnit;
import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Knapsacks;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/** The last step of every price bound: the least cost of whole bins that are together worth as much as the pieces. */
final class Cover {
    private static final int BITS = 60;

    private record Offer(long worth, double cost) {}

    private Cover() {}

    /**
     * At most that cost, or infinity if the whole supply is worth too little.
     *
     * @param needed the worth of all the pieces
     * @param worths for each type, at least the worth of any pieces that fit one such bin
     */
    static double leastCost(BinPacking problem, BigInteger needed, BigInteger[] worths) {
        if (needed.signum() == 0) {
            return 0;
        }
        // Rounding the need down and the worths up only makes covering easier.
        int shift = Math.max(0, needed.bitLength() - BITS);
        long need = needed.shiftRight(shift).longValueExact();
        BigInteger available = BigInteger.ZERO;
        Map<Offer, Long> supplies = new LinkedHashMap<>();
        CostUnit unit = new CostUnit();
        for (int type = 0; type < worths.length; type++) {
            BinType bin = problem.bins().get(type);
            int supply = problem.supply(bin);
            if (supply > 0 && worths[type].signum() > 0) {
                available = available.add(worths[type].multiply(BigInteger.valueOf(supply)));
                long worth =
                        -worths[type].min(needed).negate().shiftRight(shift).longValueExact();
                supplies.merge(new Offer(worth, bin.cost()), (long) supply, Long::sum);
                unit.include(bin.cost());
            }
        }
        if (available.compareTo(needed) < 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (supplies.size() == 1) {
            Offer only = supplies.keySet().iterator().next();
            return unit.roundUp(costBelow(only, binsFor(need, only)));
        }
        return unit.roundUp(mixed(supplies, need));
    }

    /** Bundles of 1, 2, 4 and so on can make up any number of bins, which leaves a 0-1 problem. */
    private static double mixed(Map<Offer, Long> supplies, long need) {
        double[] costs = new double[supplies.size() * Long.SIZE];
        long[] worths = new long[costs.length];
        int bundles = 0;
        for (Map.Entry<Offer, Long> entry : supplies.entrySet()) {
            Offer offer = entry.getKey();
            long left = Math.min(entry.getValue(), binsFor(need, offer));
            for (long size = 1; left > 0; size *= 2) {
                long bins = Math.min(size, left);
                left -= bins;
                costs[bundles] = costBelow(offer, bins);
                worths[bundles++] = offer.worth() * bins;
            }
        }
        return Knapsacks.leastCover(costs, worths, bundles, need);
    }

    private static long binsFor(long need, Offer offer) {
        return (need + offer.worth() - 1) / offer.worth();
    }

    private static double costBelow(Offer offer, long bins) {
        return Math.max(
                0, new DirectedSum().addProduct(offer.cost(), (double) bins).below());
    }
}
