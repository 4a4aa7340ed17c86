package dev.headstart.files.spi;

import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One request to read a file: the parameters that the user gave, and the way to tell them how it was read. */
public final class Reading {
    private final String format;
    private final Map<String, String> parameters;
    private final Consumer<String> notes;

    private Reading(String format, Map<String, String> parameters, Consumer<String> notes) {
        this.format = format;
        this.parameters = Map.copyOf(parameters);
        this.notes = notes;
    }

    /** A request for the format with this name. */
    public static Reading of(String format, Map<String, String> parameters, Consumer<String> notes) {
        return new Reading(format, parameters, notes);
    }

    /** Tells the user something, in a sentence. The command prints it on standard error. */
    public void note(String sentence) {
        notes.accept(sentence);
    }

    /** A parameter as it was typed. */
    public Optional<String> text(String name) {
        return Optional.ofNullable(parameters.get(name));
    }

    /** A parameter that is one of these words. */
    public Optional<String> choice(String name, String... words) {
        return text(name).map(word -> {
            if (!List.of(words).contains(word)) {
                throw error(name, word, Phrases.alternatives(List.of(words)));
            }
            return word;
        });
    }

    /** A parameter that is a number. */
    public Optional<BigDecimal> decimal(String name) {
        return text(name).map(word -> Decimals.parse(word).orElseThrow(() -> error(name, word, "a finite number")));
    }

    /** A parameter that is a whole number, zero or more. */
    public Optional<Integer> count(String name) {
        return text(name).map(word -> {
            if (!word.matches("[0-9]{1,9}")) {
                throw error(name, word, "a whole number from 0 to the limit of 999999999");
            }
            return Integer.valueOf(word);
        });
    }

    private InvalidInputException error(String name, String word, String expected) {
        return new InvalidInputException("The parameter " + name + " of the format " + format + " is "
                + Phrases.quote(word) + ", but must be " + expected + ".");
    }
}
