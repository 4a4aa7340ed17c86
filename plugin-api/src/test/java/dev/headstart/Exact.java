package dev.headstart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Compares what a checker says with a value in exact arithmetic, where null stands for infinity. */
public final class Exact {
    public static final MathContext DIGITS = new MathContext(120);

    private Exact() {}

    public static BigDecimal exact(double value) {
        return value == Double.POSITIVE_INFINITY ? null : new BigDecimal(value);
    }

    public static BigDecimal units(long scaled) {
        return BigDecimal.valueOf(scaled, 6);
    }

    public static BigDecimal plus(BigDecimal first, BigDecimal second) {
        return first == null || second == null ? null : first.add(second);
    }

    public static BigDecimal least(BigDecimal first, BigDecimal second) {
        return first == null ? second : second == null ? first : first.min(second);
    }

    public static BigDecimal most(BigDecimal first, BigDecimal second) {
        return first == null || second == null ? null : first.max(second);
    }

    public static boolean has(int set, int member) {
        return (set >> member & 1) == 1;
    }

    /** The value is never above the truth, and at most the slack below it. */
    public static void assertJustBelow(double value, BigDecimal truth, double slack) {
        if (truth == null) {
            assertThat(value).isEqualTo(Double.POSITIVE_INFINITY);
        } else {
            assertThat(truth.subtract(new BigDecimal(value))).isBetween(BigDecimal.ZERO, new BigDecimal(slack));
        }
    }

    public static void assertRefused(ThrowingCallable action, String words) {
        assertThatThrownBy(action).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
    }
}
