package dev.headstart.location.continuous;

import static dev.headstart.Exact.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the checker takes on trust from a problem and a plan. */
class ContinuousLocationTest {

    private static ContinuousLocation.Builder map(Distance distance, Customer... customers) {
        ContinuousLocation.Builder builder =
                ContinuousLocation.builder().distance(distance).openingCost(1);
        List.of(customers).forEach(builder::customer);
        return builder;
    }

    @Test
    void aPlanForAnotherProblemIsMatchedByIds() {
        Customer near = Customer.named("near").at(Position.xy(1, 2)).demand(2);
        Customer far = Customer.named("far").at(Position.xy(9, 2));
        ContinuousLocation first = map(Distance.euclidean(), near, far).build();
        ContinuousLocation second = map(Distance.squaredEuclidean(), far, near).build();
        Siting.Builder builder = Siting.builder(first)
                .open("A", 4, 6)
                .open("B", Position.xy(9, 4))
                .assign("far", "B");
        assertThat(builder.build().on(second).siteOf("near")).isEmpty();
        Siting plan = builder.assignRestToNearest().build();
        assertThat(new SitingChecker(first).evaluate(plan).cost()).isEqualTo(2 + 2 * 5 + 2);
        assertThat(new SitingChecker(second).evaluate(plan).cost()).isEqualTo(2 + 2 * 25 + 4);
        Siting.Site site = plan.on(second).siteOf("near").orElseThrow();
        assertThat(List.of(site.id(), site.coordinates(), site.position().orElseThrow(), second.length(1, site)))
                .containsExactly("A", List.of(4.0, 6.0), Position.xy(4, 6), 5.0);
        assertThat(List.of(second.coordinate(1, 1), second.scaledDemand(1))).containsExactly(2.0, 2_000_000L);
        assertRefused(() -> builder.assign(0, 1), "twice");
        assertRefused(() -> builder.open("A", 0, 0), "twice");
        assertRefused(() -> builder.assign("near", "C"), "does not open");
        for (int[] pair : new int[][] {{-1, 0}, {2, 0}, {0, -1}, {0, 2}}) {
            assertRefused(() -> builder.assign(pair[0], pair[1]), "numbered from 0");
        }
    }

    @Test
    void everyPlaceHasTheCoordinatesOfTheMap() {
        Customer flat = Customer.named("flat").at(1, 2);
        Customer round = Customer.named("round").at(Position.latLon(-90, 360));
        assertRefused(
                () -> map(Distance.euclidean(), flat, Customer.named("c").at(1, 2, 3))
                        .build(),
                "3 coordinates");
        assertRefused(() -> map(Distance.euclidean(), flat, round).build(), "no x and y");
        assertRefused(() -> map(Distance.greatCircleKm(), flat).build(), "no lat and lon");
        Siting.Builder inPlane = Siting.builder(map(Distance.euclidean(), flat).build());
        assertRefused(() -> inPlane.open("A", 1), "1 coordinate");
        assertRefused(() -> inPlane.open("A"), "empty");
        assertRefused(() -> inPlane.open("A", 0, Double.NaN), "The y of");
        assertRefused(() -> inPlane.open("A", -2e30, 0), "The x of");
        assertRefused(() -> inPlane.open("A", Position.node("n")), "node of a tree");
        Siting.Builder onEarth =
                Siting.builder(map(Distance.greatCircleKm(), round).build());
        assertRefused(() -> onEarth.open("A", 1, 2, 3), "needs lat and lon");
        assertRefused(() -> onEarth.open("A", 91, 0), "latitude");
        assertRefused(() -> onEarth.open("A", -91, 0), "latitude");
        assertRefused(() -> onEarth.open("A", 0, 361), "longitude");
        assertRefused(() -> onEarth.open("A", 0, -181), "longitude");
        assertThat(onEarth.open("A", 90, -180).build().sites().get(0).position())
                .contains(Position.latLon(90, -180));
    }

    @Test
    void problemsThatTheBoundsDoNotCoverAreRefused() {
        Customer huge = Customer.named("huge").at(Position.latLon(0, 0)).demand(1e12);
        Distance earth = Distance.greatCircleKm();
        assertRefused(
                () -> map(earth, huge, Customer.named("c").at(Position.latLon(0, 0)))
                        .build(),
                "total demand");
        assertRefused(() -> map(earth.atRate(1e84), huge).build(), "limit of 1e100");
        assertRefused(() -> map(earth).power(0.99), "between 1 and");
        assertRefused(() -> map(earth).power(8.01), "between 1 and");
        assertRefused(() -> map(earth).openingCost(-1), "negative");
        assertRefused(() -> map(earth).maxOpen(0), "at least 1");
        assertRefused(() -> map(Distance.table()), "\"table\"");
        assertRefused(() -> map(Distance.along(Tree.builder().edge("a", "b", 1).build())), "\"tree\"");
        assertRefused(() -> map(Distance.squaredEuclidean()).power(3).build(), "has the power 2");
        assertRefused(() -> ContinuousLocation.builder().distance(earth).build(), "neither");
        assertRefused(() -> ContinuousLocation.builder().maxOpen(1).build(), "no transport costs");
        assertRefused(() -> Prices.withCeiling(new double[0], 1, 0), "at least 1");
    }
}
