package dev.headstart;

import static dev.headstart.Scripted.NETWORK;
import static dev.headstart.Scripted.allFrom;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Prices;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Stage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class HeadstartTest {
    private static final Prices TIGHT = Prices.of(new double[] {8, 8});
    private static final Scripted DEAR = Scripted.at(Stage.CONSTRUCT, "dear", run -> run.offer(allFrom("B")));
    private static final Scripted CHEAP = Scripted.at(Stage.IMPROVE, "cheap", run -> run.offer(allFrom("A")));
    private static final Scripted BOUND = Scripted.at(Stage.BOUND, "bound", run -> run.offer(TIGHT));
    private static final Scripted ENDLESS = Scripted.at(Stage.PROVE, "endless", run -> {
        while (!run.shouldStop()) {
            Thread.onSpinWait();
        }
    });

    private static Headstart with(Scripted... algorithms) {
        return Headstart.of(List.of(algorithms));
    }

    @Test
    void runsInOrderOfStageAndTellsTheListenerOfEachImprovement() {
        List<String> seen = new ArrayList<>();
        Options options = Options.defaults()
                .listener(step -> seen.add(step.algorithm() + " " + step.cost().orElseThrow() + " " + step.bound()));
        Outcome<Assignment> outcome = with(ENDLESS, CHEAP, BOUND, DEAR).solve(NETWORK, options);
        assertThat(seen).containsExactly("dear 19.0 12.0", "bound 19.0 16.0", "cheap 16.0 16.0");
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.orElseThrow().breakdown())
                .containsEntry("opening", 10.0)
                .containsEntry("service", 6.0);
    }

    @Test
    void stopsAtTheGap() {
        Outcome<Assignment> outcome =
                with(DEAR, BOUND, CHEAP).solve(NETWORK, Options.defaults().stopAtGap(0.2));
        assertThat(outcome.orElseThrow().certificate().gap()).isEqualTo(3.0 / 19);
    }

    @Test
    void returnsTheBestSoFarOnATimeLimitACancellationOrAnInterrupt() {
        AtomicBoolean cancelled = new AtomicBoolean();
        for (Options options : List.of(
                Options.defaults().timeLimit(Duration.ZERO),
                Options.defaults().timeLimit(Duration.ofMillis(20)),
                Options.defaults().cancelWhen(cancelled::get).listener(step -> cancelled.set(true)),
                Options.defaults().listener(step -> Thread.currentThread().interrupt()))) {
            assertThat(with(DEAR, ENDLESS)
                            .solve(NETWORK, options)
                            .orElseThrow()
                            .certificate()
                            .cost())
                    .isEqualTo(19);
        }
        assertThat(Thread.interrupted())
                .as("the interrupt is left for the caller")
                .isTrue();
    }

    @Test
    void grantsFurtherTurnsOnlyWhenAskedForMoreAndGivesUpAGapThatDoesNotMove() {
        List<Integer> turns = new ArrayList<>();
        Headstart headstart = with(DEAR, Scripted.at(Stage.IMPROVE, "restless", run -> {
            turns.add(run.turn());
            run.again();
        }));
        headstart.solve(NETWORK);
        assertThat(turns).containsExactly(0);
        assertThat(headstart.solve(NETWORK, Options.defaults().stopAtGap(0)).status())
                .isEqualTo(Status.FEASIBLE);
        assertThat(turns).containsSequence(0, 1, 2, 3);
    }

    @Test
    void neverReturnsWorseThanTheStartAndPricesABrokenOne() {
        assertThat(with(DEAR)
                        .solve(NETWORK, allFrom("A"), Options.defaults())
                        .orElseThrow()
                        .plan())
                .isEqualTo(allFrom("A"));
        Assignment broken =
                Assignment.builder(NETWORK).open("A").assign("near A", "A").build();
        Outcome<Assignment> outcome = with(DEAR).solve(NETWORK, broken, Options.defaults());
        assertThat(outcome.orElseThrow().certificate().cost()).isEqualTo(19);
        assertThat(outcome.start().orElseThrow().cost()).isEqualTo(11);
        assertThat(outcome.start().orElseThrow().violations())
                .singleElement()
                .asString()
                .contains("near B");
    }

    @Test
    void aGuaranteePassesToBetterPlansAndIsCheckedOnlyWhenTheBoundConfirmsIt() {
        Scripted promising =
                Scripted.at(Stage.CONSTRUCT, "promising", run -> run.offer(allFrom("B"), Promise.factor(1.25, "Test")));
        Guarantee claimed = with(promising, CHEAP)
                .solve(NETWORK)
                .orElseThrow()
                .certificate()
                .guarantee()
                .orElseThrow();
        Guarantee checked = with(promising, BOUND, CHEAP)
                .solve(NETWORK)
                .orElseThrow()
                .certificate()
                .guarantee()
                .orElseThrow();
        assertThat(claimed).hasToString("factor 1.25 by promising (claimed)");
        assertThat(checked).hasToString("factor 1.25 by promising (checked)");
    }

    @Test
    void aFactorThatNeedsConfirmationIsWithheldWithoutIt() {
        Promise promise = Promise.factor(1.25, "Test").onlyIfChecked();
        Scripted rounding = Scripted.at(Stage.CONSTRUCT, "rounding", run -> run.offer(allFrom("B"), promise));
        assertThat(with(rounding).solve(NETWORK).orElseThrow().certificate().noGuarantee())
                .get()
                .asString()
                .contains("does not confirm");
        assertThat(with(rounding, BOUND)
                        .solve(NETWORK)
                        .orElseThrow()
                        .certificate()
                        .guarantee())
                .isPresent();
    }

    @Test
    void noPlanIsUnknownNotInfeasible() {
        Outcome<Assignment> outcome = with(BOUND).solve(NETWORK);
        assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
        assertThat(outcome.bound()).hasValue(16);
        assertThat(with(BOUND)
                        .solve(NETWORK, Options.defaults().algorithm("bound"))
                        .message())
                .get()
                .asString()
                .contains("default run");
        assertThatThrownBy(outcome::orElseThrow)
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("not proven");
    }

    @Test
    void anAlgorithmOnRequestRunsOnlyByItsIdAndThenAlone() {
        Scripted shy = new Scripted("shy", Role.onRequest(Stage.CONSTRUCT), run -> run.offer(allFrom("B")));
        assertThat(with(shy, BOUND).solve(NETWORK).solution()).isEmpty();
        assertThat(with(shy, CHEAP)
                        .solve(NETWORK, Options.defaults().algorithm("shy"))
                        .orElseThrow()
                        .plan())
                .isEqualTo(allFrom("B"));
        assertThatThrownBy(() -> with(shy).solve(NETWORK, Options.defaults().algorithm("sly")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("\"sly\"", "shy");
    }

    @Test
    void refusesTwoProvidersWithOneIdAndNamesTheMissingDependency() {
        assertThatThrownBy(() -> with(DEAR, DEAR)).hasMessageContaining("Two algorithms have the id \"dear\"");
        assertThatThrownBy(() -> with().solve(NETWORK)).hasMessageContaining("dev.headstart:headstart-impl");
    }

    @Test
    void aListenersFailureIsTheCallersNotTheAlgorithms() {
        Options options = Options.defaults().listener(step -> {
            throw new ArithmeticException("mine");
        });
        assertThatThrownBy(() -> with(DEAR, ENDLESS).solve(NETWORK, options)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void parallelLoopsVisitEachIndexOnceAndLeaveNoThread() {
        AtomicIntegerArray visits = new AtomicIntegerArray(64);
        Scripted looping = Scripted.at(Stage.CONSTRUCT, "looping", run -> {
            for (int round = 0; round < 500; round++) {
                run.parallel(8, outer -> run.parallel(8, inner -> visits.incrementAndGet(8 * outer + inner)));
            }
        });
        with(looping).solve(NETWORK, Options.defaults().threads(4));
        for (int index = 0; index < visits.length(); index++) {
            assertThat(visits.get(index)).isEqualTo(500);
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("headstart"));
    }
}
