package dev.headstart.impl.replenishment.echelon;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.spi.Context;
import dev.headstart.spi.Run;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prices for the demands from the volume algorithm, with the fractional orders that go with them.
 *
 * <p>Each retailer's lot sizing stays whole inside the relaxation, so the best prices prove at least the value of the
 * LP with a variable for each demand, order and shipment.
 */
public final class Relaxation {
    private static final VolumeAlgorithm.Pace PACE = new VolumeAlgorithm.Pace(0.1, 8, 1e-4);
    private static final long FIRST_WORK = 1_000_000_000L;
    private static final long LATER_WORK = 500_000_000L;
    private static final int MOST_STEPS = 3000;
    private static final int ROUNDING_INTERVAL = 15;
    private static final int PROGRESS_INTERVAL = 200;

    final double[] strides;

    private final Chain chain;
    private final PricedOrders subproblem;
    private final VolumeAlgorithm volume;
    private final OrderSet trial;
    private boolean[] bestOrders;
    private double bestCost;
    private double[] reducedCost = new double[0];
    private double earlierBound = Double.NEGATIVE_INFINITY;
    private boolean closed;
    private boolean stalled;

    /** Starts from some orders that suffice, and from prices if there are any. Takes the first turn's steps. */
    Relaxation(Chain chain, boolean[] orders, double @Nullable [] given, Run<?> run) {
        this.chain = chain;
        trial = new OrderSet(chain);
        bestOrders = orders;
        bestCost = trial.reset(orders);
        double[] shares = spread(trial.lots());
        strides = new double[shares.length];
        subproblem = new PricedOrders(chain, strides, run);
        double[] prices = given != null ? given : new double[shares.length];
        for (int row = 0; row < shares.length; row++) {
            strides[row] = shares[row] > 0 ? Math.sqrt(shares[row] / bestCost) : Double.MIN_NORMAL;
            if (given == null) {
                prices[row] = subproblem.lowestPrice(row) + shares[row];
            }
        }
        volume = new VolumeAlgorithm(subproblem, shares.length);
        volume.start(prices, PACE);
        advance(run, FIRST_WORK);
    }

    /**
     * What a plan costs beyond the cheapest transport, shared among the demands: each retailer's part by quantity. It
     * says how large a price is likely to be.
     */
    private double[] spread(List<OrderSet.Lot> lots) {
        double[] ordered = new double[chain.orders];
        lots.forEach(lot -> ordered[lot.order()] += Quantities.toDouble(lot.quantity()));
        double[] spent = new double[chain.retailers];
        for (OrderSet.Lot lot : lots) {
            double part = Quantities.toDouble(lot.quantity()) / ordered[lot.order()];
            spent[lot.retailer()] +=
                    chain.shipmentCost[lot.retailer()][lot.period()] + part * chain.orderCost[lot.order()];
        }
        double floor = 0.01 * bestCost / Arrays.stream(ordered).sum();
        double[] shares = new double[Math.multiplyExact(chain.retailers, chain.periods)];
        for (int retailer = 0; retailer < chain.retailers; retailer++) {
            double total = Arrays.stream(chain.demand[retailer]).sum();
            for (int period = 0; total > 0 && period < chain.periods; period++) {
                double rate = floor + 1.4 * spent[retailer] / total;
                shares[retailer * chain.periods + period] = chain.demand[retailer][period] * rate;
            }
        }
        return shares;
    }

    /** Takes a further turn's steps. */
    void resume(Run<?> run) {
        advance(run, LATER_WORK);
    }

    private void advance(Run<?> run, long budget) {
        subproblem.moveTo(run);
        long limit = run.spent() + budget;
        Duration reserved = run.timeLeft().orElse(Duration.ZERO).dividedBy(3); // for the roundings and the search
        while (!isSettled() && run.spent() < limit && !run.shouldStop() && !isDownTo(reserved, run)) {
            subproblem.stoppably(() -> volume.step(bestCost));
            if (volume.steps() % ROUNDING_INTERVAL == 0 && !run.shouldStop()) {
                int count = volume.steps() / ROUNDING_INTERVAL;
                double threshold = 0.3 + 0.1 * (count / 2 % 4);
                consider(count % 2 == 1 ? subproblem.roundAt(threshold) : subproblem.roundSums(threshold));
            }
            closed = bestCost - volume.bound() <= 0.9 * run.gapTarget() * bestCost;
            if (volume.steps() % PROGRESS_INTERVAL == 0) {
                stalled = volume.bound() - earlierBound < 0.01 * (bestCost - volume.bound());
                earlierBound = volume.bound();
            }
            run.spend(subproblem.takeWork() + trial.takeWork());
        }
        reducedCost = new double[0];
    }

    private static boolean isDownTo(Duration reserved, Context context) {
        return context.timeLeft().filter(left -> left.compareTo(reserved) < 0).isPresent();
    }

    private void consider(boolean[] orders) {
        if (!Arrays.equals(orders, trial.orders()) && trial.reset(orders) < bestCost) {
            bestCost = trial.cost();
            bestOrders = orders;
        }
    }

    /** Whether more steps would be of no use. */
    boolean isSettled() {
        return closed || stalled || volume.hasConverged() || volume.steps() >= MOST_STEPS;
    }

    /** The value of the prices, unchecked. */
    public double bound() {
        return volume.bound();
    }

    double[] prices() {
        return volume.prices();
    }

    /** The prices. */
    public DemandPrices witness() {
        return PricedOrders.witness(chain, volume.prices());
    }

    /** The best orders that were met on the way. */
    public boolean[] bestOrders() {
        return bestOrders.clone();
    }

    /** Each order's cost less its income at the prices. */
    double[] reducedCosts(Context context) {
        if (reducedCost.length == 0) {
            subproblem.moveTo(context);
            subproblem.solve(volume.prices(), new double[strides.length]);
            reducedCost = subproblem.reducedCost.clone();
        }
        return reducedCost;
    }

    /** Nearly an optimal solution of the LP, by order. Where whole orders met the bound, it is those. */
    public double[] fraction() {
        double[] fraction = subproblem.fraction.clone();
        if (closed) {
            Arrays.setAll(fraction, order -> bestOrders[order] ? 1 : 0);
        }
        return fraction;
    }

    /** The shipments of that solution by {@code retailer * periods + period}, where warehouses hold no stock. */
    public double[] shipmentFraction() {
        double[] fraction = subproblem.shipmentFraction.clone();
        if (closed) {
            Arrays.fill(fraction, 0);
            trial.reset(bestOrders);
            trial.lots().forEach(lot -> fraction[lot.retailer() * chain.periods + lot.period()] = 1);
        }
        return fraction;
    }
}
