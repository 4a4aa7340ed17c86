package dev.headstart.impl.location.continuous;

import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Siting;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** Offers the plan of {@link Splitting}, which has no factor, and says why no other has one where that is so. */
public final class QuickStart extends SitingAlgorithm {
    /** For the service loader. */
    public QuickStart() {
        super(
                "confl-split",
                Role.byDefault(Stage.CONSTRUCT, 10),
                "A quick first plan by splitting groups of customers in two, with no factor.");
    }

    @Override
    public Promise promise(ContinuousLocation problem, Context context) {
        return CandidateRounding.preconditions(problem)
                .obstacle()
                .map(obstacle -> Promise.none("No algorithm with a factor applies. " + obstacle))
                .orElse(Promise.none("The algorithm confl-split has no worst-case factor."));
    }

    @Override
    void solve(Space space, Run<Siting> run) {
        if (run.best().isPresent()) {
            Clustering.ofBest(space, run).recentre().offerIfBetter();
        }
        Splitting.of(space, run).offerIfBetter();
        if (!CandidateRounding.preconditions(space.problem).isApplicable()) {
            run.offer(run.best().orElseThrow(), promise(space.problem, run));
        }
    }
}
