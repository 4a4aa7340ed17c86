package dev.headstart.planner.internal.translation;

import dev.headstart.binding.Variables;
import dev.headstart.planner.internal.model.Variable;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the values that a binding sets, and gives them to the solver together. */
final class Draft implements Variables {
    private final List<Variable> variables;
    private final List<IdentityHashMap<Object, Integer>> entityNumbers = new ArrayList<>();
    private final List<BitSet> written = new ArrayList<>();
    private final Snapshot values;
    private boolean isAsAsked = true;

    Draft(WorkingModel<?> model) {
        variables = model.variables();
        values = new Snapshot(model);
        for (Variable variable : variables) {
            IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
            for (int entity = 0; entity < variable.entityCount(); entity++) {
                numbers.put(variable.entity(entity), entity);
            }
            entityNumbers.add(numbers);
            written.add(new BitSet());
        }
    }

    @Override
    public void set(Object entity, String variable, @Nullable Object value) {
        for (int number = 0; number < variables.size(); number++) {
            Integer index = entityNumbers.get(number).get(entity);
            if (index != null && variables.get(number).name().endsWith("." + variable)) {
                set(number, index, value);
                return;
            }
        }
        throw new InvalidInputException("The binding sets \"" + variable + "\" of " + entity
                + ", but the planning variables are "
                + variables.stream().map(Variable::name).toList()
                + ". Name one of them without its class, and take the entity from the solution that write is given.");
    }

    private void set(int number, int entity, @Nullable Object value) {
        Variable variable = variables.get(number);
        boolean isList = variable.kind() == Variable.Kind.LIST;
        if (isList && !(value instanceof List<?>)) {
            throw new InvalidInputException("The binding sets the list variable " + variable.name() + " to " + value
                    + ". Give it a List of all its values.");
        }
        if (!variable.isPinned(entity) && Snapshot.admits(variable, entity, value)) {
            values.set(number, entity, isList && value instanceof List<?> list ? List.copyOf(list) : value);
            written.get(number).set(entity);
        } else {
            isAsAsked &= Objects.equals(values.get(number, entity), value);
        }
    }

    /** Changes the working solution, and says whether it now has all that was set. */
    boolean write() {
        for (int number = 0; number < variables.size(); number++) {
            if (variables.get(number).kind() == Variable.Kind.LIST) {
                keepEachElementOnce(number);
            }
        }
        values.write();
        return isAsAsked;
    }

    /** An element stays with a pinned entity, or else goes to the first list that was set and holds it. */
    private void keepEachElementOnce(int number) {
        Variable variable = variables.get(number);
        Set<Object> placed = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int rank = 0; rank < 3; rank++) {
            for (int entity = 0; entity < variable.entityCount(); entity++) {
                boolean isWritten = written.get(number).get(entity);
                int ownRank = variable.isPinned(entity) ? 0 : isWritten ? 1 : 2;
                if (ownRank == rank && values.get(number, entity) instanceof List<?> list) {
                    List<?> kept = list.stream().filter(placed::add).toList();
                    isAsAsked &= !isWritten || kept.size() == list.size();
                    values.set(number, entity, kept);
                }
            }
        }
    }
}
