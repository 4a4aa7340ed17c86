package dev.headstart.testkit;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.spi.Algorithm;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Holds algorithms and checkers to their contracts. Each check returns quietly or throws an {@link AssertionError} that
 * says what went wrong and how to see it again. Immutable: each setter returns a changed copy.
 *
 * @param <P> the problems
 * @param <L> their plans
 */
public final class TestKit<P extends Problem<L>, L extends Plan> {
    private static final int DEFAULT_TRIALS = 200;

    private final Truth<P, L> truth;
    private final Function<SplittableRandom, P> problems;
    private final long seed;
    private final int trials;

    private TestKit(Truth<P, L> truth, Function<SplittableRandom, P> problems, long seed, int trials) {
        this.truth = truth;
        this.problems = problems;
        this.seed = seed;
        this.trials = trials;
    }

    /** A kit for any problem type. */
    public static <P extends Problem<L>, L extends Plan> TestKit<P, L> of(Truth<P, L> truth) {
        return new TestKit<>(truth, truth::problem, 0, DEFAULT_TRIALS);
    }

    /** A kit for single-source facility location, with opening costs, capacities, penalties and forbidden pairs. */
    public static TestKit<FacilityLocation, Assignment> facilityLocation() {
        return of(new NetworkTruth());
    }

    /** A kit for bin packing, in one or two dimensions and with one or two types of bin. */
    public static TestKit<BinPacking, Packing> binPacking() {
        return of(new PackingTruth());
    }

    /** The same with other tiny problems, such as those that meet an algorithm's preconditions. */
    public TestKit<P, L> problems(Function<SplittableRandom, P> generator) {
        return new TestKit<>(truth, generator, seed, trials);
    }

    /** The same with this seed for the first trial; 0 by default. Each further trial takes the next number. */
    public TestKit<P, L> seed(long first) {
        return new TestKit<>(truth, problems, first, trials);
    }

    /** The same with this many random problems in each check; 200 by default. */
    public TestKit<P, L> trials(int count) {
        if (count < 1) {
            throw new InvalidInputException("The number of trials is " + count + ", but must be at least 1.");
        }
        return new TestKit<>(truth, problems, seed, count);
    }

    /**
     * Checks the problem type's checker: it agrees with the truth on whether each plan is feasible and on its cost, and
     * no witness makes it prove a bound past the optimum, or that a feasible problem has no plan.
     */
    public void checkChecker() {
        eachTrial().forEach(trial -> new CheckerCheck<>(trial).run());
    }

    /**
     * Checks an algorithm against brute force: it does not throw, its plans are feasible and as good as promised, its
     * witnesses prove nothing false, and a second run on four threads offers the same. It must offer something in at
     * least one trial.
     */
    public void checkAlgorithm(Algorithm<P, L> algorithm) {
        int offers = eachTrial()
                .mapToInt(trial -> new AlgorithmCheck<>(trial, algorithm).run())
                .sum();
        if (offers == 0) {
            throw new AssertionError("The algorithm " + algorithm.id() + " offered nothing in " + trials + " trials, so"
                    + " nothing was checked. If it applies to none of the problems, give the kit others with"
                    + " problems(...).");
        }
    }

    /**
     * Checks that an algorithm returns within 100 ms of a time limit and of a cancellation. Time spent waiting for a
     * processor is not counted, so a busy machine does not fail it.
     *
     * @param problem one that keeps the algorithm busy for a second or more; one that it ends sooner shows little
     */
    public static <P extends Problem<L>, L extends Plan> void checkStopping(Algorithm<P, L> algorithm, P problem) {
        new StopCheck<>(algorithm, problem).run();
    }

    /** Checks on a problem of any size that one seed gives the same offers again, and on four threads as on one. */
    public static <P extends Problem<L>, L extends Plan> void checkReproducibility(
            Algorithm<P, L> algorithm, P problem) {
        Recorder.reproduced(algorithm, problem, null, 0);
    }

    /**
     * Checks that an algorithm or a problem type will be found: it can be constructed, its service file lists it, so
     * does its {@code module-info} if there is one, no other has its id, and an algorithm's type is registered too.
     */
    public static void checkRegistration(Class<?> provider) {
        new RegistrationCheck(provider).run();
    }

    private Stream<Trial<P, L>> eachTrial() {
        return LongStream.range(0, trials).mapToObj(index -> new Trial<>(truth, problems, seed + index));
    }
}
