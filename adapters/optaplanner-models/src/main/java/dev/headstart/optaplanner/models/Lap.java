package dev.headstart.optaplanner.models;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Sense;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The clock of one side of a race, and its best plans over time.
 *
 * <p>A solver can find thousands of best plans a second. Those that follow each other closely are not all priced, so
 * that pricing takes about a hundredth of the side's time at most.
 */
final class Lap<L extends Plan> {
    private static final int PAUSE_PER_PRICING = 100;
    private static final int ELAPSED_PER_PAUSE = 50;

    private final long start = System.nanoTime();
    private final Checker<L> checker;
    private final Sense sense;
    private final Consumer<Milestone> watcher;
    private final List<Milestone> timeline = new ArrayList<>();
    private @Nullable L best;
    private @Nullable Evaluation bestEvaluation;
    private @Nullable Supplier<L> unpriced;
    private Duration unpricedAt = Duration.ZERO;
    private Duration nextPricing = Duration.ZERO;

    Lap(Checker<L> checker, Sense sense, Consumer<Milestone> watcher) {
        this.watcher = watcher;
        this.checker = checker;
        this.sense = sense;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Notes the checked cost of a feasible plan that was found just now. */
    synchronized void reached(double cost) {
        note(elapsed(), cost);
    }

    /** Notes the solver's new best plan, and prices the one before it unless that came hard on the heels of another. */
    synchronized void found(Supplier<L> plan) {
        Duration now = elapsed();
        if (unpriced != null && now.compareTo(nextPricing) >= 0) {
            price(unpriced.get(), unpricedAt);
            Duration pause = elapsed().minus(now).multipliedBy(PAUSE_PER_PRICING);
            Duration sparse = now.dividedBy(ELAPSED_PER_PAUSE);
            nextPricing = now.plus(pause.compareTo(sparse) > 0 ? pause : sparse);
        }
        unpriced = plan;
        unpricedAt = now;
    }

    /** Prices a plan, and keeps it if it is the best feasible one so far. */
    synchronized Evaluation price(L plan, Duration foundAt) {
        Evaluation evaluation = checker.evaluate(plan);
        if (evaluation.isFeasible()
                && (bestEvaluation == null || !sense.prefers(bestEvaluation.cost(), evaluation.cost()))) {
            best = plan;
            bestEvaluation = evaluation;
            note(foundAt, evaluation.cost());
        }
        return evaluation;
    }

    private void note(Duration foundAt, double cost) {
        if (timeline.isEmpty()
                || sense.prefers(cost, timeline.get(timeline.size() - 1).cost())) {
            Milestone step = new Milestone(foundAt, cost);
            timeline.add(step);
            watcher.accept(step);
        }
    }

    /** Ends with the best plan that was priced. The score is rounded, so the solver's last can be a little worse. */
    synchronized Finish<L> finish(Supplier<L> last) {
        Duration elapsed = elapsed();
        L plan = last.get();
        Evaluation evaluation = price(plan, unpriced == null ? elapsed : unpricedAt);
        return best == null || bestEvaluation == null
                ? new Finish<>(plan, evaluation, elapsed, timeline)
                : new Finish<>(best, bestEvaluation, elapsed, timeline);
    }
}
