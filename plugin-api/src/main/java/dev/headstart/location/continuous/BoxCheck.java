package dev.headstart.location.continuous;

import dev.headstart.internal.Threads;
import java.util.Arrays;

/**
 * Proves a ceiling on what a site anywhere earns at some prices, by halving the map into boxes.
 *
 * <p>A cost is convex, so it lies above its tangent plane at the middle of a box. The positive part of price less
 * tangent is convex too, so it lies below its secant over the box. The secants add up to one plane, whose highest
 * corner limits the box, with an error that falls with the square of its width. Every term is padded by more than its
 * rounding error. The work is capped, and a box that is not halved any further raises the ceiling to its own limit.
 */
final class BoxCheck {
    private static final long MOST_WORK = 1_000_000_000;
    private static final int MOST_DEPTH = 400;
    private static final double UNDERFLOW = 1e-250;

    private final Geometry geometry;
    private final Prices prices;

    /** Those who may pay a site in the current box come first. */
    private final int[] payers;

    private final double[] squaredReaches;
    private final double[] low;
    private final double[] high;
    private final double[] middle;
    private final double[] half;
    private final double[] tilt;
    private final double[] floor = new double[2];

    private double ceiling;
    private int boxesLeft;
    private long workLeft;
    private int kept;

    BoxCheck(Geometry geometry, Prices prices, int[] payers) {
        this(geometry, prices, payers, MOST_WORK);
    }

    BoxCheck(Geometry geometry, Prices prices, int[] payers, long mostWork) {
        workLeft = mostWork;
        this.geometry = geometry;
        this.prices = prices;
        this.payers = payers.clone();
        squaredReaches = new double[prices.customerCount()];
        for (int customer : payers) {
            double reach = geometry.reach(customer, prices.price(customer));
            squaredReaches[customer] = reach * reach;
        }
        low = geometry.lowest.clone();
        high = geometry.highest.clone();
        middle = new double[low.length];
        half = new double[low.length];
        tilt = new double[low.length];
        ceiling = prices.ceiling().orElse(0);
        boxesLeft = prices.boxes();
    }

    double ceiling(Threads threads) {
        examine(payers.length, 0, threads);
        return ceiling;
    }

    private void examine(int count, int depth, Threads threads) {
        threads.checkpoint();
        boxesLeft--;
        workLeft -= (count + 4L) * (low.length + geometry.extraWork());
        int widest = 0;
        for (int axis = 0; axis < low.length; axis++) {
            middle[axis] = (low[axis] + high[axis]) / 2;
            half[axis] = Math.nextUp(Math.max(middle[axis] - low[axis], high[axis] - middle[axis]));
            half[axis] = low[axis] == high[axis] ? 0 : half[axis];
            widest = half[axis] > half[widest] ? axis : widest;
        }
        if (geometry.onEarth && missesSphere()) {
            return;
        }
        double limit = limit(count);
        if (limit <= ceiling) {
            return;
        }
        double from = low[widest];
        double cut = middle[widest];
        double to = high[widest];
        if (boxesLeft <= 0 || workLeft < 0 || depth == MOST_DEPTH || cut <= from || cut >= to) {
            ceiling = limit;
            return;
        }
        int near = kept;
        high[widest] = cut;
        examine(near, depth + 1, threads);
        high[widest] = to;
        low[widest] = cut;
        examine(near, depth + 1, threads);
        low[widest] = from;
    }

    private boolean missesSphere() {
        double nearest = 0;
        double farthest = 0;
        for (int axis = 0; axis < low.length; axis++) {
            double gap = Math.max(0, Math.max(low[axis], -high[axis]));
            nearest += gap * gap;
            farthest += Math.max(low[axis] * low[axis], high[axis] * high[axis]);
        }
        return nearest > 1 + 1e-14 || farthest < 1 - 1e-14;
    }

    /** The most that a site in the box earns. Moves those who may pay it to the front, and counts them. */
    private double limit(int count) {
        Arrays.fill(tilt, 0);
        kept = 0;
        double height = 0;
        double payments = 0;
        double sizes = 0;
        for (int place = 0; place < count; place++) {
            int customer = payers[place];
            double[] point = geometry.points[customer];
            double square = 0;
            double outside = 0;
            double spread = 0;
            for (int axis = 0; axis < point.length; axis++) {
                double offset = Math.abs(middle[axis] - point[axis]);
                double gap = Math.max(0, Math.max(low[axis] - point[axis], point[axis] - high[axis]));
                square += offset * offset;
                outside += gap * gap;
                spread += offset * half[axis];
            }
            if (outside > squaredReaches[customer]) {
                continue;
            }
            payers[place] = payers[kept];
            payers[kept++] = customer;
            double price = prices.price(customer);
            double chord = Math.sqrt(square);
            geometry.floor(customer, chord, floor);
            double swing = floor[0] == 0 ? 0 : floor[1] * (spread / chord);
            payments += price;
            if (swing >= floor[0]) {
                height += price; // the tangent would dip below 0, which no cost does
                sizes += price;
                continue;
            }
            double size = price + floor[0] + swing;
            double margin = price - floor[0] + geometry.doubt * size;
            if (margin + swing > 0) {
                double share = margin >= swing ? 1 : (margin + swing) / (2 * swing);
                height += Math.max(margin + swing - share * swing, share * swing);
                sizes += size;
                for (int axis = 0; axis < point.length; axis++) {
                    tilt[axis] += share * floor[1] * ((point[axis] - middle[axis]) / chord);
                }
            }
        }
        double plane = height + rise() + 2 * geometry.doubt * sizes;
        double all = payments * (1 + geometry.doubt);
        return (plane < all ? plane : all) + UNDERFLOW;
    }

    /** The most that the plane rises from the middle of the box. */
    private double rise() {
        double rise = 0;
        for (int axis = 0; axis < tilt.length; axis++) {
            rise += Math.abs(tilt[axis]) * half[axis];
        }
        return geometry.onEarth ? Math.min(rise, riseOnSphere(rise)) : rise;
    }

    /**
     * The same for the points of the unit sphere. A step s from the middle m to one has 2 m·s = 1 − |m|² − |s|², which
     * can stand in for any multiple of m in the tilt.
     */
    private double riseOnSphere(double plainRise) {
        double outward = 0;
        double square = 0;
        for (int axis = 0; axis < tilt.length; axis++) {
            outward += tilt[axis] * middle[axis];
            square += middle[axis] * middle[axis];
        }
        double rise = outward * (1 - square) / 2;
        for (int axis = 0; axis < tilt.length; axis++) {
            rise += Math.abs(tilt[axis] - outward * middle[axis]) * half[axis];
            rise += Math.max(0, -outward) * half[axis] * half[axis] / 2;
        }
        return rise + 1e-14 * (Math.abs(outward) + plainRise);
    }
}
