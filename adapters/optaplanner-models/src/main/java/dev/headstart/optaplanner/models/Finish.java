package dev.headstart.optaplanner.models;

import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import java.time.Duration;
import java.util.List;

/**
 * Where one side of a {@link Comparison} ended, as Headstart's checker sees it.
 *
 * @param <L> the type of the plan
 */
public final class Finish<L extends Plan> {
    private final L plan;
    private final Evaluation evaluation;
    private final Duration elapsed;
    private final List<Milestone> timeline;

    Finish(L plan, Evaluation evaluation, Duration elapsed, List<Milestone> timeline) {
        this.plan = plan;
        this.evaluation = evaluation;
        this.elapsed = elapsed;
        this.timeline = List.copyOf(timeline);
    }

    /** The solver's best plan, feasible or not. */
    public L plan() {
        return plan;
    }

    /** The plan's cost. That of an infeasible plan may lie below the bound. */
    public double cost() {
        return evaluation.cost();
    }

    /** Whether the plan obeys every rule. */
    public boolean isFeasible() {
        return evaluation.isFeasible();
    }

    /** The rules that the plan breaks. */
    public List<String> violations() {
        return evaluation.violations();
    }

    /** The time that this side took, seeding included. */
    public Duration elapsed() {
        return elapsed;
    }

    /**
     * The cost of the best feasible plan over time, ending at {@link #cost()}; empty if there never was one. Of
     * improvements in quick succession, only some are listed.
     */
    public List<Milestone> timeline() {
        return timeline;
    }
}
