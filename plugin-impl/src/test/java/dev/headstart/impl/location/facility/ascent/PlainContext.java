package dev.headstart.impl.location.facility.ascent;

import dev.headstart.spi.Context;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One thread and no limit, for testing a step of an algorithm outside a solve. */
public class PlainContext implements Context {
    private final Map<Class<?>, Object> values = new HashMap<>();

    @Override
    public boolean shouldStop() {
        return false;
    }

    @Override
    public Optional<Duration> timeLeft() {
        return Optional.empty();
    }

    @Override
    public <T> T shared(Class<T> key, Supplier<? extends T> compute) {
        if (!values.containsKey(key)) {
            values.put(key, compute.get());
        }
        return key.cast(values.get(key));
    }

    @Override
    public void parallel(int count, IntConsumer body) {
        IntStream.range(0, count).forEach(body);
    }
}
