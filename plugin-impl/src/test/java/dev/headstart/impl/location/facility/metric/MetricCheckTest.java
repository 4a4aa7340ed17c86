package dev.headstart.impl.location.facility.metric;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.impl.location.facility.ascent.PlainContext;
import dev.headstart.impl.location.facility.ascent.Sample;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Commodity;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Lane;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class MetricCheckTest {
    private static final Promise PLAIN = Promise.factor(1, "plain");
    private static final Promise SQUARED = Promise.factor(2, "squared");

    private static Promise verdict(FacilityLocation problem) {
        return MetricCheck.of(problem, new PlainContext()).ifMetric(PLAIN, SQUARED);
    }

    /** The definition, over all pairs of customers and pairs of sites. */
    private static boolean isMetric(double[][] costs, UnaryOperator<Double> root) {
        for (double[] first : costs) {
            for (double[] second : costs) {
                for (int site = 0; site < first.length; site++) {
                    for (int via = 0; via < first.length; via++) {
                        double round = root.apply(first[via]) + root.apply(second[via]) + root.apply(second[site]);
                        if (root.apply(first[site]) > round + 1e-9) {
                            return false;
                        }
                    }
                }
            }
        }
        return true;
    }

    @Test
    void agreesWithTheDefinition() {
        int[] seen = new int[3];
        for (int seed = 0; seed < 1500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = Sample.metric(random, random.nextInt(1, 7), random.nextInt(1, 7))
                    .customers(customer -> customer.demand(random.nextInt(1, 100) / 7.0));
            sample = seed % 3 == 0 ? sample.squared() : sample;
            double[] row = sample.unitCosts[random.nextInt(sample.unitCosts.length)];
            row[random.nextInt(row.length)] = seed % 7 == 0 ? FacilityLocation.FORBIDDEN : random.nextInt(12);

            Promise verdict = verdict(sample.build());

            int expected =
                    isMetric(sample.unitCosts, cost -> cost) ? 1 : isMetric(sample.unitCosts, Math::sqrt) ? 2 : 0;
            assertThat(verdict.obstacle().isPresent() ? 0 : (int) verdict.factor())
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            seen[expected]++;
        }
        assertThat(Arrays.stream(seen).min().orElseThrow()).isGreaterThan(100);
    }

    private static Sample line(int siteCount, int customerCount) {
        double[][] costs = new double[customerCount][siteCount];
        for (int customer = 0; customer < customerCount; customer++) {
            double x = 0.1 * customer;
            Arrays.setAll(costs[customer], site -> Math.abs(0.1 * site - x));
        }
        return Sample.of(costs, new double[siteCount]);
    }

    @Test
    void findsOneSlightlyDearPairThatTheSampleMisses() {
        for (Sample sample : List.of(line(130, 400), line(400, 130))) {
            assertThat(verdict(sample.build())).isSameAs(PLAIN);
            sample.unitCosts[129][3] *= 1 + 1e-10;

            Promise verdict = MetricCheck.of(sample.build(), new PlainContext()).ifMetric(PLAIN);

            assertThat(verdict.obstacle().orElseThrow()).contains("serving customer \"c129\" from site \"s3\"");
        }
    }

    @Test
    void namesTheWayRoundPerUnitOfDemand() {
        Sample sample = Sample.of(new double[][] {{1, 50}, {1, 2}}, 1, 1).customers(customer -> customer.demand(3));

        assertThat(verdict(sample.build()).obstacle())
                .contains("The costs break the triangle inequality: serving customer \"c0\" from site \"s1\" costs 50"
                        + " per unit, but the way round over customer \"c1\" and site \"s0\" costs 4 per unit.");
    }

    @Test
    void leavesOutClosedSitesAndCustomersWhoHaveNoChoiceToMake() {
        Sample sample = Sample.of(new double[][] {{1, 2, 90}, {2, 1, 1}, {0, 0, 0}, {90, 0, 0}}, 1, 1, 1);
        sample.sites[2] = sample.sites[2].status(SiteStatus.CLOSED);
        sample.customers[2] = sample.customers[2].demand(0);
        sample.customers[3] = sample.customers[3].fixedSite("s0");

        assertThat(verdict(sample.build())).isSameAs(PLAIN);
    }

    @Test
    void aCustomerWithCostsButNoDemandIsChecked() {
        FacilityLocation.Builder builder = Sample.of(new double[2][2], 1, 1)
                .customers(customer -> customer.demand(0))
                .builder();

        assertThat(verdict(builder.serviceCosts(new double[][] {{1, 50}, {1, 2}})
                                .build())
                        .obstacle())
                .isPresent();
    }

    private static FacilityLocation.Builder road(Distance distance) {
        return FacilityLocation.builder()
                .distance(distance)
                .commodity(Commodity.named("air").atRate(0.001))
                .site(Site.named("west").at(Position.xy(0, 0)).handlingCost(7))
                .site(Site.named("east").at(Position.xy(100, 0)))
                .customer(Customer.named("near").at(Position.xy(1, 0)))
                .customer(Customer.named("middle").at(Position.xy(50, 0)));
    }

    @Test
    void rulesOnTopOfCoordinatesDoNotSlipThrough() {
        Distance plane = Distance.euclidean();
        assertThat(verdict(road(plane).build())).isSameAs(PLAIN);
        assertThat(verdict(road(plane).maxDistance(99).build())).isSameAs(PLAIN);
        assertThat(verdict(road(Distance.squaredEuclidean()).build())).isSameAs(SQUARED);
        assertThat(verdict(road(plane).maxDistance(98).build()).obstacle().orElseThrow())
                .contains("site \"east\" may not serve customer \"near\"");
        assertThat(verdict(road(plane)
                                .lane(Lane.between("east", "near").forbidden())
                                .build())
                        .obstacle())
                .isPresent();
        assertThat(verdict(road(plane)
                                .lane(Lane.between("east", "near").tariff(1e4))
                                .build())
                        .obstacle())
                .isPresent();
        Customer light = Customer.named("light").at(Position.xy(50, 0)).commodity("air");
        assertThat(verdict(road(plane).customer(light).build()).obstacle()).isPresent();
    }

    @Test
    void givesUpAfterAFifthOfTheTime() {
        Context ticking = new PlainContext() {
            private long millis = 1000;

            @Override
            public Optional<Duration> timeLeft() {
                assertThat(millis).isGreaterThan(400);
                return Optional.of(Duration.ofMillis(millis -= 110));
            }
        };

        Promise verdict = MetricCheck.of(line(500, 500).build(), ticking).ifMetric(PLAIN, SQUARED);

        assertThat(verdict.obstacle().orElseThrow()).contains("not checked", "for lack of time");
    }
}
