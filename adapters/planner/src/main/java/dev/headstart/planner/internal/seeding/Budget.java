package dev.headstart.planner.internal.seeding;

import dev.headstart.Options;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Shares one time limit among reading the model, solving, and checking the binding. The clock starts at once. */
final class Budget {
    /** Holds where no limit is given, because a phase may be unable to see the solver's termination. */
    private static final Duration SAFETY_LIMIT = Duration.ofSeconds(10);

    private static final int PARTS = 5;

    private final long start = System.nanoTime();
    private final Options options;
    private final Duration limit;

    /** Of the solver's own limit, if that is known, the phase takes half, or up to four fifths if it is asked to. */
    Budget(Options options, @Nullable Duration solverLimit) {
        this.options = options;
        Duration asked = options.timeLimit().orElse(SAFETY_LIMIT);
        if (solverLimit == null) {
            limit = asked;
        } else {
            Duration most =
                    solverLimit.minus(solverLimit.dividedBy(options.timeLimit().isPresent() ? PARTS : 2));
            limit = asked.compareTo(most) < 0 ? asked : most;
        }
    }

    /** The time for all of it. */
    Duration limit() {
        return limit;
    }

    /** The options for solving, which leave a fifth of the limit for the check. */
    Options forSolving() {
        Duration left = limit.minus(limit.dividedBy(PARTS)).minus(since(start));
        if (options.timeLimit().isPresent()) {
            return options.timeLimit(left.isNegative() ? Duration.ZERO : left);
        }
        // A time limit would ask for more than the default effort, so the safety limit is a cancellation.
        return options.cancelWhen(after(left));
    }

    /** Says when to stop one of several steps that share the last fifth, and that starts now. */
    BooleanSupplier forFinishing(int steps) {
        return after(limit.dividedBy((long) PARTS * steps));
    }

    /** Says when the whole limit is over. */
    BooleanSupplier forRest() {
        return after(limit.minus(since(start)));
    }

    private BooleanSupplier after(Duration time) {
        long now = System.nanoTime();
        BooleanSupplier isCancelled = options.cancellation();
        return () -> since(now).compareTo(time) >= 0
                || isCancelled.getAsBoolean()
                || Thread.currentThread().isInterrupted();
    }

    private static Duration since(long time) {
        return Duration.ofNanos(System.nanoTime() - time);
    }
}
