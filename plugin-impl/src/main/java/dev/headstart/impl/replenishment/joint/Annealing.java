package dev.headstart.impl.replenishment.joint;

import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves the quantities of a plan whose items are tied together by more than order costs. Each move changes one item,
 * one period or one rejection, and then mends the capacity or the minimum value that this broke. A draft with faults
 * is first rid of them.
 */
final class Annealing {
    private static final int MOST_RELIEFS = 4;

    /** How many of a thousand moves plan an item afresh. */
    private static final int REPLANS = 100;

    private final Draft draft;
    private final Market market;
    private final ItemPlanner planner;
    private final Charges charges;
    private final Charges shaken;
    private final SplittableRandom random;
    private final Repair repair;
    private final Unloading unloading;
    private final int[] rejectable;
    private final double[] setups;

    /** The stretch of periods in which moves start. */
    private int first;

    private int length;

    /** The item that the move changed, the period that it took from, and the most that it may cost. */
    private int movedItem;

    private int freed;
    private double allowance;

    Annealing(Draft draft, ItemPlanner planner, Charges charges, SplittableRandom random) {
        this.draft = draft;
        this.planner = planner;
        this.charges = charges;
        this.random = random;
        market = draft.market;
        shaken = charges.copy();
        repair = new Repair(draft, charges);
        unloading = new Unloading(draft, charges);
        setups = new double[market.periods];
        rejectable = IntStream.range(0, draft.rejected.length)
                .filter(single -> market.demand(single).isRejectable())
                .toArray();
    }

    /** Cools the whole horizon down over this much work, and leaves the draft at the best point that it passed. */
    void run(long work, double heat, Context context) {
        run(0, market.periods, () -> {}, work, heat, context);
    }

    /**
     * Disturbs the draft, cools a stretch of periods down, and leaves the draft at the best point that it passed, the
     * first one included.
     *
     * @param heat the first temperature, as a share of the cost of an average order line
     */
    void run(int from, int to, Runnable disturbance, long work, double heat, Context context) {
        first = from;
        length = to - from;
        long lines = 1;
        for (long[] row : draft.orders) {
            for (long quantity : row) {
                lines += Long.signum(quantity);
            }
        }
        double hottest = heat * Math.abs(draft.cost()) / lines;
        double bestCost = draft.cost();
        double bestFaults = draft.faults();
        draft.commit();
        disturbance.run();
        long start = draft.work() + planner.work();
        for (long spent = 0; spent < work && !context.shouldStop(); spent = draft.work() + planner.work() - start) {
            double left = 1 - (double) spent / work;
            for (int count = 0; count < 32; count++) {
                attempt(hottest * left * left);
                if (draft.faults() < bestFaults || (draft.faults() == bestFaults && draft.cost() < bestCost)) {
                    bestCost = draft.cost();
                    bestFaults = draft.faults();
                    draft.commit();
                }
            }
        }
        draft.undo(0);
    }

    private void attempt(double temperature) {
        int mark = draft.mark();
        double cost = draft.cost();
        double faults = draft.faults();
        allowance = -temperature * StrictMath.log(1 - random.nextDouble());
        movedItem = -1;
        freed = -1;
        draft.spend(30);
        if (!propose()) {
            draft.undo(mark);
            return;
        }
        if (draft.faults() > 0) {
            mend();
        }
        boolean accepted = faults > 0
                ? draft.faults() <= faults || random.nextInt(20) == 0
                : draft.faults() == 0 && draft.cost() - cost <= allowance;
        if (!accepted || !draft.keepsWindows(mark)) {
            draft.undo(mark);
        }
    }

    private boolean propose() {
        int kind = random.nextInt(1000);
        if (kind < 250 && rejectable.length > 0) {
            return toggleRejection();
        }
        if (kind >= 998 || (kind >= 950 && market.articles.length < 5)) {
            int from = first + random.nextInt(length);
            int to = neighbour(from, random.nextBoolean());
            return to >= 0 && draft.isOpen(from) && repair.moveAll(from, to);
        }
        Article article = market.articles[random.nextInt(market.articles.length)];
        movedItem = article.number;
        if (kind >= 1000 - REPLANS && article.separate.length == 0) {
            return replan(article);
        }
        int index = first + random.nextInt(length);
        long[] orders = draft.orders[article.number];
        while (index > 0 && orders[index] == 0) {
            index--;
        }
        boolean resizes = article.hasThresholds() || market.minValue > 0 || article.separate.length > 0;
        if (resizes && random.nextInt(4) == 0) {
            return resize(article, index);
        }
        return orders[index] > 0 && shift(article, index);
    }

    /** One of the next few periods in a random direction that are open, or that could be; -1 if there is none. */
    private int neighbour(int index, boolean onlyOpen) {
        int step = random.nextBoolean() ? 1 : -1;
        for (int other = index + step; other >= 0 && other < market.periods; other += step) {
            if ((onlyOpen ? draft.isOpen(other) : market.usable[other]) && random.nextInt(3) > 0) {
                return other;
            }
        }
        return -1;
    }

    /** Moves all that can go, or what fills the other period, or some packs. */
    private boolean shift(Article article, int from) {
        int to = neighbour(from, random.nextInt(16) > 0);
        if (to < 0 || article.setups[to] == Article.NEVER) {
            return false;
        }
        long held = draft.orders[article.number][from];
        long there = draft.orders[article.number][to];
        long most = to > from ? Math.min(held, draft.leastSpare(article, from, to)) : held;
        long wanted = most;
        int choice = random.nextInt(8);
        if (choice < 2 && draft.room(to) > 0) {
            most = Math.min(most, draft.room(to));
        } else if (choice == 2) {
            wanted = random.nextBoolean() && article.pack == 1 ? Quantities.ONE : article.pack;
        } else if (choice == 3 && draft.room(from) < 0) {
            wanted = -draft.room(from);
        } else if (choice == 3) {
            wanted = article.thresholds[random.nextInt(article.thresholds.length)] - there;
        } else if (choice == 4 && article.separate.length > 0) {
            wanted = market.demand(article.separate[random.nextInt(article.separate.length)])
                    .scaledQuantity();
        }
        long quantity = wanted > 1 && most > 0 ? Unloading.fit(article, held, there, wanted, most) : 0;
        if (quantity == 0) {
            return false;
        }
        double cost = article.orderCost(from, held - quantity)
                - article.orderCost(from, held)
                + article.orderCost(to, there + quantity)
                - article.orderCost(to, there);
        double relief = (charges.capacity(from) - charges.capacity(to)) * Article.UNIT * quantity;
        boolean mayClose = quantity == held && (article.node > 0 || draft.loads[from] == held);
        if (cost - Math.max(0, relief) > allowance && !mayClose && draft.faults() == 0) {
            return false;
        }
        freed = from;
        draft.move(article, from, to, quantity);
        return true;
    }

    /** Sets an order to a threshold, to nothing or to a pack less, and fits the item's other orders to that. */
    private boolean resize(Article article, int index) {
        long held = draft.orders[article.number][index];
        int choice = random.nextInt(article.thresholds.length + 2);
        long quantity = choice < article.thresholds.length
                ? article.thresholds[choice]
                : choice == article.thresholds.length ? 0 : held - (article.pack > 1 ? article.pack : Quantities.ONE);
        if (quantity == 1 || article.orderCost(index, quantity) == Article.NEVER) {
            return false;
        }
        draft.change(article, index, quantity - held);
        if (quantity >= held || random.nextBoolean()) {
            repair.trim(article);
        }
        return repair.cover(article);
    }

    /** Plans an item afresh within the open periods, at charges that are shaken a little. */
    private boolean replan(Article article) {
        long[] orders = draft.orders[article.number];
        for (int index = 0; index < setups.length; index++) {
            boolean alone = orders[index] > 0 && orders[index] == draft.loads[index];
            double opening = alone ? market.nodeCosts[0][index] : draft.openingCost(article, index);
            boolean closed = !draft.isOpen(index) && market.articles.length >= 5;
            setups[index] =
                    closed ? Article.NEVER : (article.setups[index] + opening) * (0.9 + 0.2 * random.nextDouble());
            shaken.values[index] = charges.capacity(index);
        }
        if (planner.plan(article, setups, shaken) == Article.NEVER) {
            return false;
        }
        int from = first + random.nextInt(length);
        return adopt(article, planner.orders[article.number], from, from + 1 + length / 8);
    }

    /** Takes over other orders where they touch these periods, out to where the totals so far agree on both sides. */
    boolean adopt(Article article, long[] fresh, int from, int to) {
        long[] orders = draft.orders[article.number];
        int start = 0;
        long ahead = 0;
        for (int index = 0; index < from; index++) {
            ahead += fresh[index] - orders[index];
            start = ahead == 0 ? index + 1 : start;
        }
        boolean changed = false;
        ahead = 0;
        for (int index = start; index < orders.length && (index < to || ahead != 0); index++) {
            long more = fresh[index] - orders[index];
            ahead += more;
            if (more != 0) {
                freed = more < 0 ? index : freed;
                draft.change(article, index, more);
                changed = true;
            }
        }
        return changed;
    }

    /** Meets a rejected demand, or rejects one that is met and, if its group cannot bear that, meets another. */
    private boolean toggleRejection() {
        int single = rejectable[random.nextInt(rejectable.length)];
        if (draft.rejected[single]) {
            return repair.accept(single);
        }
        draft.toggle(single);
        repair.trim(market.articles[market.problem.itemOf(single)]);
        int group = market.problem.groupOf(single);
        for (int tries = 0; tries < 40 && group >= 0 && draft.isOverBudget(group); tries++) {
            int other = rejectable[random.nextInt(rejectable.length)];
            if (other != single
                    && draft.rejected[other]
                    && market.problem.groupOf(other) == group
                    && !repair.accept(other)) {
                return false;
            }
        }
        return true;
    }

    private void mend() {
        int reliefs = 0;
        for (int index = 0; index < market.periods && reliefs < MOST_RELIEFS; index++) {
            if (draft.room(index) < 0) {
                reliefs++;
                if (unloading.relieve(index, freed, movedItem, random.nextInt(market.articles.length))) {
                    index = -1;
                }
            }
        }
        for (int index = 0; index < market.periods && market.minValue > 0; index++) {
            for (int tries = 0; tries < 3 && draft.lackingValue(index) > 0; tries++) {
                int mark = draft.mark();
                if (!repair.topUp(market.articles[random.nextInt(market.articles.length)], index)) {
                    draft.undo(mark);
                }
            }
        }
        draft.spend(market.periods);
    }
}
