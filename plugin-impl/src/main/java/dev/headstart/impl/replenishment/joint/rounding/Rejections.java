package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.impl.arrays.KeySort;
import java.util.Arrays;

/**
 * Which requests to reject once the item orders are fixed. A request has one group, so the LP for this is a fractional
 * knapsack for each group, and leaves at most one request of each partly rejected.
 */
final class Rejections {
    /** By request: what it costs to meet it, which is infinite if no order can. */
    final double[] serviceCost;

    /** By request: the part that is rejected. */
    final double[] rejected;

    private final Requests requests;

    Rejections(Requests requests, boolean[][] ordered, double dearestService) {
        this.requests = requests;
        serviceCost = new double[requests.count()];
        rejected = new double[requests.count()];
        for (int number = 0; number < rejected.length; number++) {
            boolean[] own = ordered[requests.all.get(number).item()];
            int period = requests.latest(number, candidate -> own[candidate]);
            double cost = period == Requests.NONE ? Requests.NEVER : requests.serviceCost(number, period);
            serviceCost[number] = cost <= dearestService ? cost : Requests.NEVER;
        }
    }

    /** The requests that are cheaper to reject, by falling saving for each unit of weight. */
    int[] worthRejecting() {
        double[] keys = new double[rejected.length];
        Arrays.setAll(
                keys,
                number -> -saving(number)
                        / Math.max(0.5, (double) requests.all.get(number).weight()));
        return Arrays.stream(KeySort.order(keys))
                .filter(number -> requests.all.get(number).isRejectable() && saving(number) > 0)
                .toArray();
    }

    double saving(int number) {
        return serviceCost[number] - requests.all.get(number).penalty();
    }

    /** Solves the LP in which each request's weight and costs count with a share. */
    Rejections solve(double[] shares) {
        double[] left = new double[requests.groups];
        Arrays.setAll(left, group -> (double) requests.budget(group));
        for (int number : worthRejecting()) {
            Requests.Request request = requests.all.get(number);
            double weight = request.group() == Requests.NONE ? 0 : shares[number] * request.weight();
            boolean whole = weight == 0 || serviceCost[number] == Requests.NEVER;
            rejected[number] = whole ? 1 : Math.max(0, Math.min(1, left[request.group()] / weight));
            if (weight > 0) {
                left[request.group()] -= weight * rejected[number];
            }
        }
        return this;
    }

    /** The expected cost of a request under {@link #rejected}. */
    double cost(int number) {
        double served = 1 - rejected[number];
        return rejected[number] * requests.all.get(number).penalty()
                + (served > 0 && serviceCost[number] < Requests.NEVER ? served * serviceCost[number] : 0);
    }
}
