package dev.headstart.it.layers;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.profit.Customer;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Site;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Random profit problems that are small enough to try every set of sites and hubs. */
public final class TinyProfit {
    private TinyProfit() {}

    /** A problem with one level or two. */
    public static ProfitLocation random(SplittableRandom random) {
        return random(random, random.nextBoolean());
    }

    /** A problem whose profits come from distances, are all positive, are 0 or 10, or are anything. */
    public static ProfitLocation random(SplittableRandom random, boolean withHubs) {
        int style = random.nextInt(4);
        int hubs = withHubs ? random.nextInt(1, 4) : 0;
        int sites = random.nextInt(1, withHubs ? 5 : 8);
        int sameCost = random.nextInt(4) == 0 ? random.nextInt(1, 25) : -1;
        int dearest = random.nextBoolean() ? 15 : 60;
        ProfitLocation.Builder builder = ProfitLocation.builder();
        for (int place = 0; place < sites + hubs; place++) {
            Site site = Site.named("s" + place)
                    .at(position(random))
                    .openingCost(sameCost >= 0 ? sameCost : random.nextInt(6) == 0 ? 0 : random.nextInt(dearest));
            if (place < sites) {
                builder.site(site);
            } else {
                builder.hub(site);
            }
        }
        double[][][] profits = new double[random.nextInt(1, 9)][Math.max(1, hubs)][sites];
        for (int number = 0; number < profits.length; number++) {
            Customer customer =
                    Customer.named("c" + number).at(position(random)).demand(random.nextInt(7) / 2.0);
            builder.customer(style == 0 ? customer.revenue(random.nextInt(50)) : customer);
            for (double[] row : profits[number]) {
                Arrays.setAll(row, site -> switch (style) {
                    case 1 -> random.nextInt(10, 30);
                    case 2 -> random.nextInt(3) == 0 ? 10 : 0;
                    default -> random.nextInt(5) == 0 ? ProfitLocation.FORBIDDEN : random.nextInt(-50, 250) / 10.0;
                });
            }
        }
        return (style == 0 ? builder.distance(Distance.euclidean()) : builder.profits(profits)).build();
    }

    private static Position position(SplittableRandom random) {
        return Position.xy(random.nextInt(10), random.nextInt(10));
    }

    /** The greatest profit, summed exactly and rounded once. */
    public static double optimum(ProfitLocation problem) {
        return exactOptimum(problem).doubleValue();
    }

    /** The greatest profit, in exact arithmetic. */
    public static BigDecimal exactOptimum(ProfitLocation problem) {
        int sites = problem.siteCount();
        BigDecimal best = BigDecimal.ZERO;
        for (int open = 0; open < 1 << (sites + problem.hubCount()); open++) {
            BigDecimal total = BigDecimal.ZERO;
            for (int place = 0; place < sites + problem.hubCount(); place++) {
                Site site = place < sites
                        ? problem.sites().get(place)
                        : problem.hubs().get(place - sites);
                total = total.subtract(new BigDecimal((open >> place & 1) * site.openingCost()));
            }
            int openHubs = problem.hubCount() == 0 ? 1 : open >> sites;
            for (int customer = 0; customer < problem.customerCount(); customer++) {
                double most = 0;
                for (int hub = 0; openHubs >> hub != 0; hub++) {
                    for (int site = 0; site < sites; site++) {
                        if ((openHubs >> hub & open >> site & 1) == 1) {
                            most = Math.max(most, problem.profit(customer, hub, site));
                        }
                    }
                }
                total = total.add(new BigDecimal(most));
            }
            best = best.max(total);
        }
        return best;
    }
}
