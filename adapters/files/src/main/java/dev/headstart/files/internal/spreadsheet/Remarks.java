package dev.headstart.files.internal.spreadsheet;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells a footnote from a row whose figures are missing. It has no number beside it, and either starts as footnotes do
 * or is a sentence below the last row of data, set off by a blank row.
 */
final class Remarks {
    private static final Pattern STARRED = Pattern.compile("\\*+ ?\\p{L}+ |[#†] ");
    private static final Pattern MARKED = Pattern.compile(
            "(?iu)(notes?|nb|sources?|comments?|quelle|stand|hinweis|remarque|fuente|fonte|nota|bron) ?:"
                    + "|(exported|generated|printed|last updated)(:| on | by | at | from | [0-9])"
                    + "|page [0-9]+ of [0-9]+$|\\(?[0-9]+ (rows?|records?)( selected| affected)?[.)]?$");
    private static final int FEWEST_WORDS = 4;

    private final Header header;
    private boolean isScanned;
    private long previous;
    private long footer = Long.MAX_VALUE;

    Remarks(Header header) {
        this.header = header;
    }

    boolean contains(Line line) {
        int first = line.nextFilled(0);
        String text = line.at(first);
        if (text.indexOf(' ') < 0 && !text.endsWith(":")) {
            return false;
        } else if (STARRED.matcher(text).lookingAt()) {
            return isAlone(line);
        } else if (MARKED.matcher(text).lookingAt()) {
            return IntStream.range(first, line.width())
                    .noneMatch(column -> Numeral.of(line.at(column)).isNumber());
        }
        return isAlone(line)
                && header.found() > 1
                && text.split(" +", -1).length >= FEWEST_WORDS
                && line.number() >= footer();
    }

    private static boolean isAlone(Line line) {
        return line.nextFilled(line.nextFilled(0) + 1) < 0;
    }

    /** The first row after a blank one from which on no row has a second cell. */
    private long footer() {
        if (!isScanned) {
            isScanned = true;
            header.source().scan(line -> {
                if (!isAlone(line)) {
                    footer = Long.MAX_VALUE;
                } else if (line.number() > previous + 1) {
                    footer = Math.min(footer, line.number());
                }
                previous = line.number();
                return true;
            });
        }
        return footer;
    }
}
