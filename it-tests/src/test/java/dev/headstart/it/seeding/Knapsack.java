package dev.headstart.it.seeding;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A third party's problem type, which maximises. Its bound prices each unit of room at 2. */
public record Knapsack(List<Integer> weights, List<Integer> values, int room)
        implements Problem<Knapsack.Choice>, Checker<Knapsack.Choice> {
    record Choice(int mask) implements Plan {
        int sum(List<Integer> numbers) {
            return IntStream.range(0, numbers.size())
                    .map(item -> (mask >> item & 1) * numbers.get(item))
                    .sum();
        }
    }

    @Override
    public ProblemType<Knapsack, Choice> type() {
        return Type.INSTANCE;
    }

    @Override
    public Evaluation evaluate(Choice plan) {
        return Evaluation.of(plan.sum(values), Map.of(), plan.sum(weights) > room ? List.of("Too heavy.") : List.of());
    }

    @Override
    public Proof prove(Witness witness) {
        return new Proof.Bound(2 * room
                + IntStream.range(0, values.size())
                        .map(item -> Math.max(0, values.get(item) - 2 * weights.get(item)))
                        .sum());
    }

    @Override
    public Witness firstWitness() {
        return () -> "price";
    }

    private enum Type implements ProblemType<Knapsack, Choice> {
        INSTANCE;

        @Override
        public String id() {
            return "knapsack";
        }

        @Override
        public Sense sense() {
            return Sense.MAXIMISE;
        }

        @Override
        public Class<Knapsack> problemClass() {
            return Knapsack.class;
        }

        @Override
        public Checker<Choice> checker(Knapsack problem) {
            return problem;
        }
    }

    public static final class TryAll implements Algorithm<Knapsack, Choice> {
        @Override
        public String id() {
            return "knapsack-try-all";
        }

        @Override
        public ProblemType<Knapsack, Choice> problemType() {
            return Type.INSTANCE;
        }

        @Override
        public Role role() {
            return Role.byDefault(Stage.CONSTRUCT, 0);
        }

        @Override
        public void run(Knapsack problem, Run<Choice> run) {
            IntStream.range(0, 1 << problem.weights().size())
                    .mapToObj(Choice::new)
                    .filter(choice -> problem.evaluate(choice).isFeasible())
                    .forEach(run::offer);
        }
    }
}
