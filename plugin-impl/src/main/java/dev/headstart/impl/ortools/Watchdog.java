package dev.headstart.impl.ortools;

import dev.headstart.spi.Context;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Interrupts a native solver, which cannot ask for itself, when the solve should stop. */
final class Watchdog {
    private static final long POLL_NANOS = 10_000_000;

    private volatile boolean finished;

    private Watchdog() {}

    /** Makes the native call while a thread watches. The thread is gone when this returns. */
    static <T> T guard(Context context, Runnable interrupt, Supplier<T> nativeCall) {
        Watchdog watchdog = new Watchdog();
        Thread thread = new Thread(() -> watchdog.watch(context, interrupt), "headstart-watchdog");
        thread.setDaemon(true);
        thread.start();
        try {
            return nativeCall.get();
        } finally {
            watchdog.finished = true;
            while (thread.isAlive()) {
                LockSupport.unpark(thread);
                LockSupport.parkNanos(20_000); // not join(), which an interrupt would cut short
            }
        }
    }

    private void watch(Context context, Runnable interrupt) {
        while (!finished) {
            if (context.shouldStop()) {
                interrupt.run(); // again and again: a solver may reset the flag as it starts
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }
}
