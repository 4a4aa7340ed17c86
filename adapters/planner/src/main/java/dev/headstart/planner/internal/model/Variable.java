package dev.headstart.planner.internal.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One genuine planning variable, on all the entities that have it. These are numbered from 0. */
public interface Variable {
    /** What a variable holds. */
    enum Kind {
        /** One value. */
        BASIC,
        /** The previous link of a chain. */
        CHAINED,
        /** A list of values. */
        LIST
    }

    /** Its name with that of its class, such as {@code Shop.depot}. */
    String name();

    /** What it holds. */
    Kind kind();

    /** Whether a finished solution may leave it null. */
    boolean isNullable();

    /** The entities, in the order of their numbers. */
    List<Object> entities();

    /** The number of entities. */
    default int entityCount() {
        return entities().size();
    }

    /** An entity. */
    default Object entity(int entity) {
        return entities().get(entity);
    }

    /** Whether the solver may not change the entity. {@link #assign} does not ask. */
    boolean isPinned(int entity);

    /** Whether all entities share one value range. */
    boolean hasOneRangeForAll();

    /** The number of values that an entity may take, null perhaps included; {@link Long#MAX_VALUE} if continuous. */
    long rangeSize(int entity);

    /** The values that an entity may take, null perhaps included. */
    Iterator<?> values(int entity);

    /** A new list of the values that an entity may take, without null. Ask {@link #rangeSize} first. */
    default List<Object> range(int entity) {
        List<Object> values = new ArrayList<>();
        values(entity).forEachRemaining(values::add);
        values.removeIf(Objects::isNull);
        return values;
    }

    /** Whether an entity's range holds a value, or an element of a list. */
    boolean isInRange(int entity, Object value);

    /** The entity's value. */
    @Nullable
    Object value(int entity);

    /** Changes it through the score director. A list takes a {@link List} of elements that are in no other list. */
    void assign(int entity, @Nullable Object value);
}
