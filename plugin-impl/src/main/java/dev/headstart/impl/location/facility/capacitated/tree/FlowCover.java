package dev.headstart.impl.location.facility.capacitated.tree;

import dev.headstart.impl.location.facility.network.Network;
import java.util.BitSet;

/**
 * A flow-cover cut for sites of one capacity: deliveries ≤ slack + lastLoad × open sites, in units of that capacity.
 *
 * @param sites its sites
 * @param customers its customers
 * @param lastLoad what the last of the sites that these customers need would carry; 1 where they fill it
 * @param slack the number of the others, times what the last would leave empty
 */
record FlowCover(BitSet sites, BitSet customers, double lastLoad, double slack) {
    /** The cut for these, with its ceiling worked out in whole numbers. */
    static FlowCover of(Network network, long capacity, BitSet sites, BitSet customers) {
        long demand = customers.stream()
                .mapToLong(customer -> network.demands[customer])
                .sum();
        long fullSites = (demand - 1) / capacity;
        double lastLoad = (double) (demand - fullSites * capacity) / (double) capacity;
        return new FlowCover(sites, customers, lastLoad, (double) fullSites * (1 - lastLoad));
    }
}
