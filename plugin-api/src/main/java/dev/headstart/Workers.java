package dev.headstart;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One solve's threads. They start on first need and are gone after {@link #close()}.
 *
 * <p>Loops can be as short as 50 microseconds, less than an executor takes to wake a thread. So helpers spin briefly
 * before they sleep, and the caller works too and never waits for a helper that has not begun.
 */
final class Workers implements AutoCloseable {
    private static final int SPINS = 2_000;

    private final int mostHelpers;
    private final List<Thread> helpers = new ArrayList<>();
    private final AtomicBoolean busy = new AtomicBoolean();
    private volatile @Nullable Loop current;
    private volatile boolean closed;

    Workers(int threads) {
        mostHelpers = usable(threads) - 1;
    }

    /** How many threads are worth starting when this many are allowed. */
    static int usable(int threads) {
        return Math.min(threads, 4 * Runtime.getRuntime().availableProcessors());
    }

    void forEach(int count, IntConsumer body) {
        if (count <= 1 || mostHelpers == 0 || closed || !busy.compareAndSet(false, true)) {
            for (int index = 0; index < count; index++) {
                body.accept(index);
            }
            return;
        }
        try {
            Loop loop = new Loop(count, body);
            current = loop;
            wake(Math.min(mostHelpers, count - 1));
            loop.work();
            loop.await();
        } finally {
            current = null;
            busy.set(false);
        }
    }

    private void wake(int wanted) {
        while (helpers.size() < wanted) {
            Thread helper = new Thread(this::help, "headstart-worker-" + (helpers.size() + 1));
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        for (int index = 0; index < wanted; index++) {
            LockSupport.unpark(helpers.get(index));
        }
    }

    private void help() {
        int idle = 0;
        while (!closed) {
            Loop loop = current;
            if (loop != null && loop.work()) {
                idle = 0;
            } else {
                idle = pause(idle);
            }
        }
    }

    private static int pause(int idle) {
        if (idle < SPINS) {
            Thread.onSpinWait();
            return idle + 1;
        }
        LockSupport.park();
        return 0;
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
        joinAll(helpers);
    }

    /** Waits for the threads to end, and keeps an interrupt for later. */
    static void joinAll(List<Thread> threads) {
        boolean interrupted = Thread.interrupted();
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException again) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Loop {
        private final Thread caller = Thread.currentThread();
        private final int count;
        private final IntConsumer body;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Loop(int count, IntConsumer body) {
            this.count = count;
            this.body = body;
        }

        /** Runs indexes until none is left, and says whether there were any. */
        boolean work() {
            boolean worked = false;
            while (next.get() < count) {
                int index = next.getAndIncrement();
                if (index >= count) {
                    break;
                }
                worked = true;
                try {
                    if (failure.get() == null) {
                        body.accept(index);
                    }
                } catch (Throwable thrown) {
                    failure.compareAndSet(null, thrown);
                }
                if (finished.incrementAndGet() == count && !caller.equals(Thread.currentThread())) {
                    LockSupport.unpark(caller);
                }
            }
            return worked;
        }

        void await() {
            int idle = 0;
            while (finished.get() < count) {
                idle = pause(idle);
            }
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown != null) {
                throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
            }
        }
    }
}
