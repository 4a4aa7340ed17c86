package dev.headstart.impl.location.facility.relaxation;

import dev.headstart.impl.location.facility.network.Core;
import java.util.Arrays;

/** The running average of the relaxed solutions: how far each site is open, and how far each pair is used. */
public final class FractionalPoint {
    private final Core core;
    private final double[] openShares;
    /** By site and slot, and yet to be multiplied by the scale: so a step touches only the pairs that it uses. */
    private final double[][] pairShares;

    private double scale = 1;

    FractionalPoint(Core core, int siteCount) {
        this.core = core;
        openShares = new double[siteCount];
        pairShares = new double[siteCount][0];
    }

    void blendSites(boolean[] chosen, double weight) {
        for (int site = 0; site < openShares.length; site++) {
            openShares[site] += weight * ((chosen[site] ? 1 : 0) - openShares[site]);
        }
    }

    void blendPairs(boolean[] chosen, SiteEarnings earnings, double weight) {
        scale *= 1 - weight;
        if (scale < 1e-100) {
            for (double[] shares : pairShares) {
                for (int slot = 0; slot < shares.length; slot++) {
                    shares[slot] *= scale;
                }
            }
            scale = 1;
        }
        for (int site = 0; site < chosen.length; site++) {
            if (chosen[site] && pairShares[site].length < core.sizes[site]) {
                pairShares[site] = Arrays.copyOf(pairShares[site], core.customers[site].length);
            }
            for (int place = 0; chosen[site] && place < earnings.counts[site]; place++) {
                pairShares[site][earnings.slots[site][place]] += weight / scale;
            }
        }
    }

    /** How far a site is open, from 0 to 1. */
    public double openShare(int site) {
        return openShares[site];
    }

    /** A copy of all the sites' shares. */
    public double[] openShares() {
        return openShares.clone();
    }

    /** How far the pair in a slot of the core is used. Kept only for single sourcing under capacities. */
    public double pairShare(int site, int slot) {
        return slot < pairShares[site].length ? scale * pairShares[site][slot] : 0;
    }
}
