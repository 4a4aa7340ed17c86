package dev.headstart.impl.location.facility.metric;

import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A network as the theorems see it: customers with positive weights, whose costs count per unit of weight.
 *
 * <p>Two kinds of customer are left out, which keeps every factor. One with a fixed site adds a constant and forces
 * that site open. One without demand that costs nothing anywhere is content with any open site, provided that the
 * others need as many. A site that must open adds a constant too, and so counts as free.
 */
public final class UnitCosts {
    private final FacilityLocation problem;
    private final boolean[] bids;
    private final int[] bidders;
    private final double[] weights;
    private final boolean[] mustOpen;
    private final double[] openingCosts;
    private final int[] sites;

    private UnitCosts(FacilityLocation problem) {
        this.problem = problem;
        mustOpen = new boolean[problem.siteCount()];
        openingCosts = new double[problem.siteCount()];
        for (int site = 0; site < openingCosts.length; site++) {
            SiteStatus status = problem.sites().get(site).status();
            openingCosts[site] = status == SiteStatus.CLOSED ? Double.POSITIVE_INFINITY : problem.openingCost(site);
            if (status == SiteStatus.OPEN) {
                force(site);
            }
        }
        sites = IntStream.range(0, openingCosts.length).filter(this::mayOpen).toArray();
        bids = new boolean[problem.customerCount()];
        weights = new double[bids.length];
        for (int customer = 0; customer < bids.length; customer++) {
            weights[customer] = Quantities.toDouble(scaledWeight(customer));
            String fixedSite = problem.customers().get(customer).fixedSite().orElse(null);
            if (fixedSite != null) {
                force(problem.siteIndex(fixedSite));
            } else {
                bids[customer] = !isIndifferent(customer);
            }
        }
        bidders = IntStream.range(0, bids.length).filter(this::bids).toArray();
    }

    /** The solve's one view of its problem. */
    public static UnitCosts of(FacilityLocation problem, Context context) {
        return context.shared(UnitCosts.class, () -> new UnitCosts(problem));
    }

    private void force(int site) {
        if (mayOpen(site)) {
            mustOpen[site] = true;
            openingCosts[site] = 0;
        }
    }

    private boolean isIndifferent(int customer) {
        if (problem.scaledDemand(customer) > 0) {
            return false;
        }
        for (int site : sites) {
            if (problem.serviceCost(customer, site) > 0) {
                return false;
            }
        }
        return true;
    }

    /** The problem. */
    public FacilityLocation problem() {
        return problem;
    }

    /** Whether a customer takes part in the choice of sites. */
    public boolean bids(int customer) {
        return bids[customer];
    }

    /** The customers who take part. Not to be changed. */
    public int[] bidders() {
        return bidders;
    }

    /** The customers who are content with any open sites. */
    public IntStream indifferent() {
        return IntStream.range(0, bids.length)
                .filter(customer -> !bids[customer]
                        && problem.customers().get(customer).fixedSite().isEmpty());
    }

    /** A customer's demand, or 1 if it has none. */
    public double weight(int customer) {
        return weights[customer];
    }

    /** The same in the form of {@link Quantities}. */
    public long scaledWeight(int customer) {
        long demand = problem.scaledDemand(customer);
        return demand > 0 ? demand : Quantities.ONE;
    }

    /** The cost of a pair for each unit of weight. */
    public double unitCost(int customer, int site) {
        return problem.serviceCost(customer, site) / weights[customer];
    }

    /** How many sites must serve a customer. */
    public int redundancy(int customer) {
        return problem.customers().get(customer).redundancy();
    }

    /** The sites that may open. Not to be changed. */
    public int[] sites() {
        return sites;
    }

    /** Whether a site is not forced closed. */
    public boolean mayOpen(int site) {
        return openingCosts[site] < Double.POSITIVE_INFINITY;
    }

    /** Whether a site is forced open, by its status or by a customer who is fixed to it. */
    public boolean mustOpen(int site) {
        return mustOpen[site];
    }

    /** What the choice to open a site costs: nothing if it must open, and infinitely much if it may not. */
    public double openingCost(int site) {
        return openingCosts[site];
    }

    /** Prices for a witness that charge what those who do not bid make certain. The bidders' are 0, to be replaced. */
    public double[] startingPrices() {
        double[] prices = new double[bids.length];
        boolean[] charged = new boolean[mustOpen.length];
        int neediest = -1;
        for (int customer = 0; customer < prices.length; customer++) {
            String fixedSite = problem.customers().get(customer).fixedSite().orElse(null);
            if (fixedSite != null) {
                int site = problem.siteIndex(fixedSite);
                boolean isPaidFor = charged[site] || problem.sites().get(site).status() == SiteStatus.OPEN;
                double price = problem.serviceCost(customer, site) + (isPaidFor ? 0 : problem.openingCost(site));
                prices[customer] = price < FacilityLocation.FORBIDDEN ? price : 0;
                charged[site] = true;
            } else if (neediest < 0 || redundancy(customer) > redundancy(neediest)) {
                neediest = customer;
            }
        }
        if (bidders.length == 0 && neediest >= 0 && redundancy(neediest) <= sites.length) {
            // With nobody to bid, the cheapest sites must still open.
            double[] rising = openingCosts.clone();
            Arrays.sort(rising);
            prices[neediest] = rising[redundancy(neediest) - 1];
        }
        return prices;
    }
}
