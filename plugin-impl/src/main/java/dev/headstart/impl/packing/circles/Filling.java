package dev.headstart.impl.packing.circles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Fills one container from a stock: largest circle first, each at the lowest place where it touches two things.
 *
 * <p>A nook that is too small for the current size sleeps until a size comes that clears what was in the way, so holes
 * between large circles are filled by small ones and n circles take about O(n log n). Where many circles are of nearly
 * one size, they can go on top as a {@link Lattice} once the holes below are full.
 */
final class Filling {
    /** The tolerance that means no lattices. */
    static final double NO_LATTICE = -1;

    /** Keeps among the neighbours whatever rounding could bring into reach. */
    private static final double SLACK = 8;

    private static final long WORK_PER_CIRCLE = 1_500;
    private static final long WORK_PER_LATTICE = 30_000;
    private static final Comparator<Nook> LOWEST =
            (one, other) -> one.y == other.y ? Double.compare(one.x, other.x) : Double.compare(one.y, other.y);

    private final Grid grid;
    private final Stock stock;
    private final double tolerance;
    private final Effort effort;
    private final Pile pile;
    private final PriorityQueue<Nook> open = new PriorityQueue<>(LOWEST);
    private final PriorityQueue<Nook> sleeping = new PriorityQueue<>(Comparator.comparingInt(nook -> nook.firstKind));
    private int linked;
    private int latticeTriedTo = -1;

    private Filling(Grid grid, Stock stock, double tolerance, Effort effort) {
        this.grid = grid;
        this.stock = stock;
        this.tolerance = tolerance;
        this.effort = effort;
        pile = new Pile(grid);
    }

    /**
     * Adds to a sheet what fits, and takes it from the stock. Ends early if the solve does.
     *
     * @param tolerance by what share a radius may be smaller than another and still join its lattice
     */
    static Sheet fill(Grid grid, Sheet start, Stock stock, double tolerance, Effort effort) {
        Filling filling = new Filling(grid, stock, tolerance, effort);
        for (int index = 0; index < start.size(); index++) {
            filling.pile.add(start.kinds[index], start.x[index], start.y[index]);
        }
        filling.run();
        return filling.pile.toSheet();
    }

    private void run() {
        int kind = stock.next(0, pile.room());
        if (kind >= 0 && pile.discs.isEmpty() && !addLattice(kind)) {
            place(kind, grid.inset[kind], grid.inset[kind]);
        }
        for (int step = 1; kind >= 0 && (step % 64 != 0 || !effort.mustStop()); step++) {
            kind = stock.next(kind, pile.room());
            if (kind < 0) {
                return;
            }
            if (linked < pile.discs.size()) {
                addNooks(pile.link(linked++, 2 * grid.radius[kind] + SLACK), kind);
            } else if (!sleeping.isEmpty() && sleeping.element().firstKind <= kind) {
                consider(sleeping.remove(), kind);
            } else if (!open.isEmpty()) {
                use(open.remove(), kind);
            } else {
                kind = sleeping.isEmpty() ? -1 : sleeping.element().firstKind;
            }
        }
    }

    private void use(Nook nook, int kind) {
        if (!nook.admits(grid, kind)) {
            sleep(nook);
        } else if (nook.y + grid.radius[kind] > pile.top() + SLACK && addLattice(kind)) {
            open.add(nook);
        } else if (nook.settle(grid, kind)) {
            place(kind, nook.x, nook.y);
        } else {
            nook.firstKind = kind + 1;
            sleep(nook);
        }
    }

    private void place(int kind, double x, double y) {
        pile.add(kind, x, y);
        stock.add(kind, -1);
    }

    private void addNooks(Pile.Disc disc, int kind) {
        effort.spend(WORK_PER_CIRCLE);
        double reach = disc.radius + 2 * grid.radius[kind];
        for (int side = -1; side <= 1; side += 2) {
            for (Pile.Disc other : disc.near) {
                consider(new Nook(Nook.Support.DISC, disc, other, side), kind);
            }
            if (disc.y <= reach) {
                consider(new Nook(Nook.Support.BOTTOM, disc, null, side), kind);
            }
            if (disc.x <= reach) {
                consider(new Nook(Nook.Support.LEFT, disc, null, side), kind);
            }
            if (grid.width - disc.x <= reach) {
                consider(new Nook(Nook.Support.RIGHT, disc, null, side), kind);
            }
            if (grid.height - disc.y <= reach) {
                consider(new Nook(Nook.Support.TOP, disc, null, side), kind);
            }
        }
    }

    private void consider(Nook nook, int kind) {
        if (nook.admits(grid, kind)) {
            open.add(nook);
        } else {
            sleep(nook);
        }
    }

    private void sleep(Nook nook) {
        if (nook.firstKind < grid.kinds()) {
            sleeping.add(nook);
        }
    }

    /** Lays the circles of about this size above all others, if they make two rows or fill the space. */
    private boolean addLattice(int kind) {
        double diameter = 2 * grid.radius[kind];
        double floor = pile.top();
        double height = grid.height - floor;
        if (tolerance < 0 || kind <= latticeTriedTo || diameter > Math.min(grid.width, height)) {
            return false;
        }
        double ample = Math.min(Integer.MAX_VALUE, 1.2 * (grid.width / diameter) * (height / diameter));
        List<Integer> similar = similar(kind, (int) ample);
        if (similar.size() < Math.max(2, Math.min(2 * Math.floor(grid.width / diameter), ample / 3))) {
            return false;
        }
        Lattice lattice = Lattice.fullest(grid.width, height, diameter);
        if (lattice.size() > similar.size()) {
            effort.spend(WORK_PER_LATTICE);
            lattice = Lattice.lowest(grid.width, height, diameter, similar.size());
        }
        int count = (int) Math.min(lattice.size(), similar.size());
        double[] centres = lattice.centres(count);
        for (int index = 0; index < count; index++) {
            place(similar.get(index), centres[2 * index], floor + centres[2 * index + 1]);
        }
        return true;
    }

    /** The kinds of up to {@code most} circles within the tolerance of this one, as far as the payload allows. */
    private List<Integer> similar(int kind, int most) {
        List<Integer> similar = new ArrayList<>();
        long room = pile.room();
        int next = kind;
        while (next >= 0 && similar.size() < most && grid.radius[next] >= (1 - tolerance) * grid.radius[kind]) {
            latticeTriedTo = next;
            for (int copy = 0; copy < stock.left(next) && similar.size() < most && grid.weight[next] <= room; copy++) {
                similar.add(next);
                room -= grid.weight[next];
            }
            next = stock.next(next + 1, room);
        }
        return similar;
    }
}
