package dev.headstart.spi;

import java.time.Duration;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** What any computation on one problem may use. Headstart implements this; methods may be added. */
public interface Context {
    /** Whether time is up, the gap is met, or the solve was cancelled. Costs about 30 ns, from any thread. */
    boolean shouldStop();

    /** The time until the limit, if there is one. Without one, no result may depend on the clock. */
    Optional<Duration> timeLeft();

    /** The solve's one value of a class, computed when first asked for. Not for use inside a parallel loop. */
    <T> T shared(Class<T> key, Supplier<? extends T> compute);

    /**
     * Calls the body once for each index from 0 to {@code count - 1}, on the solve's threads, and waits for them all.
     * For a result that does not depend on the number of threads, let each index write only its own data.
     */
    void parallel(int count, IntConsumer body);
}
