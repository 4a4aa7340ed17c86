package dev.headstart.testkit;

import dev.headstart.Options;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.spi.Algorithm;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;

/** Stops an algorithm at several moments, and measures how long it goes on. */
final class StopCheck<P extends Problem<L>, L extends Plan> {
    private static final long[] MOMENTS_MILLIS = {20, 250};
    private static final long GRACE_NANOS = 100_000_000;
    private static final long POLL_MILLIS = 5;
    private static final long PARTING_MILLIS = 5_000;
    /** The first attempts may be slowed by class loading and the compiler. */
    private static final int ATTEMPTS = 3;

    private final Algorithm<P, L> algorithm;
    private final P problem;

    StopCheck(Algorithm<P, L> algorithm, P problem) {
        this.algorithm = algorithm;
        this.problem = problem;
    }

    void run() {
        try {
            for (long moment : MOMENTS_MILLIS) {
                requireStop(moment, false);
                requireStop(moment, true);
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new AssertionError("The check was interrupted.", interrupt);
        }
    }

    private void requireStop(long moment, boolean byCancelling) throws InterruptedException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            if (stopsInTime(moment, byCancelling)) {
                return;
            }
        }
        throw late(
                (byCancelling ? "100 ms after a cancellation at " : "100 ms after a time limit of ") + moment + " ms");
    }

    private AssertionError late(String when) {
        return new AssertionError("The algorithm " + algorithm.id() + " was still running " + when
                + ". Ask run.shouldStop() in each loop that can take long, and return once it is true.");
    }

    private boolean stopsInTime(long moment, boolean byCancelling) throws InterruptedException {
        AtomicBoolean cancelled = new AtomicBoolean();
        Options options = Options.defaults()
                .threads(1)
                .timeLimit(byCancelling ? Duration.ofHours(1) : Duration.ofMillis(moment))
                .cancelWhen(cancelled::get);
        Recorder<P, L> recorder = new Recorder<>(algorithm);
        FutureTask<Boolean> solve = new FutureTask<>(() -> recorder.solve(problem, null, options), true);
        Thread thread = new Thread(solve, "headstart-testkit");
        thread.setDaemon(true);
        thread.start();
        boolean inTime;
        try {
            recorder.entered.await();
            thread.join(moment);
            cancelled.set(byCancelling);
            inTime = endsWithinGrace(thread, recorder);
        } finally {
            cancelled.set(true);
        }
        if (!inTime) {
            thread.interrupt();
            thread.join(PARTING_MILLIS);
            if (thread.isAlive()) {
                throw late("5 s after it was told to stop, and has been left behind on a daemon thread");
            }
            return false;
        }
        try {
            return solve.get();
        } catch (ExecutionException failure) {
            throw new AssertionError("When it was stopped: " + failure.getMessage(), failure.getCause());
        }
    }

    /** Counts the time in which the thread computes or sleeps, but not that in which it waits for a processor. */
    private static boolean endsWithinGrace(Thread thread, Recorder<?, ?> recorder) throws InterruptedException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long before = threads.getThreadCpuTime(thread.getId());
        long asleep = 0;
        while (recorder.isRunning()) {
            long computed = threads.getThreadCpuTime(thread.getId()) - before;
            if (computed + asleep > GRACE_NANOS && recorder.isRunning()) {
                return false;
            }
            thread.join(POLL_MILLIS);
            if (thread.getState() != Thread.State.RUNNABLE) {
                asleep += POLL_MILLIS * 1_000_000;
            }
        }
        return true;
    }
}
