package dev.headstart.planner.internal.probing;

import dev.headstart.Options;
import java.time.Duration;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/** Shares the phase's time between probing and solving. The clock starts at once. */
final class Allowance {
    private static final double PROBING_SHARE = 0.7;
    /** The rest is for writing the plan and scoring it. */
    private static final double SOLVED_BY = 0.95;
    /** The compiler may yet speed the score up about this much, so a forecast is believed only beyond it. */
    private static final double WARM_UP = 10;

    private static final double SAMPLE_SHARE = 0.05;

    private final long start = System.nanoTime();
    private final Options options;
    private final double limit;

    Allowance(Options options, Duration limit) {
        this.options = options;
        this.limit = limit.getSeconds() + limit.getNano() / 1e9;
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Refuses once the time for probing is over, or the solver has been stopped. */
    void check() {
        if (options.cancellation().getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw new Refusal("The solver was stopped during probing.");
        }
        if (seconds() > PROBING_SHARE * limit) {
            throw tooSlow("Probing did not end in time");
        }
    }

    /** Refuses early if a job that began at {@code since} seconds has no hope of ending in time. */
    void forecast(double since, long done, long all) {
        double spent = seconds() - since;
        double needed = spent / (double) Math.max(1, done) * (double) all;
        if (spent > SAMPLE_SHARE * limit && needed > WARM_UP * PROBING_SHARE * limit) {
            throw tooSlow(String.format(Locale.ROOT, "Probing all %,d pairs would take about %.1f s", all, needed));
        }
    }

    private Refusal tooSlow(String finding) {
        return new Refusal(String.format(
                Locale.ROOT,
                "%s: its budget is %.3f s of the phase's %.3f s. Maybe raise the phase's timeLimit, or name a"
                        + " bindingClass, which needs no probing.",
                finding,
                PROBING_SHARE * limit,
                limit));
    }

    /** The options for solving. A time limit asks for more than the default effort, so none is added unasked. */
    Options forSolving() {
        double end = SOLVED_BY * limit;
        if (options.timeLimit().isPresent()) {
            return options.timeLimit(Duration.ofNanos((long) (Math.max(0, end - seconds()) * 1e9)));
        }
        BooleanSupplier isCancelled = options.cancellation();
        return options.cancelWhen(() -> seconds() > end || isCancelled.getAsBoolean());
    }
}
