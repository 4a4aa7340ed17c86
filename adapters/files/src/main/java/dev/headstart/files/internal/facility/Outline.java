package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.Tokens;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Where the lines break in a file that starts with two sizes. Four layouts do, and take the same number of values, so
 * the breaks are all that tells them apart.
 */
final class Outline {
    final int first;
    final int second;

    private final TextFile file;
    /** The positions of the words that start a line, counted from after the sizes. */
    private final BitSet breaks = new BitSet();

    private Outline(TextFile file, int first, int second) {
        this.file = file;
        this.first = first;
        this.second = second;
        int position = 0;
        for (List<String> line : file.firstLines().subList(1, file.firstLines().size())) {
            breaks.set(position);
            position += line.size();
        }
    }

    static Optional<Outline> of(TextFile file) {
        List<List<String>> lines = file.firstLines();
        if (lines.size() < 2 || !isCounts(lines.get(0), 2)) {
            return Optional.empty();
        }
        int first = Integer.parseInt(lines.get(0).get(0));
        int second = Integer.parseInt(lines.get(0).get(1));
        return first == 0 || second == 0 ? Optional.empty() : Optional.of(new Outline(file, first, second));
    }

    static boolean isCounts(List<String> line, int length) {
        return line.size() == length && line.stream().allMatch(word -> word.matches("[0-9]{1,9}"));
    }

    /** Whether the sizes are followed by a line with two words for each of the first size. */
    boolean startsWithPairs() {
        List<List<String>> lines = file.firstLines();
        return lines.size() > first + 1 && lines.subList(1, first + 1).stream().allMatch(line -> line.size() == 2);
    }

    /** Whether a line starts at each of a series of positions, as far as the head of the file shows. */
    boolean breaksAt(long start, long step, int count) {
        for (long position = start; position < Math.min(breaks.length(), start + step * count); position += step) {
            if (!breaks.get((int) position)) {
                return false;
            }
        }
        return start < breaks.length();
    }

    /** Whether exactly this many words follow the sizes. */
    boolean holds(long words) {
        Tokens tokens = file.tokens();
        return tokens.remaining() == words + 2;
    }

    /** Whether the pairs are followed by a record for each customer: its demand, then its costs. */
    boolean hasCustomerRecords() {
        return breaksAt(2L * first, first + 1L, second);
    }

    /** Whether each such record has its demand alone on a line. */
    boolean hasLoneDemands() {
        return hasCustomerRecords() && breaksAt(2L * first + 1, first + 1L, second);
    }

    /** Whether the pairs are followed by all the demands, and then by the costs on a new line. */
    boolean hasDemandBlock() {
        return breaksAt(2L * first + second, 1, 1);
    }
}
