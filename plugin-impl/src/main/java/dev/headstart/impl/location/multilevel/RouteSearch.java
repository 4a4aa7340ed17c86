package dev.headstart.impl.location.multilevel;

import dev.headstart.impl.location.layers.LayerSearch;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Opens, closes and swaps sites on every level, with random shakes. Under soft capacities it chooses the sites on
 * linear costs and then fits the routes to whole copies.
 *
 * <p>No factor of its own. A move costs about one shortest path per customer through the open sites.
 */
public final class RouteSearch extends MultilevelAlgorithm {
    private static final long MOST_WORK = 500_000_000;
    private static final int LINEARISATIONS = 6;

    /** For the service loader. */
    public RouteSearch() {
        super("mlfl-local-search", Role.byDefault(Stage.IMPROVE, 10), "Opens, closes and swaps sites on every level.");
    }

    @Override
    public void run(MultilevelLocation problem, Run<Routing> run) {
        Network network = prepared(problem, run);
        int rounds = network.hasCapacities ? LINEARISATIONS : 1;
        for (int round = 0; round < rounds && !run.shouldStop(); round++) {
            LinearCosts costs = new LinearCosts(network, run.random().nextDouble(0.9));
            boolean[] open = network.openIn(run.best().orElseThrow());
            for (int site = 0; site < open.length && run.turn() % 2 == 1; site++) {
                open[site] &= run.random().nextBoolean();
            }
            long mostWork = MOST_WORK * (round + 1) / rounds;
            costs.search(run)
                    .explore(
                            open,
                            LayerSearch.patience(run) / rounds,
                            mostWork,
                            better -> offer(network, costs.routes(better), run));
        }
        run.again();
    }

    /** Offers the local optimum below these sites if it could be the best plan so far. */
    static void descend(Network network, LinearCosts costs, boolean[] open, Run<Routing> run) {
        if (!run.shouldStop() && costs.search(run).descend(open) < run.bestCost() * (1 - 1e-12)) {
            run.offer(network.plan(costs.routes(open)));
        }
    }

    private static void offer(Network network, int[][] routes, Run<Routing> run) {
        run.offer(network.plan(network.hasCapacities ? new CopyFitting(network, routes, run).improved() : routes));
    }
}
