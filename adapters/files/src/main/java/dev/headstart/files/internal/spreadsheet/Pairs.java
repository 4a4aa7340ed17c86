package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A table that has been found to fit a {@link Grid}, read pair by pair whatever its shape. Not thread-safe. */
public final class Pairs {
    /** Receives the pairs. */
    @FunctionalInterface
    public interface Visitor {
        /** One pair, in the order of the grid's definition, with its row for the details. The value may be empty. */
        void visit(Row row, Cell first, Cell second, Cell value);
    }

    private enum Shape {
        LINES,
        GRID,
        TURNED
    }

    private static final int LATEST_HEADER = 1000;
    private static final int MOST_HEADINGS = 1 << 20;

    private final Grid grid;
    private final Shape shape;
    private final Table table;
    private final List<Integer> positions = new ArrayList<>();
    private boolean mustBeSymmetric;
    private int firstStray = -1;

    Pairs(Grid grid, Top top, Function<Header, Table> tables) {
        this.grid = grid;
        Header lines = top.header(grid.columns(grid.down, grid.across, grid.value));
        if (lines.missing().isEmpty()) {
            shape = Shape.LINES;
            table = tables.apply(lines);
            return;
        }
        Header straight = top.best(grid.columns(grid.down), header -> score(header, grid.down, grid.isAcross));
        Header turned = top.best(grid.columns(grid.across), header -> score(header, grid.across, grid.isDown));
        int forStraight = score(straight, grid.down, grid.isAcross);
        int forTurned = score(turned, grid.across, grid.isDown);
        shape = forStraight >= forTurned ? Shape.GRID : Shape.TURNED;
        Header header = shape == Shape.GRID ? straight : turned;
        boolean isBelowLines =
                lines.found() > 1 && lines.line().number() < header.line().number();
        if (Math.max(forStraight, forTurned) == 0 || isBelowLines) {
            throw lines.incomplete(", or make a grid with a column for each " + grid.across.name());
        }
        mustBeSymmetric = forStraight == forTurned;
        table = tables.apply(header);
        takeColumns(header, top.below(header));
    }

    /**
     * A corner that names the rows outweighs all else. Without one, the first row with two headings is the header, as
     * the figures in a later row may look like more. Last counts the number of headings.
     */
    private static int score(Header header, Column key, Predicate<String> isHeading) {
        int headings = (int) header.spare().stream()
                .filter(position -> isHeading.test(header.line().at(position)))
                .count();
        int rank = header.position(key) >= 0
                ? LATEST_HEADER + 1
                : headings < 2
                        ? 0
                        : (int) Math.max(1, LATEST_HEADER - header.line().number());
        return headings == 0 ? 0 : rank * MOST_HEADINGS + Math.min(headings, MOST_HEADINGS - 1);
    }

    private void takeColumns(Header header, Line below) {
        Predicate<String> isHeading = shape == Shape.GRID ? grid.isAcross : grid.isDown;
        Set<String> seen = new HashSet<>();
        for (int position : header.spare()) {
            if (isHeading.test(header.line().at(position))) {
                if (!seen.add(header.line().at(position))) {
                    throw heading(position).error("heads an earlier column too. Maybe correct or delete one of them.");
                }
                positions.add(position);
                header.putInGrid(position);
            }
        }
        Column key = shape == Shape.GRID ? grid.down : grid.across;
        int corner = below.nextFilled(0);
        while (corner >= 0 && header.isTaken(corner)) {
            corner = below.nextFilled(corner + 1);
        }
        if (header.position(key) < 0 && corner >= 0 && corner < header.line().width()) {
            header.put(key, corner);
        }
        if (!header.missing().isEmpty()) {
            throw header.incomplete("");
        }
        Cell label = heading(header.position(key));
        label.checkUnit(Words.unit(label.raw()));
        checkStrays(header, below);
        checkNewYear(header);
    }

    /** Weeks 27 to 52 and then 1 to 26 are not the periods of those numbers. */
    private void checkNewYear(Header header) {
        int[] numbers = positions.stream()
                .mapToInt(position -> Cell.period(header.line().at(position)).orElse(0))
                .toArray();
        for (int index = 1; index < numbers.length && grid.isOverTime(); index++) {
            if (numbers[index] == 1
                    && Set.of(12, 52, 53).contains(numbers[index - 1])
                    && numbers[0] > numbers[numbers.length - 1]) {
                throw heading(positions.get(index))
                        .error(
                                "starts a new year, but periods are counted on from 1. Maybe head the columns with dates, or like 2027-W01.");
            }
        }
    }

    /** Numbers under a heading that means nothing may be a misspelt part of the grid, and must not just be dropped. */
    private void checkStrays(Header header, Line below) {
        Column kind = shape == Shape.GRID ? grid.across : grid.down;
        int first = positions.get(0);
        int last = positions.get(positions.size() - 1);
        for (int position = 0; position < header.line().width(); position++) {
            String heading = header.line().at(position);
            boolean isInside = position > first && position < last;
            boolean isDated = kind.kind() == Column.Kind.DATE && heading.matches(".*[0-9][-/.][0-9].*");
            boolean isSuspect = isDated
                    || ((isInside || (heading.isEmpty() && position > last))
                            && Numeral.of(below.at(position)).isNumber());
            if (!header.isTaken(position) && !Words.key(heading).contains("total") && !isPlace(heading)) {
                if (isSuspect) {
                    throw stray(position);
                }
                firstStray = firstStray < 0 && Numeral.of(below.at(position)).isNumber() ? position : firstStray;
            }
        }
    }

    /** A grid from every place to every place has rows and columns that are of the other kind. */
    private boolean isPlace(String id) {
        return !grid.isOverTime() && (grid.isDown.test(id) || grid.isAcross.test(id));
    }

    private InvalidInputException stray(int position) {
        return heading(position)
                .error("heads a column of the grid, but is no " + (shape == Shape.GRID ? grid.across : grid.down).name()
                        + " that is known. Maybe correct it, or delete the column.");
    }

    /** Refuses a grid that lacks a column, where it has numbers under an unknown heading: that one may be misspelt. */
    public void checkComplete(int firstIds, int secondIds) {
        if (firstStray >= 0 && positions.size() < (shape == Shape.GRID ? secondIds : firstIds)) {
            throw stray(firstStray);
        }
    }

    private Cell heading(int position) {
        return new Cell(table, table.header().line(), position);
    }

    /** The table, for its notes and errors. */
    public Table table() {
        return table;
    }

    /** Whether it is a grid, which has a cell for every pair, and not a list of lines. */
    public boolean isGrid() {
        return shape != Shape.LINES;
    }

    /** Visits every line, or every cell of a grid. */
    public void forEach(Visitor visitor) {
        if (shape == Shape.LINES) {
            table.forEach(row -> visitor.visit(row, row.get(grid.down), row.get(grid.across), row.get(grid.value)));
            return;
        }
        List<Cell> headings = positions.stream().map(this::heading).toList();
        Map<List<String>, String> mirror = new HashMap<>();
        Column kind = shape == Shape.GRID ? grid.down : grid.across;
        List<String> others = new ArrayList<>();
        table.forEach(row -> {
            Cell key = row.get(kind);
            if (isPlace(key.raw())
                    && !(shape == Shape.GRID ? grid.isDown : grid.isAcross).test(key.raw())
                    && headings.stream().anyMatch(heading -> heading.raw().equals(key.raw()))) {
                others.add(key.raw());
                return;
            }
            for (int index = 0; index < headings.size(); index++) {
                Cell heading = headings.get(index);
                Cell value = row.at(positions.get(index));
                if (mustBeSymmetric) {
                    checkMirror(mirror, key, heading, value);
                }
                visitor.visit(row, shape == Shape.GRID ? key : heading, shape == Shape.GRID ? heading : key, value);
            }
        });
        if (!others.isEmpty()) {
            table.note("Each row was taken for a " + kind.name() + ". Left out, as they are none: "
                    + Phrases.list(others) + ".");
        }
    }

    private void checkMirror(Map<List<String>, String> mirror, Cell key, Cell heading, Cell value) {
        String back = mirror.remove(List.of(heading.raw(), key.raw()));
        if (back == null) {
            mirror.put(List.of(key.raw(), heading.raw()), value.raw());
        } else if (!back.equals(value.raw())) {
            throw value.error("differs from the way back, and the grid does not say what its rows are. Maybe write \""
                    + grid.down.name() + "\" or \"" + grid.across.name() + "\" in its top left corner.");
        }
    }
}
