package dev.headstart.files.internal.packing.bins;

import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.Tokens;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What the plain-text formats share: telling a file by its lines, and reading sizes with the line in each error. */
final class Lines {
    private Lines() {}

    /** The whole number that is alone on a line, or -1. */
    static int loneCount(List<List<String>> lines, int line) {
        boolean isCount = line < lines.size()
                && lines.get(line).size() == 1
                && lines.get(line).get(0).matches("[0-9]{1,9}");
        return isCount ? Integer.parseInt(lines.get(line).get(0)) : -1;
    }

    /** Whether each line from one on has this many words. The last may be cut short. */
    static boolean haveWidth(List<List<String>> lines, int from, int width) {
        return from < lines.size()
                && lines.subList(from, Math.max(from + 1, lines.size() - 1)).stream()
                        .allMatch(line -> line.size() == width);
    }

    static boolean hasWords(TextFile file, long count) {
        return file.tokens().remaining() == count;
    }

    static List<BigDecimal> measure(Tokens tokens, int dimensions, String what) {
        List<BigDecimal> measure = new ArrayList<>();
        for (int dimension = 0; dimension < dimensions; dimension++) {
            BigDecimal value = tokens.nextDecimal(what);
            try {
                Quantities.scale(value, what);
            } catch (InvalidInputException refused) {
                throw tokens.error(String.valueOf(refused.getMessage()));
            }
            measure.add(value);
        }
        return measure;
    }
}
