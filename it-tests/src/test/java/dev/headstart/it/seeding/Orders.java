package dev.headstart.it.seeding;

import static dev.headstart.it.seeding.Board.NOWHERE;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.ReplenishmentBinding;
import dev.headstart.binding.ScoreLevel;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** Demands for two items, as a score and as its binding. Weeks are numbered from 40, and the third has no value. */
class Orders implements Board.Rules, ReplenishmentBinding<Board, Job, Integer, Integer> {
    static final int UNLIMITED = 1_000_000;

    final int[] orderCosts;
    final int[][] itemCosts = new int[2][];
    final int[] holdingCosts;
    final int[] leadTimes;
    final int[] dues;
    final int[] quantities;
    final int[] penalties;
    final int capacity;

    Orders(RandomGenerator random, int demands, int periods, int capacity) {
        this.capacity = capacity;
        orderCosts = random.ints(periods, 10, 60).toArray();
        Arrays.setAll(itemCosts, item -> random.ints(periods, 0, 20).toArray());
        holdingCosts = random.ints(2, 0, 4).toArray();
        leadTimes = random.ints(2, 0, 2).toArray();
        dues = random.ints(demands, 41, week(periods) + 1).toArray();
        quantities = random.ints(demands, 1, 10).toArray();
        penalties = random.ints(demands, -30, 70).toArray();
    }

    private static int week(int period) {
        return 40 + period + (period >= 2 ? 1 : 0);
    }

    /** In a nullable model, the demands with a negative penalty must be met all the same. */
    Board board(boolean isNullable) {
        return Board.of(this, dues.length, orderCosts.length, isNullable);
    }

    private int wait(int demand, int period) {
        return dues[demand] - week(period) - leadTimes[demand % 2];
    }

    @Override
    public long broken(int[] places) {
        long broken = 0;
        int[] loads = new int[orderCosts.length];
        for (int demand = 0; demand < places.length; demand++) {
            if (places[demand] == NOWHERE) {
                broken += penalties[demand] < 0 ? 100 : 0;
            } else {
                broken += wait(demand, places[demand]) < 0 ? 100 : 0;
                loads[places[demand]] += quantities[demand];
            }
        }
        return broken
                + Arrays.stream(loads).map(load -> Math.max(0, load - capacity)).sum();
    }

    @Override
    public long cost(int[] places) {
        long cost = 0;
        boolean[][] isPaid = new boolean[orderCosts.length][2];
        for (int demand = 0; demand < places.length; demand++) {
            int period = places[demand];
            int item = demand % 2;
            if (period == NOWHERE) {
                cost += Math.max(0, penalties[demand]);
                continue;
            }
            cost += (long) holdingCosts[item] * quantities[demand] * Math.max(0, wait(demand, period));
            cost += isPaid[period][0] || isPaid[period][1] ? 0 : orderCosts[period];
            cost += isPaid[period][item] ? 0 : itemCosts[item][period];
            isPaid[period][item] = true;
        }
        return cost;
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
    public int number(Board board, Integer period) {
        return week(period);
    }

    @Override
    public Integer item(Board board, Job job) {
        return job.id % 2;
    }

    @Override
    public int deadline(Board board, Job job) {
        return dues[job.id];
    }

    @Override
    public double quantity(Board board, Job job) {
        return quantities[job.id];
    }

    @Override
    public double orderCost(Board board, Integer period) {
        return orderCosts[period];
    }

    @Override
    public double itemOrderCost(Board board, Integer item, Integer period) {
        return itemCosts[item][period];
    }

    @Override
    public double holdingCost(Board board, Integer item) {
        return holdingCosts[item];
    }

    @Override
    public int leadTime(Board board, Integer item) {
        return leadTimes[item];
    }

    @Override
    public OptionalDouble capacity(Board board, Integer period) {
        return capacity == UNLIMITED ? OptionalDouble.empty() : OptionalDouble.of(capacity);
    }

    @Override
    public OptionalDouble penalty(Board board, Job job) {
        return job instanceof Job.Dispensable && penalties[job.id] >= 0
                ? OptionalDouble.of(penalties[job.id])
                : OptionalDouble.empty();
    }
}
