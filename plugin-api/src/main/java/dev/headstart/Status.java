package dev.headstart;

/** How a solve ended. */
public enum Status {
    /** There is a plan, and its gap is at most {@link Certificate#OPTIMAL_GAP}. */
    OPTIMAL,
    /** There is a plan, with a larger gap. */
    FEASIBLE,
    /** It is proven that no plan obeys all the rules. */
    INFEASIBLE,
    /** No plan was found, but one may exist. */
    UNKNOWN
}
