package dev.headstart.optaplanner.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Solution;
import dev.headstart.binding.Binding;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.optaplanner.HeadstartPhase;
import dev.headstart.optaplanner.models.packing.Loading;
import dev.headstart.optaplanner.models.packing.LoadingBinding;
import dev.headstart.optaplanner.models.packing.LoadingModel;
import dev.headstart.optaplanner.models.replenishment.Schedule;
import dev.headstart.optaplanner.models.replenishment.ScheduleBinding;
import dev.headstart.optaplanner.models.replenishment.ScheduleModel;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Packing;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.optaplanner.core.api.score.Score;
import org.optaplanner.core.api.solver.SolutionManager;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.phase.custom.CustomPhaseConfig;
import org.optaplanner.core.config.solver.EnvironmentMode;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** The models of replenishment and packing, against Headstart's checker. */
class ReadyModelsTest {
    private static final Headstart HEADSTART = Headstart.load();
    private static final Options ONE_THREAD = Options.defaults().threads(1);

    /** In both models the cost is the score's second level. */
    record Subject<P extends Problem<L>, L extends Plan, S>(
            PlanningModel<P, L, S> model,
            Binding<S> binding,
            BiFunction<SplittableRandom, Double, P> problems,
            BiConsumer<S, SplittableRandom> scramble,
            ToDoubleFunction<S> scoreUnitsPerCost) {
        SolutionManager<S, ?> scores() {
            P any = problems.apply(new SplittableRandom(0), 1.0);
            return SolutionManager.create(
                    SolverFactory.<S>create(model.formulate(any).solverConfig(Search.DEFAULT)));
        }

        Evaluation assertAgrees(P problem, S solution, Score<?> score) {
            Evaluation truth = model.problemType()
                    .checker(problem)
                    .evaluate(model.formulate(problem).planOf(solution));
            assertThat(score.isFeasible()).as("%s", truth.violations()).isEqualTo(truth.isFeasible());
            if (truth.isFeasible()) {
                assertThat(0 - score.toLevelDoubles()[1] / scoreUnitsPerCost.applyAsDouble(solution))
                        .isCloseTo(truth.cost(), withinPercentage(1e-9));
            }
            return truth;
        }

        @Override
        public String toString() {
            return model.problemType().id();
        }
    }

    static Stream<Subject<?, ?, ?>> subjects() {
        return Stream.of(
                new Subject<>(
                        new ScheduleModel(),
                        new ScheduleBinding(),
                        (random, magnitude) -> new TinySchedules(random, magnitude).next(),
                        (schedule, random) -> schedule.getBatches()
                                .forEach(batch -> batch.setSlot(any(batch.getPossibleSlots(), random))),
                        Schedule::scoreUnitsPerCost),
                new Subject<>(
                        new LoadingModel(),
                        new LoadingBinding(),
                        TinyLoadings::random,
                        (loading, random) ->
                                loading.getPieces().forEach(piece -> piece.setBin(any(loading.getBins(), random))),
                        Loading::scoreUnitsPerCost));
    }

    private static <T> T any(List<T> values, SplittableRandom random) {
        return values.get(random.nextInt(values.size()));
    }

    @ParameterizedTest
    @MethodSource("subjects")
    <P extends Problem<L>, L extends Plan, S> void theScoreOfAnySolutionIsTheCheckersVerdict(Subject<P, L, S> subject) {
        SolutionManager<S, ?> scores = subject.scores();
        SplittableRandom random = new SplittableRandom(1);
        int feasible = 0;
        for (int trial = 0; trial < 1200; trial++) {
            P problem = subject.problems.apply(random, any(List.of(1.0, 0.37, 1e-20, 3e17), random));
            S solution = subject.model.formulate(problem).unsolved();
            subject.scramble.accept(solution, random);
            feasible += subject.assertAgrees(problem, solution, scores.update(solution))
                            .isFeasible()
                    ? 1
                    : 0;
        }
        assertThat(feasible).isBetween(100, 1100);
    }

    @ParameterizedTest
    @MethodSource("subjects")
    <P extends Problem<L>, L extends Plan, S> void holdsHeadstartsPlanExactly(Subject<P, L, S> subject) {
        SolutionManager<S, ?> scores = subject.scores();
        SplittableRandom random = new SplittableRandom(2);
        int held = 0;
        for (int trial = 0; trial < 120; trial++) {
            P problem = subject.problems.apply(random, 1.0);
            Optional<Solution<L>> seed =
                    HEADSTART.solve(problem, ONE_THREAD.stopAtGap(0.3)).solution();
            if (seed.isPresent()) {
                held++;
                S solution =
                        subject.model.formulate(problem).solutionOf(seed.get().plan());
                Evaluation truth = subject.assertAgrees(problem, solution, scores.update(solution));
                assertThat(truth.violations()).isEmpty();
                assertThat(truth.cost()).isCloseTo(seed.get().certificate().cost(), withinPercentage(1e-9));
            }
        }
        assertThat(held).isGreaterThan(60);
    }

    @ParameterizedTest
    @MethodSource("subjects")
    <P extends Problem<L>, L extends Plan, S> void everySearchSolvesUnderFullAssert(Subject<P, L, S> subject) {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 18; trial++) {
            P problem = subject.problems.apply(random, 1.0);
            Formulation<L, S> formulation = subject.model.formulate(problem);
            SolverConfig config = formulation
                    .solverConfig(Search.values()[trial % Search.values().length])
                    .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                    .withTerminationConfig(new TerminationConfig()
                            .withScoreCalculationCountLimit(400L)
                            .withSecondsSpentLimit(1L));
            SolverFactory<S> factory = SolverFactory.create(config);
            S solved = factory.buildSolver().solve(formulation.unsolved());
            Score<?> score = SolutionManager.create(factory).update(solved);
            if (score.isSolutionInitialized()) {
                subject.assertAgrees(problem, solved, score);
            }
        }
    }

    /** The phase fails if the score contradicts the binding on the seed, or on any move from it. */
    @ParameterizedTest
    @MethodSource("subjects")
    <P extends Problem<L>, L extends Plan, S> void thePhaseSeedsItThroughItsBinding(Subject<P, L, S> subject) {
        SplittableRandom random = new SplittableRandom(4);
        Options options = ONE_THREAD.stopAtGap(0.1);
        SolverConfig config = subject.model
                .formulate(subject.problems.apply(random, 1.0))
                .solverConfig(Search.DEFAULT)
                .withPhases(new CustomPhaseConfig()
                        .withCustomPhaseCommands(
                                new HeadstartPhase<>(Seeding.of(subject.binding).options(options))));
        Solver<S> solver = SolverFactory.<S>create(config).buildSolver();
        int solvable = 0;
        int measured = 0;
        for (int trial = 0; trial < 100; trial++) {
            P problem = subject.problems.apply(random, trial % 2 == 0 ? 1 : 1.0 / 3);
            Optional<Solution<L>> direct = HEADSTART.solve(problem, options).solution();
            S solved = solver.solve(subject.model.formulate(problem).unsolved());
            Optional<Verdict> verdict = subject.binding.holder(solved).verdict();
            if (direct.isPresent() && verdict.isPresent()) {
                solvable++;
                measured += verdict.get().gap().isPresent() ? 1 : 0;
                assertThat(verdict.get().bound().orElse(0) / subject.scoreUnitsPerCost.applyAsDouble(solved))
                        .isLessThanOrEqualTo(direct.get().certificate().cost() * (1 + 1e-12));
            }
        }
        assertThat(solvable).isGreaterThan(50);
        assertThat(measured).isGreaterThan(solvable * 8 / 10);
    }

    private static Comparison race(Search search) {
        return Comparison.of(HEADSTART).search(search).options(ONE_THREAD.timeLimit(Duration.ofMillis(300)));
    }

    @ParameterizedTest
    @EnumSource(Search.class)
    void racesOnReplenishment(Search search) {
        // Orders in periods 1 and 3 cost 2 x 25, and hold 10 units twice.
        JointReplenishment problem = JointReplenishment.builder(4)
                .orderCost(25)
                .item(Item.named("bolt").demand(10, 10, 10, 10).holdingCost(1))
                .build();
        ComparisonResult<OrderPlan> result = race(search).run(problem);
        assertThat(result.seeded().cost()).isEqualTo(70);
        assertThat(result.alone().isFeasible()).isTrue();
        assertThat(result.alone().cost()).isBetween(70.0, 100.0);
        assertThat(result.bound()).isBetween(69.0, 70.0);
    }

    @ParameterizedTest
    @EnumSource(Search.class)
    void racesOnPacking(Search search) {
        // First fit decreasing needs three bins; 4 + 3 + 3 fills each of two.
        BinPacking problem = BinPacking.builder()
                .bin(BinType.named("bar").capacity(10))
                .item(dev.headstart.packing.bins.Item.named("long").size(4).count(2))
                .item(dev.headstart.packing.bins.Item.named("short").size(3).count(4))
                .build();
        ComparisonResult<Packing> result = race(search).run(problem);
        assertThat(result.seeded().cost()).isEqualTo(2);
        assertThat(result.alone().isFeasible()).isTrue();
        assertThat(result.bound()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource(Search.class)
    void racesWhereThereIsNothingToDecide(Search search) {
        Comparison quick = race(search).options(ONE_THREAD.timeLimit(Duration.ofMillis(20)));
        JointReplenishment stocked = JointReplenishment.builder(2)
                .item(Item.named("bolt").demand(1, 1).initialStock(3).holdingCost(1))
                .build();
        BinPacking empty =
                BinPacking.builder().bin(BinType.named("bar").capacity(1)).build();
        assertThat(quick.run(stocked).alone().cost()).isEqualTo(3);
        assertThat(quick.run(empty).alone().cost()).isZero();
    }

    @Test
    void refusesAnInfeasibleSeedAndTooManyPieces() {
        BinPacking.Builder builder = BinPacking.builder()
                .bin(BinType.named("bar").capacity(10))
                .item(dev.headstart.packing.bins.Item.named("cut").size(4));
        assertThatThrownBy(() -> new LoadingModel().formulate(builder.build()).solutionOf(Packing.of(List.of())))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("feasible plan", "cut");
        builder.item(dev.headstart.packing.bins.Item.named("chip").size(1).count(100_000));
        assertThatThrownBy(() -> new LoadingModel().formulate(builder.build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("100001 pieces", "use solve");
    }
}
