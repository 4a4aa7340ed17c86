package dev.headstart.files.spi;

import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A text file as a stream of words, whatever its blanks and line ends. A NUL or Ctrl-Z byte ends it.
 *
 * <p>Each {@code what} says what is expected, such as "the number of sites". Errors name it and the line.
 */
public final class Tokens {
    private static final int CONTROL_Z = 26;
    private static final int FAST_DIGITS = 18;

    private final byte[] bytes;
    private final int end;
    private int position;
    private int line = 1;
    private int wordStart;
    private int wordLine = 1;

    Tokens(byte[] bytes, int length) {
        this.bytes = bytes;
        int last = 0;
        while (last < length && bytes[last] != 0 && bytes[last] != CONTROL_Z) {
            last++;
        }
        end = last;
    }

    /** Whether there is another word. */
    public boolean hasNext() {
        for (; position < end && isBlank(position); position++) {
            boolean beforeFeed = position + 1 < end && bytes[position + 1] == '\n';
            if (bytes[position] == '\n' || (bytes[position] == '\r' && !beforeFeed)) {
                line++;
            }
        }
        return position < end;
    }

    private boolean isBlank(int index) {
        return bytes[index] >= 0 && bytes[index] <= ' ';
    }

    private void advance(String what) {
        if (!hasNext()) {
            throw new InvalidInputException(
                    "The file ends at line " + wordLine + ", where " + what + " should follow.");
        }
        wordStart = position;
        wordLine = line;
        while (position < end && !isBlank(position)) {
            position++;
        }
    }

    private String word() {
        return new String(bytes, wordStart, position - wordStart, StandardCharsets.UTF_8);
    }

    /** The next word, which stays unread; empty at the end. */
    public String peek() {
        int last = hasNext() ? position : end;
        while (last < end && !isBlank(last)) {
            last++;
        }
        return new String(bytes, position, last - position, StandardCharsets.UTF_8);
    }

    /** The next word. */
    public String next(String what) {
        advance(what);
        return word();
    }

    /** The next word and all that follow it on its line. */
    public List<String> nextLine(String what) {
        List<String> words = new ArrayList<>();
        do {
            words.add(next(what));
        } while (hasNext() && line == wordLine);
        return words;
    }

    /** The next word as an exact number. {@code 7500.} and {@code 1.5e+03} are numbers. */
    public BigDecimal nextDecimal(String what) {
        advance(what);
        return decimal(what);
    }

    private BigDecimal decimal(String what) {
        return Decimals.parse(word()).orElseThrow(() -> mustBe(what, "a finite number"));
    }

    /** The next word as a finite double. */
    public double nextNumber(String what) {
        advance(what);
        long digits = 0;
        int point = -1;
        for (int index = wordStart; index < position; index++) {
            int digit = bytes[index] - '0';
            if (bytes[index] == '.' && point < 0 && position - wordStart > 1) {
                point = index;
            } else if (digit < 0 || digit > 9 || index - wordStart >= FAST_DIGITS) {
                return Decimals.toDouble(decimal(what));
            } else {
                digits = 10 * digits + digit;
            }
        }
        return Decimals.toDouble(digits, point < 0 ? 0 : position - 1 - point);
    }

    /** The next word as a double that is not negative. */
    public double nextCost(String what) {
        double cost = nextNumber(what);
        if (cost < 0) {
            throw error(what + " is " + word() + ", but must not be negative.");
        }
        return cost;
    }

    /** The next word as a whole number, zero or more. */
    public int nextCount(String what) {
        double value = nextNumber(what);
        if (value < 0 || value != Math.rint(value) || value > Integer.MAX_VALUE) {
            throw mustBe(what, "a whole number from 0 to the limit of " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    /** The number of words that are left. It takes a pass over them. */
    public int remaining() {
        int count = 0;
        for (int index = position; index < end; index++) {
            if (!isBlank(index) && (index == position || isBlank(index - 1))) {
                count++;
            }
        }
        return count;
    }

    /**
     * Refuses a file that is too short for the sizes that it states. Call it before allocating by those sizes.
     *
     * @param sizes the sizes in words, such as "16 sites and 50 customers"
     */
    public void require(long count, String sizes) {
        int left = remaining();
        if (left < count) {
            throw new InvalidInputException("The file ends too early: " + sizes + " take " + count
                    + " values after line " + wordLine + ", but there are only " + left + ".");
        }
    }

    /** Ends the reading, with a note if words are left over. */
    public void finish(Reading reading) {
        if (hasNext()) {
            reading.note("Ignored " + Phrases.count(remaining(), "word") + " after the last value needed, from line "
                    + line + ". Check that the format and the stated sizes are right.");
        }
    }

    /** The line of the word that was read last, from 1. */
    public int line() {
        return wordLine;
    }

    /** An error at the word that was read last. The clause follows "Line 12: ". */
    public InvalidInputException error(String clause) {
        return new InvalidInputException("Line " + wordLine + ": " + clause);
    }

    private InvalidInputException mustBe(String what, String expected) {
        return error(what + " is " + Phrases.quote(word()) + ", but must be " + expected + ".");
    }
}
