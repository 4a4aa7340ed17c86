package dev.headstart.impl.location.facility.ascent;

import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** A small network for a test, as costs per unit of demand, which can be changed before it is built. */
public final class Sample {
    public final double[][] unitCosts;
    public final Site[] sites;
    public final Customer[] customers;
    public Sourcing sourcing = Sourcing.SINGLE;

    private Sample(double[][] unitCosts, double[] openingCosts) {
        this.unitCosts = unitCosts;
        sites = new Site[openingCosts.length];
        Arrays.setAll(sites, site -> Site.named("s" + site).openingCost(openingCosts[site]));
        customers = new Customer[unitCosts.length];
        Arrays.setAll(customers, customer -> Customer.named("c" + customer));
    }

    /** These costs, with a row for each customer, and unit demands. */
    public static Sample of(double[][] unitCosts, double... openingCosts) {
        return new Sample(unitCosts, openingCosts);
    }

    /** Metric costs: on a coarse grid, with many ties; in the plane; or 1 and 3, which makes the LP fractional. */
    public static Sample metric(SplittableRandom random, int siteCount, int customerCount) {
        int kind = random.nextInt(4);
        if (kind >= 2) {
            return covering(random, siteCount, customerCount);
        }
        double[][] points = new double[siteCount + customerCount][];
        Arrays.setAll(
                points,
                place -> kind == 0
                        ? new double[] {random.nextInt(4), random.nextInt(4)}
                        : new double[] {random.nextDouble(4), random.nextDouble(4)});
        double[][] costs = new double[customerCount][siteCount];
        for (int customer = 0; customer < customerCount; customer++) {
            for (int site = 0; site < siteCount; site++) {
                double across = Math.abs(points[site][0] - points[siteCount + customer][0]);
                double along = Math.abs(points[site][1] - points[siteCount + customer][1]);
                costs[customer][site] = kind == 0 ? across + along : Math.hypot(across, along);
            }
        }
        double[] openingCosts = new double[siteCount];
        int dearest = 2 << random.nextInt(5);
        Arrays.setAll(openingCosts, site -> random.nextInt(dearest));
        return new Sample(costs, openingCosts);
    }

    /** Each customer lies 1 from two or three sites and 3 from the rest. */
    public static Sample covering(SplittableRandom random, int siteCount, int customerCount) {
        double[][] costs = new double[customerCount][siteCount];
        int near = Math.min(siteCount, random.nextInt(2, 4));
        for (double[] row : costs) {
            Arrays.fill(row, 3);
            random.ints(0, siteCount).distinct().limit(near).forEach(site -> row[site] = 1);
        }
        double[] openingCosts = new double[siteCount];
        double base = random.nextInt(1, 6);
        double spread = random.nextInt(2);
        Arrays.setAll(openingCosts, site -> base + spread * random.nextDouble());
        return new Sample(costs, openingCosts);
    }

    /** Squares every cost. */
    public Sample squared() {
        for (double[] row : unitCosts) {
            Arrays.setAll(row, site -> row[site] * row[site]);
        }
        return this;
    }

    /** Gives whole demands from 0 up to this. */
    public Sample demands(SplittableRandom random, int most) {
        return customers(customer -> customer.demand(random.nextInt(8) == 0 ? 0 : random.nextInt(1, most + 1)));
    }

    /** Now and then forces a site open, or one after the first few closed. */
    public Sample statuses(SplittableRandom random, int keptUsable) {
        for (int site = 0; site < sites.length; site++) {
            int draw = random.nextInt(16);
            if (draw == 0 || (draw == 1 && site >= keptUsable)) {
                sites[site] = sites[site].status(draw == 0 ? SiteStatus.OPEN : SiteStatus.CLOSED);
            }
        }
        return this;
    }

    /** Forbids about a quarter of the pairs, and makes a few others very dear. */
    public Sample spoiled(SplittableRandom random) {
        for (double[] row : unitCosts) {
            Arrays.setAll(row, site -> switch (random.nextInt(8)) {
                case 0, 1 -> FacilityLocation.FORBIDDEN;
                case 2 -> random.nextInt(1000);
                default -> row[site];
            });
        }
        return this;
    }

    /** Splits demand among sites of these capacities. */
    public Sample capacities(double... capacities) {
        sourcing = Sourcing.SPLIT;
        Arrays.setAll(sites, site -> sites[site].capacity(capacities[site % capacities.length]));
        return this;
    }

    /** Changes every customer. */
    public Sample customers(UnaryOperator<Customer> change) {
        Arrays.setAll(customers, customer -> change.apply(customers[customer]));
        return this;
    }

    /** Changes every site. */
    public Sample sites(UnaryOperator<Site> change) {
        Arrays.setAll(sites, site -> change.apply(sites[site]));
        return this;
    }

    /** A builder with everything in it, the costs as a matrix. */
    public FacilityLocation.Builder builder() {
        double[][] costs = new double[customers.length][sites.length];
        for (int customer = 0; customer < costs.length; customer++) {
            double demand = customers[customer].demand().doubleValue();
            double[] row = unitCosts[customer];
            Arrays.setAll(costs[customer], site -> Double.isInfinite(row[site]) ? row[site] : demand * row[site]);
        }
        FacilityLocation.Builder builder =
                FacilityLocation.builder().sourcing(sourcing).serviceCosts(costs);
        Arrays.stream(sites).forEach(builder::site);
        Arrays.stream(customers).forEach(builder::customer);
        return builder;
    }

    /** The problem. */
    public FacilityLocation build() {
        return builder().build();
    }
}
