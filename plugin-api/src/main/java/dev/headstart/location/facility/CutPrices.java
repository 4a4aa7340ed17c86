package dev.headstart.location.facility;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.List;

/**
 * Prices together with weighted flow-cover cuts, which see that capacity comes in whole sites. Any such witness proves
 * a bound, for a problem without redundancy.
 *
 * <p>Let a cut's customers have the demand D, and its sites at most the capacity u each. They need L = ⌈D / u⌉ such
 * sites, of which the last carries R = D − (L − 1) u. If k of the sites are open, these deliver at most D − R (L − k)
 * to those customers. The checker works out D, u, L and R for itself.
 */
public final class CutPrices implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "cut-prices";

    private static final double LIMIT = 1e200;

    /**
     * One cut.
     *
     * @param sites the numbers of its sites, none twice
     * @param customers the numbers of its customers, none twice
     * @param weight the charge for each unit that these sites deliver to these customers; not negative
     */
    public record Cut(List<Integer> sites, List<Integer> customers, double weight) {
        /** Copies the lists, and refuses a weight that is negative or too large. */
        public Cut {
            sites = List.copyOf(sites);
            customers = List.copyOf(customers);
            if (!(weight >= 0 && weight <= LIMIT)) {
                throw new InvalidInputException("The weight of a cut of the witness is " + weight
                        + ", but must lie between 0 and the limit of 1e200.");
            }
        }
    }

    private final Prices prices;
    private final List<Cut> cuts;

    private CutPrices(Prices prices, List<Cut> cuts) {
        this.prices = prices;
        this.cuts = List.copyOf(cuts);
    }

    /** The customers' prices with these cuts. A price for open sites plays no part. */
    public static CutPrices of(Prices prices, List<Cut> cuts) {
        return new CutPrices(prices, cuts);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The customers' prices. */
    public Prices prices() {
        return prices;
    }

    /** The cuts. */
    public List<Cut> cuts() {
        return cuts;
    }
}
