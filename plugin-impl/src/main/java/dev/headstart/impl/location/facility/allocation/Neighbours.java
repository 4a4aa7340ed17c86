package dev.headstart.impl.location.facility.allocation;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws small changes to a choice of sites, leaning towards what the fractional point and the prices favour. */
final class Neighbours {
    private static final int NEARBY_RANKS = 12;
    private static final int TOURNAMENT = 3;

    private final Network network;
    private final double[] openShares;
    private final double[] balances;
    private final double[] cumulativeShares;
    /** By site: the customers who have it among their first ranks. */
    private final int[][] nearbyCustomers;

    Neighbours(Network network, double[] openShares, double[] balances) {
        this.network = network;
        this.openShares = openShares;
        this.balances = balances;
        cumulativeShares = new double[network.siteCount];
        IntStream.Builder[] nearby = new IntStream.Builder[network.siteCount];
        double total = 0;
        for (int site = 0; site < nearby.length; site++) {
            nearby[site] = IntStream.builder();
            total += Math.sqrt(Math.max(0, openShares[site])) + 0.01;
            cumulativeShares[site] = total;
        }
        for (int customer = 0; customer < network.customerCount; customer++) {
            Candidates list = network.withRank(customer, NEARBY_RANKS - 1);
            for (int rank = 0; rank < Math.min(NEARBY_RANKS, list.sites.length); rank++) {
                nearby[list.sites[rank]].add(customer);
            }
        }
        nearbyCustomers = Arrays.stream(nearby)
                .map(customers -> customers.build().toArray())
                .toArray(int[][]::new);
    }

    /** A copy with a site or two closed or opened, and more opened if the capacity falls short. */
    boolean[] draw(boolean[] from, int[] openSites, SplittableRandom random) {
        boolean[] open = from.clone();
        int changes = 1 + (random.nextInt(3) == 0 ? 1 : 0) + (random.nextInt(8) == 0 ? 1 : 0);
        int anchor = -1;
        for (int change = 0; change < changes; change++) {
            int kind = random.nextInt(8);
            if (kind != 0 && openSites.length > 0) {
                anchor = toClose(openSites, random);
                open[anchor] = network.forcedOpen[anchor];
            }
            if (kind != 1) {
                openNear(anchor, from, open, random);
            }
        }
        if (isShort(open) && random.nextInt(4) == 0) {
            openNear(anchor, from, open, random);
        }
        return open;
    }

    private int toClose(int[] openSites, SplittableRandom random) {
        int site = openSites[random.nextInt(openSites.length)];
        int other = openSites[random.nextInt(openSites.length)];
        return openShares[site] <= openShares[other] ? site : other;
    }

    private void openNear(int anchor, boolean[] from, boolean[] open, SplittableRandom random) {
        boolean isLocal = anchor >= 0 && nearbyCustomers[anchor].length > 0 && random.nextBoolean();
        int best = -1;
        for (int draw = 0; draw < TOURNAMENT && (isLocal || best < 0); draw++) {
            int site = isLocal ? near(anchor, random) : byShare(random);
            if (!from[site] && !network.forcedClosed[site] && (best < 0 || appeal(site) > appeal(best))) {
                best = site;
            }
        }
        if (best >= 0) {
            open[best] = true;
        }
    }

    private double appeal(int site) {
        return openShares[site] > 0.01
                ? openShares[site]
                : -Math.abs(balances[site]) / (1.0 + (double) network.capacities[site]);
    }

    private int near(int anchor, SplittableRandom random) {
        int customer = nearbyCustomers[anchor][random.nextInt(nearbyCustomers[anchor].length)];
        Candidates list = network.withRank(customer, NEARBY_RANKS - 1);
        return list.sites[random.nextInt(Math.min(NEARBY_RANKS, list.sites.length))];
    }

    private int byShare(SplittableRandom random) {
        double point = random.nextDouble() * cumulativeShares[cumulativeShares.length - 1];
        int place = Arrays.binarySearch(cumulativeShares, point);
        return Math.min(cumulativeShares.length - 1, place < 0 ? -place - 1 : place);
    }

    private boolean isShort(boolean[] open) {
        long missing = network.requiredCapacity;
        for (int site = 0; site < open.length && missing > 0; site++) {
            missing -= open[site] ? network.capacities[site] : 0;
        }
        return missing > 0;
    }
}
