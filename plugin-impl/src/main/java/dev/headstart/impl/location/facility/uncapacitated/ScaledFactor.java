package dev.headstart.impl.location.facility.uncapacitated;

/**
 * The factor of {@link ScaledRounding} on costs that exceed no way round by more than a stretch τ.
 *
 * <p>Scaling the openings by γ multiplies the opening costs by γ, and the service costs by a number that falls as γ
 * rises. The factor is the γ at which the two meet. Pedrosa (2014), theorem 2.8.
 */
public final class ScaledFactor {
    /** The greatest stretch that has a factor here. */
    static final double MOST_STRETCH = 1e100;

    private static final double STEPS_PER_UNIT = 10_000;

    private ScaledFactor() {}

    /**
     * The least scale, to four decimals, that is also a factor.
     *
     * @param stretch τ, from 1 to 1e100
     * @param loss by what the service costs have been multiplied already: 1, unless the sites are only a sample
     */
    public static double of(double stretch, double loss) {
        long tooLow = (long) STEPS_PER_UNIT;
        long enough = (long) (STEPS_PER_UNIT * (300 + 2 * loss));
        while (enough - tooLow > 1) {
            long middle = (tooLow + enough) / 2;
            double scale = middle / STEPS_PER_UNIT;
            if (loss * serviceFactor(stretch, scale) <= scale) {
                enough = middle;
            } else {
                tooLow = middle;
            }
        }
        return enough / STEPS_PER_UNIT;
    }

    private static double serviceFactor(double stretch, double scale) {
        double allClosed = StrictMath.exp(-scale);
        double evenDistances = 1 + (3 * stretch - 1) * allClosed;
        double unevenDistances = ((Math.max(2, scale - 1) * stretch - 1) * allClosed + 1 / Math.E) / (1 - 1 / scale);
        return Math.max(evenDistances, unevenDistances);
    }
}
