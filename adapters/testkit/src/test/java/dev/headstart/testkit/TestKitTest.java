package dev.headstart.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.headstart.Headstart;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import dev.headstart.testkit.Pick.Choice;
import dev.headstart.testkit.Pick.Flaw;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestKitTest {
    private static final Pick PROBLEM = new Pick(List.of(1, 9, 8, 7), Flaw.NONE);

    private final TestKit<Pick, Choice> kit = TestKit.of(new Pick.BruteForce(Flaw.NONE));

    private record Scripted(BiConsumer<Pick, Run<Choice>> script) implements Algorithm<Pick, Choice> {
        @Override
        public String id() {
            return "scripted";
        }

        @Override
        public ProblemType<Pick, Choice> problemType() {
            return new Pick.Type();
        }

        @Override
        public Role role() {
            return Role.byDefault(Stage.CONSTRUCT, 0);
        }

        @Override
        public void run(Pick problem, Run<Choice> run) {
            script.accept(problem, run);
        }
    }

    @Test
    void passesARightCheckerAndARightAlgorithm() {
        Scripted right = new Scripted((pick, run) -> {
            run.offer(new Choice(run.random().nextInt(1, pick.prices().size())), Promise.factor(29, "the range"));
            run.offer(new Choice(pick.prices().lastIndexOf(pick.optimum())), Promise.factor(1, "exact"));
            run.offer(new Pick.Floor(pick.optimum()));
        });

        assertThatCode(() -> {
                    kit.checkChecker();
                    kit.checkAlgorithm(right);
                    TestKit.checkReproducibility(right, PROBLEM);
                })
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({
        "MISSES_A_RULE, accepts Choice[index=0]",
        "INVENTS_A_RULE, rejects Choice[index=4]",
        "MISPRICES, The checker values",
        "TRUSTS_WITNESSES, proves the bound",
        "DENIES_PLANS, no plan exists",
        "ACCEPTS_FOREIGN_WITNESSES, foreign kind",
        "CRASHES, IndexOutOfBounds"
    })
    void catchesAWrongChecker(Flaw flaw, String message) {
        assertThatThrownBy(TestKit.of(new Pick.BruteForce(flaw))::checkChecker)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message);
    }

    @Test
    void catchesWrongAlgorithms() {
        AtomicInteger state = new AtomicInteger();
        assertCaught("scripted", (pick, run) -> run.offer(new Choice(0)));
        assertCaught("scripted", (pick, run) -> pick.prices().get(99));
        assertCaught("offered nothing", (pick, run) -> {});
        assertCaught("breaks its promise", (pick, run) -> run.offer(new Choice(1), Promise.factor(5, "hope")));
        assertCaught(
                "a second run",
                (pick, run) -> run.offer(
                        new Choice(1 + state.incrementAndGet() % (pick.prices().size() - 1))));
    }

    @Test
    void catchesAResultThatDependsOnTheThreads() {
        Scripted racy = new Scripted((pick, run) -> {
            Thread caller = Thread.currentThread();
            AtomicInteger helped = new AtomicInteger(1);
            run.parallel(40, index -> {
                LockSupport.parkNanos(5_000_000);
                helped.compareAndSet(1, Thread.currentThread() == caller ? 1 : 2);
            });
            run.offer(new Choice(helped.get()));
        });

        assertThatThrownBy(() -> TestKit.checkReproducibility(racy, PROBLEM)).hasMessageContaining("four threads");
    }

    @Test
    void catchesAFalseBoundThatOnlyTheAlgorithmsWitnessShows() {
        Scripted boastful = new Scripted((pick, run) -> run.offer(new Pick.Floor(pick.optimum() + 1)));

        assertThatThrownBy(() ->
                        TestKit.of(new Pick.BruteForce(Flaw.TRUSTS_WITNESSES)).checkAlgorithm(boastful))
                .hasMessageContaining("proves the bound");
    }

    @Test
    void aFailureNamesTheSeedThatRepeatsIt() {
        Scripted wrong = new Scripted((pick, run) -> run.offer(new Choice(1), Promise.factor(12, "hope")));
        String message = catchThrowable(() -> kit.checkAlgorithm(wrong)).getMessage();
        long seed = Long.parseLong(message.replaceFirst("(?s).*seed\\((\\d+)\\).*", "$1"));

        assertThat(seed).isPositive();
        assertThatThrownBy(() -> kit.seed(seed).trials(1).checkAlgorithm(wrong)).hasMessage(message);
        assertThatThrownBy(() -> kit.trials(0)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void passesAnAlgorithmThatStopsAndCatchesThoseThatDoNot() {
        TestKit.checkStopping(
                new Scripted((pick, run) -> {
                    while (!run.shouldStop()) {
                        LockSupport.parkNanos(1_000_000);
                    }
                }),
                PROBLEM);

        Scripted computing = new Scripted((pick, run) -> {
            while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
        });
        Scripted watchingOnlyTheClock = new Scripted((pick, run) ->
                LockSupport.parkNanos(run.timeLeft().orElseThrow().toNanos()));
        assertThatThrownBy(() -> TestKit.checkStopping(computing, PROBLEM)).hasMessageContaining("after a time limit");
        assertThatThrownBy(() -> TestKit.checkStopping(watchingOnlyTheClock, PROBLEM))
                .hasMessageContaining("after a cancellation");
    }

    @Test
    void headstartsOwnCheckersAndConstructionsPass() {
        checkOwn(TestKit.facilityLocation().trials(40), "fl-greedy");
        checkOwn(TestKit.binPacking().trials(40), "bin-ffd");
    }

    @SuppressWarnings("unchecked")
    private static <P extends Problem<L>, L extends Plan> void checkOwn(TestKit<P, L> kit, String id) {
        kit.checkChecker();
        Algorithm<?, ?> own = Headstart.load().algorithms().stream()
                .filter(algorithm -> algorithm.id().equals(id))
                .findFirst()
                .orElseThrow();
        kit.checkAlgorithm((Algorithm<P, L>) own);
        TestKit.checkRegistration(own.getClass());
    }

    private void assertCaught(String message, BiConsumer<Pick, Run<Choice>> script) {
        assertThatThrownBy(() -> kit.checkAlgorithm(new Scripted(script)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message);
    }
}
