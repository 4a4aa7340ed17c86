package dev.headstart.optaplanner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Certificate;
import dev.headstart.Status;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.optaplanner.retail.Chain;
import dev.headstart.optaplanner.retail.ChainBinding;
import dev.headstart.optaplanner.retail.Store;
import dev.headstart.optaplanner.retail.Warehouse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.optaplanner.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import org.optaplanner.core.api.score.stream.ConstraintStreamImplType;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverJob;
import org.optaplanner.core.api.solver.SolverManager;
import org.optaplanner.core.config.phase.custom.CustomPhaseConfig;
import org.optaplanner.core.config.solver.SolverManagerConfig;

class HeadstartPhaseTest {
    private final Solver<Chain> phaseOnly = Solvers.phaseOnly(new ChainBinding());

    private static void assertCertifiedOptimal(Chain solved) {
        int optimum = solved.optimum();
        assertThat(solved.score).isEqualTo(HardMediumSoftScore.ofMedium(-optimum));
        Certificate certificate = solved.holder.certificate().orElseThrow();
        assertThat(certificate.cost()).isEqualTo(optimum);
        assertThat(certificate.bound()).isBetween(0.5 * optimum, (double) optimum);
    }

    @ParameterizedTest
    @EnumSource(ConstraintStreamImplType.class)
    void seedsASolverThatIsConfiguredInXml(ConstraintStreamImplType engine) {
        Chain solved = Solvers.build(Solvers.fromXml().withConstraintStreamImplType(engine))
                .solve(Chain.random(1));
        assertCertifiedOptimal(solved);
        Verdict verdict = solved.holder.verdict().orElseThrow();
        assertThat(verdict.isSeeded()).isTrue();
        assertThat(verdict.isFullyChecked()).isTrue();
        assertThat(verdict.message()).startsWith("Headstart seeded the solver: cost " + solved.optimum());
    }

    @Test
    void oneSolverTakesManyProblemsWithTheirOwnWeights() {
        for (int seed = 1; seed <= 5; seed++) {
            Chain chain = Chain.random(seed);
            chain.weights.distance = HardMediumSoftScore.ofMedium(seed * seed);
            assertCertifiedOptimal(phaseOnly.solve(chain));
        }
    }

    @Test
    void leavesPinnedEntitiesAloneAndBoundsWhatIsLeft() {
        Chain chain = Chain.random(2);
        int unpinned = chain.optimum();
        for (int store = 0; store < 3; store++) {
            chain.assign(store, store);
            chain.stores.get(store).pinned = true;
        }
        chain.stores.get(0).candidates.remove(0); // A pin holds even outside the value range.
        Chain solved = phaseOnly.solve(chain);
        assertThat(solved.stores.subList(0, 3))
                .extracting(store -> store.warehouse.id)
                .containsExactly(0, 1, 2);
        assertCertifiedOptimal(solved);
        assertThat(solved.holder.certificate().orElseThrow().bound()).isGreaterThan(unpinned);
    }

    @Test
    void keepsEachEntityInItsValueRange() {
        Chain free = phaseOnly.solve(Chain.random(3));
        Chain chain = Chain.random(3);
        for (Store store : chain.stores) {
            store.candidates.remove((int) free.stores.get(store.id).warehouse.id);
        }
        Chain solved = phaseOnly.solve(chain);
        assertThat(solved.stores).allMatch(store -> store.candidates.contains(store.warehouse));
        assertCertifiedOptimal(solved);
    }

    @Test
    void certifiesAStartThatItCannotBeat() {
        Chain optimal = phaseOnly.solve(Chain.random(4));
        Chain again = phaseOnly.solve(optimal);
        assertThat(again.holder.verdict().orElseThrow().isSeeded()).isFalse();
        assertCertifiedOptimal(again);
    }

    @Test
    void repairsAStartThatIsOverloaded() {
        Chain chain = Chain.random(4);
        chain.stores.forEach(store -> chain.assign(store.id, 0));
        assertCertifiedOptimal(phaseOnly.solve(chain));
    }

    /** Without the capacities, Headstart puts every store in one warehouse. */
    private static final class WithoutCapacities extends ChainBinding {
        @Override
        public OptionalDouble capacity(Chain chain, Warehouse warehouse) {
            return OptionalDouble.empty();
        }
    }

    @Test
    void givesNoCertificateForASeedThatBreaksARuleOfTheScore() {
        Chain solved = Solvers.phaseOnly(new WithoutCapacities()).solve(Chain.random(5));
        Verdict verdict = solved.holder.verdict().orElseThrow();
        assertThat(solved.score.isFeasible()).isFalse();
        assertThat(verdict.certificate()).isEmpty();
        assertThat(verdict.bound().orElseThrow()).isLessThan(solved.optimum());
        assertThat(verdict.message()).contains("a broken rule that the binding does not state");
    }

    @Test
    void restoresAStartThatScoresBetterThanTheSeedAndCertifiesThatStart() {
        Chain start = phaseOnly.solve(Chain.random(5));
        List<Object> afterPhase = new ArrayList<>();
        var spy = new CustomPhaseConfig()
                .<Chain>withCustomPhaseCommands(
                        new HeadstartPhase<>(Seeding.of(new WithoutCapacities()).options(Solvers.PROOF)),
                        director -> director.getWorkingSolution()
                                .stores
                                .forEach(store -> afterPhase.add(store.warehouse.id)));
        List<Integer> before =
                start.stores.stream().map(store -> store.warehouse.id).toList();
        Chain solved = Solvers.build(Solvers.fromXml().withPhases(spy)).solve(start);
        assertThat(afterPhase).isEqualTo(before);
        Certificate certificate = solved.holder.certificate().orElseThrow();
        assertThat(certificate.cost()).isEqualTo(solved.optimum());
        assertThat(certificate.gap()).isPositive();
    }

    @Test
    void leavesAnInfeasibleProblemToTheSolverAndSaysWhy() {
        Chain chain = Chain.random(6);
        chain.stores.get(2).demand = 17;
        Chain solved = Solvers.build(Solvers.fromXml()).solve(chain);
        assertThat(solved.score.isSolutionInitialized()).isTrue();
        Verdict verdict = solved.holder.verdict().orElseThrow();
        assertThat(verdict.outcome().orElseThrow().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(verdict.certificate()).isEmpty();
        assertThat(verdict.bound()).isEmpty();
        assertThat(verdict.message()).contains("no plan obeys the rules", "\"S2\"");
    }

    @Test
    void leavesTheSolutionAloneWhenTimeRunsOutWithoutAPlan() {
        Chain chain = Chain.random(6);
        // There is room for 20 and demand for 19, but no two of the five large stores fit together.
        chain.warehouses.forEach(warehouse -> warehouse.capacity = 5);
        chain.stores.forEach(store -> store.demand = store.id < 5 ? 3 : 2);
        var config =
                Solvers.fromXml().withPhases(Solvers.phase(new ChainBinding(), Solvers.PROOF.timeLimit(Duration.ZERO)));
        Chain solved = Solvers.build(config).solve(chain);
        assertThat(solved.holder.verdict().orElseThrow().outcome().orElseThrow().status())
                .isEqualTo(Status.UNKNOWN);
        assertThat(solved.stores).allMatch(store -> store.warehouse == null);
    }

    @Test
    void saysWhenThereWasNoTimeToCheckEveryPair() {
        Chain solved = Solvers.build(Solvers.withProperty("timeLimit", "0s")).solve(Chain.random(7));
        Verdict verdict = solved.holder.verdict().orElseThrow();
        assertThat(verdict.isFullyChecked()).isFalse();
        assertThat(verdict.message()).contains("sample");
        assertThat(verdict.bound().orElseThrow()).isLessThanOrEqualTo(solved.optimum());
    }

    @Test
    void parallelJobsShareOnePhaseAndGetTheirOwnCertificates() throws Exception {
        var config = Solvers.fromXml().withPhases(Solvers.phase(new ChainBinding(), Solvers.PROOF));
        try (SolverManager<Chain, Long> manager =
                SolverManager.create(config, new SolverManagerConfig().withParallelSolverCount("2"))) {
            List<SolverJob<Chain, Long>> jobs = LongStream.range(10, 16)
                    .mapToObj(seed -> manager.solve(seed, Chain.random(seed)))
                    .toList();
            for (SolverJob<Chain, Long> job : jobs) {
                assertCertifiedOptimal(job.getFinalBestSolution());
            }
        }
    }

    @Test
    void aProblemChangeGetsANewPlanAndANewBound() {
        int before = Chain.random(8).optimum();
        Solver<Chain> solver = Solvers.build(Solvers.fromXml());
        AtomicBoolean changed = new AtomicBoolean();
        solver.addEventListener(event -> {
            if (!changed.getAndSet(true)) {
                solver.addProblemChange((chain, director) ->
                        director.changeProblemProperty(chain.stores.get(0).warehouse, warehouse -> warehouse.rent = 0));
            }
        });
        Chain solved = solver.solve(Chain.random(8));
        assertThat(solved.optimum()).isLessThan(before - 300);
        assertCertifiedOptimal(solved);
    }
}
