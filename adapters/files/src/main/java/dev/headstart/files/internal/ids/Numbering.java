package dev.headstart.files.internal.ids;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The parts of a problem of one kind. A witness has their numbers in Java, and their ids in a file. */
public final class Numbering {
    private final String kind;
    private final List<String> ids;
    private final Map<String, Integer> numbers = new HashMap<>();

    /** These parts, numbered from 0, where the kind is a word such as "item". */
    public <T> Numbering(String kind, List<T> parts, Function<T, String> id) {
        this.kind = kind;
        ids = parts.stream().map(id).toList();
        ids.forEach(name -> numbers.put(name, numbers.size()));
    }

    /** The id of a part. */
    public String id(int number) {
        return ids.get(number);
    }

    /** The number of the part that a value names. */
    public int number(Value id) {
        Integer number = numbers.get(id.text());
        if (number == null) {
            throw id.error("names the " + kind + " " + Phrases.quote(id.text()) + ", which the problem does not have.");
        }
        return number;
    }

    /** How many there are. */
    public int count() {
        return ids.size();
    }
}
