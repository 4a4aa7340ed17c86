package dev.headstart.impl.replenishment.echelon;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Rounds the fractional orders a few at a time, and lets the prices settle in between. Where many rhythms of ordering
 * are about as good, the LP mixes them all; the first orders that are fixed make it choose one.
 */
final class Dive {
    private static final VolumeAlgorithm.Pace PACE = new VolumeAlgorithm.Pace(0.03, 5, 1e-4);
    private static final long WORK = 700_000_000L;
    private static final int STEPS = 40;
    private static final double SURE = 0.8;
    private static final double UNLIKELY = 0.3;
    private static final int APART = 6;

    private Dive() {}

    /** The best orders that it meets. */
    static boolean[] orders(Chain chain, Relaxation relaxation, Run<?> run) {
        PricedOrders subproblem = new PricedOrders(chain, relaxation.strides, run);
        VolumeAlgorithm volume = new VolumeAlgorithm(subproblem, relaxation.strides.length);
        OrderSet trial = new OrderSet(chain);
        boolean[] best = relaxation.bestOrders();
        double least = trial.reset(best);
        double[] prices = relaxation.prices();
        double[] fraction = relaxation.fraction();
        long limit = run.spent() + WORK;
        while (run.spent() < limit
                && !run.shouldStop()
                && fixSome(chain, fraction, subproblem.decisions, run.random())) {
            volume.start(prices, PACE);
            volume.run(Math.max(least, 1.002 * volume.bound()), STEPS, run::shouldStop);
            prices = volume.prices();
            fraction = subproblem.fraction;
            boolean[] orders = subproblem.roundSums(0.5);
            if (trial.reset(orders) < least) {
                least = trial.cost();
                best = orders;
            }
            run.spend(subproblem.takeWork() + trial.takeWork());
        }
        return best;
    }

    /** Fixes the orders that are nearly whole, and the likeliest others that lie apart. Says if there were others. */
    private static boolean fixSome(Chain chain, double[] fraction, byte[] decisions, SplittableRandom random) {
        double[] keys = Arrays.stream(fraction)
                .map(mass -> -mass * random.nextDouble(0.9, 1))
                .toArray();
        int[] fixedNear = new int[chain.periods];
        int allowed = 1 + chain.warehouses / APART;
        boolean[] blocked = new boolean[chain.orders];
        boolean any = false;
        for (int order : KeySort.order(keys)) {
            int period = order % chain.periods;
            boolean guess = fraction[order] < SURE;
            if (decisions[order] != PricedOrders.FREE
                    || fraction[order] < UNLIKELY
                    || (guess && (blocked[order] || fixedNear[period] >= allowed))) {
                continue;
            }
            decisions[order] = PricedOrders.PLACED;
            any |= guess;
            for (int near = Math.max(0, period - APART);
                    guess && near <= Math.min(chain.periods - 1, period + APART);
                    near++) {
                fixedNear[near]++;
                blocked[order - period + near] = true;
            }
        }
        return any;
    }
}
