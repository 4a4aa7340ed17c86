package dev.headstart.location.multilevel;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import java.util.Arrays;
import java.util.List;

/** Checks the quantities and matrices of a network. */
final class Sizes {
    private Sizes() {}

    static long positive(long scaled, String what) {
        if (scaled == 0) {
            throw new InvalidInputException(what + " is 0, but must be above zero. Maybe leave its owner out.");
        }
        return scaled;
    }

    static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    /** Refuses a matrix that lacks a row for each receiver, a column for each sender, or a cost in a cell. */
    static void check(double[][] rows, String name, List<?> receivers, List<Site> senders) {
        if (rows.length != receivers.size()) {
            throw new InvalidInputException("The " + name + " have " + Wording.count(rows.length, "row") + ", but need "
                    + receivers.size() + ", starting with that of " + receivers.get(0) + ".");
        }
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != senders.size()) {
                throw new InvalidInputException("In the " + name + ", the row of " + receivers.get(row) + " has "
                        + Wording.count(rows[row].length, "cost") + ", but needs " + senders.size()
                        + ", starting with that from " + senders.get(0) + ".");
            }
            for (int column = 0; column < senders.size(); column++) {
                double cost = rows[row][column];
                if (!Inputs.isCost(cost) && cost != MultilevelLocation.FORBIDDEN) {
                    Inputs.cost(
                            cost,
                            "In the " + name + ", the cost from " + senders.get(column) + " to " + receivers.get(row));
                }
            }
        }
    }
}
