package dev.headstart.location;

/** Where a site or customer is. The numbers are checked where the position is used, so that errors can name it. */
public sealed interface Position {
    /** A point in the plane. */
    static Point xy(double x, double y) {
        return new Point(x, y);
    }

    /** A point on Earth, in degrees. */
    static LatLon latLon(double latitude, double longitude) {
        return new LatLon(latitude, longitude);
    }

    /** A node of a {@link Tree}. */
    static Node node(String id) {
        return new Node(id);
    }

    /**
     * A point in the plane.
     *
     * @param x the first coordinate
     * @param y the second coordinate
     */
    record Point(double x, double y) implements Position {}

    /**
     * A point on Earth.
     *
     * @param latitude degrees north, from -90 to 90
     * @param longitude degrees east, from -180 to 360
     */
    record LatLon(double latitude, double longitude) implements Position {}

    /**
     * A node of a tree.
     *
     * @param id its name in the tree's edges
     */
    record Node(String id) implements Position {}
}
