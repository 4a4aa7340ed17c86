package dev.headstart.impl.location.profit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.location.profit.Customer;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Site;
import dev.headstart.spi.Context;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LotteryTest {
    private static final Context PLAIN = new Context() {
        @Override
        public boolean shouldStop() {
            return false;
        }

        @Override
        public Optional<Duration> timeLeft() {
            return Optional.empty();
        }

        @Override
        public <T> T shared(Class<T> key, Supplier<? extends T> compute) {
            return compute.get();
        }

        @Override
        public void parallel(int count, IntConsumer body) {
            IntStream.range(0, count).forEach(body);
        }
    };

    @Test
    void papersCaseFourCountsPairsOutsideTheSet() {
        // Hubs a and b and sites x and y cost 3 and 0. Only the pairs (a, y) and (b, x) earn anything.
        Menu menu = menu(new double[] {3, 0, 3, 0}, new double[][][] {{{0, 11}, {11, 0}}});
        double[] freeOnes = {0, 1, 0, 1};
        double papers = 11 * (1 - (1 - freeOnes[0]) * (1 - freeOnes[1])) * (1 - (1 - freeOnes[2]) * (1 - freeOnes[3]));
        assertThat(menu.earnings(new boolean[] {false, true, false, true})[0])
                .isZero()
                .isLessThan(papers);
        assertThat(new Lottery(menu, freeOnes).expectedEarnings()).isZero();
        assertThat(profit(
                        menu,
                        Lottery.of(menu, new double[] {0.5, 1, 0.5, 1}, 0.47).decide(PLAIN)))
                .isEqualTo(8);
    }

    @Test
    void estimateIsAtMostTheExpectationAndDecidingKeepsIt() {
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 300; draw++) {
            int hubs = random.nextInt(1, 4);
            double[][][] profits = new double[4][hubs][3];
            Arrays.stream(profits)
                    .flatMap(Arrays::stream)
                    .forEach(row -> Arrays.setAll(row, site -> site == 2 ? 0 : random.nextInt(20)));
            Menu menu = menu(random.doubles(hubs + 3, 0, 10).toArray(), profits);
            double[] chances = random.doubles(menu.places).toArray();
            double expected = 0;
            for (int set = 0; set < 1 << menu.places; set++) {
                boolean[] open = new boolean[menu.places];
                double chance = 1;
                for (int place = 0; place < open.length; place++) {
                    open[place] = (set >> place & 1) == 1;
                    chance *= open[place] ? chances[place] : 1 - chances[place];
                }
                expected += chance * Arrays.stream(menu.earnings(open)).sum();
            }
            Lottery lottery = new Lottery(menu, chances);
            double estimate = lottery.expectedEarnings();
            assertThat(estimate).isBetween(hubs == 1 ? expected - 1e-9 : 0, expected + 1e-9);
            double opening = IntStream.range(0, menu.places)
                    .mapToDouble(place -> chances[place] * menu.opening[place])
                    .sum();
            assertThat(profit(menu, lottery.decide(PLAIN))).isGreaterThanOrEqualTo(estimate - opening - 1e-9);
        }
    }

    private static double profit(Menu menu, boolean[] open) {
        return Arrays.stream(menu.earnings(open)).sum()
                - IntStream.range(0, open.length)
                        .mapToDouble(place -> open[place] ? menu.opening[place] : 0)
                        .sum();
    }

    private static Menu menu(double[] costs, double[][][] profits) {
        ProfitLocation.Builder builder = ProfitLocation.builder().profits(profits);
        for (int place = 0; place < costs.length; place++) {
            Site site = Site.named("s" + place).openingCost(costs[place]);
            builder = place < profits[0].length ? builder.hub(site) : builder.site(site);
        }
        for (int customer = 0; customer < profits.length; customer++) {
            builder.customer(Customer.named("c" + customer));
        }
        return Menu.of(builder.build(), PLAIN);
    }
}
