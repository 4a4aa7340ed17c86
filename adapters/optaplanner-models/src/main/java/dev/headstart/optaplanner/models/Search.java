package dev.headstart.optaplanner.models;

/** How OptaPlanner's local search is configured. */
public enum Search {
    /** As OptaPlanner comes: change and swap moves under late acceptance. */
    DEFAULT,
    /** The moves and the acceptor that suit the problem, with parameters derived from the instance. */
    TUNED,
    /** A tuned search that has Headstart's moves for the problem's family in place of pillar moves. */
    STRUCTURED
}
