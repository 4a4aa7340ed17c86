package dev.headstart.optaplanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.optaplanner.retail.Chain;
import dev.headstart.optaplanner.retail.ChainBinding;
import dev.headstart.optaplanner.retail.Warehouse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;
import org.optaplanner.core.api.score.buildin.simple.SimpleScore;
import org.optaplanner.core.api.score.calculator.EasyScoreCalculator;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.api.solver.SolverManager;
import org.optaplanner.core.config.solver.EnvironmentMode;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationCompositionStyle;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** Where a solver is allowed ten minutes, only the gap ends it in time. */
@Timeout(120)
public class ConfigurationTest {
    @Test
    void xmlAloneStopsTheJobsOfASolverManager() throws Exception {
        SolverConfig config = SolverConfig.createFromXmlResource("dev/headstart/optaplanner/gapSolverConfig.xml");
        try (SolverManager<Chain, Integer> manager = SolverManager.create(config)) {
            Chain solved = manager.solve(1, Chain.random(1)).getFinalBestSolution();
            assertThat(solved.score.isFeasible()).isTrue();
            assertThat(0.99 * -solved.score.mediumScore()).isLessThanOrEqualTo(solved.optimum());
        }
    }

    @Test
    void aGapThatNoTerminationHearsSaysWhatToAdd() {
        assertThatThrownBy(() -> Solvers.build(Solvers.withProperty("stopSolverAtGap", "1%"))
                        .solve(Chain.random(1)))
                .hasMessageContaining("<terminationClass>dev.headstart.optaplanner.GapTermination<");
    }

    @Test
    void moveThreadsRepairASeedUntilTheGapIsMet() {
        ChainBinding withoutCapacities = new ChainBinding() {
            @Override
            public OptionalDouble capacity(Chain chain, Warehouse warehouse) {
                return OptionalDouble.empty();
            }
        };
        SolverConfig own = Solvers.fromXml()
                .withPhaseList(List.of())
                .withEnvironmentMode(EnvironmentMode.REPRODUCIBLE)
                .withMoveThreadCount("2")
                .withTerminationSpentLimit(Duration.ofMinutes(10));
        SolverConfig config =
                HeadstartPhase.addTo(own, Seeding.of(withoutCapacities).stopSolverAtGap(0.5));
        Chain solved = Solvers.build(config).solve(Chain.random(5));
        var verdict = solved.holder.verdict().orElseThrow();
        assertThat(verdict.gap()).isEmpty();
        assertThat(verdict.gapOf(solved.score.toLevelNumbers()).orElseThrow()).isBetween(0.01, 0.5);
        assertThat(own.getPhaseConfigList()).isEmpty();
    }

    @Test
    void aSecondPhaseIsRefused() {
        SolverConfig seeded = HeadstartPhase.addTo(Solvers.fromXml());
        assertThatThrownBy(() -> HeadstartPhase.addTo(seeded)).hasMessageContaining("has a Headstart phase already");
    }

    @Test
    void aConfigurationKeepsItsOwnPhases() {
        SolverConfig own = Solvers.fromXml();
        own.getPhaseConfigList().remove(0);
        assertThat(HeadstartPhase.addTo(own).getPhaseConfigList())
                .extracting(phase -> phase.getClass().getSimpleName())
                .containsExactly("CustomPhaseConfig", "ConstructionHeuristicPhaseConfig", "LocalSearchPhaseConfig");
    }

    @Test
    void aPhaseFromXmlKeepsItsPropertiesAndIsFittedIntoTheSolversLimit() {
        SolverConfig xml = Solvers.withProperty("timeLimit", "1h").withTerminationSpentLimit(Duration.ZERO);
        List<Verdict> verdicts = new ArrayList<>();
        SolverConfig fitted =
                HeadstartPhase.addTo(xml, Seeding.<Chain>byProbing().listener((chain, found) -> verdicts.add(found)));
        assertThat(fitted.getPhaseConfigList()).hasSameSizeAs(xml.getPhaseConfigList());

        // With the limit lifted again, the phase runs, but in the no time that it was allotted.
        Chain solved = Solvers.build(fitted.withTerminationConfig(null)).solve(Chain.random(1));
        assertThat(verdicts).containsExactly(solved.holder.verdict().orElseThrow());
        assertThat(verdicts.get(0).isFullyChecked()).isFalse();
        Chain unhurried = Solvers.build(xml.withTerminationConfig(null)).solve(Chain.random(1));
        assertThat(unhurried.holder.verdict().orElseThrow().isFullyChecked()).isTrue();
    }

    @Test
    void aGapFromXmlIsHeardOnceThePhaseIsFitted() {
        SolverConfig fitted = HeadstartPhase.addTo(Solvers.withProperty("stopSolverAtGap", "1%"));
        assertThat(Solvers.build(fitted).solve(Chain.random(1)).holder.certificate())
                .isPresent();
    }

    @Test
    void onlyALimitThatEndsTheSolverByItselfCounts() {
        TerminationConfig both = new TerminationConfig()
                .withTerminationCompositionStyle(TerminationCompositionStyle.AND)
                .withSecondsSpentLimit(1L)
                .withBestScoreFeasible(true);
        TerminationConfig either = new TerminationConfig()
                .withMinutesSpentLimit(1L)
                .withTerminationConfigList(List.of(both, new TerminationConfig().withSecondsSpentLimit(7L)));
        assertThat(Configurations.timeLimit(both)).isNull();
        assertThat(Configurations.timeLimit(either)).isEqualTo(Duration.ofSeconds(7));
    }

    @PlanningEntity
    public static class Cook {
        @PlanningVariable(valueRangeProviderRefs = "hours")
        Integer start;
    }

    @PlanningEntity
    public static class Waiter {
        @PlanningVariable(valueRangeProviderRefs = "hours")
        Integer start;
    }

    @PlanningSolution
    public static class Rota {
        @ValueRangeProvider(id = "hours")
        List<Integer> hours = List.of(9, 7, 8);

        @PlanningEntityCollectionProperty
        List<Cook> cooks = List.of(new Cook());

        @PlanningEntityCollectionProperty
        List<Waiter> waiters = List.of(new Waiter());

        @PlanningScore
        SimpleScore score;
    }

    public static class AnHourApart implements EasyScoreCalculator<Rota, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Rota rota) {
            Integer cook = rota.cooks.get(0).start;
            Integer waiter = rota.waiters.get(0).start;
            return SimpleScore.of(cook == null || waiter == null ? 0 : -Math.abs(cook - waiter - 1));
        }
    }

    @Test
    void everyClassOfEntityKeepsItsConstruction() {
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Rota.class)
                .withEntityClasses(Cook.class, Waiter.class)
                .withEasyScoreCalculatorClass(AnHourApart.class)
                .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(50L));
        Rota solved = SolverFactory.<Rota>create(HeadstartPhase.addTo(config))
                .buildSolver()
                .solve(new Rota());
        assertThat(solved.score).isEqualTo(SimpleScore.ZERO);
    }
}
