package dev.headstart.it.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.files.ProblemFiles;
import dev.headstart.it.PublicData;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.optaplanner.HeadstartPhase;
import dev.headstart.optaplanner.models.Formulation;
import dev.headstart.optaplanner.models.Search;
import dev.headstart.optaplanner.models.location.Network;
import dev.headstart.optaplanner.models.location.NetworkBinding;
import dev.headstart.optaplanner.models.location.NetworkModel;
import dev.headstart.problem.Evaluation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.optaplanner.core.api.score.stream.ConstraintStreamImplType;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.phase.custom.CustomPhaseConfig;
import org.optaplanner.core.config.solver.EnvironmentMode;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

class PublicNetworkIT {
    /** Beasley's value for capa without its capacities. */
    private static final double OPTIMUM = 17_156_454.4783;

    @ParameterizedTest
    @EnumSource(ConstraintStreamImplType.class)
    void optaPlannerEndsCapaAtTheOptimumUnderFullAssert(ConstraintStreamImplType engine) {
        FacilityLocation problem =
                (FacilityLocation) ProblemFiles.load().read(PublicData.file("orlib-cap/capa.txt.gz"), "orlib-uncap");
        Formulation<Assignment, Network> formulation = new NetworkModel().formulate(problem);
        LocalSearchPhaseConfig search = new LocalSearchPhaseConfig();
        search.setTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(30L));
        SolverConfig config = formulation
                .solverConfig(Search.DEFAULT)
                .withConstraintStreamImplType(engine)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhases(
                        new CustomPhaseConfig()
                                .withCustomPhaseCommandClassList(List.of(HeadstartPhase.class))
                                .withCustomProperties(Map.of("bindingClass", NetworkBinding.class.getName())),
                        new ConstructionHeuristicPhaseConfig(),
                        search);

        Network solved = SolverFactory.<Network>create(config).buildSolver().solve(formulation.unsolved());

        Evaluation truth = FacilityLocation.TYPE.checker(problem).evaluate(formulation.planOf(solved));
        assertThat(truth.violations()).isEmpty();
        assertThat(truth.cost()).isCloseTo(OPTIMUM, within(0.01));
        Certificate certificate = solved.holder().certificate().orElseThrow();
        assertThat(certificate.bound() / solved.scoreUnitsPerCost()).isBetween(0.999 * OPTIMUM, OPTIMUM + 0.01);
    }
}
