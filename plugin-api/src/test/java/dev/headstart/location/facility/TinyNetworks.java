package dev.headstart.location.facility;

import static dev.headstart.Exact.exact;
import static dev.headstart.Exact.has;
import static dev.headstart.Exact.least;
import static dev.headstart.Exact.plus;

import dev.headstart.Exact;
import dev.headstart.internal.Effort;
import dev.headstart.internal.Threads;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Networks with every rule in play, small enough to try all plans. */
final class TinyNetworks {
    /** Each way of the checker: with pairs stored, indexed, worked out on demand, and both of the last. */
    static final List<Thresholds> WAYS = List.of(
            Thresholds.USUAL,
            new Thresholds(0, 100, Effort.MOST_STEPS),
            new Thresholds(100, 2, Effort.MOST_STEPS),
            new Thresholds(0, 0, Effort.MOST_STEPS));

    record Offer(BigDecimal profit, long weight) {}

    private TinyNetworks() {}

    /** With whole numbers, there are ties and every cost is even. */
    static FacilityLocation random(SplittableRandom random, boolean whole, boolean redundant) {
        Sourcing sourcing = random.nextInt(3) == 0 ? Sourcing.SPLIT : Sourcing.SINGLE;
        FacilityLocation.Builder builder =
                FacilityLocation.builder().sourcing(sourcing).distance(Distance.euclidean());
        int sites = random.nextInt(2, 5);
        boolean capacitated = random.nextInt(4) > 0;
        for (int index = 0; index < sites; index++) {
            Site site = Site.named("s" + index)
                    .at(Position.xy(number(random, whole, 8), 0))
                    .openingCost(number(random, whole, 20))
                    .handlingCost(random.nextInt(3) == 0 ? number(random, whole, 4) : 0)
                    .status(random.nextInt(4) == 0 ? SiteStatus.values()[random.nextInt(3)] : SiteStatus.FREE);
            builder.site(capacitated && random.nextInt(5) > 0 ? site.capacity(random.nextInt(8)) : site);
        }
        for (int index = random.nextInt(4); index >= 0; index--) {
            Customer customer = Customer.named("c" + index)
                    .at(Position.xy(number(random, whole, 8), 0))
                    .demand(random.nextInt(5) * (whole ? 1 : 0.999999));
            builder.customer(
                    switch (random.nextInt(10)) {
                        case 0, 1 -> customer.penalty(number(random, whole, 30));
                        case 2 -> customer.fixedSite("s1");
                        case 3, 4 -> customer.redundancy(redundant && sourcing == Sourcing.SINGLE ? 2 : 1);
                        default -> customer;
                    });
            Lane lane = Lane.between("s" + random.nextInt(sites), customer.id());
            if (random.nextInt(3) == 0) {
                builder.lane(random.nextBoolean() ? lane.forbidden() : lane.tariff(number(random, whole, 16)));
            }
        }
        builder = random.nextInt(3) == 0 ? builder.maxOpen(random.nextInt(1, 4)) : builder;
        return (random.nextInt(5) == 0 ? builder.maxDistance(whole ? 4 * random.nextInt(2) : 4) : builder).build();
    }

    static double number(SplittableRandom random, boolean whole, int limit) {
        return whole ? 2 * random.nextInt(limit / 2) : random.nextDouble(limit);
    }

    static Prices prices(SplittableRandom random, FacilityLocation problem) {
        boolean whole = random.nextInt(3) == 0;
        double[] prices = random.doubles(problem.customerCount(), -2, 25)
                .map(price -> whole ? Math.rint(price) : price)
                .toArray();
        return Prices.of(prices, number(random, whole, 4));
    }

    static CostRange range(FacilityLocation problem, Thresholds way) {
        return new CostRange(problem, Threads.NONE, way);
    }

    static SiteStatus status(FacilityLocation problem, int site) {
        return problem.sites().get(site).status();
    }

    static boolean isAllowed(FacilityLocation problem, int open) {
        boolean allowed = Integer.bitCount(open) <= problem.maxOpen().orElse(Integer.MAX_VALUE);
        for (int site = 0; site < problem.siteCount(); site++) {
            allowed &= status(problem, site) != (has(open, site) ? SiteStatus.CLOSED : SiteStatus.OPEN);
        }
        return allowed;
    }

    /** For each set of open sites, the cost of the best plan that splits nobody. */
    static BigDecimal[] bestPlans(FacilityLocation problem) {
        BigDecimal[] best = new BigDecimal[1 << problem.siteCount()];
        for (int open = 0; open < best.length; open++) {
            best[open] = isAllowed(problem, open) ? bestService(problem, open, 0, new long[4]) : null;
            for (int site = 0; site < problem.siteCount(); site++) {
                best[open] = plus(best[open], exact(has(open, site) ? problem.openingCost(site) : 0));
            }
        }
        return best;
    }

    private static BigDecimal bestService(FacilityLocation problem, int open, int customer, long[] loads) {
        if (customer == problem.customerCount()) {
            return BigDecimal.ZERO;
        }
        BigDecimal best = exact(problem.penalty(customer));
        best = best == null ? null : plus(best, bestService(problem, open, customer + 1, loads));
        for (int used = open; used > 0; used = used - 1 & open) {
            if (Integer.bitCount(used) == problem.customers().get(customer).redundancy()) {
                long[] next = loads.clone();
                BigDecimal cost = BigDecimal.ZERO;
                for (int site = 0; site < problem.siteCount(); site++) {
                    if (has(used, site)) {
                        next[site] += problem.scaledDemand(customer);
                        boolean fits = next[site] <= problem.scaledCapacity(site);
                        cost = fits ? plus(cost, exact(problem.serviceCost(customer, site))) : null;
                    }
                }
                best = cost == null ? best : least(best, plus(cost, bestService(problem, open, customer + 1, next)));
            }
        }
        return best;
    }

    /** The most profit within the room, where offers may be taken in part. */
    static BigDecimal inParts(List<Offer> offers, long room) {
        List<Offer> sorted = new ArrayList<>(offers);
        sorted.removeIf(offer -> offer.profit().signum() <= 0);
        Comparator<Offer> byDensity = (first, second) -> first.profit()
                .multiply(BigDecimal.valueOf(second.weight()))
                .compareTo(second.profit().multiply(BigDecimal.valueOf(first.weight())));
        if (sorted.stream().mapToLong(Offer::weight).sum() > room) {
            sorted.sort(byDensity.reversed());
        }
        BigDecimal total = BigDecimal.ZERO;
        for (Offer offer : sorted) {
            if (offer.weight() > room) {
                BigDecimal part = offer.profit().multiply(BigDecimal.valueOf(room));
                return total.add(part.divide(BigDecimal.valueOf(offer.weight()), Exact.DIGITS));
            }
            room -= offer.weight();
            total = total.add(offer.profit());
        }
        return total;
    }
}
