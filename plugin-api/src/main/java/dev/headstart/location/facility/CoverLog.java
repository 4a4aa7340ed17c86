package dev.headstart.location.facility;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.List;

/**
 * The history of a price per unit that rises from 0 for all customers. Any such log proves a bound, for a problem
 * without redundancy.
 *
 * <p>Customers start in groups of one. A link joins a customer's group with a site, and with the group that the site
 * already has. A group's shortfall is its demand less the capacity of its sites that the log has opened. It must come
 * from outside the group or from the group's other sites, so the shortfalls, summed over the rise of the price, bound
 * the cost. What the log overpays for a site or a pair is taken off. Carnes and Shmoys (2008); Blanco (2012), 4.2.
 */
public final class CoverLog implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "cover-log";

    /** The customer of an entry that opens its site. */
    public static final int OPENS = -1;

    private static final double LIMIT = 1e200;

    /**
     * One event.
     *
     * @param price the price per unit at which it happens
     * @param site the number of a site
     * @param customer the number of the customer who is linked to the site, or {@link #OPENS}
     */
    public record Entry(double price, int site, int customer) {}

    private final List<Entry> entries;

    private CoverLog(List<Entry> entries) {
        this.entries = List.copyOf(entries);
        double price = 0;
        for (int index = 0; index < this.entries.size(); index++) {
            double next = this.entries.get(index).price();
            if (!(next >= price && next <= LIMIT)) {
                throw new InvalidInputException("Entry " + (index + 1) + " of the witness has the price " + next
                        + ", but prices must rise from 0 and stay within the limit of 1e200.");
            }
            price = next;
        }
    }

    /** A log whose prices never fall. The price stops at the last entry's. */
    public static CoverLog of(List<Entry> entries) {
        return new CoverLog(entries);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The events, in order. */
    public List<Entry> entries() {
        return entries;
    }
}
