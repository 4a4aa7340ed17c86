package dev.headstart.impl.location.facility.coarse;

import java.util.List;

/** Neighbouring customers of one kind: a range of the {@link Partition}'s order. Only its parts change. */
final class Cell {
    final int from;
    final int to;

    /** The centre of gravity, and the mean square of the members' straight lines from it. */
    final double[] centre = new double[4];

    /** The longest straight line from the centre to a member. */
    double radius;

    /** The cost of a unit of distance for all the members. */
    double rate;

    /** Scaled. */
    long demand;

    /** What treating the members as one can cost, roughly. 0 if they cannot be told apart. */
    double blur;

    /** Where to divide the members. */
    int axis;

    double pivot;

    /** Its two parts, once they are made. */
    List<Cell> parts = List.of();

    Cell(int from, int to) {
        this.from = from;
        this.to = to;
    }

    int size() {
        return to - from;
    }
}
