package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Enumeration;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.stream.IntStream;

/**
 * Tries every packing of a few pieces, bulkiest first. If that ends within its work, the plan is optimal or none
 * exists, and the checker is asked to do the same. This closes the gaps that the LP leaves with mixed bins.
 */
public final class ExhaustiveSearch extends BinAlgorithm {
    private static final int MOST_PIECES = 30;
    private static final long WORK = 15_000_000;

    /** For the service loader. */
    public ExhaustiveSearch() {
        super(
                "bin-enumeration",
                Role.byDefault(Stage.ROUND, 20),
                "Tries every packing of up to " + MOST_PIECES + " pieces, as far as a fixed amount of work allows.");
    }

    @Override
    public Applicability applicability(BinPacking problem) {
        return problem.pieceCount() <= MOST_PIECES
                ? Applicability.applies()
                : Applicability.no("There are " + problem.pieceCount() + " pieces, past the limit of " + MOST_PIECES
                        + " for trying every packing.");
    }

    @Override
    public void run(BinPacking problem, Run<Packing> run) {
        Tree tree = new Tree(begin(problem, run), run);
        tree.place(0, 0, 0);
        if (tree.work <= WORK && !run.shouldStop()) {
            run.offer(Enumeration.ofAllPackings());
        }
    }

    private static final class Tree {
        private final Instance instance;
        private final Run<Packing> run;
        private final int[] kinds;
        private final int[] binOfPiece;
        private final int[] typeOfBin;
        private final long[][] rooms;
        private final int[] supply;
        private double best;
        private long work;
        private int nodes;

        Tree(Instance instance, Run<Packing> run) {
            this.instance = instance;
            this.run = run;
            kinds = IntStream.range(0, instance.kinds)
                    .flatMap(kind -> IntStream.generate(() -> kind).limit(instance.counts[kind]))
                    .toArray();
            binOfPiece = new int[kinds.length];
            typeOfBin = new int[kinds.length];
            rooms = new long[kinds.length][];
            supply = instance.supplies.clone();
            best = run.bestCost();
        }

        void place(int piece, int open, double cost) {
            if (piece == kinds.length) {
                best = cost;
                offer(open);
                return;
            }
            work += (++nodes & 0xfff) == 0 && run.shouldStop() ? WORK : open + supply.length;
            int kind = kinds[piece];
            int first = piece > 0 && kinds[piece - 1] == kind ? binOfPiece[piece - 1] : 0;
            for (int bin = first; bin < open && cost < best && work <= WORK; bin++) {
                if (instance.fits(kind, rooms[bin])) {
                    put(piece, bin, open, cost);
                }
            }
            for (int type = 0; type < supply.length && cost + instance.costs[type] < best && work <= WORK; type++) {
                if (supply[type] > 0 && instance.fits(kind, instance.capacities[type])) {
                    supply[type]--;
                    typeOfBin[open] = type;
                    rooms[open] = instance.capacities[type].clone();
                    put(piece, open, open + 1, cost + instance.costs[type]);
                    supply[type]++;
                }
            }
        }

        private void put(int piece, int bin, int open, double cost) {
            binOfPiece[piece] = bin;
            instance.take(kinds[piece], 1, rooms[bin]);
            place(piece + 1, open, cost);
            instance.take(kinds[piece], -1, rooms[bin]);
        }

        private void offer(int open) {
            Layout layout = new Layout(instance);
            for (int bin = 0; bin < open; bin++) {
                Load load = Load.empty(typeOfBin[bin]);
                for (int piece = 0; piece < kinds.length; piece++) {
                    load = binOfPiece[piece] == bin ? load.plus(kinds[piece], 1) : load;
                }
                layout.add(load, 1);
            }
            Incumbent.of(instance, run).offer(layout, run);
        }
    }
}
