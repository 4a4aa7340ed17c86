package dev.headstart.impl.location.continuous;

import java.util.Arrays;

/**
 * Lowers prices until a site at a given place earns no more than a level. The prices lose just what it earned too much,
 * and no other place earns more for it.
 */
final class Trimming {
    final double[] prices;
    final double level;

    private final Space space;
    private final double discount;
    private final PointTree tree;
    private final Centring centring;
    private final int[] payers;
    private final double[] margins;
    private int payerCount;
    private long work;

    /** Starts from a copy of the market's prices. The market must rest meanwhile. */
    Trimming(Space space, Market market, double discount) {
        this.space = space;
        this.discount = discount;
        prices = market.prices.clone();
        level = market.level;
        tree = market.reachingAt(prices);
        centring = new Centring(space);
        payers = new int[space.count];
        margins = new double[space.count];
    }

    PointTree tree() {
        return tree;
    }

    long takeWork() {
        long taken = work + centring.takeWork() + tree.takeVisits() * space.axes;
        work = 0;
        return taken;
    }

    double earnings(double[] site) {
        int count = tree.reaching(site);
        work += (long) count * space.effort;
        payerCount = 0;
        double total = 0;
        for (int place = 0; place < count; place++) {
            int customer = tree.found[place];
            double margin = prices[customer] - discount * space.cost(customer, site);
            if (margin > 0) {
                margins[payerCount] = margin;
                payers[payerCount++] = customer;
                total += margin;
            }
        }
        return total;
    }

    /** A place nearby that earns at least as much: the centre of those who pay, again and again. */
    double[] climb(double[] start) {
        double[] site = start;
        double earned = earnings(site);
        double gain = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 12 && payerCount > 0 && gain > 0.01 * Math.abs(earned - level); step++) {
            site = centring.improve(payers, 0, payerCount, site, 3, 1e-9);
            gain = earnings(site) - earned;
            earned += gain;
        }
        return site;
    }

    void trim(double[] site) {
        double earned = earnings(site);
        for (int place = 0; place < payerCount && earned > level; place++) {
            prices[payers[place]] = Math.max(0, prices[payers[place]] - margins[place] * (1 - level / earned));
        }
    }

    /** The bound that the prices prove once no place earns more than this. */
    double bound(double ceiling) {
        double paid = Arrays.stream(prices).sum();
        return ceiling > space.openingCost
                ? Math.max(paid * (space.openingCost / ceiling), paid - space.most * (ceiling - space.openingCost))
                : paid;
    }
}
