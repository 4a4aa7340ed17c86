package dev.headstart.impl.location.continuous;

import dev.headstart.location.continuous.Siting;
import dev.headstart.spi.Run;
import java.util.Arrays;

/**
 * Sites for some customers, each customer with its nearest, and the alternation that improves them: move each site to
 * the centre of its customers, then assign anew. Cooper (1964); for squared distances, Lloyd (1982).
 */
final class Clustering {
    private static final int FEW_SITES = 24;

    /** The sites that serve somebody. The points are never written to. */
    double[][] sites;

    /** The customers, site by site. */
    int[] members;

    /** Where each site's customers start, and at last their number. */
    int[] starts = new int[0];

    double service;

    private final Space space;
    private final Run<Siting> run;
    private final Centring centring;

    /** Takes at least one site. */
    Clustering(Space space, Run<Siting> run, int[] customers, double[][] sites) {
        this.space = space;
        this.run = run;
        this.sites = sites;
        members = customers;
        centring = new Centring(space);
        assign();
    }

    /** All customers, with the sites of the best plan so far. */
    static Clustering ofBest(Space space, Run<Siting> run) {
        return new Clustering(
                space, run, space.everyone(), space.sitesOf(run.best().orElseThrow()));
    }

    double cost() {
        return service + space.openingCost * sites.length;
    }

    int[] membersOf(int site) {
        return Arrays.copyOfRange(members, starts[site], starts[site + 1]);
    }

    private void assign() {
        int[] siteOf = sites.length > FEW_SITES ? nearestByTree() : nearestByScan();
        int[] next = new int[sites.length];
        service = 0;
        for (int place = 0; place < members.length; place++) {
            next[siteOf[place]]++;
            service += space.cost(members[place], sites[siteOf[place]]);
        }
        double[][] used = new double[sites.length][];
        starts = new int[sites.length + 1];
        int count = 0;
        for (int site = 0; site < sites.length; site++) {
            if (next[site] > 0) {
                used[count] = sites[site];
                starts[count + 1] = starts[count] + next[site];
                next[site] = starts[count++];
            }
        }
        int[] sorted = new int[members.length];
        for (int place = 0; place < members.length; place++) {
            sorted[next[siteOf[place]]++] = members[place];
        }
        members = sorted;
        sites = Arrays.copyOf(used, count);
        run.spend((space.effort + 2L) * members.length + 50);
    }

    private int[] nearestByTree() {
        PointTree tree = new PointTree(sites);
        int[] siteOf = new int[members.length];
        Arrays.setAll(siteOf, place -> tree.nearest(space.points[members[place]]));
        run.spend(tree.takeVisits() * space.axes);
        return siteOf;
    }

    private int[] nearestByScan() {
        int[] siteOf = new int[members.length];
        for (int place = 0; place < members.length; place++) {
            double[] point = space.points[members[place]];
            double least = Double.POSITIVE_INFINITY;
            for (int site = 0; site < sites.length; site++) {
                double square = Space.square(point, sites[site]);
                if (square < least) {
                    least = square;
                    siteOf[place] = site;
                }
            }
        }
        run.spend((long) members.length * sites.length * (space.axes + 1) / 2);
        return siteOf;
    }

    /** Takes one round of the alternation with so many steps for each site, and returns what it gained. */
    double round(int steps, double tolerance) {
        double before = cost();
        for (int site = 0; site < sites.length; site++) {
            sites[site] = centring.improve(members, starts[site], starts[site + 1], sites[site], steps, tolerance);
        }
        run.spend(centring.takeWork());
        assign();
        return before - cost();
    }

    /** Alternates until nothing more is gained, or a fair amount of work is spent. */
    Clustering recentre() {
        long budget = run.spent() + 200_000_000;
        double gain = Double.POSITIVE_INFINITY;
        for (int round = 0;
                round < 200 && gain > 1e-11 * service && run.spent() < budget && !run.shouldStop();
                round++) {
            gain = round(members.length > 20_000 ? 3 : 20, 1e-12);
        }
        return this;
    }

    /** The plan, with the sites named in the order of their first customers. Only for all customers. */
    Siting plan() {
        int[] siteOf = new int[members.length];
        int[] hosts = new int[sites.length];
        for (int site = 0; site < sites.length; site++) {
            for (int place = starts[site]; place < starts[site + 1]; place++) {
                siteOf[members[place]] = site;
                hosts[site] = Arrays.equals(sites[site], space.points[members[place]]) ? members[place] : hosts[site];
            }
        }
        Siting.Builder plan = Siting.builder(space.problem);
        int[] numbers = new int[sites.length];
        int opened = 0;
        for (int customer = 0; customer < siteOf.length; customer++) {
            int site = siteOf[customer];
            if (numbers[site] == 0) {
                numbers[site] = ++opened;
                plan.open("site-" + opened, space.coordinates(sites[site], hosts[site]));
            }
            plan.assign(customer, numbers[site] - 1);
        }
        return plan.build();
    }

    void offerIfBetter() {
        if (cost() < run.bestCost()) {
            run.offer(plan());
        }
    }
}
