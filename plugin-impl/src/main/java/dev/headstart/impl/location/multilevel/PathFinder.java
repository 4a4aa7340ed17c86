package dev.headstart.impl.location.multilevel;

/** Finds one customer's cheapest route when each site makes a charge. */
final class PathFinder {
    static final int[] UNSERVED = {};

    /** What each site charges, to be set before each search. */
    final double[] charges;

    private final Network network;
    private final double[] reach;
    private final int[] suppliers;
    private double cost;

    PathFinder(Network network) {
        this.network = network;
        charges = new double[network.sites];
        reach = new double[network.sites];
        suppliers = new int[network.sites];
    }

    /** The cheapest route, or {@link #UNSERVED} if none costs less than the limit. */
    int[] cheapest(int customer, double limit) {
        double demand = network.demand[customer];
        double[] service = network.service(customer);
        network.spread(demand, charges, network.last, reach, suppliers);
        cost = limit;
        int end = -1;
        for (int site : network.nearest(customer)) {
            if (service[site] >= cost) {
                break;
            }
            if (service[site] + charges[site] < cost) {
                double total = service[site] + charges[site] + network.inbound(site, demand, reach, suppliers);
                end = total < cost ? site : end;
                cost = Math.min(cost, total);
            }
        }
        return end < 0 ? UNSERVED : network.trace(end, suppliers);
    }

    /** The cost of the last route found with its charges, or the limit. */
    double cost() {
        return cost;
    }
}
