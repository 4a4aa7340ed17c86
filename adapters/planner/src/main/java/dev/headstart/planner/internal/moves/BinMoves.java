package dev.headstart.planner.internal.moves;

import static dev.headstart.planner.internal.moves.Board.NONE;

import dev.headstart.binding.BinPackingBinding;
import dev.headstart.planner.internal.model.Variable;
import dev.headstart.problem.InvalidInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.random.RandomGenerator;

/** Empties a bin into the others, or replaces bins by one that is not in use. */
final class BinMoves<S> implements Neighbourhood {
    private static final int BINS_COMPARED = 3;
    private static final int MOST_EXCHANGES = 8;
    private static final int MOST_REPLACED = 2;

    private final Board board;
    private final double[] costs;
    /** By dimension, one over the size of all items together. */
    private final double[] weights;

    private final double[] bulks;

    BinMoves(S solution, Variable variable, BinPackingBinding<S, Object, Object> binding) {
        board = new Board(variable, item -> binding.size(solution, item), bin -> binding.capacity(solution, bin));
        costs = new double[board.valueCount()];
        Arrays.setAll(costs, bin -> binding.cost(solution, board.value(bin)));
        weights = new double[board.entityCount() == 0 ? 0 : board.size(0).length];
        for (int bin = 0; bin < costs.length; bin++) {
            requireDimensions("capacity", board.value(bin), board.capacity(bin));
        }
        bulks = new double[board.entityCount()];
        for (int item = 0; item < bulks.length; item++) {
            double[] size = board.size(item);
            requireDimensions("size", board.entity(item), size);
            Arrays.setAll(weights, dimension -> weights[dimension] + size[dimension]);
        }
        Arrays.setAll(weights, dimension -> weights[dimension] > 0 ? 1 / weights[dimension] : 0);
        Arrays.setAll(bulks, item -> bulk(board.size(item)));
    }

    private void requireDimensions(String what, Object owner, double[] amounts) {
        if (amounts.length != weights.length) {
            throw new InvalidInputException("The binding gives " + owner + " a " + what + " of " + amounts.length
                    + " numbers, but " + board.entity(0) + " a size of " + weights.length
                    + ". Give every size and capacity one number for each resource.");
        }
    }

    private double bulk(double[] amounts) {
        double bulk = 0;
        for (int dimension = 0; dimension < weights.length; dimension++) {
            bulk += amounts[dimension] * weights[dimension];
        }
        return bulk;
    }

    @Override
    public Board board() {
        return board;
    }

    @Override
    public List<Kind> kinds() {
        return List.of(new Kind("empty bin", this::empty), new Kind("replace bins", this::replace));
    }

    /** What finds no place stays, in the cheapest bin that holds it. A lighter bin is easier to empty next time. */
    private boolean empty(RandomGenerator random) {
        int bin = poorBin(NONE, random);
        if (bin == NONE) {
            return false;
        }
        drain(bin, NONE, random);
        downsize(bin);
        return true;
    }

    private boolean replace(RandomGenerator random) {
        int successor = board.anyValue(bin -> !board.isUsed(bin), random);
        boolean hasEmptied = false;
        for (int count = 0; successor != NONE && count <= random.nextInt(MOST_REPLACED); count++) {
            int bin = poorBin(successor, random);
            if (bin != NONE) {
                drain(bin, successor, random);
                hasEmptied |= !board.isUsed(bin);
                downsize(bin);
            }
        }
        return hasEmptied;
    }

    /** Of a few bins in use, the one that holds least for its cost. */
    private int poorBin(int except, RandomGenerator random) {
        int poorest = NONE;
        for (int trial = 0; trial < BINS_COMPARED; trial++) {
            int bin = board.anyValue(value -> board.isUsed(value) && value != except, random);
            if (poorest == NONE || bulk(board.load(bin)) * costs[poorest] < bulk(board.load(poorest)) * costs[bin]) {
                poorest = bin;
            }
        }
        return poorest;
    }

    /** Largest first, each item goes where it leaves least room, or else takes the place of a smaller one. */
    private void drain(int bin, int successor, RandomGenerator random) {
        Queue<Integer> waiting = new PriorityQueue<>(Comparator.comparingDouble(item -> -bulks[item]));
        Arrays.stream(board.members(bin)).forEach(waiting::add);
        int exchanges = 0;
        while (!waiting.isEmpty()) {
            int item = waiting.remove();
            int target = tightest(item, successor);
            if (target != NONE) {
                board.move(item, target);
            } else if (exchanges++ < MOST_EXCHANGES) {
                int smaller = displaceable(item, random);
                if (smaller != NONE) {
                    board.move(item, board.valueOf(smaller));
                    board.move(smaller, bin);
                    waiting.add(smaller);
                }
            }
        }
    }

    private int tightest(int item, int successor) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int bin = 0; bin < costs.length; bin++) {
            if ((board.isUsed(bin) || bin == successor) && board.fits(item, bin)) {
                double room = bulk(board.capacity(bin)) - bulk(board.load(bin));
                if (best == NONE || room < least) {
                    best = bin;
                    least = room;
                }
            }
        }
        return best;
    }

    /** A smaller item in another bin with which this one can change places: the first from a random start. */
    private int displaceable(int item, RandomGenerator random) {
        int home = board.valueOf(item);
        int start = random.nextInt(bulks.length);
        for (int step = 0; step < bulks.length; step++) {
            int other = start + step - (start + step < bulks.length ? 0 : bulks.length);
            if (bulks[other] < bulks[item]
                    && board.valueOf(other) != NONE
                    && board.fitsInsteadOf(item, board.valueOf(other), other)
                    && board.fitsInsteadOf(other, home, item)) {
                return other;
            }
        }
        return NONE;
    }

    /** Moves all of a bin's items to the cheapest unused bin that holds them, if that costs less. */
    private void downsize(int old) {
        int[] items = board.members(old);
        int best = old;
        for (int bin = 0; bin < costs.length && items.length > 0; bin++) {
            if (!board.isUsed(bin) && costs[bin] < costs[best] && holds(bin, board.load(old), items)) {
                best = bin;
            }
        }
        for (int item : items) {
            board.move(item, best);
        }
    }

    private boolean holds(int bin, double[] load, int[] items) {
        for (int dimension = 0; dimension < load.length; dimension++) {
            if (load[dimension] > board.capacity(bin)[dimension]) {
                return false;
            }
        }
        return Arrays.stream(items).allMatch(item -> board.mayTake(item, bin));
    }
}
