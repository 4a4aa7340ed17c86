package dev.headstart.location.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import dev.headstart.problem.InvalidInputException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class FacilityLocationTest {
    private static final double FORBIDDEN = FacilityLocation.FORBIDDEN;

    /** A customer with a demand of 2, at distances 5 and 10 from two sites. */
    private static FacilityLocation.Builder plane() {
        return FacilityLocation.builder()
                .site(Site.named("A").at(Position.xy(3, 4)))
                .site(Site.named("B").at(Position.xy(6, 8)).handlingCost(0.5))
                .customer(Customer.named("c").at(Position.xy(0, 0)).demand(2))
                .distance(Distance.euclidean().atRate(3));
    }

    private static void assertCosts(FacilityLocation.Builder builder, double... expected) {
        FacilityLocation problem = builder.build();
        double[] row = new double[expected.length];
        int last = problem.customerCount() - 1;
        problem.serviceCosts(last, row);
        assertThat(row).containsExactly(expected);
        for (int site = 0; site < row.length; site++) {
            assertThat(problem.serviceCost(last, site)).isEqualTo(expected[site]);
        }
    }

    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContainingAll(words);
    }

    @Test
    void costsComeFromEachSourceInItsOrder() {
        Customer origin = Customer.named("other").at(Position.xy(0, 0));
        assertCosts(plane(), 30, 61);
        assertCosts(plane().distance(Distance.squaredEuclidean()), 50, 201);
        assertCosts(plane().distance(Distance.euclidean().withDetour(1.5)).maxDistance(10), 15, FORBIDDEN);
        assertCosts(plane().maxDistance(10), 30, 61);
        assertCosts(plane().serviceCosts(new double[][] {{7, 9}}).maxDistance(9), 7, FORBIDDEN);
        assertCosts(plane().serviceCosts(new double[][] {{FORBIDDEN, 9}}), FORBIDDEN, 10);
        assertCosts(
                plane().lane(Lane.between("A", "c").forbidden())
                        .lane(Lane.between("B", "c").tariff(4)),
                FORBIDDEN,
                9);
        assertCosts(
                plane().distance(Distance.table()).lane(Lane.between("B", "c").distance(12)), FORBIDDEN, 25);
        assertCosts(plane().customer(origin.fixedSite("B")), FORBIDDEN, 30.5);
        assertCosts(plane().commodity(Commodity.named("ice").atRate(10)).customer(origin.commodity("ice")), 50, 100.5);
        assertCosts(plane().distance(Distance.table()).customer(origin.demand(0)), FORBIDDEN, FORBIDDEN);
    }

    @Test
    void aPairExactlyAtTheDistanceLimitIsAllowed() {
        FacilityLocation.Builder line = FacilityLocation.builder()
                .site(Site.named("A").at(Position.xy(0.1, 0)))
                .customer(Customer.named("c").at(Position.xy(0.4, 0)))
                .distance(Distance.euclidean());
        assertCosts(line.maxDistance(0.3), 0.4 - 0.1);
        assertCosts(line.maxDistance(0.299999), FORBIDDEN);
    }

    @Test
    void aQuarterOfAMeridianIsAQuarterOfTheCircumference() {
        FacilityLocation.Builder globe = FacilityLocation.builder()
                .site(Site.named("pole").at(Position.latLon(90, 17)))
                .customer(Customer.named("equator").at(Position.latLon(0, -179)));
        double quarter = Math.PI / 2 * 6371.0088;
        assertThat(globe.distance(Distance.greatCircleKm()).build().distance(0, 0))
                .isCloseTo(quarter, within(1e-9));
        assertThat(globe.distance(Distance.greatCircleMiles()).build().distance(0, 0))
                .isCloseTo(quarter / 1.609344, within(1e-9));
    }

    @Test
    void treeDistancesFollowTheOnePath() {
        Tree tree = Tree.builder()
                .edge("a", "hub", 1)
                .edge("b", "hub", 2)
                .edge("hub", "c", 4)
                .build();
        assertCosts(
                FacilityLocation.builder()
                        .distance(Distance.along(tree))
                        .site(Site.named("A").at(Position.node("a")))
                        .site(Site.named("B").at(Position.node("b")))
                        .customer(Customer.named("C").at(Position.node("c"))),
                5,
                6);
        assertRefused(() -> Tree.builder().edge("a", "b", 1).edge("b", "a", 1).build(), "cycle");
        assertRefused(() -> Tree.builder().edge("a", "b", 1).edge("c", "d", 1).build(), "not connected", "\"c\"");
    }

    @Test
    void badInputIsRefusedByName() {
        assertRefused(() -> Site.named("A").openingCost(-1), "openingCost", "\"A\"", "-1");
        assertRefused(() -> Site.named("A").at(Position.latLon(91, 0)), "latitude", "\"A\"", "91");
        assertRefused(() -> Customer.named("c").demand(Double.NaN), "demand", "\"c\"", "NaN");
        assertRefused(() -> Customer.named(" "), "empty");
        assertRefused(() -> plane().site(Site.named("A")).build(), "\"A\"", "repeated");
        assertRefused(() -> plane().site(Site.named("C")).build(), "\"C\"", "x and y");
        assertRefused(() -> plane().serviceCosts(new double[][] {{1}}).build(), "\"c\"", "1 cost", "2 sites");
        assertRefused(
                () -> plane().serviceCosts(new double[][] {{1, Double.NaN}}).build(), "\"c\"", "\"B\"", "NaN");
        assertRefused(() -> plane().lane(Lane.between("Z", "c")).build(), "\"Z\"");
        assertRefused(
                () -> plane().lane(Lane.between("A", "c"))
                        .lane(Lane.between("A", "c"))
                        .build(),
                "two entries");
        assertRefused(
                () -> plane().customer(Customer.named("d").redundancy(2).penalty(1))
                        .build(),
                "\"d\"",
                "penalty");
        assertRefused(() -> plane().customer(Customer.named("d").demand(1e12)).build(), "total demand", "limit");
    }
}
