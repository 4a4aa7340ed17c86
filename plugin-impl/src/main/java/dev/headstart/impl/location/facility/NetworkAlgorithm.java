package dev.headstart.impl.location.facility;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.impl.location.facility.allocation.Allocator;
import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.Workload;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.impl.location.facility.search.SiteSearch;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;

/** What the steps of the default run have in common. */
abstract class NetworkAlgorithm extends ListedAlgorithm<FacilityLocation, Assignment> {
    private static final long FIRST_TURN = 25_000_000;
    private static final long WORK_PER_PAIR = 10_000;
    private static final int TURNS_BEFORE_NATIVES = 3;
    private static final int MOST_DOUBLINGS = 5;
    private static final int DOUBLINGS_IN_DEFAULT_RUN = 4;

    NetworkAlgorithm(String id, Role role, String description) {
        super(FacilityLocation.TYPE, id, role, description);
    }

    @Override
    public final void run(FacilityLocation problem, Run<Assignment> run) {
        if (Workload.of(run).allowsSearch()) {
            work(problem, run);
        }
    }

    /** Takes a turn on a network that is not too large for it. */
    abstract void work(FacilityLocation problem, Run<Assignment> run);

    /** The work for this turn. Turns start short and double, so an easy problem ends early; a lone turn is long. */
    static long budget(Run<Assignment> run, Network network) {
        long first = Math.min(FIRST_TURN, WORK_PER_PAIR * (network.siteCount + 1L) * (network.customerCount + 1L));
        return first << (run.isOpenEnded() ? Math.min(run.turn(), MOST_DOUBLINGS) : DOUBLINGS_IN_DEFAULT_RUN);
    }

    /** Whether the pure Java steps have had their chance, so that a second spent on loading OR-Tools is fair. */
    static boolean isTimeForNatives(Run<Assignment> run) {
        return !run.isOpenEnded() || run.turn() >= TURNS_BEFORE_NATIVES;
    }

    static Applicability ignoresCapacities(FacilityLocation problem) {
        return Network.unlisted(problem)
                .bindingCapacity()
                .map(Applicability::no)
                .orElse(Applicability.applies());
    }

    static Applicability needsCapacities(FacilityLocation problem) {
        return Network.unlisted(problem).isCapacitated()
                ? Applicability.applies()
                : Applicability.no("It is for capacities, and every site here can carry all the demand.");
    }

    /** The converged relaxation, whose prices are offered if no step has come before. */
    static Relaxation relaxed(FacilityLocation problem, Run<Assignment> run) {
        boolean isNew = !Relaxation.of(problem, run).hasConverged();
        Relaxation relaxation = Relaxation.converged(problem, run);
        if (isNew) {
            run.offer(relaxation.witness());
        }
        return relaxation;
    }

    /** The way to turn sites into a plan that suits the network. */
    static Completion completion(Network network, Run<Assignment> run) {
        return network.isCapacitated() ? new Allocator(network, run) : new SiteSearch(network, run);
    }

    /** The network, with a first plan offered if no step has come before, as when this one runs alone. */
    static Network prepared(FacilityLocation problem, Run<Assignment> run) {
        Network network = Network.of(problem, run);
        run.shared(FirstPlan.class, () -> FirstPlan.offer(network, run));
        return network;
    }
}
