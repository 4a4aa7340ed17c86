package dev.headstart;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An algorithm threw, or offered something that the checker rejected. The solve went on without it. */
public final class AlgorithmFailure {
    private final String algorithm;
    private final String message;
    private final @Nullable Throwable cause;

    AlgorithmFailure(String algorithm, String message, @Nullable Throwable cause) {
        this.algorithm = algorithm;
        this.message = "The algorithm " + algorithm + " " + message;
        this.cause = cause;
    }

    /** The algorithm's id. */
    public String algorithm() {
        return algorithm;
    }

    /** What went wrong, as a sentence that names the algorithm. */
    public String message() {
        return message;
    }

    /** What it threw. */
    public Optional<Throwable> cause() {
        return Optional.ofNullable(cause);
    }

    @Override
    public String toString() {
        return message;
    }
}
