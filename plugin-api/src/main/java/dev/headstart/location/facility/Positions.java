package dev.headstart.location.facility;

import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.problem.InvalidInputException;

/** Checks the numbers in a position, naming its owner. */
final class Positions {
    private static final double COORDINATE_LIMIT = 1e30;

    private Positions() {}

    static Position checked(Position position, String owner) {
        if (position instanceof Position.Point point) {
            within(point.x(), -COORDINATE_LIMIT, COORDINATE_LIMIT, "x", owner);
            within(point.y(), -COORDINATE_LIMIT, COORDINATE_LIMIT, "y", owner);
        } else if (position instanceof Position.LatLon place) {
            within(place.latitude(), -90, 90, "latitude (lat)", owner);
            within(place.longitude(), -180, 360, "longitude (lon)", owner);
        }
        return position;
    }

    private static void within(double value, double least, double most, String member, String owner) {
        if (!(value >= least && value <= most)) {
            throw new InvalidInputException("The " + member + " of " + owner + " is " + Wording.number(value)
                    + ", but must be a finite number within the limits " + Wording.number(least) + " and "
                    + Wording.number(most) + ".");
        }
    }
}
