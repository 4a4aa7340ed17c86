package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Finds some plan where the run has none: from the wave's orders, from lot-for-lot, or by annealing faults away. */
final class FirstPlan {
    private static final long MENDING_WORK = 2_000_000;
    private static final int ATTEMPTS = 4;

    /** Pairs of a demand and a period for which keeping the rejection budgets takes about a third of a second. */
    private static final long LARGE = 5_000_000;

    private FirstPlan() {}

    /** Offers the wave's plan with this promise; failing that, any plan that can be found quickly. */
    static void offer(JointReplenishment problem, Run<OrderPlan> run, Promise promise) {
        ItemPlanner planner = ItemPlanner.of(problem, run);
        Market market = planner.market;
        Wave wave = Wave.of(problem, run);
        Promise kept = wave.isComplete() ? promise : Promise.none("The solve was stopped before the wave had ended.");
        Charges charges = new Charges(market);
        boolean[][] orders = wave.isComplete() ? OrderSearch.copy(wave.open) : market.withAllFamilies(market.usable);
        BooleanSupplier giveUp = onceThereIsOne(run);
        boolean hurries = settlesForLess(market);
        Optional<Draft> draft = hurries && run.shouldStop()
                ? Optional.empty()
                : new Schedule(planner, run)
                        .realise(orders, charges, hurries ? run::shouldStop : giveUp)
                        .filter(Draft::isFeasible);
        if (draft.isPresent()) {
            run.offer(draft.get().toPlan(), kept);
            return;
        }
        Promise none = kept.obstacle().isPresent() ? kept : Promise.none("The orders of the wave could not be kept.");
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Draft plain = LotForLot.draft(market, giveUp);
            if (!plain.isFeasible()) {
                new Annealing(plain, planner, charges, run.random()).run(MENDING_WORK << attempt, 0, run);
            }
            if (plain.isFeasible()) {
                run.offer(plain.toPlan(), none);
                return;
            }
            if (run.shouldStop()) {
                return;
            }
        }
    }

    /** Whether a stop leaves only lot-for-lot: a better plan would take long, and nothing makes that one hard. */
    private static boolean settlesForLess(Market market) {
        long size = (long) market.problem.demands().size() * market.periods;
        return market.groups > 0 && size > LARGE && !market.capacitated && market.minValue == 0;
    }

    /** The same where there is no plan yet, for an algorithm that is run alone. */
    static void ensure(JointReplenishment problem, Run<OrderPlan> run, String algorithm) {
        if (run.best().isEmpty()) {
            offer(problem, run, Promise.none("The algorithm " + algorithm + " has no worst-case factor."));
        }
    }

    /** Says to give up when the solve is stopped, but not on its first plan. */
    static BooleanSupplier onceThereIsOne(Run<OrderPlan> run) {
        return run.best().isPresent() ? run::shouldStop : () -> false;
    }
}
