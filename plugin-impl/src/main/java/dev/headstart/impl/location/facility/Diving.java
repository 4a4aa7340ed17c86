package dev.headstart.impl.location.facility;

import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.impl.location.facility.relaxation.SiteDive;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Rounds the fractional point step by step, with some chance in each step. It takes every rule, and has no factor. */
public final class Diving extends NetworkAlgorithm {
    private static final int LANES = 2;
    private static final int MOST_DIVES_PER_TURN = 4;

    /** The work allowed so far, less the work done: one dive may cost more than a turn's budget. */
    private static final class Credit {
        private long work;
    }

    /** For the service loader. */
    public Diving() {
        super(
                "cfl-diving",
                Role.byDefault(Stage.ROUND, 10),
                "Opens a few sites at a time, with new prices after each.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return needsCapacities(problem);
    }

    @Override
    void work(FacilityLocation problem, Run<Assignment> run) {
        Network network = prepared(problem, run);
        if (run.shouldStop()) {
            return;
        }
        Relaxation relaxation = relaxed(problem, run);
        Credit credit = run.shared(Credit.class, Credit::new);
        credit.work += budget(run, network) / 3;
        for (int round = 0; round < MOST_DIVES_PER_TURN / LANES && credit.work > 0 && !run.shouldStop(); round++) {
            long before = run.spent();
            List<SiteDive> dives = Stream.generate(() -> new SiteDive(network, relaxation, run))
                    .limit(LANES)
                    .toList();
            List<Completion> lanes =
                    Stream.generate(() -> completion(network, run)).limit(LANES).toList();
            List<SplittableRandom> randoms =
                    Stream.generate(run.random()::split).limit(LANES).toList();
            run.parallel(LANES, lane -> dives.get(lane).dive(0.3 + lane, lanes.get(lane), randoms.get(lane)));
            lanes.forEach(Completion::publish);
            credit.work -= run.spent() - before;
        }
        run.again();
    }
}
