package dev.headstart.optaplanner;

import dev.headstart.binding.ScoreLevel;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.valuerange.CountableValueRange;
import org.optaplanner.core.api.score.Score;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.impl.domain.solution.descriptor.SolutionDescriptor;
import org.optaplanner.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import org.optaplanner.core.impl.score.director.InnerScoreDirector;
import org.optaplanner.core.impl.solver.DefaultSolverFactory;

/**
 * A working solution with its one planning variable. Entities are numbered from 0.
 *
 * <p>Everything that Headstart needs from OptaPlanner's {@code impl} packages is here, but for the interface that makes
 * {@link HeadstartPhase} a phase.
 */
final class WorkingModel<S> {
    private static final long MOST_VALUES = 10_000_000;

    private final InnerScoreDirector<S, ?> director;
    private final GenuineVariableDescriptor<S> variable;
    private final List<Object> entities;

    WorkingModel(ScoreDirector<S> scoreDirector) {
        director = (InnerScoreDirector<S, ?>) scoreDirector;
        variable = onlyVariable(director.getSolutionDescriptor());
        entities = variable.getEntityDescriptor().extractEntities(director.getWorkingSolution());
    }

    /** Does some work on a clone of a solution, with a score director of its own. */
    static <S, R> R onClone(SolverFactory<S> factory, S solution, Function<WorkingModel<S>, R> work) {
        if (!(factory instanceof DefaultSolverFactory<S> real)) {
            throw new InvalidInputException(
                    "The solver factory is a " + factory.getClass().getName()
                            + ", which gives no access to its score. Use the one that SolverFactory.create returns.");
        }
        try (InnerScoreDirector<S, ?> director = real.getScoreDirectorFactory().buildScoreDirector(false, false)) {
            director.setWorkingSolution(
                    real.getSolutionDescriptor().getSolutionCloner().cloneSolution(solution));
            director.forceTriggerVariableListeners();
            return work.apply(new WorkingModel<>(director));
        }
    }

    private static <S> GenuineVariableDescriptor<S> onlyVariable(SolutionDescriptor<S> descriptor) {
        List<GenuineVariableDescriptor<S>> variables = descriptor.getEntityDescriptors().stream()
                .flatMap(entity -> entity.getDeclaredGenuineVariableDescriptors().stream())
                .toList();
        if (variables.size() != 1
                || variables.get(0).isListVariable()
                || variables.get(0).isChained()) {
            throw new InvalidInputException("Headstart needs a model with one planning variable, neither a list nor"
                    + " chained, that holds each customer's site. This one has "
                    + variables.stream()
                            .map(GenuineVariableDescriptor::getSimpleEntityAndVariableName)
                            .toList()
                    + ". Maybe make the others shadow variables, or remove the phase.");
        }
        return variables.get(0);
    }

    S solution() {
        return director.getWorkingSolution();
    }

    String variableName() {
        return variable.getSimpleEntityAndVariableName();
    }

    boolean isNullable() {
        return variable.isNullable();
    }

    int entityCount() {
        return entities.size();
    }

    Object entity(int entity) {
        return entities.get(entity);
    }

    /** A subclass may add a pin or a pinning filter, so each entity's own descriptor is asked. */
    boolean isPinned(int entity) {
        Object object = entities.get(entity);
        return !director.getSolutionDescriptor()
                .findEntityDescriptorOrFail(object.getClass())
                .isMovable(director, object);
    }

    boolean hasOneRangeForAll() {
        return variable.isValueRangeEntityIndependent();
    }

    /** The values that an entity may take, without null. */
    List<Object> range(int entity) {
        Object range = variable.getValueRangeDescriptor().extractValueRange(solution(), entities.get(entity));
        if (!(range instanceof CountableValueRange<?> countable) || countable.getSize() > MOST_VALUES) {
            throw new InvalidInputException("The value range of " + variableName() + " is continuous or past the limit"
                    + " of " + MOST_VALUES + " values. Make it a list of the sites.");
        }
        List<Object> values = new ArrayList<>();
        countable.createOriginalIterator().forEachRemaining(value -> {
            if (value != null) {
                values.add(value);
            }
        });
        return values;
    }

    @Nullable
    Object value(int entity) {
        return variable.getValue(entities.get(entity));
    }

    /** Changes the variable through the score director, and brings the shadow variables up to date. */
    void assign(int entity, @Nullable Object value) {
        director.changeVariableFacade(variable, entities.get(entity), value);
        director.triggerVariableListeners();
    }

    Score<?> score() {
        return director.calculateScore();
    }

    /** The position of a level among the score's levels, from the hardest. */
    int indexOf(ScoreLevel level) {
        List<String> names = Arrays.stream(director.getScoreDefinition().getLevelLabels())
                .map(label -> label.equals("score") ? ScoreLevel.SOFT.name() : label.replace(" score", ""))
                .toList();
        if (!names.contains(level.name())) {
            throw new InvalidInputException("The binding's costLevel is \"" + level + "\", but the levels of "
                    + director.getScoreDefinition().getScoreClass().getSimpleName() + " are " + names
                    + ". Return the one that holds the cost.");
        }
        return names.indexOf(level.name());
    }
}
