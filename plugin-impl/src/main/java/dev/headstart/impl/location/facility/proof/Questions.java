package dev.headstart.impl.location.facility.proof;

import dev.headstart.impl.branching.Ranking;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.PricedNetwork;
import dev.headstart.location.facility.PriceTree;
import java.util.List;

/** Picks what to split on: sites that are half open and have raised bounds before, or else large, divided customers. */
final class Questions {
    private static final double FRACTIONAL = 0.06;

    private final Network network;
    /** By site: the sum of the geometric means of the two bounds' rises, and how many there were. */
    private final double[] rises;

    private final int[] timesAsked;
    private double totalRise;
    private int totalAsked;

    Questions(Network network) {
        this.network = network;
        rises = new double[network.siteCount];
        timesAsked = new int[network.siteCount];
    }

    /** Notes what a question did for the bounds. Not inside a parallel loop. */
    void learn(PriceTree.Node question, double rise) {
        if (question instanceof PriceTree.SiteSplit split) {
            rises[split.site()] += rise;
            timesAsked[split.site()]++;
            totalRise += rise;
            totalAsked++;
        }
    }

    /** The questions for the case that has just been solved, the best first; none if everything is settled. */
    List<PriceTree.Node> choose(PricedNetwork priced) {
        Ranking<PriceTree.Node> sites = new Ranking<>();
        double mostDoubt = -1;
        double usual = totalRise > 0 ? totalRise / totalAsked : 1;
        for (int site = 0; site < network.siteCount; site++) {
            if (priced.decisions.isFree(site)) {
                double share = priced.point.openShare(site);
                double score =
                        share * (1 - share) * (rises[site] + usual) / (timesAsked[site] + 1) + 1e-9 * share * usual;
                mostDoubt = Math.max(mostDoubt, Math.min(share, 1 - share));
                sites.add(new PriceTree.SiteSplit(site), score);
            }
        }
        if (mostDoubt >= FRACTIONAL || network.splitsDemand || !network.isCapacitated()) {
            return sites.best();
        }
        List<PriceTree.Node> pairs = pairs(priced, mostDoubt);
        return pairs.isEmpty() ? sites.best() : pairs;
    }

    /** The free pairs whose use is most in doubt, by more than this, weighted by their demand. */
    private List<PriceTree.Node> pairs(PricedNetwork priced, double leastDoubt) {
        Ranking<PriceTree.Node> pairs = new Ranking<>();
        for (int site = 0; site < network.siteCount; site++) {
            for (int slot = 0; priced.point.openShare(site) > 0 && slot < priced.core.sizes[site]; slot++) {
                int customer = priced.core.customers[site][slot];
                double share = Math.min(1, priced.point.pairShare(site, slot));
                double doubt = Math.min(share, 1 - share);
                double score = (doubt + 1e-6 * share) * (network.meanDemand + 4 * (double) network.demands[customer]);
                if (doubt > leastDoubt && priced.decisions.isFree(customer, site)) {
                    pairs.add(new PriceTree.PairSplit(customer, site), score);
                }
            }
        }
        return pairs.best();
    }
}
