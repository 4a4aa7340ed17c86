package dev.headstart.it.seeding;

import static dev.headstart.it.seeding.Board.NOWHERE;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.binding.ScoreRelation;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Facility location with seven customers and four sites, and with extras that its binding does not state. */
final class Sites implements Board.Rules {
    static final int PENALTY = 1000;

    final int[] rents;
    final int[][] distances = new int[7][];
    ToLongFunction<int[]> extraRule = places -> 0;
    ToLongFunction<int[]> extraCost = places -> 0;

    Sites(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        rents = random.ints(4, 200, 300).toArray();
        Arrays.setAll(distances, customer -> random.ints(4, 1, 30).toArray());
    }

    /** The first two customers may not share a site. */
    Sites withRivals() {
        extraRule = places -> places[0] != NOWHERE && places[0] == places[1] ? 1 : 0;
        return this;
    }

    /** Each pair of customers at one site costs this much more. */
    Sites withCrowding(int price) {
        extraCost = places -> IntStream.range(0, 4)
                .mapToLong(site ->
                        Arrays.stream(places).filter(place -> place == site).count())
                .map(users -> price * users * (users - 1) / 2)
                .sum();
        return this;
    }

    Board board(boolean isNullable) {
        return Board.of(this, 7, 4, isNullable);
    }

    @Override
    public long broken(int[] places) {
        return extraRule.applyAsLong(places);
    }

    @Override
    public long cost(int[] places) {
        long cost = extraCost.applyAsLong(places);
        boolean[] isOpen = new boolean[rents.length];
        for (int customer = 0; customer < places.length; customer++) {
            int site = places[customer];
            if (site == NOWHERE) {
                cost += PENALTY;
            } else {
                cost += distances[customer][site] + (isOpen[site] ? 0 : rents[site]);
                isOpen[site] = true;
            }
        }
        return cost;
    }

    record Bound(ScoreRelation relation) implements FacilityLocationBinding<Board, Job, Integer> {
        @Override
        public ScoreLevel costLevel() {
            return ScoreLevel.SOFT;
        }

        @Override
        public CertificateHolder holder(Board board) {
            return board.holder;
        }

        @Override
        public double openingCost(Board board, Integer site) {
            return ((Sites) board.rules).rents[site];
        }

        @Override
        public double serviceCost(Board board, Job job, Integer site) {
            return ((Sites) board.rules).distances[job.id][site];
        }

        @Override
        public OptionalDouble penalty(Board board, Job job) {
            return job instanceof Job.Dispensable ? OptionalDouble.of(PENALTY) : OptionalDouble.empty();
        }
    }
}
