package dev.headstart.impl.location.continuous;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.lagrange.Subproblem;
import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.location.continuous.Siting;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The strong LP over a changing set of candidate places, with a price on each customer.
 *
 * <p>In each round a price may rise only so far. That keeps the prices steady while candidates are missing, and lets a
 * candidate list only the customers who could pay it. Marsten, Hogan and Blankenship (1975).
 */
final class Market implements Subproblem {
    private static final double IDLE_SHARE = 0.002;
    private static final int IDLE_ROUNDS = 3;
    private static final double HEADROOM = 0.15;

    /** A place where a site could open. */
    static final class Candidate {
        final double[] point;

        /** How far it is open in the fractional point. */
        double share;

        private int[] customers = new int[0];
        private double[] costs = new double[0];
        private int idleRounds;

        private Candidate(double[] point) {
            this.point = point;
        }
    }

    final List<Candidate> candidates = new ArrayList<>();

    /** The latest prices. */
    double[] prices;

    /** What a site may earn at the latest prices: the opening cost, or more where the number of sites binds. */
    double level;

    /** The LP's bound at the prices of the latest round. It holds for the candidates alone. */
    double value;

    private final Space space;
    private final double discount;
    private final PointTree tree;
    private final double[] scales;
    private final double[] caps;
    private double[] losses = new double[0];
    private int[] chosen = new int[0];
    private int chosenCount;
    private long pairs;

    /** Starts from prices that add up to a plan's cost, with every service cost multiplied by the discount. */
    Market(Space space, Clustering plan, double discount) {
        this.space = space;
        this.discount = discount;
        tree = new PointTree(space.points);
        level = space.openingCost;
        if (space.isCountLimited() && plan.sites.length == space.most && space.most > 1) {
            // On an even map, the service cost falls with the number of sites to the power -power / dimension.
            double slope = Math.min(1, space.power / space.problem.dimensions());
            level = Math.max(level, discount * slope * plan.service / space.most);
        } else if (space.most == 1) {
            level = Math.max(level, discount * plan.service);
        }
        prices = new double[space.count];
        for (int site = 0; site < plan.sites.length; site++) {
            share(plan.membersOf(site), plan.sites[site]);
        }
        scales = prices.clone();
        caps = new double[space.count];
    }

    /** Raises the lowest prices per unit of weight together until the site's customers pay the level. */
    private void share(int[] members, double[] site) {
        double[] units = new double[members.length];
        Arrays.setAll(units, place -> discount * space.unitCost(Space.square(space.points[members[place]], site)));
        KeySort.sort(units, members, 0, members.length);
        double weight = 0;
        double paid = level;
        double unitPrice = Double.POSITIVE_INFINITY;
        for (int place = 0; place < members.length && units[place] < unitPrice; place++) {
            weight += space.weights[members[place]];
            paid += space.weights[members[place]] * units[place];
            unitPrice = weight > 0 ? paid / weight : unitPrice;
        }
        for (int place = 0; place < members.length; place++) {
            double own = space.weights[members[place]];
            double price = own > 0 ? own * Math.max(unitPrice, units[place]) : 0;
            // A lone customer is better off with a site of its own, if one more may open.
            prices[members[place]] = Math.min(price, space.isCountLimited() ? 1e140 : level);
        }
    }

    void add(double[] point) {
        candidates.add(new Candidate(point));
    }

    /** Drops the candidates that have not been used for some rounds. */
    void dropIdle() {
        for (Candidate candidate : candidates) {
            candidate.idleRounds = candidate.share < IDLE_SHARE ? candidate.idleRounds + 1 : 0;
        }
        candidates.removeIf(candidate -> candidate.idleRounds >= IDLE_ROUNDS);
    }

    /** The customers' tree, set to find those who could pay these prices. */
    PointTree reachingAt(double[] limits) {
        tree.setReaches(space.reaches(
                Arrays.stream(limits).map(limit -> limit / discount).toArray()));
        return tree;
    }

    /** Improves the prices by at most so many steps, and says whether it got to take any. */
    boolean round(VolumeAlgorithm.Pace pace, int steps, double target, Run<Siting> run) {
        Arrays.setAll(caps, row -> Math.min(1e140, prices[row] + HEADROOM * (prices[row] + scales[row] / 4)));
        reachingAt(caps);
        pairs = 0;
        for (Candidate candidate : candidates) {
            if (run.shouldStop()) {
                return false;
            }
            candidate.customers = Arrays.copyOf(tree.found, tree.reaching(candidate.point));
            candidate.costs = new double[candidate.customers.length];
            for (int slot = 0; slot < candidate.costs.length; slot++) {
                candidate.costs[slot] = discount * space.cost(candidate.customers[slot], candidate.point);
            }
            pairs += candidate.costs.length + 2;
        }
        losses = new double[candidates.size()];
        chosen = new int[candidates.size()];
        VolumeAlgorithm volume = new VolumeAlgorithm(this, space.count);
        volume.start(prices, pace);
        while (volume.steps() < steps && !volume.hasConverged() && !run.shouldStop()) {
            volume.step(Math.min(target, volume.bound() + Math.abs(volume.bound()) / 2 + target / 100));
        }
        prices = volume.prices();
        value = solve(prices, new double[space.count]);
        run.spend((tree.takeVisits() + pairs) * space.effort + volume.steps() * (pairs / 2 + 5L * space.count));
        return true;
    }

    @Override
    public double solve(double[] trial, double[] slope) {
        chosenCount = 0;
        for (int index = 0; index < candidates.size(); index++) {
            int[] customers = candidates.get(index).customers;
            double[] costs = candidates.get(index).costs;
            double twice = 0;
            for (int slot = 0; slot < customers.length; slot++) {
                double margin = trial[customers[slot]] - costs[slot];
                twice += margin + Math.abs(margin);
            }
            if (twice / 2 > space.openingCost) {
                losses[chosenCount] = space.openingCost - twice / 2;
                chosen[chosenCount++] = index;
            }
        }
        level = space.openingCost;
        if (space.isCountLimited() && chosenCount >= space.most) {
            KeySort.sortFirst(losses, chosen, 0, chosenCount, space.most);
            chosenCount = space.most;
            level -= losses[chosenCount - 1];
        }
        double total = 0;
        for (int customer = 0; customer < trial.length; customer++) {
            total += trial[customer];
            slope[customer] = 1;
        }
        for (int place = 0; place < chosenCount; place++) {
            total += losses[place];
            Candidate open = candidates.get(chosen[place]);
            for (int slot = 0; slot < open.customers.length; slot++) {
                slope[open.customers[slot]] -= trial[open.customers[slot]] > open.costs[slot] ? 1 : 0;
            }
        }
        return total;
    }

    @Override
    public void blend(double weight) {
        for (Candidate candidate : candidates) {
            candidate.share *= 1 - weight;
        }
        for (int place = 0; place < chosenCount; place++) {
            candidates.get(chosen[place]).share += weight;
        }
    }

    @Override
    public double lowestPrice(int row) {
        return 0;
    }

    @Override
    public double highestPrice(int row) {
        return caps[row];
    }

    @Override
    public double stride(int row) {
        return scales[row] > 0 ? Math.min(scales[row], level > 0 ? level : scales[row]) : Double.MIN_NORMAL;
    }
}
