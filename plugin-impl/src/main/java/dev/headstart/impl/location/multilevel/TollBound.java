package dev.headstart.impl.location.multilevel;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Finds tolls by the volume algorithm, and now and then searches from the fractional point.
 *
 * <p>The bound tends to the value of the path LP, on any costs. A step costs at most one shortest path per customer.
 */
public final class TollBound extends MultilevelAlgorithm {
    private static final int STEPS_BETWEEN_ROUNDINGS = 100;
    private static final int MOST_STEPS = 1500;
    private static final long MOST_WORK = 2_000_000_000L;

    /** The search for prices, kept from turn to turn. */
    record Progress(PricedPaths paths, VolumeAlgorithm volume) {}

    /** For the service loader. */
    public TollBound() {
        super("mlfl-lagrangian", Role.byDefault(Stage.BOUND, 10), "Tolls that bound the cost of any network.");
    }

    static Progress progress(Network network, Run<Routing> run) {
        return run.shared(Progress.class, () -> {
            PricedPaths paths = new PricedPaths(network);
            VolumeAlgorithm volume = new VolumeAlgorithm(paths, paths.rowCount());
            volume.start(paths.pricesOf(ascent(network, run)), VolumeAlgorithm.Pace.THOROUGH);
            return new Progress(paths, volume);
        });
    }

    @Override
    public void run(MultilevelLocation problem, Run<Routing> run) {
        Network network = prepared(problem, run);
        LinearCosts costs = new LinearCosts(network, 0.5);
        RouteSearch.descend(network, costs, network.openIn(run.best().orElseThrow()), run);
        if (run.shouldStop()) {
            return;
        }
        Progress progress = progress(network, run);
        VolumeAlgorithm volume = progress.volume();
        if (volume.hasConverged()) {
            volume.start(volume.prices(), VolumeAlgorithm.Pace.THOROUGH);
        }
        double before = run.bound();
        for (int step = 1;
                step <= MOST_STEPS && !volume.hasConverged() && run.spent() < MOST_WORK && !run.shouldStop();
                step++) {
            volume.step(run.bestCost());
            run.spend(progress.paths().takeWork());
            if (step % STEPS_BETWEEN_ROUNDINGS == 0) {
                RouteSearch.descend(network, costs, progress.paths().rounded(run.random()), run);
            }
            if (volume.bound() >= run.bestCost() * (1 - run.gapTarget() + 1e-9)) {
                break;
            }
        }
        run.offer(progress.paths().witness(volume.prices()));
        if (run.bound() > before * (1 + 1e-7)) {
            run.again();
        }
    }
}
