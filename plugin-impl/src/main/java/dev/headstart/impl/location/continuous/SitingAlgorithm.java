package dev.headstart.impl.location.continuous;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.impl.location.facility.ascent.OpenSites;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Siting;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;

/** What the algorithms of continuous location have in common. */
abstract class SitingAlgorithm extends ListedAlgorithm<ContinuousLocation, Siting> {
    SitingAlgorithm(String id, Role role, String description) {
        super(ContinuousLocation.TYPE, id, role, description);
    }

    /** Does the algorithm's own work, for a problem with customers. */
    abstract void solve(Space space, Run<Siting> run);

    @Override
    public final void run(ContinuousLocation problem, Run<Siting> run) {
        if (problem.customerCount() == 0) {
            run.offer(Siting.builder(problem).build(), promise(problem, run));
            return;
        }
        solve(Space.of(problem, run), run);
    }

    /** Offers a first plan if no step has come before, as when this one runs alone. */
    static void ensurePlan(Space space, Run<Siting> run) {
        if (run.best().isEmpty()) {
            Splitting.of(space, run).offerIfBetter();
        }
    }

    /** Ends an algorithm that was cut short. Its factor stands only where the bound shows it anyway. */
    final void offerUnfinished(Space space, Run<Siting> run) {
        ensurePlan(space, run);
        Promise promise = promise(space.problem, run);
        boolean isShown = run.bestCost() <= promise.factor() * run.bound();
        run.offer(run.best().orElseThrow(), isShown ? promise : OpenSites.CUT_SHORT);
    }
}
