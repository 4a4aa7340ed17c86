package dev.headstart.spi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an algorithm's theorem says about its plan on one problem, or why it says nothing.
 *
 * <p>For a cost: cost ≤ factor × optimum + additive. For a profit: profit − shift ≥ factor × (optimum − shift).
 */
public final class Promise {
    private final double factor;
    private final double additive;
    private final double shift;
    private final String source;
    private final boolean needsCheck;
    private final @Nullable String obstacle;

    private Promise(
            double factor,
            double additive,
            double shift,
            String source,
            boolean needsCheck,
            @Nullable String obstacle) {
        if (!(factor > 0 && Double.isFinite(factor) && additive >= 0 && Double.isFinite(additive + shift))) {
            throw new IllegalArgumentException("A promise needs a positive factor and finite terms, but has factor "
                    + factor + ", additive term " + additive + " and shift " + shift + ".");
        }
        this.factor = factor;
        this.additive = additive;
        this.shift = shift;
        this.source = source;
        this.needsCheck = needsCheck;
        this.obstacle = obstacle;
    }

    /** A factor whose preconditions hold here, with the authors and year of its proof. */
    public static Promise factor(double factor, String source) {
        return new Promise(factor, 0, 0, source, false, null);
    }

    /** No factor, for a reason given as a sentence. */
    public static Promise none(String obstacle) {
        return new Promise(1, 0, 0, "", false, obstacle);
    }

    /** The same with an additive term, for a cost. */
    public Promise plus(double additive) {
        return new Promise(factor, additive, shift, source, needsCheck, obstacle);
    }

    /** The same, measured from a shift, for a profit. */
    public Promise shiftedBy(double shift) {
        return new Promise(factor, additive, shift, source, needsCheck, obstacle);
    }

    /**
     * The same, to be stated only if the checked bound confirms it. This is for proofs that need an exactly optimal LP
     * solution, which floating point does not give.
     */
    public Promise onlyIfChecked() {
        return new Promise(factor, additive, shift, source, true, obstacle);
    }

    /** Why there is no factor. When this is present, the other members mean nothing. */
    public Optional<String> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** The factor. */
    public double factor() {
        return factor;
    }

    /** The additive term. */
    public double additive() {
        return additive;
    }

    /** The shift. */
    public double shift() {
        return shift;
    }

    /** The authors and year of the proof. */
    public String source() {
        return source;
    }

    /** Whether {@link #onlyIfChecked()} was asked for. */
    public boolean needsCheck() {
        return needsCheck;
    }
}
