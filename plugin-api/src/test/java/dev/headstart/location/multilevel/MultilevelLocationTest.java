package dev.headstart.location.multilevel;

import static dev.headstart.Exact.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.problem.Proof;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the checker takes on trust from a problem and a plan. */
class MultilevelLocationTest {

    private static final Level PLANTS = level("plants", "P", "Q");
    private static final Level DEPOTS = level("depots", "D");
    private static final double[][] TRANSFERS = {{2, 4}};

    private static Level level(String id, String... sites) {
        return Level.named(id)
                .sites(Arrays.stream(sites)
                        .map(site -> Site.named(site).openingCost(10).softCapacity(5))
                        .toList());
    }

    private static MultilevelLocation.Builder network(Level plants, double[][] transfers, String... customers) {
        MultilevelLocation.Builder builder =
                MultilevelLocation.builder().level(plants).level(DEPOTS.transferCosts(transfers));
        List.of(customers).forEach(id -> builder.customer(Customer.named(id).penalty(100)));
        return builder.serviceCosts(new double[customers.length][1]);
    }

    @Test
    void aPlanForAnotherProblemIsMatchedByIds() {
        MultilevelLocation problem = network(PLANTS, TRANSFERS, "a", "b").build();
        Routing plan = Routing.builder(problem)
                .open("Q", 2)
                .open("D")
                .route("b", List.of("Q", "D"))
                .build();
        for (MultilevelLocation other : List.of(
                problem,
                network(PLANTS, TRANSFERS, "b", "a").build(),
                network(level("plants", "Q", "P"), new double[][] {{4, 2}}, "a", "b")
                        .build())) {
            Routing moved = plan.on(other);
            assertThat(new RoutingChecker(other).evaluate(plan).cost()).isEqualTo(30 + 4 + 100);
            assertThat(moved.siteOf(other.customerIndex("b"), 0)).isEqualTo(other.siteIndex("Q"));
            assertThat(moved.openSites()).containsExactly("Q", "D");
        }
        MultilevelLocation regrouped = MultilevelLocation.builder()
                .level(level("plants", "P"))
                .level(level("depots", "Q", "D").transferCosts(new double[2][1]))
                .customer(Customer.named("a"))
                .customer(Customer.named("b"))
                .serviceCosts(new double[2][2])
                .build();
        assertRefused(() -> plan.on(regrouped), "one site of each level");
        RoutingChecker checker = new RoutingChecker(problem);
        assertThat(checker.prove(checker.firstWitness())).isEqualTo(new Proof.Bound(4));
    }

    @Test
    void aRouteHasOneSiteOfEachLevelAndASiteNoNegativeCopies() {
        Routing.Builder plan = Routing.builder(network(PLANTS, TRANSFERS, "a").build());
        for (int[] route : new int[][] {{0}, {0, 2, 2}, {2, 2}, {0, 1}, {-1, 2}, {0, 3}}) {
            assertRefused(() -> plan.route(0, route), "one site of each level");
        }
        assertRefused(() -> plan.route(0, 0, 2).route(0, 1, 2), "two routes");
        assertRefused(() -> plan.open(0, -1), "must not be negative");
    }

    @Test
    void costsAndQuantitiesThatTheBoundsDoNotCoverAreRefused() {
        for (double[][] rows : new double[][][] {{{1, -1}}, {{Double.NaN, 1}}, {{1, 2, 3}}, {{1, 2}, {3, 4}}}) {
            assertRefused(() -> network(PLANTS, rows, "a").build(), "transferCosts");
        }
        assertRefused(
                () -> network(PLANTS, TRANSFERS, "a")
                        .serviceCosts(new double[][] {{-1}})
                        .build(),
                "negative");
        assertRefused(
                () -> network(PLANTS, TRANSFERS, "a")
                        .customer(Customer.named("b").demand(1e12))
                        .build(),
                "total demand");
        assertRefused(() -> Site.named("P").softCapacity(0), "above zero");
        assertRefused(() -> network(PLANTS, TRANSFERS).build(), "customers is empty");
        assertRefused(() -> network(level("plants"), TRANSFERS, "a").build(), "is empty");
        assertRefused(
                () -> network(PLANTS, TRANSFERS, "a")
                        .level(level("plants", "R"))
                        .build(),
                "is repeated");
    }

    @Test
    void costsCannotBeChangedOnceTheyAreChecked() {
        double[][] transfers = {{2, 4}};
        double[][] services = {{1}};
        MultilevelLocation problem =
                network(PLANTS, transfers, "a").serviceCosts(services).build();
        transfers[0][0] = -1;
        services[0][0] = -1;
        assertThat(List.of(problem.transferCost(0, 2), problem.serviceCost(0, 2)))
                .containsExactly(2.0, 1.0);
    }

    @Test
    void eachLegHasExactlyOneSourceOfCosts() {
        Level shops = level("shops", "S");
        assertRefused(() -> network(PLANTS.atRate(2), TRANSFERS, "a").build(), "no effect");
        assertRefused(
                () -> network(PLANTS, TRANSFERS, "a").level(shops.atRate(2)).build(), "no effect");
        assertRefused(
                () -> network(PLANTS.transferCosts(TRANSFERS), TRANSFERS, "a").build(), "no level comes before");
        assertRefused(() -> network(PLANTS, TRANSFERS, "a").level(shops).build(), "Give a distance");
        MultilevelLocation.Builder builder = MultilevelLocation.builder()
                .level(Level.named("l").site(Site.named("S").at(Position.xy(0, 0))))
                .customer(Customer.named("a"));
        assertRefused(builder::build, "Give a distance");
        assertRefused(() -> builder.distance(Distance.table()).build(), "needs lanes");
        assertRefused(() -> builder.distance(Distance.euclidean()).build(), "customer \"a\" has no x and y");
        assertRefused(() -> builder.level(DEPOTS).build(), "site \"D\" has no x and y");
    }
}
