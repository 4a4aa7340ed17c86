package dev.headstart.location.facility;

import static dev.headstart.Exact.assertJustBelow;
import static dev.headstart.Exact.assertRefused;
import static dev.headstart.Exact.exact;
import static dev.headstart.Exact.least;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.internal.DirectedSum;
import dev.headstart.location.facility.CutPrices.Cut;
import dev.headstart.location.facility.TinyNetworks.Offer;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Cuts and cover logs against their definitions in exact arithmetic, and against the best plan. */
class CoverCheckTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private FacilityLocation problem;

    private static BigDecimal times(BigDecimal factor, long quantity) {
        return factor.multiply(BigDecimal.valueOf(quantity));
    }

    private BigDecimal counted(int site, BigDecimal balance) {
        return switch (TinyNetworks.status(problem, site)) {
            case OPEN -> balance;
            case CLOSED -> ZERO;
            case FREE -> balance.min(ZERO);
        };
    }

    private double bound(Witness witness) {
        return NetworkChecker.bound(problem, TinyNetworks.range(problem, Thresholds.USUAL), witness);
    }

    private void assertProves(Witness witness, BigDecimal truth) {
        assertJustBelow(bound(witness), truth.max(ZERO), 1e-11);
        for (BigDecimal plan : TinyNetworks.bestPlans(problem)) {
            assertThat(least(plan, truth)).isEqualByComparingTo(truth);
        }
    }

    private List<Integer> some(int count) {
        return IntStream.range(0, count)
                .filter(index -> random.nextInt(4) > 0)
                .boxed()
                .toList();
    }

    @Test
    void cutsProveTheValueOfTheirRelaxation() {
        for (int trial = 0; trial < 200; trial++) {
            problem = TinyNetworks.random(random, trial % 3 == 0, false);
            Prices prices = TinyNetworks.prices(random, problem);
            List<Cut> cuts = new ArrayList<>();
            BigDecimal truth = ZERO;
            List<BigDecimal> refunds = new ArrayList<>();
            for (int index = 0; index < 2; index++) {
                Cut cut = new Cut(some(problem.siteCount()), some(problem.customerCount()), random.nextDouble(2));
                long demand = cut.customers().stream()
                        .mapToLong(problem::scaledDemand)
                        .sum();
                long size = cut.sites().stream()
                        .mapToLong(problem::scaledCapacity)
                        .max()
                        .orElse(0);
                if (demand == 0 || size == 0) {
                    assertRefused(() -> bound(CutPrices.of(prices, List.of(cut))), "is empty");
                    continue;
                }
                long needed = demand / size + Long.signum(demand % size);
                long last = demand - (needed - 1) * size;
                cuts.add(cut);
                refunds.add(times(exact(cut.weight() / 1e6), last));
                truth = truth.add(times(exact(cut.weight() / 1e6), last * needed - demand));
            }
            for (int customer = 0; customer < problem.customerCount(); customer++) {
                truth = truth.add(exact(Math.min(prices.price(customer), problem.penalty(customer))));
            }
            for (int site = 0; site < problem.siteCount(); site++) {
                BigDecimal balance = exact(problem.openingCost(site)).subtract(earnings(site, prices, cuts));
                for (int index = 0; index < cuts.size(); index++) {
                    balance = balance.subtract(cuts.get(index).sites().contains(site) ? refunds.get(index) : ZERO);
                }
                truth = truth.add(counted(site, balance));
            }
            assertProves(CutPrices.of(prices, cuts), truth);
        }
    }

    private BigDecimal earnings(int site, Prices prices, List<Cut> cuts) {
        List<Offer> offers = new ArrayList<>();
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            BigDecimal profit =
                    exact(prices.price(customer)).subtract(exact(Math.min(99, problem.serviceCost(customer, site))));
            for (Cut cut : cuts) {
                if (cut.sites().contains(site) && cut.customers().contains(customer)) {
                    profit = profit.subtract(times(exact(cut.weight() / 1e6), problem.scaledDemand(customer)));
                }
            }
            offers.add(new Offer(profit, problem.scaledDemand(customer)));
        }
        return TinyNetworks.inParts(offers, problem.scaledCapacity(site));
    }

    /** Books every group at every rise. Sites are numbered first, then the customers. */
    private final class Replay {
        final int sites = problem.siteCount();
        final int[] groups = IntStream.range(0, sites + problem.customerCount()).toArray();
        final boolean[] opened = new boolean[sites];
        final BigDecimal[] paid = zeros(sites);
        final BigDecimal[][] charged = new BigDecimal[problem.customerCount()][];
        BigDecimal price = ZERO;
        BigDecimal total = ZERO;

        Replay() {
            Arrays.setAll(charged, customer -> zeros(sites));
        }

        private static BigDecimal[] zeros(int count) {
            return IntStream.range(0, count).mapToObj(index -> ZERO).toArray(BigDecimal[]::new);
        }

        void take(CoverLog.Entry entry) {
            BigDecimal rise = exact(entry.price() / 1e6).subtract(price);
            price = price.add(rise);
            long[] shortfalls = new long[groups.length];
            for (int place = 0; place < groups.length; place++) {
                shortfalls[groups[place]] += place >= sites
                        ? problem.scaledDemand(place - sites)
                        : opened[place] ? -Math.min(1L << 40, problem.scaledCapacity(place)) : 0;
            }
            total = total.add(times(
                    rise, Arrays.stream(shortfalls).filter(amount -> amount > 0).sum()));
            for (int site = 0; site < sites; site++) {
                long counts = Math.min(problem.scaledCapacity(site), Math.max(0, shortfalls[groups[site]]));
                paid[site] = paid[site].add(times(rise, opened[site] ? 0 : counts));
                for (int customer = 0; customer < charged.length; customer++) {
                    charged[customer][site] =
                            groups[site] == groups[sites + customer] ? charged[customer][site] : price;
                }
            }
            int from = groups[entry.site()];
            int to = entry.customer() == CoverLog.OPENS ? from : groups[sites + entry.customer()];
            Arrays.setAll(groups, place -> groups[place] == from ? to : groups[place]);
            opened[entry.site()] |= entry.customer() == CoverLog.OPENS;
        }

        BigDecimal bound() {
            BigDecimal bound = total;
            for (int customer = 0; customer < charged.length; customer++) {
                BigDecimal excess = excess(customer, price, problem.penalty(customer));
                for (int site = 0; site < sites; site++) {
                    if (TinyNetworks.status(problem, site) != SiteStatus.CLOSED && problem.scaledCapacity(site) > 0) {
                        excess = excess.max(
                                excess(customer, charged[customer][site], problem.serviceCost(customer, site)));
                    }
                }
                bound = bound.subtract(excess);
            }
            for (int site = 0; site < sites; site++) {
                bound = bound.add(counted(site, exact(problem.openingCost(site)).subtract(paid[site])));
            }
            return bound;
        }

        private BigDecimal excess(int customer, BigDecimal rate, double cost) {
            return times(rate, problem.scaledDemand(customer))
                    .subtract(exact(Math.min(1e9, cost)))
                    .max(ZERO);
        }
    }

    @Test
    void aLogProvesItsShortfallsLessWhatItOverpays() {
        for (int trial = 0; trial < 250; trial++) {
            problem = TinyNetworks.random(random, trial % 3 == 0, false);
            Replay replay = new Replay();
            List<CoverLog.Entry> entries = new ArrayList<>();
            double price = 0;
            for (int index = random.nextInt(12); index > 0; index--) {
                price += random.nextInt(3) * (trial % 3 == 0 ? 1 : random.nextDouble());
                entries.add(new CoverLog.Entry(
                        price, random.nextInt(problem.siteCount()), random.nextInt(-1, problem.customerCount())));
                replay.take(entries.get(entries.size() - 1));
            }
            assertProves(CoverLog.of(entries), replay.bound());
        }
    }

    private static FacilityLocation pair(Customer customer, double cost) {
        return FacilityLocation.builder()
                .site(Site.named("A"))
                .customer(customer)
                .serviceCosts(new double[][] {{cost}})
                .build();
    }

    @Test
    void aLogThatOverchargesByLessThanTheLastDigitIsCaught() {
        for (int trial = 0; trial < 200; trial++) {
            long demand = random.nextLong(1L << 59);
            double price = random.nextDouble(1e6);
            double cost = Math.nextDown(price / 1e6 * demand) + trial % 3 * Math.ulp(price / 1e6 * demand);
            problem = pair(Customer.named("c").demand(BigDecimal.valueOf(demand, 6)), cost);
            BigDecimal truth = times(exact(price / 1e6), demand).min(exact(cost));
            assertJustBelow(bound(CoverLog.of(List.of(new CoverLog.Entry(price, 0, 0)))), truth, 1e-15 * cost);
            DirectedSum sum = new DirectedSum();
            CutCheck.addProduct(sum, 1, demand);
            assertThat(sum.add(-(double) demand).nearest()).isEqualTo((double) (demand - (long) (double) demand));
        }
    }

    @Test
    void capacitiesThatAddUpPastALongLeaveNoShortfall() {
        FacilityLocation.Builder builder = FacilityLocation.builder().customer(Customer.named("c"));
        List<CoverLog.Entry> links = new ArrayList<>();
        List<CoverLog.Entry> openings = new ArrayList<>();
        for (int site = 0; site < 10; site++) {
            builder.site(Site.named("s" + site));
            links.add(new CoverLog.Entry(0, site, 0));
            openings.add(new CoverLog.Entry(0, site, CoverLog.OPENS));
        }
        problem = builder.serviceCosts(new double[1][10]).build();
        for (boolean linksFirst : new boolean[] {true, false}) {
            List<CoverLog.Entry> entries = new ArrayList<>(links);
            entries.addAll(linksFirst ? links.size() : 0, openings);
            entries.add(new CoverLog.Entry(1, 0, 0));
            assertThat(bound(CoverLog.of(entries))).isZero();
        }
    }

    @Test
    void cutsAndLogsGiveBoundsForASiteToo() {
        problem = pair(Customer.named("c"), 1.5);
        for (Witness witness :
                List.of(CutPrices.of(Prices.of(new double[] {1.5}), List.of()), CoverLog.of(List.of()))) {
            assertThat(SiteBounds.of(problem, witness).ifOpen("A")).isEqualTo(1.5);
        }
        problem = pair(Customer.named("c"), FacilityLocation.FORBIDDEN);
        assertThat(SiteBounds.of(problem, CoverLog.of(List.of())).ifClosed("A")).isInfinite();
        assertRefused(() -> bound(() -> "tolls"), "\"tolls\"");
    }

    @Test
    void cutsAndLogsThatDoNotFitAreRefused() {
        problem = pair(Customer.named("c"), 1);
        Prices prices = Prices.of(new double[1]);
        for (List<Integer> members : List.of(List.of(-1), List.of(1), List.of(0, 0))) {
            assertRefused(() -> bound(CutPrices.of(prices, List.of(new Cut(members, List.of(0), 1)))), "the site");
            assertRefused(() -> bound(CutPrices.of(prices, List.of(new Cut(List.of(0), members, 1)))), "the customer");
        }
        assertRefused(() -> bound(CutPrices.of(Prices.of(new double[2]), List.of())), "2 prices");
        for (int[] pair : new int[][] {{-1, 0}, {1, 0}, {0, -2}, {0, 1}}) {
            assertRefused(() -> bound(CoverLog.of(List.of(new CoverLog.Entry(1, pair[0], pair[1])))), "does not have");
        }
        for (double amount : new double[] {-1e-9, 2e200, Double.NaN}) {
            assertRefused(() -> new Cut(List.of(0), List.of(0), amount), "weight");
            assertRefused(() -> CoverLog.of(List.of(new CoverLog.Entry(amount, 0, 0))), "Entry 1");
        }
        assertRefused(() -> CoverLog.of(List.of(new CoverLog.Entry(2, 0, 0), new CoverLog.Entry(1, 0, 0))), "Entry 2");
        problem = pair(Customer.named("c").redundancy(2), 1);
        assertRefused(() -> bound(CutPrices.of(prices, List.of())), "no redundancy");
        assertRefused(() -> bound(CoverLog.of(List.of())), "no redundancy");
    }
}
