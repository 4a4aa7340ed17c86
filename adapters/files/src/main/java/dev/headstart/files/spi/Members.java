package dev.headstart.files.spi;

import dev.headstart.problem.InvalidInputException;
import java.util.List;
import java.util.Optional;

/** The members of a JSON object, in any order. */
public final class Members {
    private final Value object;

    Members(Value object) {
        this.object = object;
    }

    /** A member that must be there. */
    public Value get(String name) {
        Value member = object.member(name);
        if (member == null) {
            throw object.error("lacks the member " + Phrases.quote(name) + ".");
        }
        return member;
    }

    /** An optional member whose absence means "no such rule", as {@code null} does. */
    public Optional<Value> find(String name) {
        return Optional.ofNullable(object.member(name)).filter(member -> !member.isNull());
    }

    /** An optional member with a default value. Its {@code null} is an empty cell, so reading it is an error. */
    public Optional<Value> stated(String name) {
        return Optional.ofNullable(object.member(name));
    }

    /** Whether an optional member is there. */
    public boolean has(String name) {
        return find(name).isPresent();
    }

    /** The elements of an optional array; none if it is absent. */
    public List<Value> list(String name) {
        return find(name).map(Value::elements).orElse(List.of());
    }

    /** An error about the object as a whole, as {@link Value#error}. */
    public InvalidInputException error(String predicate) {
        return object.error(predicate);
    }
}
