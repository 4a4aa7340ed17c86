package dev.headstart.optaplanner.models;

import java.time.Duration;

/** A moment at which one side of a {@link Comparison} had a better feasible plan than before. */
public final class Milestone {
    private final Duration elapsed;
    private final double cost;

    Milestone(Duration elapsed, double cost) {
        this.elapsed = elapsed;
        this.cost = cost;
    }

    /** The time since that side started, seeding included. */
    public Duration elapsed() {
        return elapsed;
    }

    /** The plan's cost, from Headstart's checker. */
    public double cost() {
        return cost;
    }

    @Override
    public String toString() {
        return cost + " after " + elapsed.toMillis() + " ms";
    }
}
