package dev.headstart.files.internal.spreadsheet;

import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The first rows of a table under each separator that it may have. The header is among them. */
final class Top {
    private static final int ROWS = 40;

    private record Candidate(Source source, Line line) {}

    private final List<Candidate> candidates = new ArrayList<>();
    private @Nullable InvalidInputException broken;

    Top(Source table) {
        for (Source source : table.readings()) {
            int limit = candidates.size() + ROWS;
            try {
                source.scan(line -> candidates.add(new Candidate(source, line)) && candidates.size() < limit);
            } catch (InvalidInputException wrongSeparator) {
                // Under the right separator, reading the rows meets the same fault and reports it.
                broken = broken == null ? wrongSeparator : broken;
            }
        }
        if (candidates.isEmpty()) {
            throw broken != null ? broken : new InvalidInputException(table.place() + ": The table is empty.");
        }
    }

    /** The row that names most of these columns, the required ones before all. */
    Header header(List<Column> columns) {
        return best(columns, header -> header.found() - 1000 * header.missing().size());
    }

    /** The row with the highest score; of equals, the earliest, unless a later one has more headings. */
    Header best(List<Column> columns, ToIntFunction<Header> score) {
        Header best = null;
        int highest = 0;
        for (Candidate candidate : candidates) {
            Header header = new Header(candidate.source(), candidate.line(), columns);
            int points = score.applyAsInt(header);
            if (best == null || points > highest || (points == highest && isFuller(header, best))) {
                best = header;
                highest = points;
            }
        }
        return Objects.requireNonNull(best);
    }

    private static boolean isFuller(Header header, Header best) {
        boolean isTitle = best.found() + best.spare().size() == 1;
        return isTitle && header.found() + header.spare().size() > 1;
    }

    /** The row after a header, or the header itself if it is the last. */
    Line below(Header header) {
        return candidates.stream()
                .filter(candidate -> candidate.source().equals(header.source())
                        && candidate.line().number() > header.line().number())
                .map(Candidate::line)
                .findFirst()
                .orElse(header.line());
    }
}
