package dev.headstart.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.headstart.Options;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.timefold.hosting.Hosting;
import dev.headstart.timefold.hosting.HostingBinding;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The configuration allows ten minutes, so only the gap ends these solves in time. */
@Timeout(120)
class HeadstartPhaseTest {
    private final SolverConfig config = SolverConfig.createFromXmlResource("dev/headstart/timefold/solverConfig.xml");

    private static void assertOptimal(Hosting solved, int months) {
        assertThat(solved.score.isFeasible()).isTrue();
        assertThat(solved.score.softScore()).isEqualByComparingTo(BigDecimal.valueOf(-306L * months, 1));
    }

    @Test
    void oneSolverTakesManyProblemsWithTheirOwnWeights() {
        Solver<Hosting> solver = SolverFactory.<Hosting>create(config).buildSolver();
        for (int months : new int[] {12, 1, 3}) {
            Hosting solved = solver.solve(Hosting.rentedFor(months));
            assertOptimal(solved, months);
            Verdict verdict = solved.holder.verdict().orElseThrow();
            assertThat(verdict.bound().orElseThrow()).isBetween(30.2 * months, 30.6 * months + 1e-12);
            assertThat(verdict.gapOf(solved.score.toLevelNumbers())).isEqualTo(verdict.gap());
            assertThat(verdict.isFullyChecked()).isTrue();
        }
    }

    @Test
    void xmlAloneStopsTheJobsOfASolverManager() throws Exception {
        try (SolverManager<Hosting, Integer> manager = SolverManager.create(config)) {
            assertOptimal(manager.solve(1, Hosting.rentedFor(2)).getFinalBestSolution(), 2);
        }
    }

    @Test
    void oneCallAddsThePhaseToACopy() {
        config.setPhaseConfigList(null);
        SolverConfig seeded =
                HeadstartPhase.addTo(config, Seeding.of(new HostingBinding()).stopSolverAtGap(0.01));
        assertOptimal(SolverFactory.<Hosting>create(seeded).buildSolver().solve(Hosting.rentedFor(1)), 1);
        assertThat(config.getPhaseConfigList()).isNull();
    }

    @Test
    void aPhaseFromXmlKeepsItsPropertiesAndIsNotAddedTwice() {
        SolverConfig fitted = HeadstartPhase.addTo(config);
        assertThat(fitted.getPhaseConfigList()).hasSameSizeAs(config.getPhaseConfigList());
        assertOptimal(SolverFactory.<Hosting>create(fitted).buildSolver().solve(Hosting.rentedFor(1)), 1);
    }

    @Test
    void aSecondPhaseIsRefused() {
        SolverConfig seeded = HeadstartPhase.addTo(config);
        assertThatThrownBy(() -> HeadstartPhase.addTo(seeded)).hasMessageContaining("has a Headstart phase already");
    }

    @Test
    void learnsTheModelFromItsConstraints() {
        config.withPhaseList(List.of()).withTerminationConfig(new TerminationConfig().withBestScoreFeasible(true));
        assertOptimal(
                SolverFactory.<Hosting>create(HeadstartPhase.addTo(config))
                        .buildSolver()
                        .solve(Hosting.rentedFor(4)),
                4);
    }

    @Test
    void thePhaseSeesTheSolverBeingTerminated() {
        AtomicReference<Solver<Hosting>> solver = new AtomicReference<>();
        Options options = Options.defaults().threads(1).cancelWhen(() -> {
            solver.get().terminateEarly();
            return false;
        });
        config.withPhases(new CustomPhaseConfig()
                .withCustomPhaseCommands(
                        new HeadstartPhase<>(Seeding.of(new HostingBinding()).options(options))));
        solver.set(SolverFactory.<Hosting>create(config).buildSolver());
        Hosting solved = solver.get().solve(Hosting.rentedFor(1));
        assertThat(solved.holder.verdict().orElseThrow().isFullyChecked()).isFalse();
    }

    @Test
    void aSolverThatEndsDuringThePhaseKeepsThePlanSoFar() {
        AtomicReference<Solver<Hosting>> solver = new AtomicReference<>();
        Options options = Options.defaults()
                .threads(1)
                .listener(progress ->
                        progress.cost().ifPresent(cost -> solver.get().terminateEarly()));
        Seeding<Hosting> probing = Seeding.<Hosting>byProbing().options(options);
        for (Seeding<Hosting> seeding : List.of(probing, probing.binding(new HostingBinding()))) {
            config.withPhases(new CustomPhaseConfig().withCustomPhaseCommands(new HeadstartPhase<>(seeding)));
            solver.set(SolverFactory.<Hosting>create(config).buildSolver());
            Hosting solved = solver.get().solve(Hosting.rentedFor(1));
            assertThat(solver.get().isTerminateEarly()).isTrue();
            assertThat(solved.services).allMatch(service -> service.server != null);
            assertThat(solved.score.isFeasible()).isTrue();
        }
    }

    @Test
    void aMisspeltPropertyFailsWhenTheSolverIsBuilt() {
        ((CustomPhaseConfig) config.getPhaseConfigList().get(0))
                .getCustomProperties()
                .put("timelimit", "1s");
        assertThatThrownBy(() -> SolverFactory.create(config).buildSolver())
                .hasMessageContainingAll("timelimit", "setter");
    }

    @ParameterizedTest
    @CsvSource({"stopSolverAtGap, 0.01, such as 0.5%", "bindingClass, com.example.Missing, no such class"})
    void aWrongValueFailsWhenTheSolverIsBuilt(String name, String value, String advice) {
        ((CustomPhaseConfig) config.getPhaseConfigList().get(0))
                .getCustomProperties()
                .put(name, value);
        assertThatThrownBy(() -> SolverFactory.create(config).buildSolver())
                .rootCause()
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(name, value, advice);
    }
}
