package dev.headstart.packing.bins;

import dev.headstart.internal.CostUnit;
import dev.headstart.internal.DirectedSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * At most the least cost of whole bins that meet several valuations at once, by branch and bound on the number of bins
 * of each type. If the work runs out, or there are too many types, the answer is 0.
 */
final class JointCover {
    private static final int MOST_TYPES = 64;
    /** Far more than the relative error of an estimate, which adds up one rounded product or quotient for each type. */
    private static final double SAFETY = 1 - 0x1p-40;

    private record Offer(double cost, List<Long> worths) {}

    private final double[] costs;
    private final long[] supplies;
    /** By valuation and then by type. */
    private final long[][] worths;
    /** For each valuation, the types by rising cost for their worth. */
    private final List<int[]> orders = new ArrayList<>();

    private double best = Double.POSITIVE_INFINITY;
    private long workLeft;

    private JointCover(List<Map.Entry<Offer, Long>> offers, int valuations, long work) {
        workLeft = work;
        costs = offers.stream().mapToDouble(offer -> offer.getKey().cost()).toArray();
        supplies = offers.stream().mapToLong(Map.Entry::getValue).toArray();
        worths = new long[valuations][costs.length];
        for (int set = 0; set < valuations; set++) {
            long[] row = worths[set];
            for (int type = 0; type < row.length; type++) {
                row[type] = offers.get(type).getKey().worths().get(set);
            }
            orders.add(IntStream.range(0, row.length)
                    .filter(type -> row[type] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(type -> costs[type] / (double) row[type]))
                    .mapToInt(Integer::intValue)
                    .toArray());
        }
    }

    /** Infinite if the supply cannot meet them. */
    static double leastCost(BinPacking problem, List<Valuation> valuations, long work) {
        Map<Offer, Long> supplies = new LinkedHashMap<>();
        CostUnit unit = new CostUnit();
        for (int number = 0; number < problem.bins().size(); number++) {
            int type = number;
            BinType bin = problem.bins().get(type);
            List<Long> worths = valuations.stream().map(set -> set.worths[type]).toList();
            if (bin.cost() > 0 && bin.cost() < 0x1p-500) {
                return 0; // rates could underflow
            }
            supplies.merge(new Offer(bin.cost(), worths), (long) problem.supply(bin), Long::sum);
            unit.include(bin.cost());
        }
        if (valuations.isEmpty() || supplies.size() > MOST_TYPES) {
            return 0;
        }
        // With the best buys last, the first choice that is tried is a good one.
        List<Map.Entry<Offer, Long>> offers = new ArrayList<>(supplies.entrySet());
        offers.sort(Comparator.comparingDouble(offer ->
                -offer.getKey().cost() / (1.0 + (double) offer.getKey().worths().get(0))));
        JointCover cover = new JointCover(offers, valuations.size(), work);
        cover.choose(0, valuations.stream().mapToLong(set -> set.needed).toArray(), 0);
        return cover.isSpent() ? 0 : unit.roundUp(cover.best);
    }

    private boolean isSpent() {
        return workLeft < 0;
    }

    /** Tries each number of bins of a type, up to the number past which they meet no further need. */
    private void choose(int type, long[] needs, double cost) {
        if (Arrays.stream(needs).allMatch(need -> need == 0)) {
            best = Math.min(best, cost);
            return;
        }
        if (type == costs.length) {
            return;
        }
        long most = 0;
        for (int set = 0; set < needs.length; set++) {
            most = Math.max(most, binsFor(needs[set], worths[set][type]));
        }
        most = Math.min(most, supplies[type]);
        long[] left = new long[needs.length];
        for (long bins = type == costs.length - 1 ? most : 0; bins <= most && !isSpent(); bins++) {
            double raised = new DirectedSum()
                    .add(cost)
                    .addProduct(costs[type], (double) bins)
                    .below();
            if (raised >= best) {
                return;
            }
            boolean promising = true;
            for (int set = 0; set < needs.length && promising; set++) {
                long worth = worths[set][type];
                left[set] = worth > 0 && bins >= binsFor(needs[set], worth) ? 0 : needs[set] - bins * worth;
                promising = (raised + estimate(set, type + 1, left[set])) * SAFETY < best;
                workLeft -= 4 + costs.length;
            }
            if (promising) {
                choose(type + 1, left, raised);
            }
        }
    }

    private static long binsFor(long need, long worth) {
        return worth == 0 || need == 0 ? 0 : (need - 1) / worth + 1;
    }

    /** The cost of meeting one need with the types from one on, if the last bin may be bought in part. */
    private double estimate(int set, int from, long need) {
        double cost = 0;
        long left = need;
        for (int type : orders.get(set)) {
            long worth = worths[set][type];
            if (type >= from) {
                if (binsFor(left, worth) <= supplies[type]) {
                    return cost + costs[type] * ((double) left / (double) worth);
                }
                cost += costs[type] * (double) supplies[type];
                left -= supplies[type] * worth;
            }
        }
        return left > 0 ? Double.POSITIVE_INFINITY : cost;
    }
}
