package dev.headstart.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class QuantitiesTest {
    @Test
    void roundsAwayWhatASpreadsheetLeavesBehind() {
        assertThat(Quantities.scale(0.1 + 0.2, "It")).isEqualTo(300_000);
        assertThat(Quantities.scale(0.3 - 0.1 - 0.2, "It")).isZero();
        assertThat(Quantities.format(Quantities.scale(new BigDecimal("999999999999.999999"), "It")))
                .isEqualTo("999999999999.999999");
    }

    @Test
    void everyFormOfAQuantityHasTheSameValue() {
        for (String text :
                new String[] {"0", "0.000001", "0.7", "1", "20", "1234.5", "999999999999", "1000000000000"}) {
            BigDecimal value = new BigDecimal(text);
            long scaled = value.movePointRight(6).longValueExact();
            assertThat(Quantities.scale(value, "It")).isEqualTo(scaled);
            assertThat(Quantities.scale(value.doubleValue(), "It")).isEqualTo(scaled);
            assertThat(Quantities.toDecimal(scaled)).isEqualTo(value);
            assertThat(Quantities.toDouble(scaled)).isEqualTo(value.doubleValue());
        }
    }

    @Test
    void refusesWhatItCannotHold() {
        for (double value : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY, 1.1e12, 1e-8, 1e-12}) {
            assertThatThrownBy(() -> Quantities.scale(value, "The size of \"crate\""))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageStartingWith("The size of \"crate\" is ");
        }
        assertThatThrownBy(() -> Quantities.scale(new BigDecimal("1e999999999"), "It"))
                .hasMessageContaining("limit");
    }
}
