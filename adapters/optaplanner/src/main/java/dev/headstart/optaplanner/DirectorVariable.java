package dev.headstart.optaplanner;

import dev.headstart.planner.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.valuerange.CountableValueRange;
import org.optaplanner.core.api.domain.valuerange.ValueRange;
import org.optaplanner.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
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
    public int entityCount() {
        return entities.size();
    }

    @Override
    public Object entity(int entity) {
        return entities.get(entity);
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
    public List<Object> range(int entity) {
        List<Object> values = new ArrayList<>();
        ((CountableValueRange<?>) valueRange(entity)).createOriginalIterator().forEachRemaining(values::add);
        values.removeIf(value -> value == null);
        return values;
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
        director.changeVariableFacade(descriptor, entities.get(entity), value);
        director.triggerVariableListeners();
    }
}
