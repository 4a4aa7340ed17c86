package dev.headstart.impl.packing.circles;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place where a circle of any size could rest: against two circles, or a circle and a wall. */
final class Nook {
    /** What a nook's circle touches besides its first disc. */
    enum Support {
        DISC,
        BOTTOM,
        LEFT,
        RIGHT,
        TOP
    }

    /** Overlaps below this many units may be rounding errors, and are left to the exact test. */
    private static final double NOISE = 0.25;

    /** Rounding a centre brings it less than this much nearer to anything. */
    private static final double MARGIN = 1;

    private final Support support;
    private final Pile.Disc first;
    private final Pile.@Nullable Disc second;
    /** Which of the two solutions, as -1 or 1. */
    private final int side;

    /** The centre, as of the last call that located it. */
    double x;

    double y;
    /** The first kind that is worth trying here. */
    int firstKind;

    Nook(Support support, Pile.Disc first, Pile.@Nullable Disc second, int side) {
        this.support = support;
        this.first = first;
        this.second = second;
        this.side = side;
    }

    /**
     * Whether a circle of this kind seems to fit. If not, {@link #firstKind} becomes the first smaller kind that clears
     * the obstacle, or the number of kinds if there is none.
     */
    boolean admits(Grid grid, int kind) {
        firstKind = grid.kinds();
        if (!locate(grid, kind, 0)) {
            return false;
        }
        Pile.Disc obstacle = null;
        if (!isBlocked(grid, kind, null)) {
            for (Pile.Disc other : neighbours()) {
                if (isBlocked(grid, kind, other)) {
                    obstacle = other;
                    break;
                }
            }
            if (obstacle == null) {
                return true;
            }
        }
        int low = kind + 1;
        int high = grid.kinds();
        // Most nooks are blocked for good, so the smallest kind is tried first.
        for (int middle = high - 1; low < high; middle = (low + high) >>> 1) {
            boolean exists = locate(grid, middle, 0);
            if (exists && isBlocked(grid, middle, obstacle)) {
                low = middle + 1;
            } else {
                high = middle;
                firstKind = exists ? middle : grid.kinds();
            }
        }
        return false;
    }

    /** Moves the centre to a grid point where the circle fits exactly, if there is one at hand. */
    boolean settle(Grid grid, int kind) {
        for (int attempt = 0; attempt < 2; attempt++) {
            if (locate(grid, kind, attempt * MARGIN)) {
                x = Math.rint(x);
                y = Math.rint(y);
                boolean fits = grid.isInside(kind, x, y) && clears(first, grid.radius[kind]);
                for (Pile.Disc other : neighbours()) {
                    fits = fits && clears(other, grid.radius[kind]);
                }
                if (fits && (second == null || clears(second, grid.radius[kind]))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean clears(Pile.Disc other, double radius) {
        return Grid.apart(x - other.x, y - other.y, radius + other.radius);
    }

    /** Whatever could overlap a circle that touches a disc is near that disc. */
    private List<Pile.Disc> neighbours() {
        return second != null && second.near.size() < first.near.size() ? second.near : first.near;
    }

    /** Whether this disc is in the way, or a wall if there is no disc. */
    private boolean isBlocked(Grid grid, int kind, Pile.@Nullable Disc other) {
        if (other == null) {
            double inset = grid.inset[kind] - NOISE;
            return x < inset || y < inset || x > grid.width - inset || y > grid.height - inset;
        }
        double distance = grid.radius[kind] + other.radius - NOISE;
        return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y) < distance * distance;
    }

    private boolean locate(Grid grid, int kind, double margin) {
        double inset = grid.inset[kind];
        double reach = first.radius + grid.radius[kind] + margin;
        if (second != null) {
            return between(first, reach, second, second.radius + grid.radius[kind] + margin);
        }
        boolean level = support == Support.BOTTOM || support == Support.TOP;
        double line =
                support == Support.TOP ? grid.height - inset : support == Support.RIGHT ? grid.width - inset : inset;
        double offset = line - (level ? first.y : first.x);
        if (Math.abs(offset) > reach) {
            return false;
        }
        double along = side * Math.sqrt((reach - offset) * (reach + offset));
        x = level ? first.x + along : line;
        y = level ? line : first.y + along;
        return true;
    }

    private boolean between(Pile.Disc one, double reach, Pile.Disc other, double otherReach) {
        double across = other.x - one.x;
        double up = other.y - one.y;
        double distance = Math.sqrt(across * across + up * up);
        if (distance > reach + otherReach) {
            return false;
        }
        double along = (reach * reach + (distance - otherReach) * (distance + otherReach)) / (2 * distance);
        double aside = side * Math.sqrt(Math.max(0, (reach - along) * (reach + along)));
        x = one.x + (along * across - aside * up) / distance;
        y = one.y + (along * up + aside * across) / distance;
        return true;
    }
}
