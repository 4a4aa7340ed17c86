package dev.headstart.files.spi;

/** A what-if figure: one decision of a plan reversed, and a proven bound on every plan that takes it. Immutable. */
public final class Alternative {
    private final String change;
    private final double bound;

    private Alternative(String change, double bound) {
        this.change = change;
        this.bound = bound;
    }

    /** A change with its bound. */
    public static Alternative of(String change, double bound) {
        return new Alternative(change, bound);
    }

    /** The decision in a few words that are not empty, such as "close Lyon". */
    public String change() {
        return change;
    }

    /** No such plan is better than this; infinite if there is no such plan. */
    public double bound() {
        return bound;
    }
}
