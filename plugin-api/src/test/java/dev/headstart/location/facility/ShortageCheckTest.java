package dev.headstart.location.facility;

import static dev.headstart.Exact.assertRefused;
import static dev.headstart.Exact.has;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.problem.Proof;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Shortages against a look at every choice of sites. */
class ShortageCheckTest {
    private FacilityLocation problem;

    private boolean reaches(int customer, int site) {
        long capacity = problem.scaledCapacity(site);
        return TinyNetworks.status(problem, site) != SiteStatus.CLOSED
                && Double.isFinite(problem.serviceCost(customer, site))
                && (problem.scaledDemand(customer) <= capacity
                        || (problem.sourcing() == Sourcing.SPLIT && capacity > 0));
    }

    private boolean isReal(int[] customers) {
        int most = problem.maxOpen().orElse(9);
        int forced = problem.customers().stream()
                        .anyMatch(customer -> customer.fixedSite().isPresent())
                ? 1 << 1
                : 0;
        long[] counts = new long[problem.siteCount()];
        long[] demands = new long[counts.length];
        long deliveries = 0;
        long demand = 0;
        for (int customer : customers) {
            int times = problem.customers().get(customer).redundancy();
            int[] sites = IntStream.range(0, counts.length)
                    .filter(site -> reaches(customer, site))
                    .toArray();
            if (Math.min(most, sites.length) < times) {
                return true;
            }
            for (int site : sites) {
                counts[site]++;
                demands[site] = Math.min(problem.scaledCapacity(site), demands[site] + problem.scaledDemand(customer));
            }
            deliveries += times;
            demand += times * problem.scaledDemand(customer);
        }
        for (int site = 0; site < counts.length; site++) {
            forced |= TinyNetworks.status(problem, site) == SiteStatus.OPEN ? 1 << site : 0;
        }
        return !canGive(counts, deliveries, forced, most) || !canGive(demands, demand, forced, most);
    }

    private static boolean canGive(long[] amounts, long needed, int forced, int most) {
        return IntStream.range(0, 1 << amounts.length)
                .filter(open -> (open & forced) == forced && Integer.bitCount(open) <= most)
                .anyMatch(open -> IntStream.range(0, amounts.length)
                                .mapToLong(site -> has(open, site) ? amounts[site] : 0)
                                .sum()
                        >= needed);
    }

    @Test
    void aShortageIsConfirmedJustWhereNoChoiceOfSitesSuffices() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 400; trial++) {
            problem = TinyNetworks.random(random, true, true);
            int[] customers = IntStream.range(0, problem.customerCount())
                    .filter(customer -> Double.isInfinite(problem.penalty(customer)) && random.nextInt(5) > 0)
                    .toArray();
            boolean real = isReal(customers);
            for (Thresholds way : TinyNetworks.WAYS.subList(0, 2)) {
                assertThat(new ShortageCheck(problem, way)
                                .explain(Shortage.of(customers))
                                .isPresent())
                        .isEqualTo(real);
            }
            if (real) {
                assertThat(Arrays.asList(TinyNetworks.bestPlans(problem))).containsOnlyNulls();
            }
            NetworkChecker checker = new NetworkChecker(problem, TinyNetworks.WAYS.get(trial % 2));
            int[] everyone =
                    new ShortageCheck(problem, Thresholds.USUAL).ofEveryone().customers();
            assertThat(checker.firstWitness() instanceof Shortage).isEqualTo(isReal(everyone));
        }
    }

    @Test
    void suppliesThatAddUpPastALongDoNotWrapAround() {
        for (SiteStatus status : new SiteStatus[] {SiteStatus.OPEN, SiteStatus.FREE}) {
            FacilityLocation.Builder builder = FacilityLocation.builder()
                    .customer(Customer.named("c").demand(1e12))
                    .serviceCosts(new double[1][10]);
            IntStream.range(0, 10)
                    .forEach(site -> builder.site(Site.named("s" + site).status(status)));
            assertThat(new ShortageCheck(builder.build(), Thresholds.USUAL).explain(Shortage.of(0)))
                    .isEmpty();
        }
    }

    @Test
    void customersWithoutDemandCanStillNeedMoreSitesThanMayOpen() {
        double never = FacilityLocation.FORBIDDEN;
        problem = FacilityLocation.builder()
                .maxOpen(1)
                .site(Site.named("A"))
                .site(Site.named("B"))
                .customer(Customer.named("a").demand(0))
                .customer(Customer.named("b").demand(0))
                .serviceCosts(new double[][] {{0, never}, {never, 0}})
                .build();
        NetworkChecker checker = new NetworkChecker(problem, Thresholds.USUAL);
        assertThat(((Proof.Infeasible) checker.prove(checker.firstWitness())).explanation())
                .isEqualTo(
                        "The customers \"a\", \"b\" cannot all be reached from only 1 site. Maybe raise maxOpen or maxDistance, or give some of these customers a penalty.");
    }

    @Test
    void aShortageCannotCountACustomerTwiceOrOneWhoMayGoWithout() {
        problem = FacilityLocation.builder()
                .site(Site.named("A").capacity(1))
                .customer(Customer.named("must"))
                .customer(Customer.named("may").penalty(1))
                .serviceCosts(new double[2][1])
                .build();
        NetworkChecker checker = new NetworkChecker(problem, Thresholds.USUAL);
        assertThat(checker.prove(checker.firstWitness())).isInstanceOf(Proof.Bound.class);
        assertRefused(() -> checker.prove(Shortage.of(0, 0)), "suffice");
        assertRefused(() -> checker.prove(Shortage.of(0, 1)), "may go unserved");
        assertRefused(() -> checker.prove(Shortage.of(2)), "index 2");
    }
}
