package dev.headstart.benchmark.fuzz;

import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One damaged input.
 *
 * @param input the text, to reproduce a fault
 * @param test what is done with it; it throws if it finds a fault
 */
public record Trial(String input, Test test) {
    /** A test of one input. */
    public interface Test {
        /** Runs it, and tells whether the input was taken rather than refused. */
        boolean run() throws IOException;
    }

    /** What was read, or nothing if it was refused clearly. */
    static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InvalidInputException refusal) {
            requireClear(String.valueOf(refusal.getMessage()));
            return Optional.empty();
        }
    }

    static void requireClear(String message) {
        require(
                !message.matches("(?s).*(Exception|Unexpected failure|java\\.[a-z]+\\.|\\(null\\)).*")
                        && message.length() < 2_000,
                "Unclear refusal: " + message);
    }

    static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException(fault);
        }
    }
}
