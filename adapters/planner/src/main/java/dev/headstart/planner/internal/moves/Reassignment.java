package dev.headstart.planner.internal.moves;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * New values for some entities.
 *
 * @param kind what it does, such as {@code close site}
 * @param entities distinct entities
 * @param values the value of each
 */
public record Reassignment(String kind, List<Object> entities, List<@Nullable Object> values) {
    /** Whether it changes anything, given each entity's value now. */
    public boolean changes(Function<Object, @Nullable Object> valueOf) {
        return !values.equals(undo(valueOf).values);
    }

    /** Gives each entity its value. */
    public void apply(BiConsumer<Object, @Nullable Object> assign) {
        for (int index = 0; index < entities.size(); index++) {
            assign.accept(entities.get(index), values.get(index));
        }
    }

    /** What takes it back. Ask before it is applied. */
    public Reassignment undo(Function<Object, @Nullable Object> valueOf) {
        List<@Nullable Object> before = new ArrayList<>(entities.size());
        entities.forEach(entity -> before.add(valueOf.apply(entity)));
        return new Reassignment(kind, entities, before);
    }

    /** The same for another thread's copy of the solution. */
    public Reassignment rebase(UnaryOperator<Object> lookUp) {
        List<@Nullable Object> copies = new ArrayList<>(values.size());
        values.forEach(value -> copies.add(value == null ? null : lookUp.apply(value)));
        return new Reassignment(kind, entities.stream().map(lookUp).toList(), copies);
    }

    /** Each of its values once, for tabu search. */
    public Set<@Nullable Object> distinctValues() {
        return new LinkedHashSet<>(values);
    }

    @Override
    public String toString() {
        return IntStream.range(0, entities.size())
                .mapToObj(index -> entities.get(index) + " -> " + values.get(index))
                .collect(Collectors.joining(", ", kind + " {", "}"));
    }
}
