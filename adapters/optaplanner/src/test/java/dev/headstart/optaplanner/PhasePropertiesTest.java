package dev.headstart.optaplanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.optaplanner.retail.Chain;
import dev.headstart.planner.internal.seeding.PhaseProperties;
import dev.headstart.problem.InvalidInputException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optaplanner.core.config.solver.SolverConfig;

public class PhasePropertiesTest {
    @ParameterizedTest
    @CsvSource({
        "timeLimit, 10, such as 500ms",
        "timeLimit, -1s, such as 500ms",
        "timeLimit, PT-1S, negative",
        "timeLimit, 99999999999999999999h, such as 500ms",
        "gap, 0.5, such as 0.5%",
        "gap, 101%, from 0% to 100%",
        "stopSolverAtGap, 1, such as 0.5%",
        "seed, 1.5, whole number",
        "threads, 0, at least 1",
        "threads, AUTO, at least 1",
        "algorithm, ufl-jmz, ufl-jms",
        "bindingClass, com.example.Missing, no such class",
        "bindingClass, java.lang.String, not a binding",
        "bindingClass, dev.headstart.binding.FacilityLocationBinding, public constructor"
    })
    void aWrongValueFailsWhenTheSolverIsBuilt(String name, String value, String advice) {
        assertThatThrownBy(() -> Solvers.build(Solvers.withProperty(name, value)))
                .rootCause()
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(name, '"' + value + '"', advice);
    }

    @ParameterizedTest
    @CsvSource({"500ms, 500", "' 1.5 s ', 1500", "2m, 120000", "1h, 3600000", "PT10S, 10000"})
    void readsTimes(String text, long millis) {
        assertThat(PhaseProperties.timeLimit(text)).isEqualTo(Duration.ofMillis(millis));
    }

    @Test
    void readsGapsAsPercentages() {
        assertThat(PhaseProperties.gap("gap", "0.5%")).isEqualTo(0.005);
    }

    @Test
    void theAlgorithmPropertyIsPassedOn() {
        // The stores' capacities rule this algorithm out, which only it would mind.
        assertThatThrownBy(() -> Solvers.build(Solvers.withProperty("algorithm", "ufl-jms"))
                        .solve(Chain.random(1)))
                .hasMessageContaining("ufl-jms does not apply");
    }

    @Test
    void aMisspeltPropertyFailsWhenTheSolverIsBuilt() {
        assertThatThrownBy(() -> Solvers.build(Solvers.withProperty("timelimit", "1s")))
                .hasMessageContainingAll("timelimit", "HeadstartPhase");
    }

    public static class ForOtherClasses implements FacilityLocationBinding<Chain, String, String> {
        @Override
        public ScoreLevel costLevel() {
            return ScoreLevel.MEDIUM;
        }

        @Override
        public double openingCost(Chain chain, String site) {
            return site.length();
        }

        @Override
        public double serviceCost(Chain chain, String customer, String site) {
            return customer.length();
        }
    }

    @Test
    void aBindingForOtherClassesIsNamed() {
        SolverConfig config = Solvers.withProperty("bindingClass", ForOtherClasses.class.getName());
        assertThatThrownBy(() -> Solvers.build(config).solve(Chain.random(1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("ForOtherClasses does not fit", "Warehouse");
    }
}
