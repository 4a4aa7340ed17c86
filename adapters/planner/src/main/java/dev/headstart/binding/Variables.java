package dev.headstart.binding;

import org.jspecify.annotations.Nullable;

/** The way in which a {@link ProblemBinding} changes a solution. Headstart implements this; methods may be added. */
public interface Variables {
    /**
     * Sets a planning variable, as of the end of {@link ProblemBinding#write}. A pinned entity stays as it is, and so
     * does one whose value range lacks the value. A list variable takes a {@link java.util.List} of all its values.
     *
     * @param variable the name of its field or property, such as {@code depot}
     */
    void set(Object entity, String variable, @Nullable Object value);
}
