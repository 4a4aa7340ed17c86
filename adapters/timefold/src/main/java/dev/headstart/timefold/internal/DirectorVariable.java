package dev.headstart.timefold.internal;

import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.impl.domain.variable.descriptor.BasicVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import dev.headstart.planner.internal.model.Variable;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of Timefold's genuine variables as a {@link Variable}. */
final class DirectorVariable<S> implements Variable {
    private final InnerScoreDirector<S, ?> director;
    private final GenuineVariableDescriptor<S> descriptor;
    private final List<Object> entities;

    DirectorVariable(InnerScoreDirector<S, ?> director, GenuineVariableDescriptor<S> descriptor) {
        this.director = director;
        this.descriptor = descriptor;
        entities = descriptor.getEntityDescriptor().extractEntities(director.getWorkingSolution());
    }

    @Override
    public String name() {
        return descriptor.getSimpleEntityAndVariableName();
    }

    @Override
    public Kind kind() {
        if (descriptor.isListVariable()) {
            return Kind.LIST;
        }
        return descriptor instanceof BasicVariableDescriptor<S> basic && basic.isChained() ? Kind.CHAINED : Kind.BASIC;
    }

    @Override
    public boolean isNullable() {
        return descriptor instanceof BasicVariableDescriptor<S> basic && basic.allowsUnassigned();
    }

    @Override
    public List<Object> entities() {
        return entities;
    }

    /**
     * A subclass may add a pin or a pinning filter, so each entity's own descriptor is asked. A list that is
     * pinned in part counts as pinned.
     */
    @Override
    public boolean isPinned(int entity) {
        Object object = entities.get(entity);
        return !director.getSolutionDescriptor()
                        .findEntityDescriptorOrFail(object.getClass())
                        .isMovable(director.getWorkingSolution(), object)
                || (descriptor instanceof ListVariableDescriptor<S> list && list.getFirstUnpinnedIndex(object) > 0);
    }

    @Override
    public boolean hasOneRangeForAll() {
        return descriptor.canExtractValueRangeFromSolution();
    }

    @Override
    public long rangeSize(int entity) {
        return valueRange(entity).getSize();
    }

    @Override
    public Iterator<?> values(int entity) {
        return valueRange(entity).createOriginalIterator();
    }

    @Override
    public boolean isInRange(int entity, Object value) {
        return descriptor.acceptsValueType(value.getClass())
                && valueRange(entity).contains(value);
    }

    private CountableValueRange<Object> valueRange(int entity) {
        return hasOneRangeForAll()
                ? director.getValueRangeManager().getFromSolution(descriptor.getValueRangeDescriptor())
                : director.getValueRangeManager()
                        .getFromEntity(descriptor.getValueRangeDescriptor(), entities.get(entity));
    }

    @Override
    public @Nullable Object value(int entity) {
        return descriptor.getValue(entities.get(entity));
    }

    @Override
    public void assign(int entity, @Nullable Object value) {
        if (descriptor instanceof ListVariableDescriptor<S> list) {
            replace(list, entities.get(entity), (List<?>) Objects.requireNonNull(value));
        } else {
            director.changeVariableFacade(descriptor, entities.get(entity), value);
        }
        director.triggerVariableListeners();
    }

    private void replace(ListVariableDescriptor<S> variable, Object entity, List<?> elements) {
        List<Object> list = variable.getValue(entity);
        List<Object> old = List.copyOf(list);
        old.forEach(element -> director.beforeListVariableElementUnassigned(variable, element));
        director.beforeListVariableChanged(variable, entity, 0, old.size());
        list.clear();
        director.afterListVariableChanged(variable, entity, 0, 0);
        old.forEach(element -> director.afterListVariableElementUnassigned(variable, element));
        director.triggerVariableListeners();
        elements.forEach(element -> director.beforeListVariableElementAssigned(variable, element));
        director.beforeListVariableChanged(variable, entity, 0, 0);
        list.addAll(elements);
        director.afterListVariableChanged(variable, entity, 0, list.size());
        elements.forEach(element -> director.afterListVariableElementAssigned(variable, element));
    }
}
