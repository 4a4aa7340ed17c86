package dev.headstart.packing.circles;

import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;

/**
 * Where one copy of a circle lies. Coordinates are exact, and lose only their trailing zeros.
 *
 * @param circle the circle's id
 * @param bin the bin's number, from 1; a strip is bin 1
 * @param x the centre's distance from the left wall
 * @param y the centre's distance from the bottom wall
 */
public record Placement(String circle, int bin, BigDecimal x, BigDecimal y) {
    /** Refuses a bin below 1, and a coordinate past 1e24 or with more than 400 decimals. */
    public Placement {
        if (bin < 1) {
            throw new InvalidInputException(
                    "The bin of a placement of " + Circle.label(circle) + " is " + bin + ", but bins count from 1.");
        }
        x = Lengths.coordinate(x, "x", circle);
        y = Lengths.coordinate(y, "y", circle);
    }

    /** A placement at the decimals that the doubles print as. */
    public static Placement of(String circle, int bin, double x, double y) {
        String what = " of a placement of " + Circle.label(circle);
        return new Placement(circle, bin, Lengths.decimal(x, "The x" + what), Lengths.decimal(y, "The y" + what));
    }
}
