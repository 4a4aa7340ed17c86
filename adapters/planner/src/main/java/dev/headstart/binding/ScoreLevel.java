package dev.headstart.binding;

import dev.headstart.problem.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One level of a planner's score. */
public final class ScoreLevel {
    /** The hard level. */
    public static final ScoreLevel HARD = new ScoreLevel("hard");

    /** The medium level. */
    public static final ScoreLevel MEDIUM = new ScoreLevel("medium");

    /** The soft level, or the only level of a simple score. */
    public static final ScoreLevel SOFT = new ScoreLevel("soft");

    private final String name;

    private ScoreLevel(String name) {
        this.name = name;
    }

    /** A hard level of a bendable score, counted from 0. */
    public static ScoreLevel hard(int index) {
        return bendable("hard", index);
    }

    /** A soft level of a bendable score, counted from 0. */
    public static ScoreLevel soft(int index) {
        return bendable("soft", index);
    }

    private static ScoreLevel bendable(String kind, int index) {
        if (index < 0) {
            throw new InvalidInputException("The " + kind + " level is " + index + ", but must not be negative.");
        }
        return new ScoreLevel(kind + " " + index);
    }

    /** Its name, such as {@code soft} or {@code hard 1}. */
    public String name() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScoreLevel level && name.equals(level.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
