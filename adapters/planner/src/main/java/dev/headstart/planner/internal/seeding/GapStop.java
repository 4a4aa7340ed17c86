package dev.headstart.planner.internal.seeding;

import dev.headstart.Certificate;
import dev.headstart.binding.CertificateHolder;
import dev.headstart.planner.internal.model.PlannerScore;
import dev.headstart.problem.InvalidInputException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** The rule that ends one run of a solver at a proven gap. A problem change voids it. */
public final class GapStop {
    private final Gauge gauge;
    private final double target;
    private final Logger log;
    private final @Nullable CertificateHolder holder;

    GapStop(Gauge gauge, double target, @Nullable CertificateHolder holder, Logger log) {
        this.gauge = gauge;
        this.target = Math.max(target, Certificate.OPTIMAL_GAP);
        this.holder = holder;
        this.log = log;
    }

    /** Whether the solver may stop with this best score. One that beats the bound withdraws the verdict, and throws. */
    public boolean isReachedBy(PlannerScore best) {
        OptionalDouble gap;
        try {
            gap = gauge.gap(best);
        } catch (InvalidInputException disproved) {
            if (holder != null) {
                holder.clear();
            }
            throw disproved;
        }
        if (gap.isEmpty() || gap.getAsDouble() > target) {
            return false;
        }
        log.info("Headstart stops the solver: {} has a proven gap of {}.", best, Findings.percent(gap.getAsDouble()));
        return true;
    }
}
