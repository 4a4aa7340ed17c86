package dev.headstart.impl.location.facility.ascent;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.CoreLp;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** An algorithm that rounds an optimal solution of the strong LP, whose duals are its witness. */
public abstract class LpRounding extends LocationAlgorithm {
    /** What is said in place of a factor when the LP was not solved. */
    public static final Promise UNSOLVED =
            Promise.none("The factor needs an optimal LP solution, which was not reached within the limits.");

    private static final long MOST_PIVOTS = 2_000_000;

    /** An algorithm that runs on request. */
    protected LpRounding(String id, String description) {
        super(id, Role.onRequest(Stage.ROUND), description);
    }

    /** The sites to open. */
    protected abstract boolean[] round(UnitCosts costs, CoreLp.Optimum optimum, Context context);

    /** Offers the best plan for these sites, with any more that it needs. */
    protected void offerSites(
            FacilityLocation problem, Run<Assignment> run, boolean[] open, Supplier<Promise> promise) {
        Assignment plan = new OpenSites(Network.of(problem, run), UnitCosts.of(problem, run), open).plan();
        run.offer(plan);
        run.offer(plan, promise.get());
    }

    @Override
    public final void run(FacilityLocation problem, Run<Assignment> run) {
        Optional<CoreLp.Optimum> optimum = CoreLp.solve(problem, run, MOST_PIVOTS);
        if (optimum.isPresent()) {
            run.offer(optimum.get().prices());
            boolean[] open = round(UnitCosts.of(problem, run), optimum.get(), run);
            boolean ended = !run.shouldStop();
            offerSites(problem, run, open, () -> ended ? promise(problem, run) : OpenSites.CUT_SHORT);
        } else {
            double[] shares = Relaxation.of(problem, run).openShares();
            boolean[] open = new boolean[shares.length];
            for (int site = 0; site < open.length; site++) {
                open[site] = shares[site] >= 0.5;
            }
            offerSites(problem, run, open, () -> UNSOLVED);
        }
    }

    /** The pairs in use for each customer, by rising cost. */
    public static List<List<CoreLp.Use>> usesByCustomer(UnitCosts costs, CoreLp.Optimum optimum) {
        List<List<CoreLp.Use>> uses = new ArrayList<>();
        for (int customer = 0; customer < costs.problem().customerCount(); customer++) {
            uses.add(new ArrayList<>());
        }
        optimum.uses().forEach(use -> uses.get(use.customer()).add(use));
        return uses;
    }

    /** The bidders by rising price per unit. */
    public static int[] byUnitPrice(UnitCosts costs, CoreLp.Optimum optimum) {
        int[] customers = costs.bidders().clone();
        double[] prices = new double[customers.length];
        Arrays.setAll(prices, place -> optimum.prices().price(customers[place]) / costs.weight(customers[place]));
        KeySort.sort(prices, customers, 0, customers.length);
        return customers;
    }
}
