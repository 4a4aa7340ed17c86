package dev.headstart.files.table;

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

    private final Grid grid;
    private final Shape shape;
    private final Table table;
    private final List<Integer> positions = new ArrayList<>();
    private boolean mustBeSymmetric;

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

    /** A corner that names the rows outweighs any number of headings. */
    private static int score(Header header, Column key, Predicate<String> isHeading) {
        int headings = (int) header.spare().stream()
                .filter(position -> isHeading.test(header.line().at(position)))
                .count();
        return headings == 0 ? 0 : headings + (header.position(key) >= 0 ? 1 << 20 : 0);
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
                header.put(Column.number(header.line().at(position)), position);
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
        checkStrays(header, below);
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
            if (!header.isTaken(position) && isSuspect && !Words.key(heading).contains("total")) {
                throw heading(position)
                        .error("heads a column of the grid, but is no " + kind.name()
                                + " that is known. Maybe correct it, or delete the column.");
            }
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
        table.forEach(row -> {
            Cell key = row.get(shape == Shape.GRID ? grid.down : grid.across);
            for (int index = 0; index < headings.size(); index++) {
                Cell heading = headings.get(index);
                Cell value = row.at(positions.get(index));
                if (mustBeSymmetric) {
                    checkMirror(mirror, key, heading, value);
                }
                visitor.visit(row, shape == Shape.GRID ? key : heading, shape == Shape.GRID ? heading : key, value);
            }
        });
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
