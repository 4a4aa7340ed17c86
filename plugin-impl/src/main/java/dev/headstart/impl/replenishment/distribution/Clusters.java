package dev.headstart.impl.replenishment.distribution;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.replenishment.echelon.Chain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Groups demands around centres whose neighbourhoods share no order, and places one order for each group.
 *
 * <p>The order is placed in the first period of the centre's neighbourhood, so that it is in time for every member. Of
 * the neighbourhood's warehouses it takes the best for the members, which is no worse than a random one. Pedrosa
 * (2014), algorithm 4.1.
 */
final class Clusters {
    private Clusters() {}

    /**
     * The order for each demand.
     *
     * @param share the part of each demand's service that is its neighbourhood
     * @param keys for each demand, low for those that should be centres
     * @param weights for each demand, the units that count in the choice of a warehouse
     */
    static int[] orders(Chain chain, List<ServedDemand> demands, double share, double[] keys, double[] weights) {
        int[] owner = new int[chain.orders];
        Arrays.fill(owner, -1);
        List<List<Integer>> clusters = new ArrayList<>();
        for (int number : KeySort.order(keys)) {
            int[] near = demands.get(number).orders();
            int count = demands.get(number).neighbours(share);
            int cluster = clusters.size();
            for (int place = 0; place < count; place++) {
                cluster = owner[near[place]] >= 0 ? Math.min(cluster, owner[near[place]]) : cluster;
            }
            if (cluster == clusters.size()) {
                clusters.add(new ArrayList<>());
                for (int place = 0; place < count; place++) {
                    owner[near[place]] = cluster;
                }
            }
            clusters.get(cluster).add(number);
        }
        int[] chosen = new int[demands.size()];
        for (List<Integer> members : clusters) {
            int order = choose(chain, demands, members, share, weights);
            members.forEach(member -> chosen[member] = order);
        }
        return chosen;
    }

    private static int choose(
            Chain chain, List<ServedDemand> demands, List<Integer> members, double share, double[] weights) {
        ServedDemand centre = demands.get(members.get(0));
        int[] near = Arrays.copyOf(centre.orders(), centre.neighbours(share));
        int period =
                Arrays.stream(near).map(order -> order % chain.periods).min().orElseThrow();
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int warehouse : Arrays.stream(near)
                .map(order -> order / chain.periods)
                .distinct()
                .toArray()) {
            double cost = chain.orderCost[warehouse * chain.periods + period];
            for (int member : members) {
                cost += weights[member] == 0
                        ? 0
                        : weights[member] * chain.transport[demands.get(member).retailer()][warehouse];
            }
            if (best < 0 || cost < least) {
                least = cost;
                best = warehouse * chain.periods + period;
            }
        }
        return best;
    }

    /** The orders of clusters whose centres are chosen by their mean cost and twice their radius. */
    static boolean[] filtered(Chain chain, List<ServedDemand> demands, double share, double[] weights) {
        double[] keys = demands.stream()
                .mapToDouble(demand -> demand.mean(share) + 2 * demand.radius(share))
                .toArray();
        boolean[] placed = new boolean[chain.orders];
        for (int order : orders(chain, demands, share, keys, weights)) {
            placed[order] = true;
        }
        return placed;
    }
}
