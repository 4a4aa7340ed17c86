package dev.headstart.impl.location.facility.proof;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.PricedNetwork;
import dev.headstart.location.facility.Assignment;
import java.util.Optional;

/** Deep in the tree, the fractional point is nearly a single-source plan. This reads it off. */
final class WholePoint {
    private WholePoint() {}

    /** The plan with the settled pairs and those that are more than half used, if it is feasible. */
    static Optional<Assignment> plan(Network network, PricedNetwork priced) {
        Assignment.Builder plan = network.emptyPlan();
        int[] timesServed = new int[network.customerCount];
        int openCount = 0;
        for (int site = 0; site < network.siteCount; site++) {
            long load = 0;
            boolean open = network.forcedOpen[site];
            int[] settled = priced.decisions.served(site);
            int slots = priced.point.openShare(site) > 0.5 ? priced.core.sizes[site] : 0;
            for (int slot = -settled.length; slot < slots; slot++) {
                if (slot < 0 || priced.point.pairShare(site, slot) > 0.5) {
                    int customer = slot < 0 ? settled[-slot - 1] : priced.core.customers[site][slot];
                    plan.open(site).assign(customer, site);
                    timesServed[customer]++;
                    load += network.demands[customer];
                    open = true;
                }
            }
            openCount += open ? 1 : 0;
            if (load > network.capacities[site] || openCount > network.maxOpen) {
                return Optional.empty();
            }
        }
        for (int customer = 0; customer < timesServed.length; customer++) {
            int times = timesServed[customer];
            if (times != network.redundancies[customer] && (times > 0 || network.mustServe(customer))) {
                return Optional.empty();
            }
        }
        return Optional.of(plan.build());
    }
}
