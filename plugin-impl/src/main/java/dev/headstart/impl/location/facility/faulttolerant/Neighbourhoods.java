package dev.headstart.impl.location.facility.faulttolerant;

import dev.headstart.impl.location.facility.ascent.LpRounding;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.relaxation.CoreLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fractional part of an LP solution while it is being rounded. Throughout, each customer's shares add up to the
 * number of sites that it still needs, and none exceeds its site's opening.
 */
public final class Neighbourhoods {
    private static final double TINY = 1e-7;

    private final UnitCosts costs;
    private final double[] openings;
    private final boolean[] open;
    private final int[] needs;

    /** By customer: its sites by rising cost, and its shares of them, which are 0 for those that have opened. */
    private final int[][] sites;

    private final double[][] shares;

    /** By site: the customers who used it in the LP. */
    private final List<List<Integer>> users = new ArrayList<>();

    /** Opens what the LP opens in full, and gives those sites in full to all who use them. */
    private Neighbourhoods(UnitCosts costs, CoreLp.Optimum optimum) {
        this.costs = costs;
        openings = optimum.openShares().stream().mapToDouble(share -> share).toArray();
        open = new boolean[openings.length];
        for (int site = 0; site < open.length; site++) {
            open[site] = openings[site] >= 1 - TINY;
            users.add(new ArrayList<>());
        }
        List<List<CoreLp.Use>> uses = LpRounding.usesByCustomer(costs, optimum);
        needs = new int[uses.size()];
        sites = new int[needs.length][];
        shares = new double[needs.length][];
        for (int customer : costs.bidders()) {
            sites[customer] =
                    uses.get(customer).stream().mapToInt(CoreLp.Use::site).toArray();
            shares[customer] =
                    uses.get(customer).stream().mapToDouble(CoreLp.Use::share).toArray();
            needs[customer] = costs.redundancy(customer);
            for (int site : sites[customer]) {
                needs[customer] -= open[site] ? 1 : 0;
                users.get(site).add(customer);
            }
            trim(customer);
        }
    }

    /** The sites that open when each customer in turn, by rising price, is given as many as it needs. */
    public static boolean[] round(UnitCosts costs, CoreLp.Optimum optimum) {
        Neighbourhoods remaining = new Neighbourhoods(costs, optimum);
        for (int centre : LpRounding.byUnitPrice(costs, optimum)) {
            remaining.satisfy(centre);
        }
        return remaining.open;
    }

    /** Opens sites among a customer's neighbours until it has enough. */
    private void satisfy(int centre) {
        while (needs[centre] > 0) {
            int[] neighbours = neighbours(centre);
            if (Arrays.stream(shares[centre]).sum() < 0.5) {
                return; // the LP pays this customer's penalty
            }
            int cheapest = neighbours[0];
            BitSet sharing = new BitSet();
            for (int site : neighbours) {
                cheapest = costs.openingCost(site) < costs.openingCost(cheapest) ? site : cheapest;
                for (int customer : users.get(site)) {
                    sharing.set(customer, sharing.get(customer) || share(customer, site) > TINY);
                }
            }
            raise(cheapest, neighbours);
            sharing.stream().forEach(customer -> {
                needs[customer]--;
                trim(customer);
            });
        }
    }

    private int[] neighbours(int customer) {
        return IntStream.range(0, sites[customer].length)
                .filter(place -> shares[customer][place] > TINY)
                .map(place -> sites[customer][place])
                .toArray();
    }

    private double share(int customer, int site) {
        for (int place = 0; place < sites[customer].length; place++) {
            if (sites[customer][place] == site) {
                return shares[customer][place];
            }
        }
        return 0;
    }

    /** Opens a site in full, with mass from neighbours that are no cheaper. */
    private void raise(int site, int[] neighbours) {
        double wanted = 1 - openings[site];
        openings[site] = 1;
        open[site] = true;
        for (int place = neighbours.length - 1; place >= 0; place--) {
            double taken = neighbours[place] == site ? 0 : Math.min(wanted, openings[neighbours[place]]);
            openings[neighbours[place]] -= taken;
            wanted -= taken;
        }
    }

    /**
     * Brings a customer's shares down to its need. They are clamped to the openings first: that takes no more than the
     * one unit to be given up, whereas giving up the unit elsewhere would leave too little for the clamp.
     */
    private void trim(int customer) {
        double wanted = Math.max(0, needs[customer]);
        for (int place = 0; place < sites[customer].length; place++) {
            int site = sites[customer][place];
            double clamped = open[site] ? 0 : Math.min(shares[customer][place], openings[site]);
            shares[customer][place] = Math.min(wanted, clamped);
            wanted -= shares[customer][place];
        }
    }
}
