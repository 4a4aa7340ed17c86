package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.facility.network.Blocks;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.Places;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Improves a plan under capacities by cutting the map into districts and solving each anew, as Taillard and Voss (2002)
 * do. The borders are drawn at random, so the next pass can mend what they cut.
 */
final class Districts {
    private static final int OPEN_SITES = 12;

    /** A district takes the closed sites with the largest shares in the fractional point, and at most this many. */
    private static final int CLOSED_SITES = 100;

    private final Network network;
    private final Assignment plan;
    private final Run<Assignment> run;
    private final int[] openSites;
    private final List<District> districts = new ArrayList<>();

    /** By site: its district, if it is open. */
    private final District[] homes;

    private Districts(Network network, Assignment plan, Run<Assignment> run) {
        this.network = network;
        this.plan = plan;
        this.run = run;
        openSites = IntStream.range(0, network.siteCount).filter(plan::isOpen).toArray();
        homes = new District[network.siteCount];
    }

    /** The open sites after one pass. They can serve whatever the plan serves, at no higher cost. */
    static boolean[] replan(Network network, Assignment plan, double[] shares, Run<Assignment> run) {
        Districts map = new Districts(network, plan, run);
        boolean[] open = network.openIn(plan);
        if (map.openSites.length > 0) {
            map.divide(map.openSites.clone());
            map.addClosedSites(shares);
            for (int delivery = 0; delivery < plan.deliveryCount(); delivery++) {
                map.homes[plan.site(delivery)].deliveries.add(delivery);
            }
            List<District> served = map.districts.stream()
                    .filter(district -> !district.deliveries.isEmpty())
                    .toList();
            run.parallel(served.size(), index -> served.get(index).replan(open, run));
        }
        return open;
    }

    /** Cuts the sites in two across the line between a random one and the one furthest from it, until few are left. */
    private void divide(int[] sites) {
        if (sites.length <= OPEN_SITES * 4 / 3) {
            District district = new District(network, plan, run.random().split());
            districts.add(district);
            for (int site : sites) {
                homes[site] = district;
                district.sites.add(site);
            }
            return;
        }
        int one = sites[run.random().nextInt(sites.length)];
        int other = Arrays.stream(sites).reduce(one, (far, site) -> square(one, site) > square(one, far) ? site : far);
        double[] keys = Arrays.stream(sites)
                .mapToDouble(site -> square(one, site) - square(other, site))
                .toArray();
        KeySort.sort(keys, sites, 0, sites.length);
        int parts = Math.max(2, Math.round((float) sites.length / OPEN_SITES));
        int cut = (int) ((long) sites.length * run.random().nextInt((parts + 2) / 3, parts / 2 + 1) / parts);
        divide(Arrays.copyOfRange(sites, 0, cut));
        divide(Arrays.copyOfRange(sites, cut, sites.length));
    }

    private void addClosedSites(double[] shares) {
        int[] nearest = new int[network.siteCount];
        Blocks.forEach(
                run,
                nearest.length,
                site -> nearest[site] = Arrays.stream(openSites)
                        .reduce(
                                openSites[0],
                                (near, other) -> square(site, other) < square(site, near) ? other : near));
        double[] keys = Arrays.stream(shares).map(share -> -share).toArray();
        for (int site : KeySort.order(keys)) {
            List<Integer> sites = homes[nearest[site]].sites;
            if (!plan.isOpen(site) && !network.forcedClosed[site] && sites.size() < OPEN_SITES + CLOSED_SITES) {
                sites.add(site);
            }
        }
    }

    private double square(int from, int to) {
        Places places = network.places();
        return places.square(places.sites[3 * from], places.sites[3 * from + 1], places.sites[3 * from + 2], to);
    }
}
