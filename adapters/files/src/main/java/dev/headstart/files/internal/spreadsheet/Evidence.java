package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.spi.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The cells of one table that give a habit away. Gathered only when some cell depends on it. */
final class Evidence {
    /**
     * A cell that can be read in one way only.
     *
     * @param column its column
     * @param isFirst whether it shows the habit's first spelling
     * @param where its text and place, for a message
     */
    record Clue(int column, boolean isFirst, String where) {}

    /** Stands for the row of headings, where a grid has its dates. */
    static final int HEADINGS = -1;

    private static final int REMEMBERED = 1 << 14;

    private final Map<Integer, Clue> clues = new HashMap<>();

    Evidence(Habit habit, Source source, Header header) {
        Map<String, Optional<Boolean>> known = new HashMap<>();
        source.scan(line -> {
            if (known.size() > REMEMBERED) {
                known.clear();
            }
            boolean isHeader = line.number() == header.line().number();
            if (line.number() > header.line().number() || (isHeader && habit == Habit.DATES)) {
                for (int column = 0; column < line.width(); column++) {
                    boolean tells = isHeader || (!line.isNumeric(column) && header.mayShow(habit, column));
                    Boolean isFirst = tells
                            ? known.computeIfAbsent(line.at(column), text -> Optional.ofNullable(habit.shownBy(text)))
                                    .orElse(null)
                            : null;
                    // Coordinates are pasted from maps with their points, whatever the habit of the rest.
                    boolean isPasted = source.separator() == ';' && header.holds(Column.Kind.DEGREES, column);
                    if (isFirst != null && !(isFirst && isPasted)) {
                        add(isHeader ? HEADINGS : column, isFirst, line.at(column), source, line);
                    }
                }
            }
            return true;
        });
    }

    private void add(int column, boolean isFirst, String text, Source source, Line line) {
        clues.computeIfAbsent(
                2 * column + (isFirst ? 0 : 1),
                key -> new Clue(
                        column, isFirst, Phrases.quote(text) + " (" + source.place() + ", row " + line.number() + ")"));
    }

    /** The first clue to each spelling in each column. */
    List<Clue> clues() {
        return new ArrayList<>(clues.values());
    }
}
