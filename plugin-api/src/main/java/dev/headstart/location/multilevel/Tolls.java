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

    /**
     * A row for each customer, then one of surcharges. Only amounts above 0 are kept, as in a file, so that a small
     * file of many leaves cannot fill the heap.
     */
    private final int[] starts;

    private final int[] sites;
    private final double[] amounts;
    private final int siteCount;

    private Tolls(double[][] tolls, double[] surcharges) {
        siteCount = surcharges.length;
        starts = new int[tolls.length + 2];
        IntStream.Builder tolled = IntStream.builder();
        DoubleStream.Builder paid = DoubleStream.builder();
        int count = 0;
        for (int customer = 0; customer <= tolls.length; customer++) {
            double[] row = (customer < tolls.length ? tolls[customer] : surcharges).clone();
            check(row, customer < tolls.length ? customer : -1);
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
        boolean fits = row.length == siteCount;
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
        return starts.length - 2;
    }

    /** The number of sites. */
    public int siteCount() {
        return siteCount;
    }

    /** What a customer pays to pass a site. */
    public double toll(int customer, int site) {
        return amount(Objects.checkIndex(customer, customerCount()), site);
    }

    /** What each unit pays to pass a site. It counts only where the site has a soft capacity. */
    public double surcharge(int site) {
        return amount(customerCount(), site);
    }

    private double amount(int row, int site) {
        int index = Arrays.binarySearch(sites, starts[row], starts[row + 1], Objects.checkIndex(site, siteCount));
        return index < 0 ? 0 : amounts[index];
    }
}
