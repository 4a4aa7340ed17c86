package dev.headstart.optaplanner.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.optaplanner.models.location.Depot;
import dev.headstart.optaplanner.models.location.Network;
import dev.headstart.optaplanner.models.location.NetworkModel;
import dev.headstart.optaplanner.models.location.Parcel;
import dev.headstart.problem.Evaluation;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.solver.SolutionManager;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.EnvironmentMode;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

class NetworkModelTest {
    private static final NetworkModel MODEL = new NetworkModel();
    private static final SolutionManager<Network, HardSoftLongScore> SCORES = SolutionManager.create(
            SolverFactory.create(MODEL.formulate(twoSites(1, 2).build()).solverConfig(Search.DEFAULT)));

    private static FacilityLocation.Builder twoSites(double first, double second) {
        return FacilityLocation.builder()
                .site(Site.named("A").capacity(10))
                .site(Site.named("B").capacity(10))
                .customer(Customer.named("c").demand(7))
                .serviceCosts(new double[][] {{first, second}});
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.37, 1e-200, 3e17, 1e95})
    void theScoreOfAnySolutionIsTheCheckersVerdict(double magnitude) {
        SplittableRandom random = new SplittableRandom(Double.hashCode(magnitude));
        int feasible = 0;
        for (int trial = 0; trial < 150; trial++) {
            FacilityLocation problem = TinyNetworks.random(random, Sourcing.values()[trial % 2], magnitude);
            Formulation<Assignment, Network> formulation = MODEL.formulate(problem);
            Network network = formulation.unsolved();
            for (Parcel parcel : network.getParcels()) {
                List<Depot> range = parcel.getPossibleDepots();
                boolean drops = range.isEmpty() || random.nextInt(15) == 0;
                parcel.setDepot(drops ? null : range.get(random.nextInt(range.size())));
            }
            HardSoftLongScore score = SCORES.update(network);
            Assignment plan = formulation.planOf(network);
            Evaluation truth = FacilityLocation.TYPE.checker(problem).evaluate(plan);
            assertThat(score.isFeasible()).as("%s", truth.violations()).isEqualTo(truth.isFeasible());
            assertThat(-score.softScore() / network.scoreUnitsPerCost())
                    .isCloseTo(truth.cost(), withinPercentage(1e-9));
            if (truth.isFeasible()) {
                feasible++;
                assertThat(formulation.planOf(formulation.solutionOf(plan))).isEqualTo(plan);
            }
        }
        assertThat(feasible).isBetween(15, 135);
    }

    @ParameterizedTest
    @EnumSource(Search.class)
    void solvesUnderFullAssert(Search search) {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 8; trial++) {
            FacilityLocation problem = TinyNetworks.random(random, Sourcing.values()[trial % 2], 1);
            Formulation<Assignment, Network> formulation = MODEL.formulate(problem);
            SolverConfig config = formulation
                    .solverConfig(search)
                    .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                    .withTerminationConfig(new TerminationConfig().withMillisecondsSpentLimit(60L));
            Network solved = SolverFactory.<Network>create(config).buildSolver().solve(formulation.unsolved());
            Evaluation truth = FacilityLocation.TYPE.checker(problem).evaluate(formulation.planOf(solved));
            assertThat(solved.getScore().isFeasible()).isEqualTo(truth.isFeasible());
        }
    }

    @Test
    void holdsASplitPlanExactly() {
        FacilityLocation problem = twoSites(7, 14).sourcing(Sourcing.SPLIT).build();
        Assignment plan = Assignment.builder(problem)
                .open("A")
                .open("B")
                .assign("c", "A", new BigDecimal("2.000001"))
                .assign("c", "B", new BigDecimal("4.999999"))
                .build();
        Formulation<Assignment, Network> formulation = MODEL.formulate(problem);
        assertThat(formulation.planOf(formulation.solutionOf(plan))).isEqualTo(plan);
        assertThat(formulation.unsolved().getParcels()).hasSize(7);
        assertThat(formulation.describe(Search.DEFAULT)).contains("parcels");
    }

    @Test
    void aProhibitiveCostLeavesDigitsForTheOthers() {
        FacilityLocation problem = FacilityLocation.builder()
                .site(Site.named("A"))
                .site(Site.named("B"))
                .site(Site.named("C"))
                .site(Site.named("D"))
                .customer(Customer.named("c"))
                .serviceCosts(new double[][] {{1.5, 1.5001, 1e50, 1e100}})
                .build();
        Network network = MODEL.formulate(problem).unsolved();
        List<Long> costs = network.getDepots().stream()
                .map(depot -> {
                    network.getParcels().get(0).setDepot(depot);
                    return -SCORES.update(network).softScore();
                })
                .toList();
        assertThat(costs).isSorted().doesNotHaveDuplicates().allMatch(cost -> cost > 0);
    }
}
