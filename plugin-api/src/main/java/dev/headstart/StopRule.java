package dev.headstart;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** Decides when one solve must end: on its time limit, cancellation, an interrupt, or when told that it is done. */
final class StopRule {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    /** For so long after a limit or a cancellation is noticed, a last witness is still worth its check. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final LongSupplier clock;
    private final long startedAt;
    private final Thread caller = Thread.currentThread();
    private final boolean limited;
    private final long limitNanos;
    private final BooleanSupplier cancellation;
    private volatile boolean stopped;
    private volatile boolean cancelled;
    private volatile long overdueAfter = Long.MAX_VALUE;

    StopRule(Options options) {
        this(options, System::nanoTime);
    }

    StopRule(Options options, LongSupplier clock) {
        this.clock = clock;
        startedAt = clock.getAsLong();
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
            cutShort();
        } else if (limited && elapsedNanos() >= limitNanos) {
            cutShort();
        }
        return stopped;
    }

    private void cutShort() {
        overdueAfter = elapsedNanos() + GRACE.toNanos();
        stopped = true;
    }

    /** Whether the grace has run out. A solve that was told that it is done has no clock, and so stays reproducible. */
    boolean isOverdue() {
        return shouldStop() && elapsedNanos() > overdueAfter;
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
        return clock.getAsLong() - startedAt;
    }
}
