package dev.headstart.optaplanner.models.internal;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.optaplanner.core.api.score.stream.uni.UniConstraintCollector;

/**
 * A constraint collector made of three functions.
 *
 * @param supplier makes an empty total
 * @param accumulator counts one thing into a total, and returns how to take it back
 * @param finisher reads a total into a result that later changes do not touch
 */
public record RunningTotal<A, T, R>(
        Supplier<T> supplier, BiFunction<T, A, Runnable> accumulator, Function<T, R> finisher)
        implements UniConstraintCollector<A, T, R> {}
