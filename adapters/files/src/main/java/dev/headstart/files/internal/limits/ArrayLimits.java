package dev.headstart.files.internal.limits;

/** The lengths at which an array of JSON is refused while it is parsed, before it fills a small heap. */
public final class ArrayLimits {
    /** The numbers in one array: a row of a matrix, or a figure for each customer, item or period. */
    public static final int NUMBERS = 8_000_000;

    /** The member of a solution with the what-if bounds. */
    public static final String WHAT_IF = "whatIf";

    /** Its entries, one for each site. The time to work them out grows with the square of their number. */
    public static final int WHAT_IF_ENTRIES = 200_000;

    private ArrayLimits() {}
}
