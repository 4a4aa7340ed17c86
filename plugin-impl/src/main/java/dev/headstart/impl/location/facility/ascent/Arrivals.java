package dev.headstart.impl.location.facility.ascent;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.spi.Context;

/** The order in which customers reach sites as one price per unit rises for all: a heap over their sorted lists. */
public final class Arrivals {
    /** The site of an arrival at a customer's penalty, which is its last. */
    public static final int PENALTY = -1;

    private static final int PAIRS_BEFORE_STOP = 50_000;

    private final Network network;
    private final UnitCosts costs;
    private final int[] reached;
    private final int[] heap;
    private final double[] times;
    private int size;

    /** The arrivals of these customers, once {@link #start} has been called. */
    public Arrivals(Network network, UnitCosts costs, int[] customers) {
        this.network = network;
        this.costs = costs;
        reached = new int[network.customerCount];
        heap = customers.clone();
        size = heap.length;
        times = new double[size];
    }

    /** Looks up everyone's first arrival, and says whether it got there before the solve was stopped. */
    public boolean start(Context context) {
        for (int place = 0; place < size; place++) {
            if ((long) place * network.siteCount > PAIRS_BEFORE_STOP && context.shouldStop()) {
                return false;
            }
            times[place] = nextTime(heap[place]);
        }
        KeySort.sort(times, heap, 0, size);
        return true;
    }

    /** The price per unit at the next arrival; infinite if there is none. */
    public double time() {
        return size == 0 ? Double.POSITIVE_INFINITY : times[0];
    }

    /** The customer who arrives next. */
    public int customer() {
        return heap[0];
    }

    /** The site that it reaches, or {@link #PENALTY}. */
    public int site() {
        int customer = heap[0];
        return nextCost(customer) > network.penalties[customer]
                ? PENALTY
                : network.withRank(customer, reached[customer]).sites[reached[customer]];
    }

    /** How many sites a customer has reached: they are the start of its list. */
    public int reached(int customer) {
        return reached[customer];
    }

    /** Lets the next arrival at a site happen, and returns the cost of that pair. */
    public double advance() {
        int customer = heap[0];
        double cost = nextCost(customer);
        reached[customer]++;
        sink(customer, nextTime(customer));
        return cost;
    }

    /** Leaves out the next customer from now on. */
    public void drop() {
        size--;
        sink(heap[size], times[size]);
    }

    private double nextCost(int customer) {
        double[] listed = network.withRank(customer, reached[customer]).costs;
        return reached[customer] < listed.length ? listed[reached[customer]] : Double.POSITIVE_INFINITY;
    }

    private double nextTime(int customer) {
        return Math.min(nextCost(customer), network.penalties[customer]) / costs.weight(customer);
    }

    private void sink(int customer, double time) {
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            if (child + 1 < size && times[child + 1] < times[child]) {
                child++;
            }
            if (times[child] >= time) {
                break;
            }
            heap[place] = heap[child];
            times[place] = times[child];
            place = child;
        }
        heap[place] = customer;
        times[place] = time;
    }
}
