package dev.headstart.internal;

import java.util.function.IntConsumer;

/** The threads that a solve lends to its checker. What is checked never depends on how many there are. */
public interface Threads {
    /** Only the caller's own. */
    Threads NONE = (count, body) -> {
        for (int index = 0; index < count; index++) {
            body.accept(index);
        }
    };

    /** A checker that can use them. */
    interface Borrower {
        /** Called before anything is checked. */
        void borrow(Threads threads);
    }

    /** Calls the body once for each index below the count, and returns when all calls have. */
    void forEach(int count, IntConsumer body);
}
