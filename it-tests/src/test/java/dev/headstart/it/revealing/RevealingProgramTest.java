package dev.headstart.it.revealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.benchmark.revealing.Costs;
import dev.headstart.benchmark.revealing.Greedy;
import dev.headstart.benchmark.revealing.RevealingProgram;
import dev.headstart.benchmark.revealing.WorstCase;
import dev.headstart.impl.location.facility.BruteForce;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class RevealingProgramTest {
    private static final double LAST_DIGIT = 1e-5;

    /** Pedrosa (2014), tables 2.2 and 2.3. */
    @Test
    void theProgramsGiveThePublishedValues() {
        assertValue(RevealingProgram.lower(Greedy.PLAIN, Costs.SQUARED, 10), 2.57261);
        assertValue(RevealingProgram.upper(Greedy.PLAIN, Costs.SQUARED, 10), 3.18162);
        assertValue(RevealingProgram.lower(Greedy.SWITCHING, Costs.SQUARED, 10), 2.20702);
        assertValue(RevealingProgram.upper(Greedy.SWITCHING, Costs.SQUARED, 10), 2.65131);
    }

    private static void assertValue(RevealingProgram.Result result, double published) {
        assertThat(result.value()).isCloseTo(published, within(LAST_DIGIT));
        assertThat(result.provenLimit().doubleValue()).isCloseTo(published, within(LAST_DIGIT));
    }

    /** Pedrosa (2014), table 2.4, and the remark that the program is unbounded for an opening factor of 1. */
    @Test
    void theServiceFactorIsThePublishedOne() {
        assertThat(RevealingProgram.serviceFactor(Costs.SQUARED, 10, 1.45)).isCloseTo(4.02931, within(LAST_DIGIT));
        assertThatThrownBy(() -> RevealingProgram.serviceFactor(Costs.SQUARED, 10, 1))
                .hasMessageContaining("too low");
    }

    @Test
    void anExactDualProvesTheMetricFactorOfTheGreedy() {
        assertThat(RevealingProgram.upper(Greedy.PLAIN, Costs.METRIC, 40).provenLimit())
                .isBetween(new BigDecimal("1.814"), new BigDecimal("1.861"));
    }

    @Test
    void ourAlgorithmsReachTheProgramsValuesOnTheirWorstCases() {
        Headstart headstart = Headstart.load();
        for (Greedy greedy : Greedy.values()) {
            for (Costs costs : Costs.values()) {
                WorstCase worst = RevealingProgram.worstCase(greedy, costs, 10);
                double value = RevealingProgram.lower(greedy, costs, 10).value();

                Certificate certificate = worst.run(headstart);

                double ratio = certificate.cost() / BruteForce.optimum(worst.network());
                assertThat(ratio).as("%s, %s", greedy, costs).isCloseTo(worst.predictedRatio(), within(1e-3));
                assertThat(ratio).as("%s, %s", greedy, costs).isBetween(0.99 * value, value + LAST_DIGIT);
                assertThat(certificate.guarantee().orElseThrow().factor()).isBetween(ratio, 1.13 * ratio);
            }
        }
    }
}
