package dev.headstart.impl.location.continuous;

import dev.headstart.impl.location.facility.GreedyStart;
import dev.headstart.impl.location.facility.LagrangianBound;
import dev.headstart.impl.location.facility.RandomisedRounding;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Siting;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;

/**
 * Solves the strong LP over all places by generating candidates, and then picks the best plan among those that it uses.
 *
 * <p>The bound tends to that LP's value, with no loss to the choice of candidates. The work to search the map grows
 * exponentially with the dimension, and is capped. After Krau (1997), and du Merle, Hansen, Jaumard and Mladenović
 * (2000) for squared distances.
 */
public final class PricesAnywhere extends SitingAlgorithm {
    private static final int MOST_DIMENSIONS = 6;
    private static final long DEFAULT_WORK = 900_000_000;
    private static final long TURN_WORK = 300_000_000;
    private static final long MOST_PAIRS = 12_000_000;

    /** For the service loader. */
    public PricesAnywhere() {
        super(
                "confl-prices",
                Role.byDefault(Stage.BOUND, 10),
                "Prices that bound the cost wherever sites go, in up to 6 dimensions, and a plan from their LP.");
    }

    @Override
    public Applicability applicability(ContinuousLocation problem) {
        return problem.dimensions() <= MOST_DIMENSIONS
                ? Applicability.applies()
                : Applicability.no("It searches the map in boxes, which takes too long past " + MOST_DIMENSIONS
                        + " dimensions, and the customers have " + problem.dimensions() + " coordinates.");
    }

    @Override
    void solve(Space space, Run<Siting> run) {
        ensurePlan(space, run);
        if (run.shouldStop()) {
            return;
        }
        Generation generation = Generation.of(space, run);
        generation.advance(run.isOpenEnded() ? TURN_WORK : DEFAULT_WORK, run);
        double[][] sites = space.sitesOf(run.best().orElseThrow());
        long room = MOST_PAIRS / space.count - sites.length;
        if (room >= sites.length) {
            Discrete.of(space, generation.promising((int) Math.min(room, 10L * sites.length + 20), sites), run)
                    .ifPresent(discrete -> {
                        Assignment chosen = discrete.solve(
                                        List.of(new GreedyStart(), new LagrangianBound(), new RandomisedRounding()),
                                        run)
                                .plan();
                        discrete.opening(chosen::isOpen, run).recentre().offerIfBetter();
                    });
        }
        run.again();
    }
}
