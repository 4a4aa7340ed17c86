package dev.headstart;

import static dev.headstart.Scripted.NETWORK;
import static dev.headstart.Scripted.allFrom;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BatchTest {
    private static final Scripted DEAR = Scripted.at(Stage.CONSTRUCT, "dear", run -> run.offer(allFrom("B")));
    private static final Headstart HEADSTART = Headstart.of(List.of(DEAR));
    private static final Options TWO_THREADS = Options.defaults().threads(2);

    private static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    @Test
    void keepsTheOrderWhenALaterProblemEndsFirstAndLetsOneFailAlone() {
        CompletableFuture<Void> laterBegun = new CompletableFuture<Void>().orTimeout(1, TimeUnit.MINUTES);
        Function<Integer, FacilityLocation> read = number -> {
            switch (number) {
                case 0 -> laterBegun.join();
                case 2 -> throw new IllegalArgumentException("bad");
                case 3 -> laterBegun.complete(null);
                default -> {}
            }
            return NETWORK;
        };
        List<BatchResult<Integer, Assignment>> results = new ArrayList<>();

        assertThat(HEADSTART.<Integer, Assignment>solveAll(upTo(50), read, TWO_THREADS, results::add))
                .isTrue();

        assertThat(results).map(BatchResult::input).isEqualTo(upTo(50));
        assertThat(results.remove(2).failure().orElseThrow()).hasMessage("bad");
        assertThat(results)
                .map(result -> result.outcome()
                        .orElseThrow()
                        .orElseThrow()
                        .certificate()
                        .cost())
                .containsOnly(19.0);
    }

    @Test
    void holdsAFewOfEndlessInputsAndEndsOnCancellationWithoutAGap() {
        AtomicInteger taken = new AtomicInteger();
        AtomicBoolean cancelled = new AtomicBoolean();
        List<Integer> seen = new ArrayList<>();
        Iterable<Integer> endless = Stream.generate(taken::getAndIncrement)::iterator;

        boolean isComplete =
                HEADSTART.solveAll(endless, number -> NETWORK, TWO_THREADS.cancelWhen(cancelled::get), result -> {
                    assertThat(taken.get() - seen.size()).isLessThanOrEqualTo(16);
                    seen.add(result.input());
                    cancelled.set(seen.size() >= 200);
                });

        assertThat(isComplete).isFalse();
        assertThat(seen).hasSizeBetween(200, 216).isEqualTo(upTo(seen.size()));
    }

    @Test
    void aFailingConsumerOrAnInterruptEndsTheSolvesAndLeavesNoThread() {
        Set<Thread> solvers = ConcurrentHashMap.newKeySet();
        Headstart endless = Headstart.of(List.of(DEAR, Scripted.at(Stage.PROVE, "endless", run -> {
            while (!run.shouldStop()) {
                Thread.yield();
            }
        })));
        Function<Integer, FacilityLocation> read = number -> {
            solvers.add(Thread.currentThread());
            if (number == 0) {
                throw new IllegalArgumentException();
            }
            return NETWORK;
        };

        assertThatIllegalStateException()
                .isThrownBy(() -> endless.solveAll(upTo(99), read, TWO_THREADS, result -> {
                    throw new IllegalStateException();
                }));
        boolean isComplete = endless.solveAll(
                upTo(99), read, TWO_THREADS, result -> Thread.currentThread().interrupt());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(isComplete).isFalse();
        assertThat(solvers).isNotEmpty().noneMatch(Thread::isAlive);
    }
}
