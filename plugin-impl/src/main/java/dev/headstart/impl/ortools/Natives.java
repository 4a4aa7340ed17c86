package dev.headstart.impl.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import dev.headstart.spi.Context;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.slf4j.LoggerFactory;

/** Loads OR-Tools' native code on first need. That takes about a second and cannot be interrupted. */
public final class Natives {
    private static final Duration WORTH_LOADING = Duration.ofSeconds(2);

    /** Completed once in the life of the class loader, as native code is loaded once. */
    private static final CompletableFuture<Boolean> USABLE = new CompletableFuture<>();

    private Natives() {}

    /** Whether OR-Tools can be used now. It is not loaded with under two seconds left. */
    public static boolean areAvailable(Context context) {
        boolean tooLate = context.timeLeft()
                .filter(left -> left.compareTo(WORTH_LOADING) < 0)
                .isPresent();
        return USABLE.isDone() ? USABLE.join() : !tooLate && !context.shouldStop() && load();
    }

    /**
     * Loads OR-Tools whatever time is left, for an algorithm that cannot do without it.
     *
     * @throws IllegalStateException if it cannot be loaded
     */
    public static void require() {
        if (!load()) {
            throw new IllegalStateException("It needs OR-Tools, whose native code cannot be loaded here.");
        }
    }

    private static boolean load() {
        synchronized (USABLE) {
            if (!USABLE.isDone()) {
                USABLE.complete(link());
            }
        }
        return USABLE.join();
    }

    private static boolean link() {
        try {
            Loader.loadNativeLibraries();
            return MPSolver.infinity() > 0; // a first native call, which fails if the library did not link
        } catch (RuntimeException | LinkageError failure) {
            LoggerFactory.getLogger(Natives.class)
                    .warn("OR-Tools cannot be loaded, so only the pure Java algorithms run: {}", failure.toString());
            return false;
        }
    }
}
