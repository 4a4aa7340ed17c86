package dev.headstart.impl.location.facility;

import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.impl.location.facility.search.Roundings;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Opens sites with the chances that the fractional point gives them, many times over, and completes each choice to a
 * plan. It has no factor. Barahona and Chudak (2005).
 */
public final class RandomisedRounding extends NetworkAlgorithm {
    private static final int LANES = 2;
    private static final int MOST_ROUNDS = 100;

    /** For the service loader. */
    public RandomisedRounding() {
        super("ufl-rounding", Role.byDefault(Stage.ROUND, 10), "Rounds the fractional point of the prices at random.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return ignoresCapacities(problem);
    }

    @Override
    void work(FacilityLocation problem, Run<Assignment> run) {
        Network network = prepared(problem, run);
        if (run.shouldStop()) {
            return;
        }
        Relaxation relaxation = relaxed(problem, run);
        double[] shares = relaxation.openShares();
        List<Completion> lanes =
                Stream.generate(() -> completion(network, run)).limit(LANES).toList();
        List<SplittableRandom> randoms =
                Stream.generate(run.random()::split).limit(LANES).toList();
        lanes.get(0).attempt(Roundings.largest(shares), run.random());
        lanes.get(0).publish();
        long budget = run.spent() + budget(run, network) / 4;
        for (int round = 0; round < MOST_ROUNDS && run.spent() < budget && !run.shouldStop(); round++) {
            run.parallel(
                    LANES,
                    lane -> lanes.get(lane).attempt(Roundings.atRandom(shares, randoms.get(lane)), randoms.get(lane)));
            lanes.forEach(Completion::publish);
        }
    }
}
