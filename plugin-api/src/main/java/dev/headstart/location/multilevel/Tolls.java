package dev.headstart.location.multilevel;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What each customer pays, for its whole demand, to pass each site; and a surcharge for each unit that passes a site
 * with a soft capacity.
 *
 * <p>Any tolls prove a bound: every customer's cheapest tolled route or its penalty, less what the sites could collect
 * beyond their opening costs.
 */
public final class Tolls implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "tolls";

    private static final double LIMIT = 1e250;

    /** Only tolls above 0 are kept, as in a file, so that a small file of many leaves cannot fill the heap. */
    private final int[] starts;

    private final int[] sites;
    private final double[] amounts;
    private final double[] surcharges;

    private Tolls(double[][] tolls, double[] surcharges) {
        this.surcharges = surcharges.clone();
        check(this.surcharges, -1);
        starts = new int[tolls.length + 1];
        IntStream.Builder tolled = IntStream.builder();
        DoubleStream.Builder paid = DoubleStream.builder();
        int count = 0;
        for (int customer = 0; customer < tolls.length; customer++) {
            double[] row = tolls[customer].clone();
            check(row, customer);
            for (int site = 0; site < row.length; site++) {
                if (row[site] > 0) {
                    tolled.add(site);
                    paid.add(row[site]);
                    count++;
                }
            }
            starts[customer + 1] = count;
        }
        sites = tolled.build().toArray();
        amounts = paid.build().toArray();
    }

    private void check(double[] row, int customer) {
        boolean fits = row.length == surcharges.length;
        for (double amount : row) {
            fits &= amount >= 0 && amount <= LIMIT;
        }
        if (!fits) {
            throw new InvalidInputException(
                    "The witness's " + (customer < 0 ? "surcharges" : "tolls for customer number " + (customer + 1))
                            + " must be one number for each site, between 0 and the limit of 1e250.");
        }
    }

    /** Tolls with a row for each customer and a column for each site, and a surcharge for each site. */
    public static Tolls of(double[][] tolls, double[] surcharges) {
        return new Tolls(tolls, surcharges);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The number of customers. */
    public int customerCount() {
        return starts.length - 1;
    }

    /** The number of sites. */
    public int siteCount() {
        return surcharges.length;
    }

    /** What a customer pays to pass a site. */
    public double toll(int customer, int site) {
        int index = Arrays.binarySearch(
                sites, starts[customer], starts[customer + 1], Objects.checkIndex(site, siteCount()));
        return index < 0 ? 0 : amounts[index];
    }

    /** What each unit pays to pass a site. It counts only where the site has a soft capacity. */
    public double surcharge(int site) {
        return surcharges[site];
    }
}
