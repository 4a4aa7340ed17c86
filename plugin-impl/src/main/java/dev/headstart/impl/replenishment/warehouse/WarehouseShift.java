package dev.headstart.impl.replenishment.warehouse;

import dev.headstart.impl.replenishment.echelon.Chain;
import dev.headstart.impl.replenishment.echelon.OrderSet;
import dev.headstart.impl.replenishment.marks.Marks;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Optional;

/**
 * Orders wherever the running sum of the fractional warehouse orders passes evenly spaced marks, 1 or 1/3 apart. It
 * tries every offset of the marks that makes a difference, and plans each retailer exactly.
 *
 * <p>Costs at most 1.8 times the LP if no retailer's order cost changes over time, and each retailer holds stock always
 * at least, or always at most, as dearly as the warehouse. Plans the retailers up to 2T times. Levi, Roundy, Shmoys and
 * Sviridenko (2008).
 */
public final class WarehouseShift extends WarehouseAlgorithm {
    private static final long WORK = 600_000_000L;
    private static final double NOISE = 1e-3;

    /** For the service loader. */
    public WarehouseShift() {
        super(
                "owmr-shift",
                Role.byDefault(Stage.ROUND, 10),
                "Shift rounding: factor 1.8 if no retailer's order cost changes over time, and each holds stock always"
                        + " at least, or always at most, as dearly as the warehouse.");
    }

    @Override
    public Promise promise(WarehouseRetailer problem, Context context) {
        WarehousePlanner planner = WarehousePlanner.of(problem, context);
        return planner.changingOrderCost()
                .or(() -> crossingRates(planner.chain()))
                .map(Promise::none)
                .orElse(Promise.factor(1.8, "Levi, Roundy, Shmoys and Sviridenko (2008)")
                        .onlyIfChecked());
    }

    private static Optional<String> crossingRates(Chain chain) {
        for (int retailer = 0; retailer < chain.retailers; retailer++) {
            int dearer = 0;
            int cheaper = 0;
            for (int period = chain.periods - 1; period > 0; period--) {
                dearer = chain.holding[retailer][period - 1] > chain.waiting[period - 1] ? period : dearer;
                cheaper = chain.holding[retailer][period - 1] < chain.waiting[period - 1] ? period : cheaper;
            }
            if (dearer > 0 && cheaper > 0) {
                return Optional.of(
                        "The holdingCost of " + chain.place(retailer) + " is above the warehouse's in period " + dearer
                                + " and below it in period " + cheaper + ", and the factor 1.8 needs it on one side.");
            }
        }
        return Optional.empty();
    }

    @Override
    public void run(WarehouseRetailer problem, Run<WarehousePlan> run) {
        WarehousePlanner planner = WarehousePlanner.of(problem, run);
        double[] fraction = planner.relaxation(run).fraction();
        planner.offerRounding(round(planner.chain(), fraction, run), promise(problem, run), run);
    }

    private static boolean[] round(Chain chain, double[] fraction, Run<?> run) {
        double[] sums = new double[chain.periods + 1];
        for (int period = 0; period < chain.periods; period++) {
            double mass = fraction[period];
            sums[period + 1] = sums[period] + (mass < NOISE ? 0 : mass > 1 - NOISE ? 1 : mass);
        }
        long limit = run.spent() + WORK;
        OrderSet trial = new OrderSet(chain);
        boolean[] best = new boolean[chain.periods];
        double least = Double.POSITIVE_INFINITY;
        for (double spacing : new double[] {1, 1.0 / 3}) {
            for (double offset : Marks.offsets(sums, spacing)) {
                boolean[] orders = Marks.passed(sums, spacing, offset);
                if (trial.reset(chain.repair(orders)) < least) {
                    least = trial.cost();
                    best = orders;
                }
                run.spend(trial.takeWork());
                if (run.shouldStop() || run.spent() > limit) {
                    return best;
                }
            }
        }
        return best;
    }
}
