package dev.headstart.impl.location.profit;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.impl.location.layers.LayerSearch;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Finds margins and tolls by the volume algorithm, and now and then searches from the fractional point.
 *
 * <p>The bound tends to the strong LP's value. A step costs one pass over the pairs that earn more than the margin.
 */
public final class MarginBound extends ProfitAlgorithm {
    private static final int STEPS_BETWEEN_ROUNDINGS = 100;
    private static final int MOST_STEPS = 1500;
    private static final long MOST_WORK = 2_000_000_000L;

    /** For the service loader. */
    public MarginBound() {
        super("max-lagrangian", Role.byDefault(Stage.BOUND, 10), "Margins that bound the profit of any plan.");
    }

    @Override
    public void run(ProfitLocation problem, Run<Selection> run) {
        Menu menu = prepared(problem, run);
        LayerSearch search = new LayerSearch(menu, run);
        descend(menu, search, menu.openIn(run.best().orElseThrow()), run);
        if (run.shouldStop()) {
            return;
        }
        PricedMenu priced = priced(menu, run);
        VolumeAlgorithm volume = priced.volume;
        if (volume.hasConverged()) {
            volume.start(volume.prices(), VolumeAlgorithm.Pace.THOROUGH);
        }
        double before = run.bound();
        for (int step = 1;
                step <= MOST_STEPS && !volume.hasConverged() && run.spent() < MOST_WORK && !run.shouldStop();
                step++) {
            volume.step(-run.bestCost());
            run.spend(priced.takeWork());
            if (step % STEPS_BETWEEN_ROUNDINGS == 0) {
                descend(menu, search, priced.rounded(run.random()), run);
            }
            if (-volume.bound() <= run.bestCost() * (1 + run.gapTarget() - 1e-9)) {
                break;
            }
        }
        run.offer(priced.witness(volume.prices()));
        if (run.bound() < before * (1 - 1e-7)) {
            run.again();
        }
    }

    static PricedMenu priced(Menu menu, Run<Selection> run) {
        return run.shared(
                PricedMenu.class,
                () -> new PricedMenu(menu, menu.openIn(run.best().orElseThrow())));
    }

    static void descend(Menu menu, LayerSearch search, boolean[] open, Run<Selection> run) {
        open[0] |= menu.problem.hubCount() == 0;
        if (!run.shouldStop() && -search.descend(open) > run.bestCost() * (1 + 1e-12)) {
            run.offer(menu.plan(open));
        }
    }
}
