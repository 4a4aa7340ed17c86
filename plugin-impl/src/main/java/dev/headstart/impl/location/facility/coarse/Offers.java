package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Network;
import java.util.Arrays;

/** The sites' side of a {@link Market}. It does not depend on the cells, so it passes from one level to the next. */
final class Offers {
    /** A site that is open this far counts as open: what it earns beyond its costs is then its due. */
    static final double OPEN = 0.95;

    /** By site: how far it is open. */
    final double[] shares;

    /** By site: the worth of a scaled unit of its capacity. */
    final double[] tolls;

    /** By site: what it earns at the latest prices, after tolls. */
    final double[] earned;

    /** By site: whether it is held fully open. */
    final boolean[] pinned;

    /** The worth of one more site under maxOpen. */
    double openPrice;

    private final Network network;

    Offers(Network network) {
        this.network = network;
        shares = new double[network.siteCount];
        pinned = network.forcedOpen.clone();
        tolls = new double[shares.length];
        earned = new double[shares.length];
    }

    /** A copy with only the forced sites pinned. */
    Offers copy() {
        Offers copy = new Offers(network);
        Arrays.setAll(copy.shares, site -> shares[site]);
        Arrays.setAll(copy.tolls, site -> tolls[site]);
        Arrays.setAll(copy.earned, site -> earned[site]);
        copy.openPrice = openPrice;
        return copy;
    }

    /** What a site must earn to pay for itself. */
    double due(int site) {
        return network.openingCosts[site] + openPrice - tolls[site] * (double) network.capacities[site];
    }

    /** What a site can earn at no loss to the bound. */
    double allowed(int site) {
        return shares[site] >= OPEN ? Math.max(earned[site], due(site)) : Math.max(0, due(site));
    }
}
