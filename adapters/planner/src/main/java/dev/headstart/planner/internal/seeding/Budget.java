package dev.headstart.planner.internal.seeding;

import dev.headstart.Options;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Shares one time limit among reading the model, solving, and checking the binding. The clock starts at once. */
final class Budget {
    /** Holds where no limit is given, because a phase cannot see the solver's termination. */
    static final Duration SAFETY_LIMIT = Duration.ofSeconds(10);

    private static final int PARTS = 5;

    private final long start = System.nanoTime();
    private final Options options;
    private final Duration limit;

    Budget(Options options) {
        this.options = options;
        limit = options.timeLimit().orElse(SAFETY_LIMIT);
    }

    /** The options for solving, which leave a fifth of the limit for the check. */
    Options forSolving() {
        Duration left = limit.minus(limit.dividedBy(PARTS)).minus(since(start));
        if (options.timeLimit().isPresent()) {
            return options.timeLimit(left.isNegative() ? Duration.ZERO : left);
        }
        // A time limit would ask for more than the default effort, so the safety limit is a cancellation.
        BooleanSupplier isOver = after(left);
        BooleanSupplier isCancelled = options.cancellation();
        return options.cancelWhen(() -> isOver.getAsBoolean() || isCancelled.getAsBoolean());
    }

    /** Says when to stop a check that starts now. */
    BooleanSupplier forChecking() {
        BooleanSupplier isOver = after(limit.dividedBy(PARTS));
        BooleanSupplier isCancelled = options.cancellation();
        return () -> isOver.getAsBoolean()
                || isCancelled.getAsBoolean()
                || Thread.currentThread().isInterrupted();
    }

    private static BooleanSupplier after(Duration time) {
        long now = System.nanoTime();
        return () -> since(now).compareTo(time) >= 0;
    }

    private static Duration since(long time) {
        return Duration.ofNanos(System.nanoTime() - time);
    }
}
