package dev.headstart.internal;

/**
 * A sum of doubles that knows its own rounding error, so it can answer with a value that is surely below, or surely
 * above, the exact sum. Where nothing was rounded, all answers are the exact sum.
 *
 * <p>Each addition's error is recovered exactly (Knuth's two-sum) and added up apart. Only that second sum loses
 * anything, at most half a unit in its last place each time, and {@code doubt} counts a whole one.
 */
public final class DirectedSum {
    private double sum;
    private double errors;
    private double doubt;

    /** Adds a finite term. */
    public DirectedSum add(double term) {
        double next = sum + term;
        double termPart = next - sum;
        addError((sum - (next - termPart)) + (term - termPart));
        sum = next;
        return this;
    }

    /** Adds the exact product of two finite factors. */
    public DirectedSum addProduct(double first, double second) {
        double product = first * second;
        addError(Math.fma(first, second, -product));
        if (first != 0 && second != 0 && Math.abs(product) < 0x1p-960) {
            doubt += Double.MIN_NORMAL; // the product's error may itself underflow
        }
        return add(product);
    }

    private void addError(double error) {
        if (error != 0) {
            errors += error;
            doubt += Math.ulp(errors);
        }
    }

    /** The sum, to about the last place. */
    public double nearest() {
        return sum + errors;
    }

    /** A value that is at most the exact sum. Not finite if the sum overflowed. */
    public double below() {
        return doubt == 0 ? sum : Math.nextDown(sum + Math.nextDown(errors - doubt));
    }

    /** A value that is at least the exact sum. Not finite if the sum overflowed. */
    public double above() {
        return doubt == 0 ? sum : Math.nextUp(sum + Math.nextUp(errors + doubt));
    }

    /** The least double that is not below the exact difference. */
    public static double differenceAbove(double minuend, double subtrahend) {
        double difference = minuend - subtrahend;
        double subtrahendPart = minuend - difference;
        double error = (minuend - (difference + subtrahendPart)) + (subtrahendPart - subtrahend);
        return error > 0 ? Math.nextUp(difference) : difference;
    }

    /** The greatest double that is not above the exact difference. */
    public static double differenceBelow(double minuend, double subtrahend) {
        return 0.0 - differenceAbove(-minuend, -subtrahend);
    }
}
