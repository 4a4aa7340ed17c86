package dev.headstart;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** What one algorithm sees of a solve during one turn. Everything that it offers is booked under its id. */
final class Turn<L extends Plan> implements Run<L> {
    private final String algorithm;
    private final int number;
    private final Options options;
    private final Workspace workspace;
    private final Ledger<L> ledger;
    private final SplittableRandom random;
    private final AtomicLong work = new AtomicLong();
    private boolean wantsAnother;

    Turn(String algorithm, int number, Options options, Workspace workspace, Ledger<L> ledger) {
        this.algorithm = algorithm;
        this.number = number;
        this.options = options;
        this.workspace = workspace;
        this.ledger = ledger;
        long mixedSeed = new SplittableRandom(options.seed()).nextLong();
        random = new SplittableRandom(mixedSeed ^ (((long) algorithm.hashCode() << 32) + number));
    }

    boolean wantsAnother() {
        return wantsAnother;
    }

    @Override
    public void offer(L plan) {
        ledger.offer(algorithm, plan, null);
    }

    @Override
    public void offer(L plan, Promise promise) {
        ledger.offer(algorithm, plan, promise);
    }

    @Override
    public void offer(Witness witness) {
        ledger.offer(algorithm, witness);
    }

    @Override
    public Optional<L> best() {
        return ledger.best();
    }

    @Override
    public double bestCost() {
        return ledger.cost();
    }

    @Override
    public double bound() {
        return ledger.bound();
    }

    @Override
    public double gapTarget() {
        return options.effectiveGap();
    }

    @Override
    public SplittableRandom random() {
        return random;
    }

    @Override
    public void spend(long steps) {
        work.addAndGet(steps);
    }

    @Override
    public long spent() {
        return work.get();
    }

    @Override
    public int turn() {
        return number;
    }

    @Override
    public boolean isOpenEnded() {
        return options.isOpenEnded();
    }

    @Override
    public void again() {
        wantsAnother = isOpenEnded();
    }

    @Override
    public boolean shouldStop() {
        return workspace.shouldStop();
    }

    @Override
    public Optional<Duration> timeLeft() {
        return workspace.timeLeft();
    }

    @Override
    public <T> T shared(Class<T> key, Supplier<? extends T> compute) {
        return workspace.shared(key, compute);
    }

    @Override
    public void parallel(int count, IntConsumer body) {
        workspace.parallel(count, body);
    }
}
