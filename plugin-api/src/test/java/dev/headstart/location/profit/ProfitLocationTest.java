package dev.headstart.location.profit;

import static dev.headstart.Exact.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What the checker takes on trust from a problem and a plan. */
class ProfitLocationTest {

    /** Each letter is an id. */
    private static ProfitLocation.Builder market(String customers, String hubs, String sites) {
        ProfitLocation.Builder builder = ProfitLocation.builder();
        customers.chars().forEach(id -> builder.customer(Customer.named(Character.toString(id))));
        hubs.chars().forEach(id -> builder.hub(Site.named(Character.toString(id))));
        sites.chars().forEach(id -> builder.site(Site.named(Character.toString(id))));
        return builder.profits(new double[customers.length()][Math.max(1, hubs.length())][sites.length()]);
    }

    @Test
    void aPlanForAnotherProblemIsMatchedByIds() {
        Selection plan = Selection.builder(market("ab", "GH", "ST").build())
                .open("T")
                .openHub("G")
                .assign("b", "G", "T")
                .build();
        for (ProfitLocation.Builder builder :
                List.of(market("ba", "GH", "ST"), market("ab", "HG", "ST"), market("ab", "GH", "TS"))) {
            ProfitLocation other = builder.build();
            Selection moved = plan.on(other);
            int customer = other.customerIndex("b");
            assertThat(List.of(moved.siteOf(customer), moved.hubOf(customer), moved.siteOf(1 - customer)))
                    .containsExactly(other.siteIndex("T"), other.hubIndex("G"), -1);
            assertThat(List.of(moved.openSites(), moved.openHubs())).containsExactly(List.of("T"), List.of("G"));
            assertThat(moved.siteOf("b")).contains("T");
        }
        Selection.Builder direct =
                Selection.builder(market("a", "", "ST").build()).assign("a", "T");
        assertThat(direct.build().on(market("a", "", "TS").build()).siteOf(0)).isZero();
        assertRefused(() -> direct.assign(0, 0), "twice");
        assertRefused(
                () -> Selection.builder(market("a", "", "ST").build())
                        .assign(0, 0)
                        .assign(0, 1),
                "twice");
    }

    @Test
    void aPlanNamesOnlySitesAndHubsThatExist() {
        Selection.Builder plan = Selection.builder(market("a", "G", "S").build());
        for (ThrowingCallable step : List.<ThrowingCallable>of(
                () -> plan.open(1), () -> plan.openHub(1), () -> plan.assign(0, -1), () -> plan.assign(0, 1, 0))) {
            assertThatThrownBy(step).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @Test
    void profitsHaveExactlyOneSourceAndTheShapeOfTheProblem() {
        assertRefused(() -> market("a", "G", "S").profits(new double[2][1][1]).build(), "each customer");
        assertRefused(() -> market("a", "G", "S").profits(new double[1][2][1]).build(), "each hub");
        assertRefused(() -> market("a", "", "S").profits(new double[1][2][1]).build(), "there are no hubs");
        assertRefused(() -> market("a", "G", "S").hubRate(1).build(), "no effect");
        assertRefused(
                () -> market("", "", "S")
                        .customer(Customer.named("a").revenue(1))
                        .build(),
                "no effect");
        assertRefused(
                () -> market("a", "", "").site(Site.named("S").handlingCost(1)).build(), "no effect");
        assertRefused(() -> market("a", "S", "S").build(), "a site and a hub");
        assertRefused(() -> market("a", "", "").build(), "sites is empty");
        assertRefused(() -> market("", "", "S").build(), "customers is empty");
        assertRefused(() -> market("a", "G", "S").hubRate(-1), "negative");
        ProfitLocation.Builder builder = ProfitLocation.builder()
                .site(Site.named("S").at(Position.xy(0, 0)))
                .customer(Customer.named("a").at(Position.xy(0, 0)));
        assertRefused(builder::build, "no profits");
        assertRefused(() -> builder.distance(Distance.euclidean()).build(), "no revenue");
    }
}
