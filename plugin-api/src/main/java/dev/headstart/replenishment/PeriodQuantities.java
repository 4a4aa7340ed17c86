package dev.headstart.replenishment;

import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** An exact quantity that is one number for the whole horizon, or one for each period. Immutable. */
public final class PeriodQuantities {
    /** Nothing in any period. */
    public static final PeriodQuantities ZERO = new PeriodQuantities(new long[1], true);

    private final long[] values;
    private final boolean uniform;

    private PeriodQuantities(long[] values, boolean uniform) {
        this.values = values;
        this.uniform = uniform;
    }

    /**
     * The same quantity in every period.
     *
     * @param what the start of an error message, such as {@code The demand of item "bolt"}
     */
    public static PeriodQuantities of(double units, String what) {
        return new PeriodQuantities(new long[] {Quantities.scale(units, what)}, true);
    }

    /** The same quantity in every period. */
    public static PeriodQuantities of(BigDecimal units, String what) {
        return new PeriodQuantities(new long[] {Quantities.scale(units, what)}, true);
    }

    /** One quantity for each period. Their number is checked when the problem is built. */
    public static PeriodQuantities of(double[] units, String what) {
        long[] values = new long[units.length];
        for (int index = 0; index < values.length; index++) {
            int whole = (int) units[index];
            values[index] = whole == units[index] && whole >= 0
                    ? whole * Quantities.ONE
                    : Quantities.scale(units[index], what + " in period " + (index + 1));
        }
        return new PeriodQuantities(values, false);
    }

    /** One quantity for each period, with more digits than a double holds. */
    public static PeriodQuantities of(List<BigDecimal> units, String what) {
        long[] values = new long[units.size()];
        Arrays.setAll(values, index -> Quantities.scale(units.get(index), what + " in period " + (index + 1)));
        return new PeriodQuantities(values, false);
    }

    /** How many values were given: 1 if it {@linkplain #isUniform() is uniform}. */
    public int size() {
        return values.length;
    }

    /** The quantity in the period with this index; the first period has the index 0. */
    public BigDecimal at(int index) {
        return Quantities.toDecimal(scaledAt(index));
    }

    /** The same in the form of {@link Quantities}. */
    public long scaledAt(int index) {
        return values[uniform ? 0 : index];
    }

    /** Whether it was given as one number. */
    public boolean isUniform() {
        return uniform;
    }

    /** Whether all periods have the same quantity, however that was written. */
    public boolean isConstant() {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    /** Whether no period has any. */
    public boolean isZero() {
        return Arrays.stream(values).allMatch(value -> value == 0);
    }
}
