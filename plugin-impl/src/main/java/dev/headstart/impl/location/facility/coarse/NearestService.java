package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Blocks;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.SiteFinder;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Serves every customer from its nearest open sites, as if they had no capacities, without making its whole list. */
final class NearestService {
    private static final int UNSERVED = -1;
    private static final int RANKS_FOR_RESCUE = 8;

    /** Once the solve is stopped, so many neighbours share the site that is found for the first of them. */
    private static final int NEIGHBOURS = 32;

    private NearestService() {}

    /**
     * These sites, with more for any customers who must be served and have too few in reach.
     *
     * @param order the customers, neighbours next to each other
     */
    private static boolean[] covering(Network network, boolean[] wanted, int[] order, Context context) {
        boolean[] open = wanted.clone();
        SiteFinder finder = new SiteFinder(network, site -> wanted[site]);
        int[] missing = new int[network.customerCount];
        boolean reachesAll = network.places().maxDistance == Double.POSITIVE_INFINITY;
        int count = Sketch.count(wanted);
        Blocks.forEach(context, order.length, place -> {
            int customer = order[place];
            int needed = network.mustServe(customer) ? network.redundancies[customer] : 0;
            boolean isSure = reachesAll && needed <= count && network.places().listedSites[customer].length == 0;
            missing[customer] = needed == 0 || isSure ? 0 : needed - finder.cheapest(customer, needed).sites.length;
        });
        List<Integer> added = new ArrayList<>();
        for (int customer : order) {
            for (int place = added.size() - 1; place >= 0 && missing[customer] > 0; place--) {
                missing[customer] -= network.cost(customer, added.get(place)) < Double.POSITIVE_INFINITY ? 1 : 0;
            }
            for (int site; missing[customer]-- > 0 && (site = rescue(network, customer, open)) >= 0; ) {
                open[site] = true;
                added.add(site);
            }
        }
        return open;
    }

    /** The closed site nearby that costs least to open for one customer, or -1. */
    private static int rescue(Network network, int customer, boolean[] open) {
        Candidates list = network.finder().cheapest(customer, RANKS_FOR_RESCUE + network.redundancies[customer]);
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < list.sites.length; rank++) {
            double cost = list.costs[rank] + network.openingCosts[list.sites[rank]];
            if (!open[list.sites[rank]] && cost < least) {
                least = cost;
                best = list.sites[rank];
            }
        }
        return best;
    }

    private static boolean suffices(Network network, int customer, int site) {
        return network.redundancies[customer] == 1 && network.cost(customer, site) < network.penalties[customer];
    }

    /** The plan for about these sites, with idle ones left closed; empty if it leaves someone out or breaks maxOpen. */
    static Optional<Assignment> plan(Network network, boolean[] wanted, int[] order, Context context) {
        boolean[] open = covering(network, wanted, order, context);
        SiteFinder finder = new SiteFinder(network, site -> open[site]);
        int[] starts = new int[network.customerCount + 1];
        for (int customer = 0; customer < network.customerCount; customer++) {
            starts[customer + 1] = starts[customer] + network.redundancies[customer];
        }
        int[] sites = new int[starts[network.customerCount]];
        Arrays.fill(sites, UNSERVED);
        Blocks.forEach(context, (order.length + NEIGHBOURS - 1) / NEIGHBOURS, group -> {
            boolean hurries = context.shouldStop();
            int shared = UNSERVED;
            for (int place = group * NEIGHBOURS; place < Math.min(order.length, (group + 1) * NEIGHBOURS); place++) {
                int customer = order[place];
                if (hurries && shared != UNSERVED && suffices(network, customer, shared)) {
                    sites[starts[customer]] = shared;
                    continue;
                }
                Candidates list = finder.cheapest(customer, network.redundancies[customer]);
                if (list.sites.length > 0 && list.costs[0] <= network.penalties[customer]) {
                    System.arraycopy(list.sites, 0, sites, starts[customer], list.sites.length);
                    shared = list.sites[0];
                }
            }
        });
        Assignment.Builder plan = network.emptyPlan();
        boolean[] used = network.forcedOpen.clone();
        for (int customer = 0; customer < network.customerCount; customer++) {
            for (int delivery = starts[customer]; delivery < starts[customer + 1]; delivery++) {
                if (sites[delivery] != UNSERVED) {
                    used[sites[delivery]] = true;
                    plan.open(sites[delivery]).assignScaled(customer, sites[delivery], network.demands[customer]);
                } else if (network.mustServe(customer)) {
                    return Optional.empty();
                }
            }
        }
        return Sketch.count(used) <= network.maxOpen ? Optional.of(plan.build()) : Optional.empty();
    }
}
