package dev.headstart.optaplanner.models;

import dev.headstart.Certificate;
import dev.headstart.Outcome;
import dev.headstart.problem.Plan;
import java.time.Duration;
import java.util.OptionalDouble;

/**
 * The end of a {@link Comparison}.
 *
 * @param <L> the type of the plans
 */
public final class ComparisonResult<L extends Plan> {
    private final Finish<L> alone;
    private final Finish<L> seeded;
    private final Outcome<L> outcome;
    private final Duration timeLimit;
    private final String configuration;

    ComparisonResult(Finish<L> alone, Finish<L> seeded, Outcome<L> outcome, Duration timeLimit, String configuration) {
        this.alone = alone;
        this.seeded = seeded;
        this.outcome = outcome;
        this.timeLimit = timeLimit;
        this.configuration = configuration;
    }

    /** OptaPlanner by itself. */
    public Finish<L> alone() {
        return alone;
    }

    /** OptaPlanner from Headstart's plan, or from its own construction if Headstart found none in time. */
    public Finish<L> seeded() {
        return seeded;
    }

    /** Headstart's part of the seeded side: its plan, certificate and time. */
    public Outcome<L> outcome() {
        return outcome;
    }

    /** No feasible plan is better than this. */
    public double bound() {
        return outcome.bound().orElseThrow();
    }

    /** The proven gap of {@link #alone()} or {@link #seeded()}; empty if its plan is infeasible. */
    public OptionalDouble gap(Finish<L> side) {
        return side.isFeasible() ? OptionalDouble.of(Certificate.gap(side.cost(), bound())) : OptionalDouble.empty();
    }

    /** The time that each side was given. */
    public Duration timeLimit() {
        return timeLimit;
    }

    /** What ran, in sentences for a person. */
    public String configuration() {
        return configuration;
    }
}
