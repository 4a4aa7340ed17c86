package dev.headstart.internal;

import java.util.function.IntConsumer;

/**
 * The threads that a solve lends to its checker. What is checked never depends on how many there are. A solve that has
 * no more time for a witness takes them back: both methods then throw, and the check proves nothing.
 */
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

    /** Marks a place where a long check may be given up. */
    default void checkpoint() {}
}
