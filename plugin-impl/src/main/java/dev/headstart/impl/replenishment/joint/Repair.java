package dev.headstart.impl.replenishment.joint;

import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.Demand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Mends a draft greedily: unmet demand, rejection budgets, capacities, and then minimum order values. */
final class Repair {
    private final Draft draft;
    private final Market market;
    private final Unloading unloading;

    Repair(Draft draft, Charges charges) {
        this.draft = draft;
        market = draft.market;
        unloading = new Unloading(draft, charges);
    }

    /** Does what it can until it is to give up. Only {@link Draft#isFeasible()} says whether that was enough. */
    void mendAll(BooleanSupplier giveUp) {
        for (Article article : market.articles) {
            if (article.separate.length > 0 && !giveUp.getAsBoolean()) {
                while (!cover(article) && rejectOne(article)) {
                    draft.commit();
                }
                trim(article);
            }
        }
        for (int group = 0; group < market.groups; group++) {
            keepBudget(group, giveUp);
        }
        if (market.capacitated) {
            unloading.unloadAll(giveUp);
        }
        for (int index = 0; index < market.periods; index++) {
            if (draft.lackingValue(index) > 0 && !giveUp.getAsBoolean()) {
                raiseOrMerge(index);
            }
        }
        draft.commit();
    }

    /** Orders whatever an item still lacks, each time where it costs least. False if something cannot be ordered. */
    boolean cover(Article article) {
        for (Draft.Gap gap = draft.firstGap(article); gap != null; gap = draft.firstGap(article)) {
            int best = -1;
            long bestMore = 0;
            double bestCost = Article.NEVER;
            boolean bestFits = false;
            int first = Math.max(0, gap.earliest() - article.leadTime);
            for (int index = gap.deadline() - article.leadTime; index >= first; index--) {
                long held = draft.orders[article.number][index];
                long more = Math.max(article.roundUp(gap.quantity()), article.smallest() - held);
                double cost = article.orderCost(index, held + more)
                        - article.orderCost(index, held)
                        + draft.openingCost(article, index);
                boolean fits = more <= draft.room(index);
                if (cost < Article.NEVER && (best < 0 || (fits == bestFits ? cost < bestCost : fits))) {
                    best = index;
                    bestMore = more;
                    bestCost = cost;
                    bestFits = fits;
                }
            }
            draft.spend(4L * market.periods);
            if (best < 0) {
                return false;
            }
            draft.change(article, best, bestMore);
        }
        return true;
    }

    /** Rejects the latest demand that takes what the first unmet one lacks, sparing the groups if possible. */
    private boolean rejectOne(Article article) {
        Draft.Gap gap = draft.firstGap(article);
        int chosen = -1;
        for (int single : article.separate) {
            Demand demand = market.demand(single);
            if (gap != null
                    && demand.isRejectable()
                    && !draft.rejected[single]
                    && market.deadline(single) <= gap.deadline()
                    && market.deadline(single) >= gap.earliest()
                    && (chosen < 0
                            || demand.group().isEmpty()
                            || market.demand(chosen).group().isPresent())) {
                chosen = single;
            }
        }
        if (chosen >= 0) {
            draft.toggle(chosen);
        }
        return chosen >= 0;
    }

    /** Takes from an item's orders, the latest first, whatever is never needed and costs something. */
    void trim(Article article) {
        long[] orders = draft.orders[article.number];
        long least = Long.MAX_VALUE;
        for (int index = market.periods - 1 - article.leadTime; index >= 0 && least > 0; index--) {
            least = Math.min(least, draft.spare[article.number][index + article.leadTime]);
            long held = orders[index];
            long less = held > 0 && least > 0 ? Unloading.fit(article, held, article.smallest(), held, least) : 0;
            if (less > 0) {
                int mark = draft.mark();
                double cost = draft.cost();
                double faults = draft.faults();
                draft.change(article, index, -less);
                boolean better = draft.faults() < faults || (draft.faults() == faults && draft.cost() <= cost);
                if (better && draft.keepsWindows(mark)) {
                    least -= less;
                } else {
                    draft.undo(mark);
                }
            }
        }
        draft.spend(market.periods);
    }

    /** Meets a rejected demand after all. False if it cannot be, in which case the caller undoes the attempt. */
    boolean accept(int single) {
        Article article = market.articles[market.problem.itemOf(single)];
        draft.toggle(single);
        boolean covered = cover(article);
        if (covered) {
            trim(article);
        }
        return covered;
    }

    /** Meets the group's rejected demands, those that cost least for their weight first, until the budget holds. */
    private void keepBudget(int group, BooleanSupplier giveUp) {
        double[] ratios = new double[draft.rejected.length];
        List<Integer> candidates = new ArrayList<>();
        for (int single = 0; single < ratios.length && draft.isOverBudget(group); single++) {
            long weight = market.demand(single).scaledWeight();
            if (draft.rejected[single] && market.problem.groupOf(single) == group && weight > 0) {
                if (giveUp.getAsBoolean()) {
                    return;
                }
                int mark = draft.mark();
                double cost = draft.cost();
                if (accept(single)) {
                    ratios[single] = (draft.cost() - cost) / weight;
                    candidates.add(single);
                }
                draft.undo(mark);
            }
        }
        candidates.sort(Comparator.comparingDouble(single -> ratios[single]));
        for (int single : candidates) {
            int mark = draft.mark();
            if (draft.isOverBudget(group) && !giveUp.getAsBoolean() && !accept(single)) {
                draft.undo(mark);
            }
        }
    }

    /** Brings a period up to the minimum value, or moves all its orders to the one before, whichever is cheaper. */
    private void raiseOrMerge(int index) {
        int mark = draft.mark();
        int previous = index - 1;
        while (previous >= 0 && !draft.isOpen(previous)) {
            previous--;
        }
        boolean merges =
                previous >= 0 && moveAll(index, previous) && draft.room(previous) >= 0 && draft.keepsWindows(mark);
        double mergedCost = draft.cost();
        draft.undo(mark);
        raise(index);
        if (merges && (draft.lackingValue(index) > 0 || mergedCost <= draft.cost())) {
            draft.undo(mark);
            moveAll(index, previous);
        }
    }

    /** Moves a period's orders to another period; what is needed sooner goes to the open period before. */
    boolean moveAll(int from, int to) {
        int previous = from - 1;
        while (previous >= 0 && !draft.isOpen(previous)) {
            previous--;
        }
        for (Article article : market.articles) {
            long held = draft.orders[article.number][from];
            if (held > 0 && article.setups[to] < Article.NEVER) {
                long most = to < from ? held : draft.leastSpare(article, from, to);
                long quantity = Unloading.fit(article, held, draft.orders[article.number][to], held, most);
                draft.move(article, from, to, quantity);
                held -= quantity;
            }
            if (held > 0) {
                if (previous < 0 || article.setups[previous] == Article.NEVER) {
                    return false;
                }
                draft.move(article, from, previous, held);
            }
        }
        return true;
    }

    /** Adds to a period's orders until they reach the minimum value, from later orders where there are any. */
    void raise(int index) {
        for (int round = 0; round < 4 * market.periods + 40 && draft.lackingValue(index) > 0; round++) {
            double[] ratios = new double[market.articles.length];
            List<Article> helpful = new ArrayList<>();
            for (Article article : market.articles) {
                int mark = draft.mark();
                double cost = draft.cost();
                double lacking = draft.lackingValue(index);
                if (topUp(article, index)) {
                    ratios[article.number] = (draft.cost() - cost) / (lacking - draft.lackingValue(index));
                    helpful.add(article);
                }
                draft.undo(mark);
            }
            if (helpful.isEmpty()) {
                return;
            }
            helpful.sort(Comparator.comparingDouble(article -> ratios[article.number]));
            for (Article article : helpful.subList(0, 1 + helpful.size() / 16)) {
                int mark = draft.mark();
                if (draft.lackingValue(index) > 0 && !topUp(article, index)) {
                    draft.undo(mark);
                }
            }
        }
    }

    /** Orders more of an item towards the minimum value, in whole units if they fit. Says whether that helped. */
    boolean topUp(Article article, int index) {
        long[] orders = draft.orders[article.number];
        double lacking = draft.lackingValue(index);
        if (article.setups[index] == Article.NEVER || article.prices[0] == 0 || lacking == 0) {
            return false;
        }
        double target = draft.value(article, orders[index]) + lacking;
        long total = 0;
        for (int tier = 0; tier < article.prices.length && draft.value(article, total) < target; tier++) {
            double most = (double) Quantities.LIMIT / market.periods;
            double enough = Math.min(most, Math.ceil(target / market.valueScale / article.prices[tier]));
            total = Math.max(Math.max(orders[index], article.thresholds[tier]), article.roundUp((long) enough));
            long whole = (total + Quantities.ONE - 1) / Quantities.ONE * Quantities.ONE;
            boolean wholeFits = orders[index] % Quantities.ONE == 0 && whole - orders[index] <= draft.room(index);
            total = article.pack == 1 && wholeFits ? whole : total;
        }
        long wanted = total - orders[index];
        int next = index + 1;
        while (next < orders.length && orders[next] == 0) {
            next++;
        }
        int mark = draft.mark();
        long moved = next < orders.length
                ? Unloading.fit(article, orders[next], orders[index], wanted, draft.room(index))
                : 0;
        if (moved > 0) {
            draft.move(article, next, index, moved);
        }
        if (moved == 0 || !draft.keepsWindows(mark)) {
            draft.undo(mark);
            long more = Math.min(wanted, article.roundDown(Math.max(0, draft.room(index))));
            if (more == 0 || orders[index] + more < article.smallest()) {
                return false;
            }
            draft.change(article, index, more);
        }
        return draft.lackingValue(index) < lacking;
    }
}
