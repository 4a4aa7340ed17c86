package dev.headstart.impl.location.facility.capacitated.tree;

import dev.headstart.impl.location.facility.ascent.LocationAlgorithm;
import dev.headstart.impl.location.facility.ascent.LpRounding;
import dev.headstart.impl.location.facility.ascent.OpenSites;
import dev.headstart.impl.location.facility.capacitated.SizedSites;
import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.Distance;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Optional;

/** Solves the LP, rounds it along paths, and adds a flow cover wherever the demand cannot be routed, until it can. */
abstract class PathRounding extends LocationAlgorithm {
    private static final int MOST_ROUNDS = 500;
    private static final int CUTS_PER_ROUND = 20;
    private static final long NODES_BEFORE_STOP = 200_000;

    PathRounding(String id, String description) {
        super(id, Role.onRequest(Stage.ROUND), description);
    }

    /** A tree, split demand and one capacity for all sites. */
    static Rules rules(FacilityLocation problem) {
        Rules rules = Rules.of(problem);
        if (problem.distance().flatMap(Distance::tree).isEmpty()) {
            rules.refuse("It needs distances along a tree, and this problem has no tree.");
        }
        SizedSites.rules(problem).obstacle().ifPresent(rules::refuse);
        Network network = Network.unlisted(problem);
        int first = -1;
        for (int site = 0; site < network.siteCount; site++) {
            first = first < 0 && !network.forcedClosed[site] ? site : first;
            if (!network.forcedClosed[site] && network.capacities[site] != network.capacities[first]) {
                return rules.refuse("It needs equal capacities, but " + capacityOf(problem, first) + " and "
                        + capacityOf(problem, site) + ".");
            }
        }
        return rules;
    }

    private static String capacityOf(FacilityLocation problem, int site) {
        long capacity = problem.scaledCapacity(site);
        return problem.sites().get(site) + " has "
                + (capacity == FacilityLocation.UNLIMITED ? "no limit" : Quantities.format(capacity));
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        UnitCosts costs = UnitCosts.of(problem, context);
        SitePaths paths = new SitePaths(costs);
        Rules rules = SizedSites.theoremRules(problem, context);
        long nodes = problem.distance().flatMap(Distance::tree).orElseThrow().nodeCount();
        for (int place = 0; place < costs.bidders().length && rules.obstacle().isEmpty(); place++) {
            if (place * nodes > NODES_BEFORE_STOP && context.shouldStop()) {
                return OpenSites.CUT_SHORT;
            }
            paths.fallingCost(costs.bidders()[place]).ifPresent(rules::refuse);
        }
        return rules.noFactor()
                .orElse(Promise.factor(paths.factor(), "Blanco (2012)").onlyIfChecked());
    }

    @Override
    public void run(FacilityLocation problem, Run<Assignment> run) {
        Network network = Network.of(problem, run);
        UnitCosts costs = UnitCosts.of(problem, run);
        Promise promise = promise(problem, run);
        long capacity = costs.sites().length == 0 ? 0 : network.capacities[costs.sites()[0]];
        boolean[] open = new boolean[network.siteCount];
        boolean routed = capacity == 0;
        if (!routed && !run.shouldStop()) {
            SitePaths paths = new SitePaths(costs);
            CoverLp program = new CoverLp(network, capacity);
            for (int round = 0; round < MOST_ROUNDS && !routed && program.solve(run); round++) {
                run.offer(program.witness());
                open = paths.round(program.openings());
                routed = route(network, new Requirements(network, capacity, open), program, paths.factor(), run);
            }
        }
        // A broken precondition says more than an unsolved LP.
        Promise earned = routed || promise.obstacle().isPresent() ? promise : LpRounding.UNSOLVED;
        SizedSites.offer(problem, run, open, () -> earned);
    }

    /** Says whether all demand could be routed, as far as the LP can tell. If not, the LP has new cuts. */
    private static boolean route(Network network, Requirements flow, CoverLp program, int factor, Context context) {
        int cuts = 0;
        for (int customer = 0; customer < network.customerCount && cuts < CUTS_PER_ROUND; customer++) {
            if (context.shouldStop()) {
                return false;
            }
            Optional<FlowCover> stuck = flow.serve(customer, program.shares(customer), factor);
            cuts += stuck.isPresent() && program.addIfBroken(stuck.get()) ? 1 : 0;
        }
        return cuts == 0;
    }
}
