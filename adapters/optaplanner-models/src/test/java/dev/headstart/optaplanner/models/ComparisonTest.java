package dev.headstart.optaplanner.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Headstart;
import dev.headstart.NoPlanException;
import dev.headstart.Options;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.Checker;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Sense;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComparisonTest {
    private static final Options BRIEF = Options.defaults().threads(1).timeLimit(Duration.ofMillis(400));
    private static final Options ENDLESS = BRIEF.timeLimit(Duration.ofDays(1));

    private final Comparison comparison = Comparison.of(Headstart.load()).options(BRIEF);

    /** Each customer is best off alone at "near", but all of them together at "hub", for 1,000 in all. */
    private static FacilityLocation trap() {
        FacilityLocation.Builder builder = FacilityLocation.builder()
                .site(Site.named("near"))
                .site(Site.named("hub").openingCost(1000));
        double[][] costs = new double[200][];
        Arrays.fill(costs, new double[] {10, 0});
        for (int customer = 0; customer < costs.length; customer++) {
            builder.customer(Customer.named("c" + customer));
        }
        return builder.serviceCosts(costs).build();
    }

    private static FacilityLocation oneLargeCustomer(Sourcing sourcing) {
        return FacilityLocation.builder()
                .sourcing(sourcing)
                .site(Site.named("A").capacity(10.05))
                .site(Site.named("B").capacity(10))
                .customer(Customer.named("large").demand(15))
                .serviceCosts(new double[][] {{15, 30}})
                .build();
    }

    @Test
    void theSeedEscapesWhatTrapsTheDefaultSearch() {
        ComparisonResult<Assignment> result = comparison.run(trap());
        assertThat(result.seeded().cost()).isEqualTo(1000);
        assertThat(result.bound()).isEqualTo(1000);
        assertThat(result.gap(result.seeded())).hasValue(0);
        assertThat(result.alone().cost()).isEqualTo(2000);
        assertThat(result.gap(result.alone())).hasValue(0.5);
        assertThat(result.configuration()).contains("Bavet", "default local search", "one thread");
    }

    @Test
    void eachTimelineFallsToItsSidesCost() {
        ComparisonResult<Assignment> result = comparison.search(Search.TUNED).run(trap());
        for (Finish<Assignment> side : List.of(result.alone(), result.seeded())) {
            List<Milestone> timeline = side.timeline();
            assertThat(timeline).map(Milestone::elapsed).isSorted();
            assertThat(timeline).map(step -> -step.cost()).isSorted().doesNotHaveDuplicates();
            assertThat(timeline.get(timeline.size() - 1).cost()).isEqualTo(side.cost());
            assertThat(timeline.get(timeline.size() - 1).elapsed()).isLessThanOrEqualTo(side.elapsed());
        }
    }

    @Test
    void theTimelineHasTheConstructionsPlanWhenItWasMade() {
        Finish<Assignment> alone = comparison
                .options(BRIEF.timeLimit(Duration.ofSeconds(1)))
                .run(trap())
                .alone();
        assertThat(alone.timeline()).map(Milestone::cost).containsExactly(2000.0);
        assertThat(alone.timeline().get(0).elapsed()).isLessThan(Duration.ofSeconds(1));
    }

    @Test
    void aCancellationEndsBothSides() {
        long start = System.nanoTime();
        Options cancelled = ENDLESS.cancelWhen(() -> System.nanoTime() - start > 100_000_000);
        ComparisonResult<Assignment> result = comparison.options(cancelled).run(trap());
        assertThat(result.seeded().elapsed()).isLessThan(Duration.ofHours(1));
        assertThat(result.configuration()).contains("cut short");
    }

    @Test
    void eachListenerHearsItsSidesTimelineAndNothingOfTheWarmUp() {
        List<Milestone> alone = new ArrayList<>();
        List<Milestone> seeded = new ArrayList<>();
        ComparisonResult<Assignment> result =
                comparison.listeners(alone::add, seeded::add).run(trap());
        assertThat(alone).isNotEmpty().isEqualTo(result.alone().timeline());
        assertThat(seeded).isNotEmpty().isEqualTo(result.seeded().timeline());
        assertThat(result.configuration()).doesNotContain("cut short");
    }

    @Test
    void theTunedSearchEscapesItByItself() {
        ComparisonResult<Assignment> result = comparison.search(Search.TUNED).run(trap());
        assertThat(result.alone().plan().openSites()).containsExactly("hub");
        assertThat(result.configuration()).contains("tuned", "pillar");
    }

    @Test
    void splitDemandIsRacedAsParcels() {
        ComparisonResult<Assignment> result = comparison.search(Search.TUNED).run(oneLargeCustomer(Sourcing.SPLIT));
        assertThat(result.seeded().cost()).isCloseTo(10.05 + 2 * 4.95, within(1e-9));
        assertThat(result.alone().isFeasible()).isTrue();
        assertThat(result.alone().cost()).isCloseTo(20, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(Search.class)
    void racesWhereTheSolverHasNothingToMove(Search search) {
        Comparison quick = comparison.search(search).options(BRIEF.timeLimit(Duration.ofMillis(20)));
        FacilityLocation noSites = FacilityLocation.builder()
                .customer(Customer.named("c").penalty(4))
                .build();
        FacilityLocation allFixed = FacilityLocation.builder()
                .site(Site.named("A").openingCost(3).capacity(1))
                .customer(Customer.named("c").fixedSite("A"))
                .serviceCosts(new double[][] {{2}})
                .build();
        FacilityLocation noCustomers =
                FacilityLocation.builder().site(Site.named("A").openingCost(3)).build();
        assertThat(quick.run(noSites).seeded().cost()).isEqualTo(4);
        assertThat(quick.run(allFixed).alone().cost()).isEqualTo(5);
        assertThat(quick.run(noCustomers).alone().cost()).isZero();
    }

    @Test
    void runsOnSeveralThreads() {
        ComparisonResult<Assignment> result =
                comparison.options(BRIEF.threads(2)).run(trap());
        assertThat(result.seeded().cost()).isEqualTo(1000);
        assertThat(result.configuration()).contains("2 threads");
    }

    @Test
    void anInfeasibleProblemOrAWrongAlgorithmEndsItBeforeTheRace() {
        assertThatThrownBy(() -> comparison.options(ENDLESS).run(oneLargeCustomer(Sourcing.SINGLE)))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("large");
        assertThatThrownBy(() -> comparison.options(ENDLESS.algorithm("none")).run(trap()))
                .isInstanceOf(InvalidInputException.class);
    }

    private static final class Foreign implements Problem<Plan>, ProblemType<Foreign, Plan> {
        @Override
        public ProblemType<?, Plan> type() {
            return this;
        }

        @Override
        public String id() {
            return "foreign";
        }

        @Override
        public Sense sense() {
            return Sense.MINIMISE;
        }

        @Override
        public Class<Foreign> problemClass() {
            return Foreign.class;
        }

        @Override
        public Checker<Plan> checker(Foreign problem) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void aTypeWithoutAModelIsRefused() {
        assertThatThrownBy(() -> comparison.run(new Foreign()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("no OptaPlanner model for foreign", "facility-location");
    }
}
