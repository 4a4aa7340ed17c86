package dev.headstart.impl.location.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.Status;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.Sourcing;
import java.time.Duration;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DefaultRunTest {
    private static final Headstart HEADSTART = Headstart.load();

    /** Random costs, far from a metric, so that the LP is fractional. */
    private static FacilityLocation.Builder random(int sites, int customers, boolean capacitated) {
        SplittableRandom random = new SplittableRandom(4);
        double[][] costs = new double[customers][];
        FacilityLocation.Builder network = FacilityLocation.builder().serviceCosts(costs);
        for (int site = 0; site < sites; site++) {
            Site candidate = Site.named("s" + site).openingCost(random.nextDouble(200, 400));
            network.site(capacitated ? candidate.capacity(random.nextInt(150, 300)) : candidate);
        }
        for (int customer = 0; customer < customers; customer++) {
            network.customer(Customer.named("c" + customer).demand(random.nextInt(1, customer % 10 == 0 ? 90 : 20)));
            costs[customer] = random.doubles(sites, 0, 100).toArray();
        }
        return network;
    }

    @Test
    void theNumberOfThreadsDoesNotChangeTheResult() {
        for (FacilityLocation.Builder network : new FacilityLocation.Builder[] {
            random(60, 150, false), random(20, 70, true), random(20, 70, true).sourcing(Sourcing.SPLIT)
        }) {
            Options options = Options.defaults().seed(7).stopAtGap(0.01);
            Solution<Assignment> alone =
                    HEADSTART.solve(network.build(), options.threads(1)).orElseThrow();
            Solution<Assignment> together =
                    HEADSTART.solve(network.build(), options.threads(3)).orElseThrow();
            assertThat(together.plan()).isEqualTo(alone.plan());
            assertThat(together.certificate().bound())
                    .isEqualTo(alone.certificate().bound());
            assertThat(alone.certificate().gap()).isLessThanOrEqualTo(0.01);
        }
    }

    @Test
    void theFirstOrderBoundComesCloseToTheExactLp() {
        FacilityLocation problem = random(40, 80, false).build();
        Solution<Assignment> exact = HEADSTART
                .solve(problem, Options.defaults().algorithm("ufl-core-lp"))
                .orElseThrow();
        Solution<Assignment> volume = HEADSTART
                .solve(problem, Options.defaults().algorithm("fl-lagrangian"))
                .orElseThrow();
        assertThat(exact.certificate().gap()).as("the LP is fractional").isGreaterThan(0.005);
        assertThat(volume.certificate().bound())
                .isLessThan(exact.certificate().bound())
                .isCloseTo(exact.certificate().bound(), withinPercentage(0.1));
    }

    @Test
    void kernelSearchImprovesTheFirstPlan() {
        for (Sourcing sourcing : Sourcing.values()) {
            FacilityLocation problem = random(10, 30, true).sourcing(sourcing).build();
            double first = cost(problem, Options.defaults().algorithm("fl-greedy"));
            double optimum = cost(problem, Options.defaults().stopAtGap(0));
            assertThat(cost(problem, Options.defaults().algorithm("cfl-kernel-search")))
                    .isLessThan(first)
                    .isCloseTo(optimum, withinPercentage(1));
        }
    }

    private static double cost(FacilityLocation problem, Options options) {
        Outcome<Assignment> outcome = HEADSTART.solve(problem, options);
        assertThat(outcome.failures()).isEmpty();
        return outcome.orElseThrow().certificate().cost();
    }

    @Test
    void thereIsAPlanEvenWithNoTime() {
        Options noTime = Options.defaults().timeLimit(Duration.ZERO);
        assertThat(HEADSTART.solve(random(30, 90, false).build(), noTime).solution())
                .isPresent();
        assertThat(HEADSTART
                        .solve(random(30, 90, false).maxOpen(3).build(), noTime)
                        .solution())
                .isPresent();
        assertThat(HEADSTART.solve(random(30, 90, true).build(), noTime).solution())
                .isPresent();
    }

    @Test
    void singleSourcingUnderCapacitiesSaysWhyItHasNoFactor() {
        Solution<Assignment> solution =
                HEADSTART.solve(random(6, 20, true).build()).orElseThrow();
        assertThat(solution.certificate().noGuarantee()).get().asString().contains("Single sourcing");
    }

    @Test
    void aLocalShortageNamesItsCustomersAndNoOthers() {
        FacilityLocation problem = FacilityLocation.builder()
                .distance(Distance.euclidean())
                .maxDistance(10)
                .sourcing(Sourcing.SPLIT)
                .site(Site.named("island").at(Position.xy(0, 0)).capacity(9))
                .site(Site.named("mainland").at(Position.xy(100, 0)).capacity(1000))
                .site(Site.named("port").at(Position.xy(100, 1)).capacity(1000))
                .customer(Customer.named("Ajaccio").at(Position.xy(1, 0)).demand(5))
                .customer(Customer.named("Bastia").at(Position.xy(0, 1)).demand(5))
                .customer(Customer.named("Lyon").at(Position.xy(100, 0)).demand(50))
                .build();
        Outcome<Assignment> outcome = HEADSTART.solve(problem);
        assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(outcome.message())
                .get()
                .asString()
                .contains("\"Ajaccio\", \"Bastia\" is 10", "is 9", "\"island\"")
                .doesNotContain("Lyon");
    }

    @Test
    void customersThatFitOnlyWhenSplitAreProvenNotToFit() {
        FacilityLocation.Builder network = FacilityLocation.builder()
                .site(Site.named("A").capacity(9))
                .site(Site.named("B").capacity(9))
                .serviceCosts(new double[3][2]);
        for (String id : new String[] {"one", "two", "three"}) {
            network.customer(Customer.named(id).demand(6));
        }
        assertThat(HEADSTART.solve(network.build()).message()).get().asString().contains("\"three\"", "each whole");
        assertThat(HEADSTART.solve(network.sourcing(Sourcing.SPLIT).build()).status())
                .isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aNetworkWithoutCustomersCostsNothing() {
        assertThat(cost(FacilityLocation.builder().build(), Options.defaults())).isZero();
        assertThat(cost(
                        FacilityLocation.builder()
                                .site(Site.named("A").openingCost(5))
                                .build(),
                        Options.defaults()))
                .isZero();
    }
}
