package dev.headstart.testkit;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;

/** One seed's tiny problem, solved by brute force. */
final class Trial<P extends Problem<L>, L extends Plan> {
    private static final int MOST_PLANS = 1_000_000;
    private static final double TOLERANCE = 1e-9;

    final Truth<P, L> truth;
    final long seed;
    final SplittableRandom random;
    final P problem;
    final List<L> plans;
    /** Empty if no plan is feasible. */
    final OptionalDouble optimum;

    Trial(Truth<P, L> truth, Function<SplittableRandom, P> problems, long seed) {
        this.truth = truth;
        this.seed = seed;
        random = new SplittableRandom(seed);
        problem = problems.apply(random);
        plans = truth.plans(problem).limit(MOST_PLANS + 1).toList();
        if (plans.isEmpty() || plans.size() > MOST_PLANS) {
            throw new InvalidInputException("The problem of seed " + seed + " has "
                    + (plans.isEmpty() ? "an empty list of plans" : "more plans than the limit of " + MOST_PLANS)
                    + ". Brute force needs tiny problems, each with at least one plan, feasible or not.");
        }
        DoubleStream costs = plans.stream().flatMapToDouble(plan -> truth.cost(problem, plan).stream());
        optimum = sense() == Sense.MINIMISE ? costs.min() : costs.max();
    }

    Sense sense() {
        return problem.type().sense();
    }

    /** Whether a value is better than another by more than the rounding of a naive sum. */
    boolean beats(double value, double other) {
        return sense().prefers(value, other)
                && Math.abs(value - other) > TOLERANCE * Math.max(Math.abs(value), Math.abs(other));
    }

    /** Fails unless the proof that the checker drew from a witness is true. */
    void requireTrue(Proof proof, Witness witness) {
        if (optimum.isEmpty()) {
            return;
        }
        double best = optimum.getAsDouble();
        if (!(proof instanceof Proof.Bound bound)) {
            throw new AssertionError("The checker concludes from " + witness + " that no plan exists, but brute force"
                    + " finds one of " + best + ".");
        }
        if (beats(best, bound.value())) {
            throw new AssertionError("The checker proves the bound " + bound.value() + " from " + witness
                    + ", but brute force finds a plan of " + best + ".");
        }
    }

    /** Runs a check, and adds the way to repeat it to any failure. */
    int attempt(IntSupplier check) {
        try {
            return check.getAsInt();
        } catch (AssertionError failure) {
            throw new AssertionError(failure.getMessage() + repetition(), failure.getCause());
        } catch (RuntimeException failure) {
            throw new AssertionError("The check ended with " + failure + "." + repetition(), failure);
        }
    }

    private String repetition() {
        return "\nProblem: " + problem + "\nRepeat it with seed(" + seed + ").trials(1).";
    }
}
