package dev.headstart.planner.internal.model;

import dev.headstart.binding.Binding;
import dev.headstart.problem.InvalidInputException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;

/**
 * The property {@code bindingClass}.
 *
 * @param owner what has the property, such as {@code the Headstart phase}
 * @param name its value
 */
public record BindingClass(String owner, String name) {
    /** A new binding of that class, or an error that says why there is none. */
    public Binding<?> create() {
        Class<?> type = load();
        if (!Binding.class.isAssignableFrom(type)) {
            throw new InvalidInputException(but("that class is not a binding. Implement FacilityLocationBinding,"
                    + " ReplenishmentBinding, BinPackingBinding or ProblemBinding"));
        }
        try {
            return (Binding<?>) type.getConstructor().newInstance();
        } catch (InvocationTargetException thrown) {
            Throwable cause = Objects.requireNonNullElse(thrown.getCause(), thrown);
            throw new InvalidInputException(but("its constructor threw " + cause), cause);
        } catch (ReflectiveOperationException unusable) {
            throw new InvalidInputException(but("that class cannot be created. Make it public and not abstract, with a"
                    + " public constructor without arguments. In a module, open its package"));
        }
    }

    private Class<?> load() {
        try {
            return Class.forName(name.strip(), true, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException notInContext) {
            try {
                return Class.forName(name.strip());
            } catch (ClassNotFoundException missing) {
                throw new InvalidInputException(but("there is no such class. Give its full name with the package, and"
                        + " with $ before a nested class"));
            }
        }
    }

    private String but(String reason) {
        return "The property bindingClass of " + owner + " is \"" + name + "\", but " + reason + ".";
    }
}
