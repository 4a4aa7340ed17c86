package dev.headstart.location;

/** The ways to get a distance. */
public enum Metric {
    /** A straight line between points in the plane. */
    EUCLIDEAN,
    /** The square of that. */
    SQUARED_EUCLIDEAN,
    /** Along a sphere of radius 6371.0088 km. */
    GREAT_CIRCLE,
    /** Along the edges of a tree. */
    TREE,
    /** Only the distances that are listed pair by pair. */
    TABLE
}
