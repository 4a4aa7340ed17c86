package dev.headstart.files.internal.spreadsheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text as people type it, reduced to what it means. */
final class Words {
    private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern SCALED = Pattern.compile(
            "(?i)^k$|000|\\b(mio|tsd|teur)\\b|thousand|million|\\b[km] ?(\\p{Sc}|eur|usd|gbp)|\\p{Sc} ?[km]\\b(?!/)");
    private static final Pattern BARE_UNIT = Pattern.compile("(?i)(?:%|\\p{Sc}|\\bkm|\\bmiles)$");
    private static final Pattern SCALE_IN_WORDS =
            Pattern.compile("(?i)(\\bin |\\()(thousands?|millions?|tausend|tsd|mio|teur|k ?(eur|usd|gbp))\\b"
                    + "|(?<![0-9])['’]000|\\bk\\p{Sc}|([\\p{Sc}(]|\\bin 1[ ,.]?)000(?![0-9])");
    private static final Pattern OTHER_FIGURE = Pattern.compile("note|sales|selling|retail");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\u00a0\\u2007\\u202f]");
    /** Words that are one letter from a name of ours, and no slip. */
    private static final Set<String> NO_SLIPS = Set.of("height", "county", "lines");

    private static final int LONGEST_TOTAL = 16;
    private static final Set<String> TOTALS = Set.of(
            "total",
            "totals",
            "sum",
            "grandtotal",
            "subtotal",
            "summe",
            "gesamt",
            "gesamtergebnis",
            "totaal",
            "totale",
            "totalgeneral",
            "totalgeral",
            "totalegenerale",
            "eindtotaal",
            "totalt",
            "totalsum",
            "sumtotal",
            "gesamtsumme",
            "zwischensumme",
            "ergebnis",
            "somme",
            "soustotal",
            "summa",
            "suma",
            "razem",
            "celkem",
            "toplam",
            "итого",
            "всего",
            "合计",
            "总计",
            "合計",
            "average",
            "mittelwert",
            "durchschnitt",
            "moyenne");

    private static final Set<String> STARTS =
            TOTALS.stream().map(word -> word.substring(0, 2)).collect(Collectors.toUnmodifiableSet());

    private Words() {}

    /** A cell without the spaces around it, with its accents composed and plain spaces for those that do not break. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        String text = cell.substring(start, end);
        for (int index = start; index < end; index++) {
            if (cell.charAt(index) >= 0x300 || cell.charAt(index) == 0xa0) {
                return Normalizer.normalize(ODD_SPACE.matcher(text).replaceAll(" "), Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private static boolean isSpace(char letter) {
        return letter <= ' '
                || (letter >= 0xa0 && (Character.isSpaceChar(letter) || letter == 0xfeff || letter == 0x200b));
    }

    /** A name without case, accents, spaces, punctuation and a unit in brackets: "Opening cost (€)" is openingcost. */
    static String key(String name) {
        String plain = Normalizer.normalize(BRACKETS.matcher(name).replaceAll(""), Normalizer.Form.NFKD);
        return NOT_A_LETTER.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** What a heading has in its first brackets, else a unit that ends it, or nothing. */
    static String unit(String heading) {
        Matcher brackets = BRACKETS.matcher(heading);
        if (brackets.find()) {
            return heading.substring(brackets.start() + 1, brackets.end() - 1);
        }
        String known = Units.ending(heading).replaceFirst("(?i)^[ _,]+(in[ _])?", "");
        Matcher ending = BARE_UNIT.matcher(heading);
        return known.isEmpty() && ending.find() ? ending.group() : known;
    }

    /** As {@link #key}, but also without a unit that has no brackets: "Demand in kg" is demand. */
    static String stem(String heading) {
        return key(heading.substring(0, heading.length() - Units.ending(heading).length()));
    }

    /** Whether a heading is a name with a word in front that may not change its meaning, as in "Monthly demand". */
    static boolean qualifies(String heading, String name) {
        String words = NOT_A_LETTER.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll(" ");
        return words.contains(" " + name)
                && stem(heading).endsWith(key(name))
                && !OTHER_FIGURE.matcher(words).lookingAt();
    }

    /** Whether a title or a footnote says that the figures are in thousands or millions. */
    static boolean speaksOfScale(String sentence) {
        return SCALE_IN_WORDS.matcher(sentence).find();
    }

    static boolean isScaled(String unit) {
        return SCALED.matcher(unit).find();
    }

    static boolean isTotal(String cell) {
        return cell.length() > 1
                && cell.length() <= LONGEST_TOTAL
                && !Character.isDigit(cell.charAt(cell.length() - 1))
                && STARTS.contains(cell.substring(0, 2).toLowerCase(Locale.ROOT))
                && TOTALS.contains(key(cell));
    }

    /** Whether a cell starts or ends with "total", as "Total demand" and "North total" do. */
    static boolean hasTotal(String cell) {
        return cell.regionMatches(true, 0, "total ", 0, 6)
                || cell.regionMatches(true, cell.length() - 6, " total", 0, 6);
    }

    /** Whether one key is another of five letters or more, but for one slip of the keyboard. */
    static boolean isSlip(String typed, String meant) {
        if (meant.length() < 5 || typed.equals(meant) || NO_SLIPS.contains(typed)) {
            return false;
        }
        int same = 0;
        while (same < Math.min(typed.length(), meant.length()) && typed.charAt(same) == meant.charAt(same)) {
            same++;
        }
        String one = typed.substring(same);
        String other = meant.substring(same);
        boolean isSwap = one.length() > 1
                && other.equals(String.valueOf(new char[] {one.charAt(1), one.charAt(0)}) + one.substring(2));
        return isSwap
                || tail(one).equals(other)
                || one.equals(tail(other))
                || tail(one).equals(tail(other));
    }

    private static String tail(String text) {
        return text.isEmpty() ? text : text.substring(1);
    }
}
