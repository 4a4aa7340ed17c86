package dev.headstart.planner.internal.translation;

import dev.headstart.binding.ProblemBinding;
import dev.headstart.planner.internal.model.Variable;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Sense;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The translation that a {@link ProblemBinding} makes itself. The problem's own checker prices and judges. */
final class CustomTranslation<S, L extends Plan> implements Translation<L> {
    /** Each move is read and checked from scratch, so their number times that of the entities is limited. */
    private static final long MOST_WORK = 2_000_000;

    private final WorkingModel<S> model;
    private final ProblemBinding<S, L> binding;
    private final Problem<L> problem;
    private final Checker<L> checker;
    private final Scale scale;

    CustomTranslation(WorkingModel<S> model, ProblemBinding<S, L> binding) {
        this.model = model;
        this.binding = binding;
        problem = binding.problem(model.solution());
        checker = problem.type().checkerFor(problem);
        double units = binding.scoreUnitsPerCost(model.solution());
        if (!Double.isFinite(units) || units <= 0) {
            throw new InvalidInputException(
                    "The binding's scoreUnitsPerCost is " + units + ", but must be finite and more than 0.");
        }
        scale = new Scale(problem.type().sense() == Sense.MINIMISE ? units : -units, BigDecimal.ZERO);
    }

    @Override
    public Problem<L> problem() {
        return problem;
    }

    @Override
    public Scale scale() {
        return scale;
    }

    @Override
    public Appraisal<L> appraise() {
        if (!model.score().isInitialized()) {
            return new Appraisal<>(null, OptionalDouble.empty(), "Not every planning variable has a value.");
        }
        return appraise(binding.read(model.solution()).orElse(null));
    }

    private Appraisal<L> appraise(@Nullable L plan) {
        if (plan == null) {
            return new Appraisal<>(null, OptionalDouble.empty(), null);
        }
        Evaluation evaluation = checker.evaluate(plan);
        return evaluation.isFeasible()
                ? new Appraisal<>(plan, OptionalDouble.of(scale.cost(evaluation.cost())), null)
                : new Appraisal<>(
                        null, OptionalDouble.empty(), evaluation.violations().get(0));
    }

    @Override
    public Appraisal<L> write(L plan, BooleanSupplier outOfTime) {
        Draft draft = new Draft(model);
        binding.write(model.solution(), plan, draft);
        boolean isAsAsked = draft.write();
        Appraisal<L> read = appraise();
        return isAsAsked && read.plan() == null && read.fault() == null ? appraise(plan) : read;
    }

    /** Lists and chains are not moved, and nothing is if the binding cannot read a plan. */
    @Override
    public boolean checkMoves(Audit audit, BooleanSupplier outOfTime) {
        if (binding.read(model.solution()).isEmpty()) {
            return false;
        }
        Reading base = audit.read();
        boolean triedAll = true;
        for (Variable variable : model.variables()) {
            triedAll &= variable.kind() == Variable.Kind.BASIC && checkMoves(variable, audit, base, outOfTime);
        }
        return triedAll;
    }

    private boolean checkMoves(Variable variable, Audit audit, Reading base, BooleanSupplier outOfTime) {
        long movesLeft = MOST_WORK / Math.max(1, variable.entityCount());
        boolean triedAll = true;
        boolean hasMore = true;
        for (int round = 0; hasMore; round++) {
            hasMore = false;
            for (int entity = 0; entity < variable.entityCount(); entity++) {
                if (variable.isPinned(entity)) {
                    continue;
                }
                if (variable.rangeSize(entity) > MOST_WORK || movesLeft-- == 0 || outOfTime.getAsBoolean()) {
                    return false;
                }
                List<Object> range = variable.range(entity);
                int options = range.size() + (variable.isNullable() ? 1 : 0);
                if (round < options) {
                    hasMore = true;
                    int option = (entity + round) % options;
                    triedAll &=
                            checkMove(variable, entity, option < range.size() ? range.get(option) : null, audit, base);
                }
            }
        }
        return triedAll;
    }

    /** Says whether the binding had anything to say about the move. */
    private boolean checkMove(Variable variable, int entity, @Nullable Object target, Audit audit, Reading base) {
        Object source = variable.value(entity);
        if (Objects.equals(source, target)) {
            return true;
        }
        variable.assign(entity, target);
        Reading reading = audit.read();
        Appraisal<L> moved = appraise(binding.read(model.solution()).orElse(null));
        variable.assign(entity, source);
        String subject =
                "Headstart's plan with " + variable.name() + " of " + variable.entity(entity) + " set to " + target;
        if (moved.fault() != null && reading.seesNoFaultBeside(base)) {
            throw audit.inventedRule(subject + " is infeasible. " + moved.fault(), reading);
        }
        moved.cost().ifPresent(cost -> audit.requireCost(reading, base, cost, () -> subject));
        return moved.fault() != null || moved.cost().isPresent();
    }
}
