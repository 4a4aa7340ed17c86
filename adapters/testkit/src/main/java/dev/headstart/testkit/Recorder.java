package dev.headstart.testkit;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** Runs an algorithm alone in the real engine, once, and notes each offer. */
final class Recorder<P extends Problem<L>, L extends Plan> implements Algorithm<P, L> {
    record Offer<L>(L plan, @Nullable Promise promise) {}

    final List<Offer<L>> plans = new ArrayList<>();
    final List<Witness> witnesses = new ArrayList<>();
    /** Opens when the algorithm is entered, or when the solve ends without that. */
    final CountDownLatch entered = new CountDownLatch(1);

    private final Algorithm<P, L> algorithm;
    private volatile boolean running;

    Recorder(Algorithm<P, L> algorithm) {
        this.algorithm = algorithm;
    }

    /** The record of a run, after a second run on one thread and a third on four have offered the same. */
    static <P extends Problem<L>, L extends Plan> Recorder<P, L> reproduced(
            Algorithm<P, L> algorithm, P problem, @Nullable L start, long seed) {
        Recorder<P, L> first = new Recorder<>(algorithm);
        first.solve(problem, start, Options.defaults().seed(seed).threads(1));
        List<Object> expected = first.fingerprint(problem);
        for (int threads : new int[] {1, 4}) {
            Recorder<P, L> again = new Recorder<>(algorithm);
            again.solve(problem, start, Options.defaults().seed(seed).threads(threads));
            if (!again.fingerprint(problem).equals(expected)) {
                throw new AssertionError("The algorithm " + algorithm.id() + " is not reproducible: "
                        + (threads == 1
                                ? "a second run with the same seed offers something else. Keep no state in the class,"
                                        + " take randomness from run.random(), and budget in work, not in time."
                                : "four threads offer something else than one. In run.parallel, let each index write"
                                        + " only its own data, and offer afterwards."));
            }
        }
        return first;
    }

    /** Fails if the algorithm throws or has an offer rejected. */
    void solve(P problem, @Nullable L start, Options options) {
        Headstart engine = Headstart.of(List.of(this));
        Options alone = options.algorithm(id());
        try {
            Outcome<L> outcome = start == null ? engine.solve(problem, alone) : engine.solve(problem, start, alone);
            if (!outcome.failures().isEmpty()) {
                throw new AssertionError(
                        outcome.failures().get(0).message(),
                        outcome.failures().get(0).cause().orElse(null));
            }
        } finally {
            entered.countDown();
        }
    }

    boolean isRunning() {
        return running;
    }

    /** What the checker makes of each offer, and the plans themselves where they can be compared. */
    private List<Object> fingerprint(P problem) {
        Checker<L> checker = problemType().checker(problem);
        List<Object> marks = new ArrayList<>();
        for (Offer<L> offer : plans) {
            marks.add(checker.evaluate(offer.plan()).cost());
            if (definesEquals(offer.plan())) {
                marks.add(offer.plan());
            }
        }
        witnesses.forEach(witness -> marks.add(checker.prove(witness)));
        return marks;
    }

    private static boolean definesEquals(Object plan) {
        try {
            return plan.getClass().getMethod("equals", Object.class).getDeclaringClass() != Object.class;
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** A proxy, because {@link Run} may gain methods. */
    @Override
    @SuppressWarnings("unchecked")
    public void run(P problem, Run<L> run) {
        Run<L> watched = (Run<L>) Proxy.newProxyInstance(
                Run.class.getClassLoader(), new Class<?>[] {Run.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("offer") && method.getParameterTypes()[0] == Witness.class) {
                        witnesses.add((Witness) arguments[0]);
                    } else if (method.getName().equals("offer")) {
                        plans.add(new Offer<>((L) arguments[0], arguments.length > 1 ? (Promise) arguments[1] : null));
                    }
                    try {
                        return method.invoke(run, arguments);
                    } catch (InvocationTargetException failure) {
                        throw failure.getTargetException();
                    }
                });
        running = true;
        entered.countDown();
        try {
            algorithm.run(problem, watched);
        } finally {
            running = false;
        }
    }

    @Override
    public String id() {
        return algorithm.id();
    }

    @Override
    public ProblemType<P, L> problemType() {
        return algorithm.problemType();
    }

    @Override
    public Role role() {
        return algorithm.role();
    }

    @Override
    public Applicability applicability(P problem) {
        return algorithm.applicability(problem);
    }

    @Override
    public Promise promise(P problem, Context context) {
        return algorithm.promise(problem, context);
    }
}
