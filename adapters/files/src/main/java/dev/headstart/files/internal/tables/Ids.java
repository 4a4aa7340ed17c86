package dev.headstart.files.internal.tables;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.spi.Phrases;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The ids of one table in their order, for other tables to refer to. As in a spreadsheet, case need not match. */
public final class Ids {
    private static final int SEVERAL = -1;

    /** What keeps an id in our CSV files from being a formula, and stays when a spreadsheet saves them again. */
    private static final Pattern ESCAPE = Pattern.compile("'+(?=[=+@-])");

    private final String noun;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    /** No ids yet, of a kind such as "site". */
    public Ids(String noun) {
        this.noun = noun;
    }

    /** The ids of a problem's parts. */
    public static <T> Ids of(String noun, List<T> parts, Function<T, String> id) {
        Ids ids = new Ids(noun);
        parts.forEach(part -> ids.add(id.apply(part)));
        return ids;
    }

    /** Adds the id in a cell, and returns it. */
    public String add(Cell cell) {
        String id = cell.text();
        if (exact.containsKey(id)) {
            throw cell.error("is in an earlier row too. Maybe give each " + noun + " its own name, or merge the rows.");
        }
        add(id);
        return id;
    }

    private void add(String id) {
        exact.put(id, names.size());
        loose.merge(fold(id), names.size(), (one, other) -> SEVERAL);
        names.add(id);
    }

    private static String fold(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFKC)
                .strip()
                .toUpperCase(Locale.ROOT)
                .transform(text -> ESCAPE.matcher(text).replaceAll(""));
    }

    /** Whether a text is one of the ids. */
    public boolean knows(String text) {
        return exact.containsKey(text) || loose.containsKey(fold(text));
    }

    /** The position of the id that a cell refers to. */
    public int index(Cell cell) {
        String text = cell.text();
        Integer index = exact.get(text);
        index = index == null ? loose.get(fold(text)) : index;
        if (index == null || index == SEVERAL) {
            String near = Phrases.suggestion(text, names);
            throw cell.error("is not one of the " + noun + " ids. "
                    + (near.startsWith("Did you") ? near : "Maybe add it to their table, or delete it here."));
        }
        return index;
    }

    /** The id that a cell refers to, as its own table spells it. */
    public String id(Cell cell) {
        return names.get(index(cell));
    }

    /** All of them. */
    public List<String> names() {
        return names;
    }

    /** How many there are. */
    public int size() {
        return names.size();
    }
}
