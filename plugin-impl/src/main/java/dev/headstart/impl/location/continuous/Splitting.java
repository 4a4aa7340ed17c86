package dev.headstart.impl.location.continuous;

import dev.headstart.location.continuous.Siting;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * A first plan: starts with one site, keeps splitting the group of customers for which a second site gains most, and
 * takes the cheapest plan on the way. About O(n log k) for k sites.
 */
final class Splitting {
    /** What may be spent even after a stop, for the sake of a plan that is worth having. */
    private static final long GRACE = 5_000_000;

    private static final class Group {
        final int[] members;
        final double[] site;
        final double cost;

        Group(int[] members, double[] site, double cost) {
            this.members = members;
            this.site = site;
            this.cost = cost;
        }
    }

    private record Split(Group whole, Group first, Group second) {
        double gain() {
            return whole.cost - first.cost - second.cost;
        }
    }

    private final Space space;
    private final Run<Siting> run;
    private final Centring centring;
    private final PriorityQueue<Split> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(split -> -split.gain()));

    private Splitting(Space space, Run<Siting> run) {
        this.space = space;
        this.run = run;
        centring = new Centring(space);
    }

    /** The plan, recentred. */
    static Clustering of(Space space, Run<Siting> run) {
        return new Clustering(space, run, space.everyone(), new Splitting(space, run).sites()).recentre();
    }

    private double[][] sites() {
        Group all = centred(space.everyone(), space.points[0]);
        consider(all);
        List<Split> made = new ArrayList<>();
        double saved = 0;
        double mostSaved = 0;
        int best = 0;
        while (!waiting.isEmpty() && made.size() + 1 < space.most && (run.spent() < GRACE || !run.shouldStop())) {
            Split split = waiting.remove();
            made.add(split);
            saved += split.gain() - space.openingCost;
            if (saved >= mostSaved) {
                mostSaved = saved;
                best = made.size();
            }
            consider(split.first);
            consider(split.second);
        }
        Set<Group> groups = new LinkedHashSet<>(List.of(all));
        for (Split split : made.subList(0, best)) {
            groups.remove(split.whole);
            groups.add(split.first);
            groups.add(split.second);
        }
        return groups.stream().map(group -> group.site).toArray(double[][]::new);
    }

    private Group centred(int[] members, double[] start) {
        double[] site = centring.improve(members, 0, members.length, start, 8, 1e-4);
        run.spend(centring.takeWork());
        return new Group(members, site, centring.cost());
    }

    private void consider(Group group) {
        if (!(group.cost > space.openingCost)) {
            return;
        }
        double[] far = dearest(group.members, group.site);
        Clustering pair = new Clustering(space, run, group.members, new double[][] {far, dearest(group.members, far)});
        for (int round = 0; round < 3; round++) {
            pair.round(2, 1e-4);
        }
        if (pair.sites.length == 2) {
            waiting.add(new Split(
                    group, centred(pair.membersOf(0), pair.sites[0]), centred(pair.membersOf(1), pair.sites[1])));
        }
    }

    private double[] dearest(int[] members, double[] site) {
        int dearest = members[0];
        double most = 0;
        for (int customer : members) {
            double cost = space.cost(customer, site);
            if (cost > most) {
                most = cost;
                dearest = customer;
            }
        }
        return space.points[dearest];
    }
}
