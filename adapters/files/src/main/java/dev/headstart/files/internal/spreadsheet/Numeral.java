package dev.headstart.files.internal.spreadsheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was typed: its value if the decimal mark is a point, and if it is a comma. "1,234" has two values,
 * "1,5" has one and so gives the mark away, and "15" has the same value either way.
 *
 * @param withPoint the value where a point is the decimal mark, if there is one
 * @param withComma the value where a comma is
 * @param currency the currency sign beside it, or nothing
 */
record Numeral(@Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, String currency) {
    private static final Numeral NONE = new Numeral(null, null, "");
    private static final int LONGEST = 400;
    private static final Set<String> CODES = Set.of(
            "EUR", "USD", "GBP", "CHF", "SEK", "NOK", "DKK", "PLN", "CZK", "HUF", "JPY", "CNY", "INR", "BRL", "CAD",
            "AUD", "MXN", "kr", "zł", "Kč", "Ft", "Fr", "lei");
    private static final String SIGN = "((?:R|US)\\$|\\p{Sc}|(?:kr|Fr)\\.(?= |$)|" + String.join("|", CODES) + ")";
    /** How accountants and some ERPs write a negative figure. */
    private static final Pattern NEGATIVE = Pattern.compile("\\(([^-+]+)\\)|([^-+]*[0-9])-");

    private static final Map<String, String> SIGNS =
            Map.of("EUR", "€", "USD", "$", "US$", "$", "GBP", "£", "kr.", "kr");
    private static final Pattern MONEY = Pattern.compile("([+-]?)(?:" + SIGN + " *(.+)|(.+?) *" + SIGN + ")");
    private static final Pattern POINT = pattern("\\.", ",");
    private static final Pattern COMMA = pattern(",", "\\.");

    /** Thousands come in threes, or in India in twos before the last three. */
    private static Pattern pattern(String decimal, String thousands) {
        String grouped = "[1-9][0-9]{0,2}([" + thousands + " '’])[0-9]{3}(?:\\2[0-9]{3})*";
        String indian = "[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}";
        return Pattern.compile("([+-]?(?:[0-9]*|" + grouped + (thousands.equals(",") ? "|" + indian : "") + "))(?:"
                + decimal + "([0-9]*))?([eE][+-]?[0-9]{1,3})?");
    }

    static Numeral of(String cell) {
        if (isDigits(cell)) {
            BigDecimal whole = BigDecimal.valueOf(Long.parseLong(cell));
            return new Numeral(whole, whole, "");
        } else if (cell.isEmpty() || cell.length() > LONGEST || hasOtherLetter(cell)) {
            return NONE;
        }
        int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
        if (mark > 0
                && cell.length() - mark != 4
                && isDigits(cell.substring(0, mark))
                && isDigits(cell.substring(mark + 1))) {
            // The usual case, without a pattern: a mark that is not followed by three digits can only be decimal.
            BigDecimal value = new BigDecimal(cell.replace(',', '.'));
            return cell.charAt(mark) == '.' ? new Numeral(value, null, "") : new Numeral(null, value, "");
        }
        String text = cell;
        String currency = "";
        if (!isPlain(cell)) {
            text = cell.chars().anyMatch(letter -> Character.getType(letter) == Character.OTHER_NUMBER)
                    ? ""
                    : Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-');
            Matcher money = MONEY.matcher(signed(text));
            if (money.matches()) {
                boolean leads = money.group(2) != null;
                String sign = money.group(leads ? 2 : 5);
                currency = SIGNS.getOrDefault(sign, sign);
                text = money.group(1) + money.group(leads ? 3 : 4);
                text = text.equals("-") ? "0" : text;
            }
        }
        // "1.200,-" is a round amount.
        text = text.endsWith(",-") || text.endsWith(".-") ? text.substring(0, text.length() - 1) + "0" : signed(text);
        return new Numeral(value(POINT.matcher(text)), value(COMMA.matcher(text)), currency);
    }

    private static String signed(String text) {
        Matcher negative = NEGATIVE.matcher(text);
        return negative.matches() ? "-" + negative.group(negative.group(1) == null ? 2 : 1) : text;
    }

    static boolean isDigits(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) < '0' || text.charAt(index) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= 18;
    }

    /** Whether it has a letter that is in no exponent and no currency's code. */
    private static boolean hasOtherLetter(String text) {
        int start = 0;
        while (start < text.length() && !Character.isLetter(text.charAt(start))) {
            start++;
        }
        int end = start;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        String word = text.substring(start, end);
        return !word.isEmpty() && !word.equalsIgnoreCase("e") && !CODES.contains(word) && !text.startsWith("$", end);
    }

    private static boolean isPlain(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) < '+' || text.charAt(index) > '9') {
                return false;
            }
        }
        return true;
    }

    private static @Nullable BigDecimal value(Matcher parts) {
        if (!parts.matches()) {
            return null;
        }
        StringBuilder digits = new StringBuilder();
        parts.group(1).chars().filter(letter -> letter >= '0' && letter <= '9').forEach(digits::appendCodePoint);
        String fraction = parts.group(3) == null ? "" : parts.group(3);
        if (digits.isEmpty() && fraction.isEmpty()) {
            return null;
        }
        BigDecimal value = new BigDecimal((parts.group(1).startsWith("-") ? "-" : "") + digits + "." + fraction
                + (parts.group(4) == null ? "" : parts.group(4)));
        return Double.isFinite(value.doubleValue()) ? value : null;
    }

    boolean isNumber() {
        return withPoint != null || withComma != null;
    }
}
