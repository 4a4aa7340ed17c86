package dev.headstart.impl.location.facility.ascent;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.impl.location.facility.metric.MetricCheck;
import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import java.util.function.Function;

/** What the location algorithms with a factor have in common. */
public abstract class LocationAlgorithm extends ListedAlgorithm<FacilityLocation, Assignment> {
    /** Takes what a listing shows. */
    protected LocationAlgorithm(String id, Role role, String description) {
        super(FacilityLocation.TYPE, id, role, description);
    }

    /** Most of the theorems are for the classic problem, whose only rule is that each customer has one site. */
    @Override
    public Applicability applicability(FacilityLocation problem) {
        return Rules.of(problem).noCapacities().noMaxOpen().noRedundancy().applicability();
    }

    /** The promise of a theorem that needs all demand to be served, and depends on how metric the costs are. */
    protected static Promise withoutPenalties(
            FacilityLocation problem, Context context, Function<MetricCheck, Promise> theorem) {
        return Rules.of(problem)
                .noPenalties()
                .noFactor()
                .orElseGet(() -> theorem.apply(MetricCheck.of(problem, context)));
    }

    /**
     * Offers the plan at once, and again with its promise once the preconditions are checked, which may take longer.
     * An algorithm that was cut short promises nothing.
     */
    protected final void offer(FacilityLocation problem, Run<Assignment> run, Assignment plan, boolean ended) {
        run.offer(plan);
        run.offer(plan, ended ? promise(problem, run) : OpenSites.CUT_SHORT);
    }
}
