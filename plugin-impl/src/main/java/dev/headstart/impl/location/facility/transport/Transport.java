package dev.headstart.impl.location.facility.transport;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Shortage;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Minimum-cost flow from given sites, with exact quantities, penalties and redundancy. Reusable, by one thread at a
 * time.
 *
 * <p>Every customer starts at its nearest sites. Each overload is then pushed along a shortest path of reassignments to
 * a site with room, and the tolls of the full sites rise so that no customer would rather move. The paths run from site
 * to site and stay local, which suits a search that asks thousands of times. The cost only rises on the way, so a
 * hopeless choice of sites is dropped early.
 */
public final class Transport {
    /** How a solve ended. */
    public enum Result {
        /** The flows are optimal. */
        SOLVED,
        /** These sites cannot serve everyone: see {@link #shortage()}. */
        SHORT,
        /** The cost passed the cutoff, or the solve should stop. */
        GIVEN_UP
    }

    private static final double UNREACHED = Double.POSITIVE_INFINITY;

    /** The open sites of each customer, in the last solve. */
    public final OpenLists lists;

    private final Network network;
    private final Context context;
    private final Flows flows;
    /** By site, with one more for demand that goes unserved. Negative for an overload. */
    private final long[] room;
    /** By site, for each scaled unit. */
    private final double[] tolls;

    private final double[] distances;
    private final int[] arrivalFlows;
    private final double[] arrivalCosts;
    /** The sites that the path search has reached; the first few of them are settled. */
    private final int[] reached;

    private int reachedCount;
    private int settledCount;
    private int stranded;
    private double cost;
    private long work;

    /** A solver for one network. */
    public Transport(Network network, Context context) {
        this.network = network;
        this.context = context;
        int nodes = network.siteCount + 1;
        lists = new OpenLists(network);
        flows = new Flows(nodes, network.customerCount);
        room = new long[nodes];
        tolls = new double[nodes];
        distances = new double[nodes];
        arrivalFlows = new int[nodes];
        arrivalCosts = new double[nodes];
        reached = new int[nodes];
        Arrays.fill(distances, UNREACHED);
    }

    /** Serves everyone from these sites, unless that and their opening would cost the cutoff or more. */
    public Result solve(boolean[] open, double cutoff) {
        return solve(open, Map.of(), cutoff);
    }

    /** The same with some customers, by number, kept whole at given sites. The number of sites stands for unserved. */
    public Result solve(boolean[] open, Map<Integer, Integer> pins, double cutoff) {
        lists.reset(open);
        pins.forEach((customer, site) -> lists.pin(
                customer, site, site < network.siteCount ? network.cost(customer, site) : network.penalties[customer]));
        flows.clear();
        Arrays.fill(tolls, 0);
        System.arraycopy(network.capacities, 0, room, 0, network.siteCount);
        room[network.siteCount] = Long.MAX_VALUE;
        cost = 0;
        for (int site = 0; site < network.siteCount; site++) {
            cost += open[site] ? network.openingCosts[site] : 0;
        }
        work += 4L * network.siteCount + 20L * network.customerCount;
        if (!serveFromNearest()) {
            return Result.SHORT;
        }
        for (int site = 0; site < network.siteCount; site++) {
            while (room[site] < 0) {
                if (cost >= cutoff || context.shouldStop()) {
                    return Result.GIVEN_UP;
                }
                int outlet = findOutlet(site);
                if (outlet < 0) {
                    return Result.SHORT;
                }
                push(site, outlet);
            }
        }
        return cost < cutoff ? Result.SOLVED : Result.GIVEN_UP;
    }

    private boolean serveFromNearest() {
        stranded = -1;
        for (int customer = 0; customer < network.customerCount; customer++) {
            for (int place = 0; place < network.redundancies[customer]; place++) {
                if (!lists.has(customer, place)) {
                    stranded = customer;
                    return false;
                }
                flows.add(
                        customer,
                        lists.sites[customer][place],
                        lists.costs[customer][place],
                        network.demands[customer]);
                room[lists.sites[customer][place]] -= network.demands[customer];
                cost += lists.costs[customer][place];
            }
        }
        return true;
    }

    /** Dijkstra's algorithm from an overloaded site to the nearest one with room; -1 if there is none. */
    private int findOutlet(int source) {
        for (int place = 0; place < reachedCount; place++) {
            distances[reached[place]] = UNREACHED;
        }
        distances[source] = 0;
        reached[0] = source;
        reachedCount = 1;
        double nearestOutlet = UNREACHED;
        for (settledCount = 0; settledCount < reachedCount; ) {
            int site = settleNearest();
            if (room[site] > 0) {
                return site;
            }
            for (int flow = flows.firstOfSite[site]; flow != Flows.END; flow = flows.nextOfSite[flow]) {
                if (flows.amounts[flow] > 0) {
                    nearestOutlet = relax(flow, site, nearestOutlet);
                }
            }
        }
        return -1;
    }

    private int settleNearest() {
        int nearest = settledCount;
        for (int place = settledCount + 1; place < reachedCount; place++) {
            nearest = distances[reached[place]] < distances[reached[nearest]] ? place : nearest;
        }
        work += reachedCount - settledCount;
        int site = reached[nearest];
        reached[nearest] = reached[settledCount];
        reached[settledCount++] = site;
        return site;
    }

    /** Tries moving one flow to each of its customer's other sites, until they are further than a known outlet. */
    private double relax(int flow, int site, double nearestOutlet) {
        int customer = flows.customers[flow];
        long demand = network.demands[customer];
        double perUnit = 1 / (double) demand;
        double here = distances[site];
        boolean isCopied = network.redundancies[customer] > 1;
        for (int place = 0; lists.has(customer, place); place++) {
            work += 6;
            int other = lists.sites[customer][place];
            double untolled = here + (lists.costs[customer][place] - flows.costs[flow]) * perUnit - tolls[site];
            if (untolled >= nearestOutlet) {
                break;
            }
            double distance = untolled + tolls[other];
            distance = distance > here ? distance : here; // only rounding can make it less
            if (distance < distances[other] && !(isCopied && flows.amount(customer, other) == demand)) {
                if (distances[other] == UNREACHED) {
                    reached[reachedCount++] = other;
                }
                distances[other] = distance;
                arrivalFlows[other] = flow;
                arrivalCosts[other] = lists.costs[customer][place];
                nearestOutlet = room[other] > 0 && distance < nearestOutlet ? distance : nearestOutlet;
            }
        }
        return nearestOutlet;
    }

    private void push(int source, int outlet) {
        for (int place = 0; place < settledCount; place++) {
            tolls[reached[place]] += distances[outlet] - distances[reached[place]];
        }
        long amount = Math.min(-room[source], room[outlet]);
        for (int site = outlet; site != source; site = flows.sites[arrivalFlows[site]]) {
            int customer = flows.customers[arrivalFlows[site]];
            amount = Math.min(amount, flows.amounts[arrivalFlows[site]]);
            if (network.redundancies[customer] > 1) {
                amount = Math.min(amount, network.demands[customer] - flows.amount(customer, site));
            }
        }
        for (int site = outlet; site != source; site = flows.sites[arrivalFlows[site]]) {
            int flow = arrivalFlows[site];
            int customer = flows.customers[flow];
            flows.amounts[flow] -= amount;
            cost += (arrivalCosts[site] - flows.costs[flow]) * ((double) amount / (double) network.demands[customer]);
            flows.add(customer, site, arrivalCosts[site], amount);
        }
        room[source] += amount;
        room[outlet] -= amount;
    }

    /** The cost of the last solution, with the opening of every site that it was given. */
    public double cost() {
        return cost;
    }

    /** The last solution as a plan, which is feasible if demand may be split. Idle sites are left closed. */
    public Assignment plan() {
        Assignment.Builder plan = network.emptyPlan();
        for (int flow = 0; flow < flows.count; flow++) {
            int customer = flows.customers[flow];
            if (flows.sites[flow] < network.siteCount && (flows.amounts[flow] > 0 || network.demands[customer] == 0)) {
                plan.open(flows.sites[flow]).assignScaled(customer, flows.sites[flow], flows.amounts[flow]);
            }
        }
        return plan.build();
    }

    /** The scaled quantity on a pair in the last solution. The number of sites stands for going unserved. */
    public long amount(int customer, int site) {
        return flows.amount(customer, site);
    }

    /** Whether some pair carries only a part of the customer's demand in the last solution. */
    public boolean isDivided(int customer) {
        for (int flow = flows.firstOfCustomer[customer]; flow != Flows.END; flow = flows.nextOfCustomer[flow]) {
            if (flows.amounts[flow] > 0 && flows.amounts[flow] < network.demands[customer]) {
                return true;
            }
        }
        return false;
    }

    /** What one more scaled unit of a site's capacity would save in the last solution. */
    public double toll(int site) {
        return tolls[site];
    }

    /** The dual of a customer's demand in the last solution: the dearest of its flows, with the toll. */
    public double price(int customer) {
        double price = 0;
        long demand = network.demands[customer];
        for (int flow = flows.firstOfCustomer[customer]; flow != Flows.END; flow = flows.nextOfCustomer[flow]) {
            if (flows.amounts[flow] > 0 || demand == 0) {
                price = Math.max(price, flows.costs[flow] + tolls[flows.sites[flow]] * (double) demand);
            }
        }
        return price;
    }

    /** After {@link Result#SHORT}: customers who need more than the given sites can bring them. */
    public Shortage shortage() {
        if (stranded >= 0) {
            return Shortage.of(stranded);
        }
        return Shortage.of(IntStream.range(0, flows.count)
                .filter(flow -> flows.amounts[flow] > 0 && distances[flows.sites[flow]] < UNREACHED)
                .map(flow -> flows.customers[flow])
                .toArray());
    }

    /** The work since this was last asked. */
    public long takeWork() {
        long done = work + lists.takeWork();
        work = 0;
        return done;
    }
}
