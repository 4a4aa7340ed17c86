package dev.headstart.impl.location.profit;

import dev.headstart.spi.Context;
import java.util.Arrays;

/**
 * Opens each place independently with some probability, and removes the chance by conditional expectations.
 *
 * <p>A customer counts only its best pairs up to the first that has nothing in common with an earlier one, and its
 * worst profit if none of them is open. The earlier pairs form a star, so they are independent once the star's centre
 * and the two places of the last pair are decided. With one level all pairs form a star, and the estimate is exact.
 */
final class Lottery {
    private final Menu menu;
    private final double[] chances;
    private final int[] lengths;
    private final int[][] pivots;

    Lottery(Menu menu, double[] chances) {
        this.menu = menu;
        this.chances = chances.clone();
        lengths = new int[menu.customers];
        pivots = new int[menu.customers][0];
        for (int customer = 0; customer < menu.customers; customer++) {
            int[] hubs = menu.hubs[customer];
            int[] sites = menu.sites[customer];
            if (hubs.length > 0) {
                int[] side = hubs.length > 1 && sites[1] == sites[0] ? sites : hubs;
                int star = 1;
                while (star < side.length && side[star] == side[0]) {
                    star++;
                }
                lengths[customer] = Math.min(star + 1, side.length);
                pivots[customer] =
                        star == side.length ? new int[] {side[0]} : new int[] {side[0], hubs[star], sites[star]};
            }
        }
    }

    /** Opens with the chance {@code 1 - trust + trust * share}. */
    static Lottery of(Menu menu, double[] shares, double trust) {
        double[] chances = new double[menu.places];
        boolean[] always = menu.nothingOpen();
        Arrays.setAll(chances, place -> always[place] ? 1 : 1 - trust + trust * shares[place]);
        return new Lottery(menu, chances);
    }

    /** Decides each place in turn the way that has the greater estimate. */
    boolean[] decide(Context context) {
        boolean[] open = menu.nothingOpen();
        for (int place = menu.levelStarts()[0]; place < menu.places; place++) {
            if (context.shouldStop()) {
                open[place] = chances[place] > 0.75;
                continue;
            }
            chances[place] = 0;
            double without = expectedEarnings();
            chances[place] = 1;
            open[place] = expectedEarnings() - without > menu.opening[place];
            chances[place] = open[place] ? 1 : 0;
        }
        return open;
    }

    double expectedEarnings() {
        double total = 0;
        for (int customer = 0; customer < menu.customers; customer++) {
            total += expected(customer, 0);
        }
        return total;
    }

    private double expected(int customer, int decided) {
        if (decided == pivots[customer].length) {
            double missed = 1;
            double total = 0;
            for (int rank = 0; rank < lengths[customer] && missed > 1e-18; rank++) {
                double chance = chances[menu.hubs[customer][rank]] * chances[menu.sites[customer][rank]];
                total += missed * chance * menu.profits[customer][rank];
                missed *= 1 - chance;
            }
            return total + missed * menu.worst[customer];
        }
        int pivot = pivots[customer][decided];
        double chance = chances[pivot];
        chances[pivot] = 1;
        double total = chance > 0 ? chance * expected(customer, decided + 1) : 0;
        chances[pivot] = 0;
        total += chance < 1 ? (1 - chance) * expected(customer, decided + 1) : 0;
        chances[pivot] = chance;
        return total;
    }
}
