package dev.headstart.it.seeding;

import static dev.headstart.it.seeding.Board.NOWHERE;

import dev.headstart.binding.BinPackingBinding;
import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.ScoreLevel;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Bins of a few kinds, as a score and as its binding. */
class Bins implements Board.Rules, BinPackingBinding<Board, Job, Integer> {
    final int[][] sizes;
    final int[][] capacities;
    final int[] costs;

    Bins(RandomGenerator random, int items, int bins, int dimensions) {
        sizes = new int[items][];
        Arrays.setAll(sizes, item -> random.ints(dimensions, 0, 60).toArray());
        int[] kinds = random.ints(bins, 0, 3).toArray();
        capacities = new int[bins][dimensions];
        IntStream.range(0, bins).forEach(bin -> Arrays.fill(capacities[bin], 70 + 25 * kinds[bin]));
        costs = Arrays.stream(kinds).map(kind -> 10 + 3 * kind).toArray();
    }

    Board board(boolean isNullable) {
        return Board.of(this, sizes.length, costs.length, isNullable);
    }

    @Override
    public long broken(int[] places) {
        long broken = Arrays.stream(places).filter(place -> place == NOWHERE).count() * 1000;
        for (int dimension = 0; dimension < sizes[0].length; dimension++) {
            int[] loads = new int[costs.length];
            for (int item = 0; item < places.length; item++) {
                if (places[item] != NOWHERE) {
                    loads[places[item]] += sizes[item][dimension];
                }
            }
            for (int bin = 0; bin < loads.length; bin++) {
                broken += Math.max(0, loads[bin] - capacities[bin][dimension]);
            }
        }
        return broken;
    }

    @Override
    public long cost(int[] places) {
        return Arrays.stream(places)
                .distinct()
                .map(bin -> bin == NOWHERE ? 0 : costs[bin])
                .sum();
    }

    @Override
    public ScoreLevel costLevel() {
        return ScoreLevel.SOFT;
    }

    @Override
    public CertificateHolder holder(Board board) {
        return board.holder;
    }

    @Override
    public double[] size(Board board, Job job) {
        return Arrays.stream(sizes[job.id]).asDoubleStream().toArray();
    }

    @Override
    public double[] capacity(Board board, Integer bin) {
        return Arrays.stream(capacities[bin]).asDoubleStream().toArray();
    }

    @Override
    public double cost(Board board, Integer bin) {
        return costs[bin];
    }
}
