package dev.headstart.impl.location.profit;

import dev.headstart.impl.location.layers.LayerSearch;
import dev.headstart.impl.location.layers.SiteBranching;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.problem.Sense;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** Closes the LP's gap by branching on sites and hubs, when a time limit or a gap target asks for more. */
public final class MarginBranching extends ProfitAlgorithm {
    /** For the service loader. */
    public MarginBranching() {
        super(
                "max-branch-and-bound",
                Role.byDefault(Stage.PROVE, 10),
                "Branches on sites and hubs, given a time limit or a gap target.");
    }

    @Override
    public void run(ProfitLocation problem, Run<Selection> run) {
        Menu menu = prepared(problem, run);
        if (run.isOpenEnded() && !run.shouldStop()) {
            LayerSearch search = new LayerSearch(menu, run);
            run.shared(SiteBranching.class, () -> {
                        double[] prices = MarginBound.priced(menu, run).volume.prices();
                        return new SiteBranching(
                                new PricedMenu(menu, menu.nothingOpen()),
                                menu,
                                Sense.MAXIMISE,
                                prices,
                                2L * prices.length,
                                checkSteps(problem));
                    })
                    .grow(run, open -> MarginBound.descend(menu, search, open, run));
        }
    }

    /** What the checker counts for one leaf, as the manual's page on limits states it. */
    private static double checkSteps(ProfitLocation problem) {
        double profits = (double) problem.customerCount() * Math.max(1, problem.hubCount()) * problem.siteCount();
        return 3 * profits + 30.0 * (problem.hubCount() + problem.siteCount());
    }
}
