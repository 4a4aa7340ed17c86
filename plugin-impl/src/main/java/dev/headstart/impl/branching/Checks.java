package dev.headstart.impl.branching;

import dev.headstart.problem.Witness;
import dev.headstart.spi.Run;

/** How long the checker takes over a tree. A check cannot be interrupted, so under a time limit each times the next. */
final class Checks {
    private static final double MARGIN = 1.5;
    /** After a stop, only a check as short as this is made for a mere gain in the bound. */
    private static final double BRIEF_SECONDS = 0.1;
    /** Smaller trees say more about the checker's fixed costs than about its pace. */
    private static final long TELLING_SIZE = 30_000;

    private static final double TELLING_SECONDS = 0.02;
    /** Checks that take up to this share of the time are not worth saving. */
    private static final double SMALL_SHARE = 0.04;

    private double secondsPerNumber = 3e-7;
    private double leftAtLast = Double.POSITIVE_INFINITY;

    /** Whether a tree of this size can still be checked before the time limit. */
    boolean fit(long size, Run<?> run) {
        return secondsLeft(run) > MARGIN * secondsPerNumber * (double) size;
    }

    /** Whether a time limit speaks for a check now: it costs little, or there may be no time for it later. */
    boolean isTimely(long size, Run<?> run) {
        double sinceLast = leftAtLast - secondsLeft(run);
        double seconds = secondsPerNumber * (double) size;
        return seconds < SMALL_SHARE * sinceLast || secondsLeft(run) < sinceLast + 2 * MARGIN * seconds;
    }

    boolean isBrief(long size) {
        return secondsPerNumber * (double) size <= BRIEF_SECONDS;
    }

    void offer(Witness witness, long size, Run<?> run) {
        double before = secondsLeft(run);
        run.offer(witness);
        leftAtLast = secondsLeft(run);
        if (run.timeLeft().isPresent()
                && leftAtLast > 0
                && (size > TELLING_SIZE || before - leftAtLast > TELLING_SECONDS)) {
            secondsPerNumber = (before - leftAtLast) / (double) size;
        }
    }

    private static double secondsLeft(Run<?> run) {
        return run.timeLeft().map(left -> 1e-9 * (double) left.toNanos()).orElse(Double.POSITIVE_INFINITY);
    }
}
