package dev.headstart.optaplanner.internal;

import dev.headstart.planner.internal.model.Variable;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.valuerange.CountableValueRange;
import org.optaplanner.core.api.domain.valuerange.ValueRange;
import org.optaplanner.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import org.optaplanner.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import org.optaplanner.core.impl.score.director.InnerScoreDirector;

/** One of OptaPlanner's genuine variables as a {@link Variable}. */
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
        return descriptor.isChained() ? Kind.CHAINED : Kind.BASIC;
    }

    @Override
    public boolean isNullable() {
        return descriptor.isNullable();
    }

    @Override
    public List<Object> entities() {
        return entities;
    }

    /** A subclass may add a pin or a pinning filter, so each entity's own descriptor is asked. */
    @Override
    public boolean isPinned(int entity) {
        Object object = entities.get(entity);
        return !director.getSolutionDescriptor()
                .findEntityDescriptorOrFail(object.getClass())
                .isMovable(director, object);
    }

    @Override
    public boolean hasOneRangeForAll() {
        return descriptor.isValueRangeEntityIndependent();
    }

    @Override
    public long rangeSize(int entity) {
        return valueRange(entity) instanceof CountableValueRange<?> range ? range.getSize() : Long.MAX_VALUE;
    }

    @Override
    public Iterator<?> values(int entity) {
        return ((CountableValueRange<?>) valueRange(entity)).createOriginalIterator();
    }

    @Override
    @SuppressWarnings("unchecked") // Only a value of the variable's type is looked for.
    public boolean isInRange(int entity, Object value) {
        return descriptor.acceptsValueType(value.getClass())
                && ((ValueRange<Object>) valueRange(entity)).contains(value);
    }

    private ValueRange<?> valueRange(int entity) {
        return descriptor
                .getValueRangeDescriptor()
                .extractValueRange(director.getWorkingSolution(), entities.get(entity));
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
        List<Object> list = variable.getListVariable(entity);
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
