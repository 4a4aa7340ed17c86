package dev.headstart;

import static dev.headstart.Scripted.NETWORK;
import static dev.headstart.Scripted.allFrom;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.PriceTree;
import dev.headstart.location.facility.Prices;
import dev.headstart.location.facility.Shortage;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class LyingProviderTest {
    private static Outcome<Assignment> afterLiar(Consumer<Run<Assignment>> lie) {
        Scripted honest = Scripted.at(Stage.IMPROVE, "honest", run -> run.offer(allFrom("A")));
        Outcome<Assignment> outcome = Headstart.of(List.of(honest, Scripted.at(Stage.CONSTRUCT, "liar", lie)))
                .solve(NETWORK);
        assertThat(outcome.orElseThrow().certificate().cost()).isEqualTo(16);
        assertThat(outcome.orElseThrow().certificate().bound()).isLessThanOrEqualTo(16);
        return outcome;
    }

    private static void assertNamed(Outcome<Assignment> outcome, String words) {
        assertThat(outcome.failures()).singleElement().satisfies(failure -> {
            assertThat(failure.algorithm()).isEqualTo("liar");
            assertThat(failure.message()).contains("liar", words);
        });
        assertThat(outcome.orElseThrow().certificate().guarantee()).isEmpty();
    }

    @Test
    void aPlanThatSkipsACustomerIsRejected() {
        Assignment partial =
                Assignment.builder(NETWORK).open("A").assign("near A", "A").build();
        assertNamed(afterLiar(run -> run.offer(partial)), "\"near B\" is not served");
    }

    @Test
    void aPlanThatDoesNotPayForItsSiteIsRejected() {
        Assignment unpaid = Assignment.builder(NETWORK)
                .assign("near A", "A")
                .assign("near B", "A")
                .build();
        assertNamed(afterLiar(run -> run.offer(unpaid)), "not open");
    }

    @Test
    void inflatedPricesProveLessNotMore() {
        Outcome<Assignment> outcome = afterLiar(run -> run.offer(Prices.of(new double[] {1e9, 1e9})));
        assertThat(outcome.orElseThrow().certificate().bound()).isEqualTo(12);
    }

    @Test
    void witnessesThatDoNotFitAreRejected() {
        Witness foreign = () -> "prices";
        Prices prices = Prices.of(new double[2]);
        List<PriceTree.Node> outOfRange =
                List.of(new PriceTree.SiteSplit(2), new PriceTree.Leaf(prices), new PriceTree.Leaf(prices));
        assertNamed(afterLiar(run -> run.offer(foreign)), "gives no bound");
        assertNamed(afterLiar(run -> run.offer(Prices.of(new double[3]))), "3 prices");
        assertNamed(afterLiar(run -> run.offer(PriceTree.of(prices, outOfRange))), "index 2");
        assertNamed(afterLiar(run -> run.offer(Shortage.of(0, 1))), "suffice");
    }

    @Test
    void aFactorThatABetterPlanDisprovesIsDropped() {
        assertNamed(afterLiar(run -> run.offer(allFrom("B"), Promise.factor(1.1, "Nobody"))), "disproves");
    }

    @Test
    void aCaughtLiarLosesItsEarlierPromises() {
        assertNamed(
                afterLiar(run -> {
                    run.offer(allFrom("A"), Promise.factor(2, "Nobody"));
                    run.offer(Assignment.builder(NETWORK).build());
                }),
                "not served");
    }

    @Test
    void anAlgorithmThatThrowsIsNamedAndTheOthersGoOn() {
        assertNamed(
                afterLiar(run -> run.parallel(8, index -> {
                    throw new UnsatisfiedLinkError("no natives");
                })),
                "no natives");
    }
}
