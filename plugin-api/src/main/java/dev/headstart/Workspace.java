package dev.headstart;

import dev.headstart.spi.Context;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** The clock, the threads and the shared values of one solve. */
final class Workspace implements Context, AutoCloseable {
    private final StopRule stopRule;
    private final Workers workers;
    private final Map<Class<?>, Object> values = new HashMap<>();

    Workspace(Options options) {
        stopRule = new StopRule(options);
        workers = new Workers(options.threads());
    }

    StopRule stopRule() {
        return stopRule;
    }

    @Override
    public boolean shouldStop() {
        return stopRule.shouldStop();
    }

    @Override
    public Optional<Duration> timeLeft() {
        return stopRule.timeLeft();
    }

    @Override
    public <T> T shared(Class<T> key, Supplier<? extends T> compute) {
        // Not computeIfAbsent: one shared value is often built from another.
        Object value = values.get(key);
        if (value == null) {
            value = compute.get();
            values.put(key, value);
        }
        return key.cast(value);
    }

    @Override
    public void parallel(int count, IntConsumer body) {
        workers.forEach(count, body);
    }

    @Override
    public void close() {
        workers.close();
    }
}
