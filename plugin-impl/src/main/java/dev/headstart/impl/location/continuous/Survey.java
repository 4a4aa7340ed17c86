package dev.headstart.impl.location.continuous;

import dev.headstart.location.continuous.Siting;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Searches the whole map for places that earn more than the level, and trims the prices at each, so that at the end
 * none is left.
 *
 * <p>It halves boxes until a plane above the earnings stays under the ceiling. Prices only fall, so a box that is
 * cleared stays cleared. After the big square small square method of Hansen, Peeters, Richard and Thisse (1985).
 */
final class Survey {
    private static final int MOST_DEPTH = 300;

    /** The places that earned too much. */
    final List<double[]> peaks = new ArrayList<>();

    final double ceiling;

    /** The boxes that were examined. */
    int boxes;

    private final Space space;
    private final Trimming trimming;
    private final Run<Siting> run;
    private final double alarm;
    private final int[] near;
    private final double[] reaches;
    private final double[] low;
    private final double[] high;
    private final double[] middle;
    private final double[] half;
    private final double[] tilt;
    private long workLeft;
    private int kept;
    private double atMiddle;

    /** Prepares a search that allows places to earn this share more than the level. */
    Survey(Space space, Trimming trimming, double tolerance, Run<Siting> run) {
        this.space = space;
        this.trimming = trimming;
        this.run = run;
        ceiling = trimming.level * (1 + tolerance);
        alarm = trimming.level * (1 + tolerance / 2);
        near = space.everyone();
        reaches = space.reaches(trimming.prices);
        low = space.onEarth ? new double[] {-1, -1, -1} : trimming.tree().lowest();
        high = space.onEarth ? new double[] {1, 1, 1} : trimming.tree().highest();
        middle = new double[space.axes];
        half = new double[space.axes];
        tilt = new double[space.axes];
    }

    /** Says whether the whole map was cleared with this much work and before a stop. */
    boolean clear(long budget) {
        workLeft = budget;
        boolean cleared = clear(near.length, 0);
        run.spend(budget - workLeft);
        return cleared;
    }

    private boolean clear(int count, int depth) {
        boxes++;
        workLeft -= 2L * (count + 4) * space.effort;
        if (workLeft < 0 || depth > MOST_DEPTH || ((count > 500 || boxes % 64 == 0) && run.shouldStop())) {
            return false;
        }
        int widest = 0;
        double inner = 0;
        double outer = 0;
        for (int axis = 0; axis < low.length; axis++) {
            middle[axis] = (low[axis] + high[axis]) / 2;
            half[axis] = (high[axis] - low[axis]) / 2;
            widest = half[axis] > half[widest] ? axis : widest;
            double gap = Math.abs(middle[axis]) - half[axis];
            inner += gap > 0 ? gap * gap : 0;
            outer += (gap + 2 * half[axis]) * (gap + 2 * half[axis]);
        }
        if ((space.onEarth && (inner > 1 + 1e-14 || outer < 1 - 1e-14)) || limit(count) <= ceiling) {
            return true;
        }
        if (atMiddle > alarm) {
            trimAround();
        }
        double from = low[widest];
        double cut = middle[widest];
        double to = high[widest];
        if (cut <= from || cut >= to) {
            return true; // as fine as numbers go: the checker will charge for what is left
        }
        int payers = kept;
        high[widest] = cut;
        boolean cleared = clear(payers, depth + 1);
        high[widest] = to;
        low[widest] = cut;
        cleared = cleared && clear(payers, depth + 1);
        low[widest] = from;
        return cleared;
    }

    private void trimAround() {
        double[] start = middle.clone();
        space.settle(start);
        for (int attempt = 0; attempt < 4 && trimming.earnings(start) > alarm; attempt++) {
            double[] peak = trimming.climb(start);
            trimming.trim(peak);
            peaks.add(peak);
        }
        workLeft -= trimming.takeWork();
    }

    /** The most that a site in the box can earn, by the secant of each customer's payment at its tangent cost. */
    private double limit(int count) {
        Arrays.fill(tilt, 0);
        kept = 0;
        atMiddle = 0;
        double height = 0;
        double paid = 0;
        for (int place = 0; place < count; place++) {
            int customer = near[place];
            double[] point = space.points[customer];
            double square = 0;
            double outside = 0;
            double spread = 0;
            for (int axis = 0; axis < point.length; axis++) {
                double offset = Math.abs(point[axis] - middle[axis]);
                double twiceGap = offset - half[axis] + Math.abs(offset - half[axis]);
                square += offset * offset;
                outside += twiceGap * twiceGap;
                spread += offset * half[axis];
            }
            if (outside > 4 * reaches[customer]) {
                continue;
            }
            near[place] = near[kept];
            near[kept++] = customer;
            double price = trimming.prices[customer];
            double cost = space.weights[customer] * space.unitCost(square);
            double pull = cost > 0 ? space.pull(square, cost) : 0;
            double swing = pull * spread;
            double margin = price - cost;
            paid += price;
            atMiddle += margin > 0 ? margin : 0;
            if (swing >= cost) {
                height += price;
            } else if (margin + swing > 0) {
                double share = margin >= swing ? 1 : (margin + swing) / (2 * swing);
                height += margin >= swing ? margin : share * swing;
                for (int axis = 0; axis < point.length; axis++) {
                    tilt[axis] += share * pull * (point[axis] - middle[axis]);
                }
            }
        }
        return Math.min(paid, height + rise());
    }

    /** The plane's rise from the middle. On Earth, a tilt away from the centre gains only as far as the surface. */
    private double rise() {
        double plain = 0;
        double outward = 0;
        double square = 0;
        for (int axis = 0; axis < tilt.length; axis++) {
            plain += Math.abs(tilt[axis]) * half[axis];
            outward += tilt[axis] * middle[axis];
            square += middle[axis] * middle[axis];
        }
        if (!space.onEarth) {
            return plain;
        }
        double curved = outward * (1 - square) / 2;
        atMiddle += curved;
        for (int axis = 0; axis < tilt.length; axis++) {
            curved += (Math.abs(tilt[axis] - outward * middle[axis]) + Math.max(0, -outward) * half[axis] / 2)
                    * half[axis];
        }
        return Math.min(plain, curved);
    }
}
