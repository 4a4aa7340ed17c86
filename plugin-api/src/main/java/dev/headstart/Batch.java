package dev.headstart;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Solves independent problems side by side, one thread each, and hands the results back in their order. */
final class Batch<T, L extends Plan> {
    /** Enough problems under way that a slow one at the front seldom leaves a thread idle. */
    private static final int AHEAD_PER_THREAD = 8;

    private final Headstart headstart;
    private final Function<? super T, ? extends Problem<L>> toProblem;
    private final Options given;
    private final Options each;
    private final Thread caller = Thread.currentThread();
    private final List<Thread> started = new CopyOnWriteArrayList<>();
    private volatile boolean abandoned;

    Batch(Headstart headstart, Function<? super T, ? extends Problem<L>> toProblem, Options options) {
        this.headstart = headstart;
        this.toProblem = toProblem;
        given = options;
        each = options.threads(1).cancelWhen(this::isStopping);
    }

    private boolean isStopping() {
        return abandoned || caller.isInterrupted() || given.cancellation().getAsBoolean();
    }

    /** Says whether every input got its result. */
    boolean run(Iterator<? extends T> inputs, Consumer<? super BatchResult<T, L>> results) {
        int threads = Workers.usable(given.threads());
        Deque<Future<@Nullable BatchResult<T, L>>> underWay = new ArrayDeque<>();
        ExecutorService pool = Executors.newFixedThreadPool(threads, this::newThread);
        try {
            boolean hasMore = true;
            while (hasMore || !underWay.isEmpty()) {
                Future<@Nullable BatchResult<T, L>> first = underWay.peek();
                if (first != null && (first.isDone() || !hasMore || underWay.size() >= AHEAD_PER_THREAD * threads)) {
                    BatchResult<T, L> result = await(underWay.remove());
                    if (result == null) {
                        return false;
                    }
                    results.accept(result);
                } else if (!isStopping() && inputs.hasNext()) {
                    T input = inputs.next();
                    underWay.add(pool.submit(() -> isStopping() ? null : solve(input)));
                } else {
                    hasMore = false;
                }
            }
            return !isStopping();
        } finally {
            abandoned = true;
            pool.shutdown();
            Workers.joinAll(started);
        }
    }

    private Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "headstart-batch-" + (started.size() + 1));
        thread.setDaemon(true);
        started.add(thread);
        return thread;
    }

    private BatchResult<T, L> solve(T input) {
        try {
            Problem<L> problem = toProblem.apply(input);
            return BatchResult.solved(input, problem, headstart.solve(problem, each));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            return BatchResult.failed(input, failure);
        }
    }

    /** The result; null for an input whose turn came after the stop. */
    private @Nullable BatchResult<T, L> await(Future<@Nullable BatchResult<T, L>> future) {
        try {
            return future.get();
        } catch (InterruptedException interrupt) {
            // Waiting hides the interrupt from the solving threads, so they are told in another way.
            abandoned = true;
            try {
                return await(future);
            } finally {
                caller.interrupt();
            }
        } catch (ExecutionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(wrapped.getCause());
        }
    }
}
