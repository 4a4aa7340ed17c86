package dev.headstart.impl.location.facility.proof;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.PricedNetwork;
import dev.headstart.location.facility.PriceTree;
import org.jspecify.annotations.Nullable;

/** Picks what to split on: a site that is half open and has raised bounds before, or else a large, divided customer. */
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
    void learn(Node parent, Node yes, Node no, double cutoff) {
        double gap = cutoff - parent.bound;
        if (parent.question instanceof PriceTree.SiteSplit split && gap > 0) {
            double rise = Math.sqrt(clamp(yes.bound - parent.bound, gap) * clamp(no.bound - parent.bound, gap));
            rises[split.site()] += rise;
            timesAsked[split.site()]++;
            totalRise += rise;
            totalAsked++;
        }
    }

    private static double clamp(double rise, double gap) {
        return Math.max(0.01 * gap, Math.min(gap, rise));
    }

    /** The question for the case that has just been solved; null if everything is settled. */
    PriceTree.@Nullable Step choose(PricedNetwork priced) {
        int bestSite = -1;
        double bestScore = -1;
        double mostDoubt = 0;
        double usual = totalAsked == 0 ? 1 : totalRise / totalAsked;
        for (int site = 0; site < network.siteCount; site++) {
            if (priced.decisions.isFree(site)) {
                double share = priced.point.openShare(site);
                double score =
                        share * (1 - share) * (rises[site] + usual) / (timesAsked[site] + 1) + 1e-9 * share * usual;
                mostDoubt = Math.max(mostDoubt, Math.min(share, 1 - share));
                bestSite = score > bestScore ? site : bestSite;
                bestScore = Math.max(score, bestScore);
            }
        }
        PriceTree.Step site = bestSite < 0 ? null : new PriceTree.SiteSplit(bestSite);
        if (mostDoubt >= FRACTIONAL || network.splitsDemand || !network.isCapacitated()) {
            return site;
        }
        PriceTree.Step pair = pair(priced, site == null ? -1 : mostDoubt);
        return pair == null ? site : pair;
    }

    /** The free pair whose use is most in doubt, by more than this, weighted by its demand. */
    private PriceTree.@Nullable Step pair(PricedNetwork priced, double leastDoubt) {
        PriceTree.Step best = null;
        double bestScore = -1;
        for (int site = 0; site < network.siteCount; site++) {
            for (int slot = 0; priced.point.openShare(site) > 0 && slot < priced.core.sizes[site]; slot++) {
                int customer = priced.core.customers[site][slot];
                double share = Math.min(1, priced.point.pairShare(site, slot));
                double doubt = Math.min(share, 1 - share);
                double score = (doubt + 1e-6 * share) * (network.meanDemand + 4 * (double) network.demands[customer]);
                if (doubt > leastDoubt && score > bestScore && priced.decisions.isFree(customer, site)) {
                    best = new PriceTree.PairSplit(customer, site);
                    bestScore = score;
                }
            }
        }
        return best;
    }
}
