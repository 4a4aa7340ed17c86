package dev.headstart.impl.location.facility.transport;

import java.util.Arrays;

/** The pairs that have carried something, linked by site and by customer. One that is emptied stays, at amount 0. */
final class Flows {
    static final int END = -1;

    final int[] firstOfSite;
    final int[] firstOfCustomer;
    int[] customers;
    int[] sites;
    /** For the customer's whole demand. */
    double[] costs;

    long[] amounts;
    int[] nextOfSite;
    int[] nextOfCustomer;
    int count;

    Flows(int siteCount, int customerCount) {
        firstOfSite = new int[siteCount];
        firstOfCustomer = new int[customerCount];
        int length = 2 * customerCount + 16;
        customers = new int[length];
        sites = new int[length];
        costs = new double[length];
        amounts = new long[length];
        nextOfSite = new int[length];
        nextOfCustomer = new int[length];
    }

    void clear() {
        Arrays.fill(firstOfSite, END);
        Arrays.fill(firstOfCustomer, END);
        count = 0;
    }

    /** The flow of a pair, or {@link #END}. */
    int find(int customer, int site) {
        int flow = firstOfCustomer[customer];
        while (flow != END && sites[flow] != site) {
            flow = nextOfCustomer[flow];
        }
        return flow;
    }

    long amount(int customer, int site) {
        int flow = find(customer, site);
        return flow == END ? 0 : amounts[flow];
    }

    void add(int customer, int site, double cost, long amount) {
        int flow = find(customer, site);
        if (flow == END) {
            flow = count++;
            if (flow == sites.length) {
                grow();
            }
            customers[flow] = customer;
            sites[flow] = site;
            costs[flow] = cost;
            amounts[flow] = 0;
            nextOfSite[flow] = firstOfSite[site];
            firstOfSite[site] = flow;
            nextOfCustomer[flow] = firstOfCustomer[customer];
            firstOfCustomer[customer] = flow;
        }
        amounts[flow] += amount;
    }

    private void grow() {
        int length = 2 * sites.length;
        customers = Arrays.copyOf(customers, length);
        sites = Arrays.copyOf(sites, length);
        costs = Arrays.copyOf(costs, length);
        amounts = Arrays.copyOf(amounts, length);
        nextOfSite = Arrays.copyOf(nextOfSite, length);
        nextOfCustomer = Arrays.copyOf(nextOfCustomer, length);
    }
}
