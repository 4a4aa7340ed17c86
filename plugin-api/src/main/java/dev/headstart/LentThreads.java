package dev.headstart;

import dev.headstart.internal.Threads;
import dev.headstart.problem.Proof;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** A solve's threads in its checker's hands, through which the check of an overdue witness is given up. */
final class LentThreads implements Threads {
    private static final class GivenUp extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Threads threads;
    private final BooleanSupplier isOverdue;
    private volatile boolean mayGiveUp;

    LentThreads(Threads threads, BooleanSupplier isOverdue) {
        this.threads = threads;
        this.isOverdue = isOverdue;
    }

    /** What a check proves, unless it is given up. Any check that is made in another way runs to its end. */
    Optional<Proof> unlessOverdue(Supplier<Proof> check) {
        mayGiveUp = true;
        try {
            checkpoint();
            return Optional.of(check.get());
        } catch (GivenUp overdue) {
            return Optional.empty();
        } finally {
            mayGiveUp = false;
        }
    }

    @Override
    public void forEach(int count, IntConsumer body) {
        threads.forEach(count, index -> {
            checkpoint();
            body.accept(index);
        });
    }

    @Override
    public void checkpoint() {
        if (mayGiveUp && isOverdue.getAsBoolean()) {
            throw new GivenUp();
        }
    }
}
