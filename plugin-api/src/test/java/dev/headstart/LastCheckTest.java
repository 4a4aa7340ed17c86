package dev.headstart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.internal.Threads;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.OrderPrices;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The check of a witness after a stop, on a clock that gains a tenth of a second whenever it is read. */
class LastCheckTest {
    private final AtomicLong readings = new AtomicLong();
    private final LongSupplier clock = () -> 100_000_000 * readings.incrementAndGet();

    static Stream<Options> stops() {
        return Stream.of(
                Options.defaults().cancelWhen(() -> true), Options.defaults().timeLimit(Duration.ZERO));
    }

    @ParameterizedTest
    @MethodSource("stops")
    void aShortCheckIsFinished(Options options) {
        assertThat(boundAfterCheck(3, options, new StopRule(options, clock))).isEqualTo(3);
    }

    @ParameterizedTest
    @MethodSource("stops")
    void aLongCheckIsGivenUpAndProvesNothing(Options options) {
        assertThat(boundAfterCheck(200, options, new StopRule(options, clock))).isZero();
        assertThat(readings).hasValueLessThan(20);
    }

    @Test
    void noCheckIsGivenUpBecauseTheGapIsMet() {
        StopRule done = new StopRule(Options.defaults(), clock);
        done.stop();
        assertThat(boundAfterCheck(200, Options.defaults(), done)).isEqualTo(200);
    }

    /** Each item needs one order, which costs 1. */
    private static double boundAfterCheck(int items, Options options, StopRule stopRule) {
        JointReplenishment.Builder problem = JointReplenishment.builder(1);
        for (int number = 0; number < items; number++) {
            problem.item(Item.named("i" + number).orderCost(1).demand(1));
        }
        Ledger<OrderPlan> ledger = new Ledger<>(problem.build(), options, stopRule, Threads.NONE);
        ledger.offer("prices", OrderPrices.of(new double[items][1]));
        assertThat(ledger.hasFailed("prices")).isFalse();
        return ledger.bound();
    }
}
