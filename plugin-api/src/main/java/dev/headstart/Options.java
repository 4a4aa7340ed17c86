package dev.headstart;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to solve. Immutable: each setter returns a changed copy.
 *
 * <p>With neither a time limit nor a gap target, a solve makes a fixed effort and ends by itself. Without a time limit,
 * the same input and seed give the same plan with any number of threads.
 */
public final class Options {
    private @Nullable Duration timeLimit;
    private @Nullable Double gap;
    private @Nullable String algorithm;
    private long seed;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Consumer<Progress> listener = progress -> {};
    private BooleanSupplier cancellation = () -> false;

    private Options() {}

    /** The default run, on all processors, with seed 0. */
    public static Options defaults() {
        return new Options();
    }

    private Options with(Consumer<Options> change) {
        Options copy = new Options();
        copy.timeLimit = timeLimit;
        copy.gap = gap;
        copy.algorithm = algorithm;
        copy.seed = seed;
        copy.threads = threads;
        copy.listener = listener;
        copy.cancellation = cancellation;
        change.accept(copy);
        return copy;
    }

    /** Improves plan and bound until this much time has passed, or until the gap is met. */
    public Options timeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new InvalidInputException("The time limit is " + limit + ", but must not be negative.");
        }
        return with(copy -> copy.timeLimit = limit);
    }

    /** The time limit. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /**
     * Stops once this gap is certified: 0.01 is 1%, and 0 asks for a proof of optimality. Without a time limit, the
     * solve also ends when further search has stopped improving plan and bound.
     */
    public Options stopAtGap(double target) {
        if (!(target >= 0 && target <= 1)) {
            throw new InvalidInputException(
                    "The gap target is " + Wording.number(target) + ", but must lie between 0 and 1 (0.01 is 1%).");
        }
        return with(copy -> copy.gap = target);
    }

    /** The gap target. */
    public OptionalDouble gapTarget() {
        return gap == null ? OptionalDouble.empty() : OptionalDouble.of(gap);
    }

    /** Runs the algorithm with this id alone. */
    public Options algorithm(String id) {
        return with(copy -> copy.algorithm = id);
    }

    /** The algorithm that is to run alone. */
    public Optional<String> algorithm() {
        return Optional.ofNullable(algorithm);
    }

    /** Seeds all random choices. */
    public Options seed(long value) {
        return with(copy -> copy.seed = value);
    }

    /** The seed. */
    public long seed() {
        return seed;
    }

    /** Uses at most this many threads, the caller's included. */
    public Options threads(int count) {
        Inputs.atLeast(1, count, "The number of threads");
        return with(copy -> copy.threads = count);
    }

    /** The most threads to use. */
    public int threads() {
        return threads;
    }

    /** Reports each better plan or bound. If the listener throws, the solve ends and throws the same. */
    public Options listener(Consumer<Progress> onProgress) {
        return with(copy -> copy.listener = onProgress);
    }

    /** What hears of each better plan or bound. */
    public Consumer<Progress> listener() {
        return listener;
    }

    /**
     * Ends the solve, with the best result so far, once the condition is true. It is asked often and from several
     * threads: {@code AtomicBoolean::get} is typical. Interrupting the solving thread has the same effect.
     */
    public Options cancelWhen(BooleanSupplier condition) {
        return with(copy -> copy.cancellation = condition);
    }

    /** The condition that ends the solve. */
    public BooleanSupplier cancellation() {
        return cancellation;
    }

    boolean isOpenEnded() {
        return timeLimit != null || gap != null;
    }

    double effectiveGap() {
        return Math.max(Certificate.OPTIMAL_GAP, gap == null ? 0 : gap);
    }
}
