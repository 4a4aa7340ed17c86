package dev.headstart.impl.replenishment.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Moves quantities out of overloaded periods, where that costs least for each unit of relief. */
final class Unloading {
    private static final int TARGETS = 3;
    private static final int MOST_SCANNED = 48;

    /** Where a move may go. */
    private enum Reach {
        /** To an open period with room, or to an earlier open one. */
        EARLIER,
        /** To an open period with room, or to a later open one. */
        LATER,
        /** To any period with room, or to an earlier one. */
        ANYWHERE,
        /** To an open period, but at a surcharge where it has no room. */
        NEARBY
    }

    private final Draft draft;
    private final Market market;
    private final Charges charges;
    private final int[] targets = new int[2 * TARGETS + 1];
    private int targetCount;
    private int bestTarget;
    private long bestQuantity;

    Unloading(Draft draft, Charges charges) {
        this.draft = draft;
        this.charges = charges;
        market = draft.market;
    }

    /** Pushes overloads back in time, then forward, then into new orders. With time, divisible items all fit. */
    void unloadAll(BooleanSupplier giveUp) {
        for (int round = 0; round < 2; round++) {
            for (int index = market.periods - 1; index >= 0; index--) {
                unload(index, round == 0 ? Reach.EARLIER : Reach.ANYWHERE, giveUp);
            }
            for (int index = 0; index < market.periods; index++) {
                unload(index, Reach.LATER, giveUp);
            }
        }
    }

    private void unload(int index, Reach reach, BooleanSupplier giveUp) {
        boolean moved = true;
        while (moved && draft.room(index) < 0 && !giveUp.getAsBoolean()) {
            findTargets(index, reach, -1);
            double[] ratios = new double[market.articles.length];
            List<Article> movable = new ArrayList<>();
            for (Article article : market.articles) {
                ratios[article.number] = bestMove(article, index, reach);
                if (ratios[article.number] < Article.NEVER) {
                    movable.add(article);
                }
            }
            movable.sort(Comparator.comparingDouble(article -> ratios[article.number]));
            moved = false;
            int most = 1 + movable.size() / 16;
            for (int next = 0; next < movable.size() && most > 0 && draft.room(index) < 0; next++) {
                Article article = movable.get(next);
                if (bestMove(article, index, reach) < Article.NEVER) {
                    int mark = draft.mark();
                    draft.move(article, index, bestTarget, bestQuantity);
                    if (draft.keepsWindows(mark)) {
                        moved = true;
                        most--;
                    } else {
                        draft.undo(mark);
                    }
                }
            }
        }
    }

    /**
     * Makes the one best move out of an overloaded period, with any item but {@code fixed}.
     *
     * @param freed a period that is worth trying even if it is not near
     * @param first the item at which to start where there are too many to try all
     * @return whether there was one
     */
    boolean relieve(int index, int freed, int fixed, int first) {
        findTargets(index, Reach.NEARBY, freed);
        double best = Article.NEVER;
        int item = -1;
        int target = -1;
        long quantity = 0;
        for (int count = 0; count < Math.min(MOST_SCANNED, market.articles.length); count++) {
            Article article = market.articles[(first + count) % market.articles.length];
            double ratio = article.number == fixed ? Article.NEVER : bestMove(article, index, Reach.NEARBY);
            if (ratio < best) {
                best = ratio;
                item = article.number;
                target = bestTarget;
                quantity = bestQuantity;
            }
        }
        if (item >= 0) {
            draft.move(market.articles[item], index, target, quantity);
        }
        return item >= 0;
    }

    private void findTargets(int index, Reach reach, int freed) {
        targetCount = 0;
        int each = reach == Reach.NEARBY ? 1 : TARGETS;
        boolean listed = freed < 0 || freed == index;
        for (int step = -1; step <= 1; step += 2) {
            int found = 0;
            for (int other = index + step; other >= 0 && other < market.periods && found < each; other += step) {
                if (reach == Reach.ANYWHERE ? market.usable[other] : draft.isOpen(other)) {
                    targets[targetCount++] = other;
                    listed |= other == freed;
                    found++;
                }
            }
        }
        if (!listed) {
            targets[targetCount++] = freed;
        }
    }

    /** The least cost for each unit of relief among an item's moves, with the move in the fields. */
    private double bestMove(Article article, int index, Reach reach) {
        long held = draft.orders[article.number][index];
        double best = Article.NEVER;
        long excess = -draft.room(index);
        for (int next = 0; next < targetCount && held > 0; next++) {
            int target = targets[next];
            long room = Math.max(0, draft.room(target));
            boolean mayOverload = reach == Reach.NEARBY || (reach == Reach.LATER) == (target > index);
            long there = draft.orders[article.number][target];
            long most = Math.min(held, mayOverload ? market.capacities[target] - there : room);
            most = target > index ? Math.min(most, draft.leastSpare(article, index, target)) : most;
            draft.spend(12);
            for (int choice = 0; choice < 2 && most > 0 && article.setups[target] < Article.NEVER; choice++) {
                long quantity = choice == 0 ? fit(article, held, there, excess, most) : held;
                if (quantity <= 0 || quantity > most) {
                    continue;
                }
                double cost = article.orderCost(index, held - quantity)
                        - article.orderCost(index, held)
                        + article.orderCost(target, there + quantity)
                        - article.orderCost(target, there)
                        + (there == 0 ? draft.openingCost(article, target) : 0);
                double spill = Article.UNIT * Math.max(0, quantity - room);
                double perUnit = Math.abs(article.carrying[target] - article.carrying[index]);
                cost += spill
                        * (charges.capacity(target)
                                + (reach == Reach.NEARBY ? charges.capacity(index) + 2 * perUnit : 0));
                double ratio = cost / Math.min(quantity, excess);
                if (ratio < best) {
                    best = ratio;
                    bestTarget = target;
                    bestQuantity = quantity;
                }
            }
        }
        return best;
    }

    /** A quantity near the one wanted, and at most {@code most}, that leaves both orders within the item's terms. */
    static long fit(Article article, long held, long there, long wanted, long most) {
        long quantity = Math.max(article.roundUp(wanted), article.smallest() - there);
        quantity = held - quantity < article.smallest() ? held : quantity;
        if (quantity > most) {
            quantity = Math.min(article.roundDown(most), held - article.smallest());
        }
        return quantity > 0 && there + quantity >= article.smallest() ? quantity : 0;
    }
}
