package dev.headstart.impl.location.continuous;

import java.util.Arrays;

/**
 * Moves one site towards the best place for a group of customers, and never to a worse one. For one thread.
 *
 * <p>A step goes to the mean of the customers, weighted by their pulls, which for squared distances is the answer.
 * Weiszfeld (1937), with the rule of Vardi and Zhang (2000) for a site that sits on a customer.
 */
final class Centring {
    private static final int HALVINGS = 30;

    /** Weiszfeld's steps are too short, and still descend at up to twice their length. */
    private static final double STRIDE = 1.6;

    private final Space space;
    private final double[] force;
    private double stiffness;
    private double grip;
    private int nearest;
    private double cost;
    private long work;

    Centring(Space space) {
        this.space = space;
        force = new double[space.axes];
    }

    /** What the group costs from the place that {@link #improve} last returned. */
    double cost() {
        return cost;
    }

    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    /**
     * A place for the customers in a range that is not empty. The start is not written to.
     *
     * @param tolerance the share of the cost under which a step's gain ends the search
     */
    double[] improve(int[] members, int from, int to, double[] start, int steps, double tolerance) {
        double[] site = start;
        cost = measure(members, from, to, site);
        int closest = nearest;
        boolean isMean = space.power == 2 && !space.onEarth;
        for (int step = 0; step < (isMean ? 1 : steps); step++) {
            double before = cost;
            site = step(members, from, to, site);
            closest = cost < before ? nearest : closest;
            if (!(before - cost > tolerance * cost)) {
                break;
            }
        }
        // The steps only crawl towards a best place that is on a customer.
        if (!isMean || to - from == 1 || steps > 1) {
            double there = measure(members, from, to, space.points[closest]);
            if (there <= cost) {
                cost = there;
                return space.points[closest];
            }
        }
        return site;
    }

    private double[] step(int[] members, int from, int to, double[] site) {
        double outward = 0;
        for (int axis = 0; space.onEarth && axis < force.length; axis++) {
            outward += force[axis] * site[axis];
        }
        double[] move = new double[force.length];
        double norm = 0;
        for (int axis = 0; axis < force.length; axis++) {
            move[axis] = (force[axis] - outward * site[axis]) / stiffness;
            norm += move[axis] * move[axis];
        }
        double strength = Math.sqrt(norm) * stiffness;
        if (!(strength > grip && Double.isFinite(strength))) {
            return site;
        }
        double share = (1 - grip / strength) * (space.power == 1 ? STRIDE : Math.min(1, 2 / space.power));
        for (int attempt = 0; attempt < HALVINGS; attempt++, share /= 2) {
            double[] trial = new double[move.length];
            for (int axis = 0; axis < move.length; axis++) {
                trial[axis] = site[axis] + share * move[axis];
            }
            space.settle(trial);
            double trialCost = measure(members, from, to, trial);
            if (trialCost < cost) {
                cost = trialCost;
                return trial;
            }
            if (share * strength * Math.sqrt(norm) <= 1e-13 * cost) {
                break; // the slope itself promises no more than rounding hides
            }
        }
        return site;
    }

    private double measure(int[] members, int from, int to, double[] site) {
        work += 2L * space.effort * (to - from + 3);
        Arrays.fill(force, 0);
        stiffness = 0;
        grip = 0;
        double total = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int place = from; place < to; place++) {
            int customer = members[place];
            double[] point = space.points[customer];
            double square = Space.square(point, site);
            if (square < least) {
                least = square;
                nearest = customer;
            }
            if (square == 0) {
                grip += space.grip(customer);
                stiffness += space.power == 2 && !space.onEarth ? 2 * space.weights[customer] : 0;
                continue;
            }
            double part = space.weights[customer] * space.unitCost(square);
            double pull = space.pull(square, part);
            total += part;
            stiffness += pull;
            for (int axis = 0; axis < force.length; axis++) {
                force[axis] += pull * (point[axis] - site[axis]);
            }
        }
        return total;
    }
}
