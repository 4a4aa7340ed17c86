package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.catalogue.Scenario;
import dev.headstart.benchmark.echelon.Generated;
import dev.headstart.benchmark.stopping.Orders;
import dev.headstart.problem.Problem;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Wherever a solve is cancelled, it has a plan and nothing fails. The moment is counted in its questions. */
class CancellationTest {
    private static final Headstart HEADSTART = Headstart.load();
    private static final int[] MOMENTS = {0, 3, 20, 150};

    @TestFactory
    Stream<DynamicTest> everyType() {
        return Stream.of(Scenario.values())
                .filter(scenario -> scenario != Scenario.LARGE_NETWORK)
                .map(scenario -> dynamicTest(scenario.name(), () -> {
                    for (int moment : MOMENTS) {
                        cancelled(scenario.instance(1), moment);
                    }
                }));
    }

    @Test
    void aStepOfThePricesThatIsCutShortKeepsTheBoundSoFar() {
        Problem<?> problem = Generated.distribution(4, 320, 26, false, 1);
        double first = cancelled(problem, 0).bound();
        for (int moment = 300; moment < 306; moment++) {
            assertThat(cancelled(problem, moment).bound()).isGreaterThan(first);
        }
    }

    @Test
    void manyRejectableDemandsStillGetAPlan() {
        Certificate certificate = cancelled(Orders.withRejections(20, 1_000, 5_100), 0);
        assertThat(certificate.guarantee()).isEmpty();
    }

    private static Certificate cancelled(Problem<?> problem, int moment) {
        AtomicInteger questions = new AtomicInteger();
        Outcome<?> outcome = HEADSTART.solve(
                problem, Options.defaults().threads(1).cancelWhen(() -> questions.getAndIncrement() >= moment));
        assertThat(outcome.failures()).as("cancelled at question %d", moment).isEmpty();
        assertThat(outcome.solution()).as("cancelled at question %d", moment).isPresent();
        return outcome.orElseThrow().certificate();
    }
}
