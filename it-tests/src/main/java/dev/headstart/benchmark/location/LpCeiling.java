package dev.headstart.benchmark.location;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A value that the strong LP of an uncapacitated problem cannot exceed: the cost of a feasible fractional point. An
 * exact LP of the larger instances would take minutes. The point's openings come from Headstart, but any openings would
 * do, as it is completed and costed here.
 */
final class LpCeiling implements Algorithm<FacilityLocation, Assignment> {
    private double[] openShares = new double[0];

    private LpCeiling() {}

    static double of(FacilityLocation problem) {
        LpCeiling probe = new LpCeiling();
        List<Algorithm<?, ?>> algorithms = new ArrayList<>(List.of(probe));
        Headstart.load().algorithms().stream()
                .filter(known -> known.id().equals("fl-greedy"))
                .forEach(algorithms::add);
        Headstart.of(algorithms).solve(problem, Options.defaults().threads(1));
        List<List<Integer>> sitesByCost = IntStream.range(0, problem.customerCount())
                .mapToObj(customer -> IntStream.range(0, probe.openShares.length)
                        .filter(site -> probe.openShares[site] > 0)
                        .boxed()
                        .sorted(Comparator.comparingDouble(site -> problem.serviceCost(customer, site)))
                        .toList())
                .toList();
        return IntStream.rangeClosed(0, 20)
                .mapToDouble(step -> probe.cost(problem, sitesByCost, 1 + 0.002 * step))
                .min()
                .orElseThrow();
    }

    /** Fills each customer from its nearest sites, opened by their shares times a factor. */
    private double cost(FacilityLocation problem, List<List<Integer>> sitesByCost, double factor) {
        double cost = 0;
        for (int site = 0; site < openShares.length; site++) {
            cost += problem.openingCost(site) * Math.min(1, factor * openShares[site]);
        }
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            double missing = 1;
            for (int site : sitesByCost.get(customer)) {
                double share = Math.min(missing, factor * openShares[site]);
                cost += share * problem.serviceCost(customer, site);
                missing -= share;
            }
            cost += missing > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return cost;
    }

    @Override
    public String id() {
        return "lp-ceiling";
    }

    @Override
    public ProblemType<FacilityLocation, Assignment> problemType() {
        return FacilityLocation.TYPE;
    }

    @Override
    public Role role() {
        return Role.byDefault(Stage.BOUND, 0);
    }

    @Override
    public void run(FacilityLocation problem, Run<Assignment> run) {
        openShares = Relaxation.converged(problem, run).openShares();
    }
}
