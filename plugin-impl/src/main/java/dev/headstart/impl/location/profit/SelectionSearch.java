package dev.headstart.impl.location.profit;

import dev.headstart.impl.location.layers.LayerSearch;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Opens, closes and swaps sites and hubs, with random shakes.
 *
 * <p>No factor of its own. A move costs one pass over the pairs that beat each customer's second choice.
 */
public final class SelectionSearch extends ProfitAlgorithm {
    private static final long MOST_WORK = 500_000_000;

    /** For the service loader. */
    public SelectionSearch() {
        super("max-local-search", Role.byDefault(Stage.IMPROVE, 10), "Opens, closes and swaps sites and hubs.");
    }

    @Override
    public void run(ProfitLocation problem, Run<Selection> run) {
        Menu menu = prepared(problem, run);
        if (run.shouldStop()) {
            return;
        }
        boolean[] open = menu.openIn(run.best().orElseThrow());
        for (int place = menu.levelStarts()[0]; place < open.length && run.turn() % 2 == 1; place++) {
            open[place] &= run.random().nextBoolean();
        }
        new LayerSearch(menu, run)
                .explore(open, LayerSearch.patience(run), MOST_WORK, better -> run.offer(menu.plan(better)));
        run.again();
    }
}
