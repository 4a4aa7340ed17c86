package dev.headstart.optaplanner.models;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.optaplanner.core.api.solver.Solver;

/** Ends a solver when a condition holds. OptaPlanner cannot ask, so a thread does for as long as the solver runs. */
final class Cancellation {
    private static final int MILLISECONDS_BETWEEN_LOOKS = 20;

    private Cancellation() {}

    static <S> S solve(Solver<S> solver, S initial, BooleanSupplier isCancelled) {
        CountDownLatch done = new CountDownLatch(1);
        Thread watch = new Thread(() -> watch(solver, isCancelled, done), "headstart-cancellation");
        watch.setDaemon(true);
        watch.start();
        try {
            return solver.solve(initial);
        } finally {
            done.countDown();
            try {
                watch.join();
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static void watch(Solver<?> solver, BooleanSupplier isCancelled, CountDownLatch done) {
        try {
            do {
                if (isCancelled.getAsBoolean()) {
                    solver.terminateEarly();
                }
            } while (!done.await(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }
}
