package dev.headstart.spi;

/** The steps of a solve, in order. */
public enum Stage {
    /** Builds a first plan. Entered even after a stop as long as there is no plan, to give a quick one. */
    CONSTRUCT,
    /** Finds a witness. */
    BOUND,
    /** Turns the bound's fractional point into plans. */
    ROUND,
    /** Searches from the best plan so far. */
    IMPROVE,
    /** Closes the gap from the bound's side. */
    PROVE
}
