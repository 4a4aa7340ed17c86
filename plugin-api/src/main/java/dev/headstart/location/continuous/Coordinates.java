package dev.headstart.location.continuous;

import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.problem.InvalidInputException;
import java.util.Arrays;
import java.util.List;

/** The checked numbers of a place: coordinates in any dimension, or latitude and longitude. */
final class Coordinates {
    private static final double LIMIT = 1e30;

    /** Never changed. */
    final double[] values;

    final boolean onEarth;

    Coordinates(double[] values, boolean onEarth, String owner) {
        this.values = values.clone();
        this.onEarth = onEarth;
        if (values.length == 0) {
            throw new InvalidInputException("The coordinates of " + owner + " are empty.");
        }
        if (onEarth && values.length != 2) {
            throw new InvalidInputException("The " + owner + " has " + Wording.count(values.length, "coordinate")
                    + ", but the distance's metric needs lat and lon.");
        }
        for (int axis = 0; axis < values.length; axis++) {
            double value = this.values[axis];
            double least = !onEarth ? -LIMIT : axis == 0 ? -90 : -180;
            double most = !onEarth ? LIMIT : axis == 0 ? 90 : 360;
            if (!(value >= least && value <= most)) {
                throw new InvalidInputException("The " + name(axis) + " of " + owner + " is " + Wording.number(value)
                        + ", but must be a finite number within the limits " + Wording.number(least) + " and "
                        + Wording.number(most) + ".");
            }
            this.values[axis] = value + 0.0; // no negative zero
        }
    }

    static Coordinates of(Position position, String owner) {
        if (position instanceof Position.Point point) {
            return new Coordinates(new double[] {point.x(), point.y()}, false, owner);
        }
        if (position instanceof Position.LatLon place) {
            return new Coordinates(new double[] {place.latitude(), place.longitude()}, true, owner);
        }
        throw new InvalidInputException(
                "The " + owner + " is at a node of a tree, but continuous location needs coordinates.");
    }

    private String name(int axis) {
        if (onEarth) {
            return axis == 0 ? "latitude (lat)" : "longitude (lon)";
        }
        return values.length != 2 ? "coordinate number " + (axis + 1) : axis == 0 ? "x" : "y";
    }

    /** Refuses a place of another kind than the problem's. */
    void require(boolean earth, int dimension, String owner) {
        if (onEarth != earth) {
            throw new InvalidInputException("The " + owner + " has no " + (earth ? "lat and lon" : "x and y")
                    + ", which the distance's metric needs.");
        }
        if (values.length != dimension) {
            throw new InvalidInputException("The " + owner + " has " + Wording.count(values.length, "coordinate")
                    + ", but the first customer has " + dimension + ".");
        }
    }

    List<Double> asList() {
        return Arrays.stream(values).boxed().toList();
    }
}
