package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.Places;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.Optional;

/** A first look at a large network: its index, its cells, a rough plan, and how many pairs will matter. */
final class Outline {
    static final Promise NO_FACTOR = Promise.none("The plan comes from merging neighbouring customers, which has no"
            + " worst-case factor, and no algorithm with one ran to its end on this large network.");

    /** Up to these sizes, the steps that take the real customers one by one are quick too. */
    private static final double FEW_PAIRS = 1_000_000;

    private static final int FEW_CUSTOMERS = 20_000;

    final Network network;
    final Partition partition;
    final boolean[] open;

    private Outline(FacilityLocation problem, Run<Assignment> run) {
        network = Network.indexed(problem, run);
        Partition first = new Partition(network, 0, run);
        Sketch sketch = Sketch.of(network, first, run);
        boolean hasPenalties = Arrays.stream(network.penalties).anyMatch(Double::isFinite);
        partition = hasPenalties ? new Partition(network, sketch.longLine, run) : first;
        Optional<Assignment> plan = network.isCapacitated()
                ? Filling.alongTheWay(network, first.order)
                : NearestService.plan(network, sketch.open, first.order, run);
        open = plan.map(network::openIn).orElse(sketch.open);
        // Where the algorithms with a factor will run, they know better why there is none.
        plan.ifPresent(isSmall() && !run.shouldStop() ? run::offer : found -> run.offer(found, NO_FACTOR));
    }

    /** The solve's one outline. Making it offers its plan, even if the solve has been stopped. */
    static Outline of(FacilityLocation problem, Run<Assignment> run) {
        return run.shared(Outline.class, () -> new Outline(problem, run));
    }

    static Applicability applicability(FacilityLocation problem) {
        if (!Places.areMany(problem)) {
            return Applicability.no("It is for costs that come from coordinates, with more than 4,000,000 pairs of a"
                    + " site and a customer.");
        }
        boolean hasRedundancy = Rules.of(problem).noRedundancy().obstacle().isPresent();
        return hasRedundancy && Network.unlisted(problem).isCapacitated()
                ? Applicability.no("It takes capacities or redundancy, but not both.")
                : Applicability.applies();
    }

    /** About how many sites a customer's price will reach. */
    double sitesPaid() {
        return (double) network.siteCount / Math.max(1, Sketch.count(open));
    }

    /** Whether the steps that keep a list for every customer can take the network too. */
    boolean isSmall() {
        return network.customerCount <= FEW_CUSTOMERS && sitesPaid() * network.customerCount <= FEW_PAIRS;
    }
}
