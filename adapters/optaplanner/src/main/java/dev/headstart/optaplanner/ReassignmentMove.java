package dev.headstart.optaplanner;

import dev.headstart.planner.internal.moves.Reassignment;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import org.optaplanner.core.impl.heuristic.move.AbstractMove;
import org.optaplanner.core.impl.heuristic.move.Move;
import org.optaplanner.core.impl.score.director.InnerScoreDirector;

/** A {@link Reassignment} as OptaPlanner's move. */
final class ReassignmentMove<S> extends AbstractMove<S> {
    private final GenuineVariableDescriptor<S> variable;
    private final Reassignment change;

    private ReassignmentMove(GenuineVariableDescriptor<S> variable, Reassignment change) {
        this.variable = variable;
        this.change = change;
    }

    /** A move of the model's only variable. */
    static <S> Move<S> of(ScoreDirector<S> director, Reassignment change) {
        return new ReassignmentMove<>(
                ((InnerScoreDirector<S, ?>) director)
                        .getSolutionDescriptor()
                        .getGenuineEntityDescriptors()
                        .iterator()
                        .next()
                        .getGenuineVariableDescriptorList()
                        .get(0),
                change);
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<S> director) {
        return change.changes(variable::getValue);
    }

    @Override
    protected AbstractMove<S> createUndoMove(ScoreDirector<S> director) {
        return new ReassignmentMove<>(variable, change.undo(variable::getValue));
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<S> director) {
        change.apply(
                (entity, value) -> ((InnerScoreDirector<S, ?>) director).changeVariableFacade(variable, entity, value));
    }

    @Override
    public Move<S> rebase(ScoreDirector<S> destination) {
        return new ReassignmentMove<>(variable, change.rebase(destination::lookUpWorkingObject));
    }

    @Override
    public String getSimpleMoveTypeDescription() {
        return change.kind();
    }

    @Override
    public Collection<?> getPlanningEntities() {
        return change.entities();
    }

    @Override
    public Collection<?> getPlanningValues() {
        return change.distinctValues();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReassignmentMove<?> move && change.equals(move.change);
    }

    @Override
    public int hashCode() {
        return change.hashCode();
    }

    @Override
    public String toString() {
        return change.toString();
    }
}
