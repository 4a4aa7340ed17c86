package dev.headstart.location.profit;

import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;

/**
 * The part of its profit that each customer keeps, and what it pays to pass each hub.
 *
 * <p>Any margins prove an upper bound: what the customers keep, plus what the sites could earn beyond that and their
 * opening costs, plus what the hubs could collect beyond theirs.
 */
public final class Margins implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "margins";

    private static final double LIMIT = 1e250;

    private final double[] margins;
    private final double[][] tolls;

    private Margins(double[] margins, double[][] tolls) {
        this.margins = margins.clone();
        this.tolls = new double[tolls.length][];
        if (tolls.length != margins.length) {
            throw new InvalidInputException("The witness has " + Wording.count(margins.length, "margin")
                    + ", but tolls for " + Wording.count(tolls.length, "customer") + ".");
        }
        for (int customer = 0; customer < tolls.length; customer++) {
            this.tolls[customer] = tolls[customer].clone();
            boolean fits = isAmount(this.margins[customer]) && tolls[customer].length == tolls[0].length;
            for (double toll : this.tolls[customer]) {
                fits &= isAmount(toll);
            }
            if (!fits) {
                throw new InvalidInputException("For customer number " + (customer + 1) + " the witness must have a"
                        + " margin, and a toll for each hub, between 0 and the limit of 1e250.");
            }
        }
    }

    private static boolean isAmount(double amount) {
        return amount >= 0 && amount <= LIMIT;
    }

    /** Margins in the order of the customers, and no tolls. */
    public static Margins of(double[] margins) {
        return new Margins(margins, new double[margins.length][0]);
    }

    /** Margins in the order of the customers, and tolls with a row for each customer and a column for each hub. */
    public static Margins of(double[] margins, double[][] tolls) {
        return new Margins(margins, tolls);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The number of customers. */
    public int customerCount() {
        return margins.length;
    }

    /** The number of hubs; 0 if there are no tolls. */
    public int hubCount() {
        return tolls.length == 0 ? 0 : tolls[0].length;
    }

    /** What a customer keeps. */
    public double margin(int customer) {
        return margins[customer];
    }

    /** What a customer pays to pass a hub. */
    public double toll(int customer, int hub) {
        return tolls[customer].length == 0 ? 0 : tolls[customer][hub];
    }
}
