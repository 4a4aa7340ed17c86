package dev.headstart.planner.internal.probing;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.planner.internal.model.PlannerScore;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeds a model that has no binding: probes a clone, solves what it learnt, and keeps the plan if it scores better. */
public final class Probing {
    /**
     * What came of it.
     *
     * @param estimate the bound of the learnt model in the score's units, which proves nothing about the real one
     * @param costLevel the level that was read as the cost, counted from the hardest; -1 if none was
     * @param outcome Headstart's answer to the learnt problem, if it came to that
     */
    public record Result(
            boolean isSeeded, OptionalDouble estimate, int costLevel, Optional<Outcome<?>> outcome, String message) {}

    @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
    private record Answer(Outcome<?> outcome, Optional<int[]> placement, OptionalDouble estimate) {}

    private final Board board;
    private final Headstart headstart;
    private final Allowance allowance;
    private final Learnt learnt;
    private final String summary;

    private <S> Probing(WorkingModel<S> model, Headstart headstart, Options options, Duration limit) {
        this.headstart = headstart;
        allowance = new Allowance(options, limit);
        board = new Board(model, () -> {});
        learnt = learn(model, allowance, new SplittableRandom(options.seed()));
        summary = String.format(Locale.ROOT, "Probing found %s in %.2f s.", learnt, allowance.seconds());
    }

    /**
     * Leaves the working solution either with a better score, or as it was.
     *
     * @param limit the time for all of it
     */
    public static <S> Result seed(WorkingModel<S> model, Headstart headstart, Options options, Duration limit) {
        try {
            return new Probing(model, headstart, options, limit).seed();
        } catch (Refusal refusal) {
            return unchanged(Optional.empty(), String.valueOf(refusal.getMessage()));
        }
    }

    /** Probes are states that the user's code may never have met, so its failure is a misfit and not an error. */
    private static <S> Learnt learn(WorkingModel<S> model, Allowance allowance, SplittableRandom random) {
        try {
            allowance.check();
            return model.onScratch(false, clone -> Learnt.from(new Board(clone, allowance::check), allowance, random));
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException failure) {
            throw new Refusal("Scoring a probe failed with " + failure + ". Probes leave entities unassigned and"
                    + " overload values. Maybe let the score cope with that, or name a bindingClass.");
        }
    }

    private Result seed() {
        Answer answer = solve(false);
        if (answer.placement().isEmpty() && learnt.isNullable()) {
            answer = solve(true);
        }
        Optional<Outcome<?>> outcome = Optional.of(answer.outcome());
        if (answer.placement().isEmpty()) {
            String reason = answer.outcome().status() == Status.INFEASIBLE
                    ? " By that reading no plan obeys the rules. Maybe add capacity, or widen the value ranges."
                    : " Headstart found no plan for that reading. Maybe raise the phase's timeLimit.";
            return unchanged(outcome, summary + reason);
        }
        int[] original = board.placement();
        PlannerScore before = board.score();
        board.write(answer.placement().get());
        PlannerScore after = board.score();
        Optional<String> departure = learnt.gauge().breach(after, board.placed()) > 0
                ? Optional.of("breaks a rule that no probe had shown, with the score " + after)
                : learnt.costs().departure(answer.placement().get(), after);
        boolean isSeeded = departure.isEmpty() && after.isBetterThan(before);
        if (!isSeeded) {
            board.write(original);
            board.score();
        }
        if (departure.isPresent()) {
            return unchanged(
                    outcome,
                    summary + " But the plan for that reading " + departure.get() + ". Maybe name a bindingClass.");
        }
        String action = isSeeded
                ? " Headstart seeded the solver with the score " + after + "."
                : " Headstart's plan scores no better, so the solver keeps its own.";
        String estimate = answer.estimate().isEmpty()
                ? ""
                : " The estimate of the least "
                        + board.model().levels().get(learnt.gauge().costLevel()) + " cost is "
                        + Costs.format(answer.estimate().getAsDouble()) + ": a learnt model is evidence, not proof.";
        return new Result(
                isSeeded, answer.estimate(), learnt.gauge().costLevel(), outcome, summary + action + estimate);
    }

    private Answer solve(boolean isShort) {
        Statement<?> statement;
        try {
            statement = Statement.of(learnt, isShort);
        } catch (InvalidInputException failure) {
            throw new Refusal(summary + " That reading is no problem that Headstart takes. " + failure.getMessage());
        }
        return solve(statement);
    }

    private <L extends Plan> Answer solve(Statement<L> statement) {
        int[] start = board.placement();
        Outcome<L> outcome = IntStream.of(start).allMatch(value -> value != Board.NOWHERE)
                ? headstart.solve(statement.problem(), statement.planOf(start), allowance.forSolving())
                : headstart.solve(statement.problem(), allowance.forSolving());
        OptionalDouble estimate =
                outcome.bound().isPresent() && statement.offset().isPresent()
                        ? OptionalDouble.of(outcome.bound().getAsDouble()
                                + statement.offset().getAsDouble())
                        : OptionalDouble.empty();
        return new Answer(outcome, outcome.solution().map(found -> statement.placementOf(found.plan())), estimate);
    }

    private static Result unchanged(Optional<Outcome<?>> outcome, String reason) {
        return new Result(
                false, OptionalDouble.empty(), -1, outcome, "Headstart left the solution to the solver. " + reason);
    }
}
