package dev.headstart.impl.location.layers;

import dev.headstart.impl.lagrange.Subproblem;
import dev.headstart.problem.Witness;
import java.util.SplittableRandom;

/** A relaxation in which each site opens if it earns its cost, unless that has been decided. */
public abstract class PricedSites implements Subproblem {
    /** For each site: 1 if it must be open, -1 if it must be closed, and otherwise 0. */
    protected final byte[] decisions;

    /** What each site earned beyond its cost at the latest prices. */
    protected final double[] balances;

    private final double[] shares;

    /** A relaxation over this many sites, none of them decided. */
    protected PricedSites(int siteCount) {
        decisions = new byte[siteCount];
        balances = new double[siteCount];
        shares = new double[siteCount];
    }

    /** A witness that proves at least the value of these prices, under the decisions. */
    public abstract Witness witness(double[] prices);

    /** The work done since this was last asked. */
    public abstract long takeWork();

    /** Whether a site is open at the latest prices. */
    protected final boolean isOpen(int site) {
        return decisions[site] == 0 ? balances[site] > 0 : decisions[site] > 0;
    }

    /** How often each site was open, on the running average. Not a copy. */
    public final double[] shares() {
        return shares;
    }

    /** The sites whose share passes a random threshold. */
    public final boolean[] rounded(SplittableRandom random) {
        boolean[] open = new boolean[shares.length];
        for (int site = 0; site < open.length; site++) {
            open[site] = shares[site] > random.nextDouble(0.2, 0.6);
        }
        return open;
    }

    @Override
    public final void blend(double weight) {
        for (int site = 0; site < shares.length; site++) {
            shares[site] += weight * ((isOpen(site) ? 1 : 0) - shares[site]);
        }
    }

    @Override
    public final double lowestPrice(int row) {
        return 0;
    }
}
