package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.internal.spreadsheet.Evidence.Clue;
import dev.headstart.files.spi.Reading;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Settles what "1,234" and "03/04/2026" mean in one table: by the user's word, else by the other cells of the column,
 * else of the table, else of the tables that were saved like it. Where nothing tells, or cells disagree, it refuses.
 */
final class Habits {
    private record Question(Habit habit, int column) {}

    private final Source source;
    private final Header header;
    private final Reading reading;
    private final List<Habits> all;
    private final Map<Habit, Evidence> evidence = new EnumMap<>(Habit.class);
    private final Map<Question, Boolean> settled = new HashMap<>();
    private final Map<Habit, Boolean> told = new EnumMap<>(Habit.class);

    Habits(Source source, Header header, Reading reading, List<Habits> all) {
        this.source = source;
        this.header = header;
        this.reading = reading;
        this.all = all;
    }

    /** Which of its two values a cell has. */
    <T> T choose(Habit habit, Cell cell, int column, T first, T second) {
        Question key = new Question(habit, column);
        Boolean isFirst = settled.get(key);
        if (isFirst == null) {
            isFirst = settle(habit, cell, column, first, second);
        }
        return isFirst ? first : second;
    }

    private boolean settle(Habit habit, Cell cell, int column, Object first, Object second) {
        Question key = new Question(habit, column);
        Optional<String> stated = reading.choice(habit.parameter(), habit.word(true), habit.word(false));
        if (stated.isPresent()) {
            settled.put(key, stated.get().equals(habit.word(true)));
            return stated.get().equals(habit.word(true));
        }
        List<Clue> clues = nearestClues(habit, column);
        Optional<Clue> forFirst = clues.stream().filter(Clue::isFirst).findFirst();
        Optional<Clue> forSecond =
                clues.stream().filter(clue -> !clue.isFirst()).findFirst();
        if (forFirst.isPresent() != forSecond.isPresent()) {
            Clue clue = clues.get(0);
            boolean isUsual = habit == Habit.DECIMAL
                    && clue.isFirst()
                    && cell.raw().indexOf(',') < 0
                    && source.separator() != ';';
            if (!isUsual && clue.column() != column && told.put(habit, true) == null) {
                reading.note(cell.place() + ": Read \"" + cell.raw() + "\" as " + (clue.isFirst() ? first : second)
                        + ", in the manner of " + clue.where() + ".");
            }
            settled.put(key, clue.isFirst());
            return clue.isFirst();
        } else if (clues.isEmpty()
                && habit == Habit.DECIMAL
                && source.separator() == ','
                && !cell.raw().contains(",")) {
            return true;
        }
        String why = clues.isEmpty()
                ? "no other cell tells which"
                : "both spellings occur: " + forFirst.orElseThrow().where() + " and "
                        + forSecond.orElseThrow().where();
        throw cell.error("could be " + first + " or " + second + ", and " + why + ". Maybe say which: "
                + Tables.option(habit.parameter() + "=" + habit.word(true)) + " or " + habit.parameter() + "="
                + habit.word(false) + ".");
    }

    private List<Clue> nearestClues(Habit habit, int column) {
        List<Clue> inTable = clues(habit);
        List<Clue> inColumn =
                inTable.stream().filter(clue -> clue.column() == column).toList();
        if (!inTable.isEmpty()) {
            return inColumn.isEmpty() ? inTable : inColumn;
        }
        List<Clue> elsewhere = new ArrayList<>();
        for (Habits other : all) {
            if (other.source.separator() == source.separator()) {
                other.clues(habit).forEach(clue -> elsewhere.add(new Clue(-2, clue.isFirst(), clue.where())));
            }
        }
        return elsewhere;
    }

    private List<Clue> clues(Habit habit) {
        return evidence.computeIfAbsent(habit, wanted -> new Evidence(wanted, source, header))
                .clues();
    }
}
