package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A solve of a merged network, on the clock and the threads of the real one. Nothing is checked here, as nothing gets
 * out unchecked: it only keeps the cheapest plan.
 */
final class Rehearsal implements Run<Assignment> {
    private final FacilityLocation problem;
    private final Run<Assignment> real;
    private final SplittableRandom random;
    private final boolean hasThreads;
    private final Map<Class<?>, Object> values = new HashMap<>();
    private final LongAdder work = new LongAdder();
    private @Nullable Assignment best;
    private double bestCost = Double.POSITIVE_INFINITY;

    private Rehearsal(FacilityLocation problem, Run<Assignment> real, SplittableRandom random, boolean hasThreads) {
        this.problem = problem;
        this.real = real;
        this.random = random;
        this.hasThreads = hasThreads;
    }

    /** A solve that takes the real one's place for a while. */
    static Rehearsal onAllThreads(FacilityLocation problem, Run<Assignment> real) {
        return new Rehearsal(problem, real, real.random(), true);
    }

    /** One of several solves that run side by side. */
    static Rehearsal onThisThread(FacilityLocation problem, Run<Assignment> real, SplittableRandom random) {
        return new Rehearsal(problem, real, random, false);
    }

    @Override
    public void offer(Assignment plan) {
        double cost = Network.of(problem, this).costOf(plan);
        if (cost < bestCost) {
            best = plan;
            bestCost = cost;
        }
    }

    @Override
    public void offer(Assignment plan, Promise promise) {
        offer(plan);
    }

    @Override
    public void offer(Witness witness) {
        // A bound on the merged network is none on the real one.
    }

    @Override
    public Optional<Assignment> best() {
        return Optional.ofNullable(best);
    }

    @Override
    public double bestCost() {
        return bestCost;
    }

    @Override
    public double bound() {
        return 0;
    }

    @Override
    public double gapTarget() {
        return real.gapTarget();
    }

    @Override
    public SplittableRandom random() {
        return random;
    }

    @Override
    public void spend(long steps) {
        work.add(steps);
    }

    @Override
    public long spent() {
        return work.sum();
    }

    @Override
    public int turn() {
        return 0;
    }

    @Override
    public boolean isOpenEnded() {
        return false;
    }

    @Override
    public void again() {
        // The levels decide on further work themselves.
    }

    @Override
    public boolean shouldStop() {
        return real.shouldStop();
    }

    @Override
    public Optional<Duration> timeLeft() {
        return real.timeLeft();
    }

    @Override
    public <T> T shared(Class<T> key, Supplier<? extends T> compute) {
        if (!values.containsKey(key)) {
            T value = compute.get();
            values.put(key, value);
        }
        return key.cast(values.get(key));
    }

    @Override
    public void parallel(int count, IntConsumer body) {
        if (hasThreads) {
            real.parallel(count, body);
        } else {
            IntStream.range(0, count).forEach(body);
        }
    }
}
