package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.SplittableRandom;

/** One turn of {@link OrderSearch}. */
final class OrderWalk {
    private static final int MOST_KNOWN = 200_000;
    private static final long ANNEALING_PER_PLACE = 6_000;
    private static final double HEAT = 0.3;
    private static final int WALK_EVERY = 8;
    private static final int TRIES = 15;

    /** Other orders are tried if their estimate is above the plan's by less than this share of what it falls short. */
    private static final double PROMISING = 0.25;

    private final Market market;
    private final ItemPlanner planner;
    private final Run<OrderPlan> run;
    private final Schedule schedule;
    private final Relaxation relaxation;
    private final OrderMoves moves;
    private final OrderSearch.Memory memory;
    private final SplittableRandom random;
    private final long work;
    private final long allowed;

    OrderWalk(ItemPlanner planner, Run<OrderPlan> run, long work) {
        this.planner = planner;
        this.run = run;
        this.work = work;
        market = planner.market;
        schedule = new Schedule(planner, run);
        relaxation = Relaxation.of(market.problem, run);
        moves = new OrderMoves(market);
        memory = run.shared(OrderSearch.Memory.class, OrderSearch.Memory::new);
        random = run.random();
        allowed = planner.work() + work;
    }

    /** Descends, and then kicks until this many kicks in a row have gained nothing or the work is spent. */
    void search(int patience) {
        if (run.turn() % WALK_EVERY == 0 || !schedule.isCoupled() || run.best().isEmpty()) {
            Schedule.Priced best = descend(start(), 0, market.periods);
            offer(best);
            for (int idle = 0; idle < (schedule.isCoupled() ? patience / 5 : patience) && mayGoOn(); idle++) {
                Schedule.Priced found = kick(best);
                if (isBetter(found.value(), best.value())) {
                    best = found;
                    idle = 0;
                    offer(best);
                }
            }
            memory.best = best;
            Charges charges = best.charges();
            if (schedule.isCoupled() && !run.shouldStop()) {
                schedule.realise(copy(best), charges).ifPresent(draft -> {
                    new Annealing(draft, planner, charges, random).run(annealingWork(market.periods), HEAT, run);
                    draft.offerIfBetter(run);
                });
            }
        }
        if (schedule.isCoupled() && !run.shouldStop()) {
            run.best().ifPresent(plan -> reheat(Draft.of(market, plan), patience));
        }
    }

    private void offer(Schedule.Priced choice) {
        if (isBetter(choice.value(), run.bestCost()) && !(schedule.isCoupled() && run.shouldStop())) {
            schedule.realise(copy(choice), choice.charges()).ifPresent(draft -> draft.offerIfBetter(run));
        }
    }

    private long annealingWork(int periods) {
        long places = (long) market.articles.length * periods
                + market.problem.demands().size();
        return Math.min(work, 50_000 + ANNEALING_PER_PLACE * places);
    }

    /** Anneals one stretch after another, mostly after planning the items anew within promising other orders. */
    private void reheat(Draft draft, int patience) {
        long end = planner.work() + draft.work() + work / 2;
        Schedule.Priced current = schedule.price(market.nodesUsedBy(draft.orders), relaxation.charges(), Article.NEVER);
        for (int idle = 0; idle < patience && planner.work() + draft.work() < end && !run.shouldStop(); idle++) {
            Stretch stretch = stretch(current);
            Schedule.Priced other = current;
            double cutoff = current.value() + PROMISING * (draft.cost() - current.value());
            for (int tries = random.nextInt(3) * TRIES; tries > 0 && other.equals(current); tries--) {
                stretch = stretch(current);
                Schedule.Priced tried = shake(current, stretch, cutoff);
                other = tried.value() < cutoff && !Arrays.deepEquals(tried.open(), current.open()) ? tried : current;
            }
            Schedule.Priced chosen = other;
            Stretch changed = chosen.equals(current) ? stretch : stretch.around(current.open()[0], chosen.open()[0]);
            Annealing annealing = new Annealing(draft, planner, chosen.charges(), random);
            Runnable disturbance = chosen.equals(current) ? () -> {} : () -> replan(draft, annealing, chosen, changed);
            double cost = draft.cost();
            int from = Math.max(0, changed.from() - changed.gap());
            int to = Math.min(market.periods, changed.to() + changed.gap());
            annealing.run(from, to, disturbance, annealingWork(to - from), HEAT * (0.3 + random.nextDouble()), run);
            if (isBetter(draft.cost(), cost)) {
                idle = 0;
                draft.offerIfBetter(run);
                current = schedule.price(market.nodesUsedBy(draft.orders), chosen.charges(), Article.NEVER);
            }
        }
    }

    private void replan(Draft draft, Annealing annealing, Schedule.Priced choice, Stretch stretch) {
        if (schedule.plan(copy(choice), choice.charges())) {
            for (Article article : market.articles) {
                if (article.separate.length == 0) {
                    annealing.adopt(article, planner.orders[article.number], stretch.from(), stretch.to());
                }
            }
            new Unloading(draft, choice.charges()).unloadAll(run::shouldStop);
        }
    }

    private static boolean[][] copy(Schedule.Priced priced) {
        return OrderSearch.copy(priced.open());
    }

    private boolean mayGoOn() {
        return planner.work() < allowed && !run.shouldStop();
    }

    private static boolean isBetter(double value, double than) {
        return value < Article.NEVER && value + 1e-10 * Math.abs(value) < than;
    }

    /** The better of the last turn's choice and that of the best plan. */
    private Schedule.Priced start() {
        Schedule.Priced kept = memory.best;
        boolean[][] open = run.best()
                .map(plan -> market.nodesUsedBy(plan.scaledQuantities(market.problem)))
                .orElseGet(() -> relaxation.round(1, 0.5));
        Schedule.Priced planned =
                schedule.price(open, relaxation.charges(), kept == null ? Article.NEVER : kept.value());
        return kept == null || planned.value() < kept.value() ? planned : kept;
    }

    /** Takes each better neighbour at once, going round a stretch of periods until none is left. */
    private Schedule.Priced descend(Schedule.Priced start, int from, int to) {
        Schedule.Priced current = start;
        int length = Math.min(market.periods, to) - Math.max(0, from);
        int place = random.nextInt(length);
        for (int idle = 0; idle < length && mayGoOn(); idle++) {
            int index = Math.max(0, from) + place++ % length;
            for (int node = 0; node < market.parents.length && mayGoOn(); node++) {
                for (int kind = 0; kind < (current.open()[node][index] ? OrderMoves.KINDS : 1); kind++) {
                    boolean[][] open = copy(current);
                    Charges charges = schedule.isCoupled() ? current.charges().copy() : current.charges();
                    if (moves.apply(open, charges, node, index, kind)) {
                        Schedule.Priced tried = price(open, charges, current.value());
                        if (isBetter(tried.value(), current.value())) {
                            current = tried;
                            idle = -1;
                        }
                    }
                }
            }
        }
        return current;
    }

    private Schedule.Priced price(boolean[][] open, Charges charges, double cutoff) {
        long hash = 0;
        for (boolean[] row : open) {
            for (boolean isOpen : row) {
                hash = (hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L + (isOpen ? 1 : 2);
            }
        }
        planner.spend(3L * open.length * market.periods + charges.values.length);
        double known = memory.known.getOrDefault(hash, -Double.MAX_VALUE);
        if (!isBetter(known, cutoff)) {
            return new Schedule.Priced(open, known, charges);
        }
        Schedule.Priced priced = schedule.price(open, charges, cutoff);
        if (memory.known.size() == MOST_KNOWN) {
            memory.known.clear();
        }
        memory.known.put(hash, Math.max(known, priced.value()));
        return new Schedule.Priced(priced.open(), Math.max(known, priced.value()), priced.charges());
    }

    /** The periods from {@code from} up to {@code to}, and the usual number of periods between two joint orders. */
    private record Stretch(int from, int to, int gap) {
        /** The part in which two choices of joint orders differ, if there is one. */
        Stretch around(boolean[] first, boolean[] second) {
            int start = Arrays.mismatch(first, second);
            int end = first.length;
            while (end > 0 && first[end - 1] == second[end - 1]) {
                end--;
            }
            return start < 0 ? this : new Stretch(start, end, gap);
        }
    }

    /** A random stretch of a few joint orders. */
    private Stretch stretch(Schedule.Priced choice) {
        int orders = 1;
        for (boolean isOpen : choice.open()[0]) {
            orders += isOpen ? 1 : 0;
        }
        int gap = market.periods / orders + 1;
        int length = Math.min(market.periods, gap * (2 + random.nextInt(6)));
        int first = Math.max(0, Math.min(market.periods - length, random.nextInt(market.periods + length) - length));
        return new Stretch(first, first + length, gap);
    }

    private Schedule.Priced kick(Schedule.Priced from) {
        Stretch stretch = stretch(from);
        return descend(
                shake(from, stretch, Article.NEVER), stretch.from() - stretch.gap(), stretch.to() + stretch.gap());
    }

    /** Replaces a stretch by that of a random rounding, or changes it by random moves. */
    private Schedule.Priced shake(Schedule.Priced from, Stretch stretch, double cutoff) {
        boolean[][] open = copy(from);
        Charges charges = from.charges().copy();
        int first = stretch.from();
        int length = stretch.to() - first;
        if (random.nextBoolean()) {
            boolean[][] rounded = relaxation.round(0.85 + 0.3 * random.nextDouble(), random.nextDouble());
            for (int node = 0; node < open.length; node++) {
                System.arraycopy(rounded[node], first, open[node], first, length);
            }
            Charges wide = relaxation.charges();
            for (int index = first; index < first + length; index++) {
                charges.values[index] = wide.capacity(index);
            }
        }
        int extra = cutoff == Article.NEVER ? random.nextInt(3) * stretch.gap() : 0;
        for (int tries = 0; tries < extra || (tries < 50 && Arrays.deepEquals(open, from.open())); tries++) {
            moves.apply(open, charges, 0, first + random.nextInt(length), random.nextInt(OrderMoves.KINDS));
        }
        return price(open, charges, cutoff);
    }
}
