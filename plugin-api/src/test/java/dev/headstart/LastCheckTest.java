package dev.headstart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.internal.Threads;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Customer;
import dev.headstart.location.continuous.Prices;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.distribution.Warehouse;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.time.Duration;
import java.util.Arrays;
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

    @Test
    void theCheckOfManyRetailersIsGivenUp() {
        WarehouseRetailer.Builder chain = WarehouseRetailer.builder(1).warehouseOrderCost(50);
        ProductionDistribution.Builder network = ProductionDistribution.builder(1)
                .distance(Distance.euclidean())
                .warehouse(Warehouse.named("A").orderCost(50).at(Position.xy(0, 0)));
        double[][] prices = new double[50][];
        for (int number = 0; number < prices.length; number++) {
            Retailer retailer = Retailer.named("r" + number).demand(1);
            chain.retailer(retailer);
            network.retailer(retailer.at(Position.xy(0, 0)));
            prices[number] = new double[] {1};
        }
        assertGivenUp(chain.build(), DemandPrices.of(prices));
        assertGivenUp(network.build(), DemandPrices.of(prices));
    }

    @Test
    void theCheckOfALargeMapIsGivenUp() {
        ContinuousLocation.Builder map =
                ContinuousLocation.builder().distance(Distance.euclidean()).openingCost(1);
        double[] prices = new double[50];
        Arrays.fill(prices, 1);
        for (int number = 0; number < prices.length; number++) {
            map.customer(Customer.named("c" + number).at(10.0 * number, 0));
        }
        assertGivenUp(map.build(), Prices.of(prices));
        assertGivenUp(map.build(), Prices.withCeiling(prices, 1.1, 10_000));
    }

    /** The witness raises the bound in its own time, and leaves it as it was after a stop. */
    private void assertGivenUp(Problem<?> problem, Witness witness) {
        Ledger<?> calm = new Ledger<>(problem, Options.defaults(), new StopRule(Options.defaults()), Threads.NONE);
        double first = calm.bound();
        calm.offer("prices", witness);
        assertThat(calm.bound()).isGreaterThan(first);

        Options cancelled = Options.defaults().cancelWhen(() -> true);
        Ledger<?> late = new Ledger<>(problem, cancelled, new StopRule(cancelled, clock), Threads.NONE);
        late.offer("prices", witness);
        assertThat(late.hasFailed("prices")).isFalse();
        assertThat(late.bound()).isEqualTo(first);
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
