package dev.headstart.impl.location.multilevel;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.location.multilevel.Tolls;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Clusters the customers whose fractional paths meet, and opens for each cluster the one path that serves it at the
 * least cost. That is no worse than the paper's random path of the cluster's centre.
 *
 * <p>Costs at most 3 times the path LP on metric costs, given an exact pair of solutions. The time is the LP's. Aardal,
 * Chudak and Shmoys (1999), in Bumb (2002), section 4.2.1.
 */
public final class PathRounding extends MultilevelAlgorithm {
    private static final long MOST_PIVOTS = 2_000_000;

    /** For the service loader. */
    public PathRounding() {
        super(
                "mlfl-lp-rounding",
                Role.onRequest(Stage.ROUND),
                "Rounds the path LP cluster by cluster; factor 3 on metric costs.");
    }

    @Override
    public Applicability applicability(MultilevelLocation problem) {
        return withoutCapacitiesOrPenalties(problem);
    }

    @Override
    public Promise promise(MultilevelLocation problem, Context context) {
        return Stretch.of(Network.of(problem, context), context)
                .promise(0, 3, "Aardal, Chudak and Shmoys (1999)")
                .onlyIfChecked();
    }

    @Override
    public void run(MultilevelLocation problem, Run<Routing> run) {
        Network network = Network.of(problem, run);
        LinearCosts costs = new LinearCosts(network, 0);
        int[][] routes = costs.routes(ascent(network, run).centralPaths());
        if (!run.shouldStop()) {
            try (LinearProgram program = LinearProgram.master(MOST_PIVOTS)) {
                PathProgram paths = new PathProgram(
                        network,
                        program,
                        Arrays.stream(ascent(network, run).prices).sum());
                for (int customer = 0; customer < routes.length; customer++) {
                    paths.add(customer, routes[customer]);
                }
                if (paths.solve(run)) {
                    Routing plan = network.plan(costs.routes(round(network, paths)));
                    run.offer(plan, promise(problem, run));
                    run.offer(Tolls.of(paths.tolls, costs.surcharges));
                    return;
                }
            }
        }
        run.offer(
                network.plan(routes),
                Promise.none("The factor needs an optimal LP solution, which was not reached within the limits."));
    }

    private static boolean[] round(Network network, PathProgram paths) {
        Map<Integer, List<Integer>> clusters = new LinkedHashMap<>();
        for (int customer : KeySort.order(paths.radii)) {
            int centre = clusters.keySet().stream()
                    .filter(other -> paths.neighbourhoods[other].intersects(paths.neighbourhoods[customer]))
                    .findFirst()
                    .orElse(customer);
            clusters.computeIfAbsent(centre, key -> new ArrayList<>()).add(customer);
        }
        boolean[] open = new boolean[network.sites];
        clusters.values().forEach(members -> openBestPath(network, members, open));
        return open;
    }

    private static void openBestPath(Network network, List<Integer> members, boolean[] open) {
        double demand =
                members.stream().mapToDouble(member -> network.demand[member]).sum();
        double[] charges = new double[network.sites];
        Arrays.setAll(charges, site -> (open[site] ? 0 : network.opening[site]) + demand * network.handling[site]);
        for (int member : members) {
            for (int site = network.last; site < network.sites; site++) {
                charges[site] += network.service(member)[site];
            }
        }
        double[] reach = new double[network.sites];
        int[] suppliers = new int[network.sites];
        network.spread(demand, charges, network.sites, reach, suppliers);
        int end = network.last;
        for (int site = network.last; site < network.sites; site++) {
            end = reach[site] < reach[end] ? site : end;
        }
        if (reach[end] < Network.NEVER) {
            Arrays.stream(network.trace(end, suppliers)).forEach(site -> open[site] = true);
        }
    }
}
