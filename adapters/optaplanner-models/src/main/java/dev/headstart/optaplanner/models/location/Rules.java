package dev.headstart.optaplanner.models.location;

import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.SiteStatus;
import org.optaplanner.core.api.domain.constraintweight.ConstraintConfiguration;
import org.optaplanner.core.api.domain.constraintweight.ConstraintWeight;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;

/** The rules of one network. One that it does not have weighs nothing, so OptaPlanner spends no time on it. */
@ConstraintConfiguration
final class Rules {
    static final String CAPACITY = "capacity";
    static final String REDUNDANCY = "distinct depots";
    static final String MAX_OPEN = "most open depots";

    @ConstraintWeight(CAPACITY)
    final HardSoftLongScore capacityWeight;

    @ConstraintWeight(REDUNDANCY)
    final HardSoftLongScore redundancyWeight;

    @ConstraintWeight(MAX_OPEN)
    final HardSoftLongScore maxOpenWeight;

    /** The most depots that may open besides those that are forced to. */
    final int mostChosen;

    Rules(FacilityLocation problem) {
        capacityWeight = hardIf(NetworkFormulation.hasCapacities(problem), 1);
        redundancyWeight = hardIf(problem.customers().stream().anyMatch(customer -> customer.redundancy() > 1), 1);
        // A depot too many weighs as much as a depot's average load.
        long totalDemand = 0;
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            totalDemand += problem.scaledDemand(customer);
        }
        maxOpenWeight = hardIf(problem.maxOpen().isPresent(), 1 + totalDemand / Math.max(1, problem.siteCount()));
        long forced = problem.sites().stream()
                .filter(site -> site.status() == SiteStatus.OPEN)
                .count();
        mostChosen = problem.maxOpen().orElse(problem.siteCount()) - (int) forced;
    }

    private static HardSoftLongScore hardIf(boolean applies, long weight) {
        return HardSoftLongScore.ofHard(applies ? weight : 0);
    }
}
