package dev.headstart.impl.location.facility.relaxation;

import dev.headstart.spi.Context;

/** Prices for a solve's relaxation to start from, where an earlier step has a better guess than its own. */
public final class PriceHint {
    /** By customer; empty if there is no hint. */
    private final double[] prices;

    private final double openPrice;

    private PriceHint(double[] prices, double openPrice) {
        this.prices = prices;
        this.openPrice = openPrice;
    }

    /** Leaves a hint, unless the relaxation has begun. Takes the array as it is. */
    public static void leave(double[] prices, double openPrice, Context context) {
        context.shared(PriceHint.class, () -> new PriceHint(prices, openPrice));
    }

    /** Writes the hint, if there is one, over a guess at the prices of all rows. */
    double[] over(double[] guess) {
        System.arraycopy(prices, 0, guess, 0, prices.length);
        if (prices.length > 0 && guess.length > prices.length) {
            guess[prices.length] = openPrice;
        }
        return guess;
    }

    static PriceHint of(Context context) {
        return context.shared(PriceHint.class, () -> new PriceHint(new double[0], 0));
    }
}
