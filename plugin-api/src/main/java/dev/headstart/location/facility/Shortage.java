package dev.headstart.location.facility;

import dev.headstart.problem.Witness;
import java.util.Arrays;

/**
 * Evidence that no plan exists: customers who must be served, and who need more than all the sites that can reach them
 * can give. With no customers, it says that more sites are forced open than may open.
 */
public final class Shortage implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "shortage";

    private final int[] customers;

    private Shortage(int[] customers) {
        this.customers = Arrays.stream(customers).sorted().distinct().toArray();
    }

    /** The shortage of the customers with these numbers. */
    public static Shortage of(int... customers) {
        return new Shortage(customers);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The customers' numbers, in order. */
    public int[] customers() {
        return customers.clone();
    }
}
