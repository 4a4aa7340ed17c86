package dev.headstart.binding;

/** How the cost on a score's {@link Binding#costLevel() cost level} relates to the cost that the binding states. */
public enum ScoreRelation {
    /** They are the same for every solution that obeys the rules. */
    EQUAL,

    /**
     * The score charges the binding's cost and perhaps more, such as a penalty for uneven loads. The bound holds, and
     * the gap is wider by what is charged on top.
     */
    AT_LEAST,

    /** The binding only approximates the score. It gives a seed, but no bound and no gap, and it is not checked. */
    UNRELATED
}
