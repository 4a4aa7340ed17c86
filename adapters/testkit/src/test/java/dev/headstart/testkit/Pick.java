package dev.headstart.testkit;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The smallest of problems, with a checker that has a chosen flaw: pick the lowest price, but not the first. */
record Pick(List<Integer> prices, Flaw flaw) implements Problem<Pick.Choice> {
    enum Flaw {
        NONE,
        MISSES_A_RULE,
        INVENTS_A_RULE,
        MISPRICES,
        TRUSTS_WITNESSES,
        DENIES_PLANS,
        ACCEPTS_FOREIGN_WITNESSES,
        CRASHES
    }

    record Choice(int index) implements Plan {}

    record Floor(int value) implements Witness {
        @Override
        public String kind() {
            return "floor";
        }
    }

    @Override
    public ProblemType<Pick, Choice> type() {
        return new Type();
    }

    int optimum() {
        return Collections.min(prices.subList(1, prices.size()));
    }

    public static final class Type implements ProblemType<Pick, Choice> {
        @Override
        public String id() {
            return "pick";
        }

        @Override
        public Sense sense() {
            return Sense.MINIMISE;
        }

        @Override
        public Class<Pick> problemClass() {
            return Pick.class;
        }

        @Override
        public Checker<Choice> checker(Pick problem) {
            return new Judge(problem, problem.flaw);
        }
    }

    private record Judge(Pick pick, Flaw flaw) implements Checker<Choice> {
        @Override
        public Evaluation evaluate(Choice plan) {
            int index = plan.index();
            boolean broken = index == 0 ? flaw != Flaw.MISSES_A_RULE : flaw == Flaw.INVENTS_A_RULE && index == 4;
            double cost = pick.prices.get(flaw == Flaw.CRASHES && index == 3 ? 99 : index);
            return Evaluation.of(
                    flaw == Flaw.MISPRICES ? cost * 1.000001 : cost, Map.of(), broken ? List.of("No.") : List.of());
        }

        @Override
        public Proof prove(Witness witness) {
            if (!(witness instanceof Floor floor)) {
                if (flaw == Flaw.ACCEPTS_FOREIGN_WITNESSES) {
                    return new Proof.Bound(0);
                }
                throw new InvalidInputException("Foreign.");
            }
            if (flaw == Flaw.DENIES_PLANS && floor.value() > pick.optimum()) {
                return new Proof.Infeasible("None.");
            }
            return new Proof.Bound(
                    flaw == Flaw.TRUSTS_WITNESSES ? floor.value() : Math.min(floor.value(), pick.optimum()));
        }

        @Override
        public Witness firstWitness() {
            return new Floor(0);
        }
    }

    record BruteForce(Flaw flaw) implements Truth<Pick, Choice> {
        @Override
        public Pick problem(SplittableRandom random) {
            return new Pick(random.ints(random.nextInt(2, 7), 1, 30).boxed().toList(), flaw);
        }

        @Override
        public Stream<Choice> plans(Pick problem) {
            return IntStream.range(0, problem.prices.size()).mapToObj(Choice::new);
        }

        @Override
        public OptionalDouble cost(Pick problem, Choice plan) {
            return plan.index() == 0 ? OptionalDouble.empty() : OptionalDouble.of(problem.prices.get(plan.index()));
        }

        @Override
        public List<Witness> witnesses(Pick problem, SplittableRandom random) {
            return List.of(new Floor(random.nextInt(30)));
        }
    }
}
