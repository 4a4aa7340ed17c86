package dev.headstart;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Decides when one solve must end: on its time limit, cancellation, an interrupt, or when told that it is done. */
final class StopRule {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final long startedAt = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final boolean limited;
    private final long limitNanos;
    private final BooleanSupplier cancellation;
    private volatile boolean stopped;
    private volatile boolean cancelled;

    StopRule(Options options) {
        limited = options.timeLimit().isPresent();
        limitNanos = options.timeLimit()
                .filter(limit -> limit.compareTo(LONGEST) < 0)
                .orElse(LONGEST)
                .toNanos();
        cancellation = options.cancellation();
    }

    boolean shouldStop() {
        if (stopped) {
            return true;
        }
        if (caller.isInterrupted() || cancellation.getAsBoolean()) {
            cancelled = true;
            stopped = true;
        } else if (limited && elapsedNanos() >= limitNanos) {
            stopped = true;
        }
        return stopped;
    }

    void stop() {
        stopped = true;
    }

    boolean wasCancelled() {
        return cancelled;
    }

    Optional<Duration> timeLeft() {
        return limited ? Optional.of(Duration.ofNanos(Math.max(0, limitNanos - elapsedNanos()))) : Optional.empty();
    }

    Duration elapsed() {
        return Duration.ofNanos(elapsedNanos());
    }

    private long elapsedNanos() {
        return System.nanoTime() - startedAt;
    }
}
