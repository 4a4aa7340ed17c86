package dev.headstart.impl.location.multilevel;

import dev.headstart.impl.location.layers.SiteBranching;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.problem.Sense;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** Closes the LP's gap by branching on sites, when a time limit or a gap target asks for more than the default. */
public final class TollBranching extends MultilevelAlgorithm {
    /** For the service loader. */
    public TollBranching() {
        super(
                "mlfl-branch-and-bound",
                Role.byDefault(Stage.PROVE, 10),
                "Branches on sites, given a time limit or a gap target.");
    }

    @Override
    public void run(MultilevelLocation problem, Run<Routing> run) {
        Network network = prepared(problem, run);
        if (run.isOpenEnded() && !run.shouldStop()) {
            LinearCosts costs = new LinearCosts(network, 0.5);
            run.shared(
                            SiteBranching.class,
                            () -> new SiteBranching(
                                    new PricedPaths(network),
                                    costs,
                                    Sense.MINIMISE,
                                    TollBound.progress(network, run).volume().prices(),
                                    (long) network.customers * network.sites,
                                    checkSteps(problem)))
                    .grow(run, open -> RouteSearch.descend(network, costs, open, run));
        }
    }

    /** What the checker counts for one leaf, as the manual's page on limits states it. */
    private static double checkSteps(MultilevelLocation problem) {
        double lanes = 0;
        for (int level = 1; level < problem.levelCount(); level++) {
            lanes += (double) problem.levels().get(level - 1).sites().size()
                    * problem.levels().get(level).sites().size();
        }
        return problem.customerCount() * (lanes + 10.0 * problem.siteCount()) + 30.0 * problem.siteCount();
    }
}
