package dev.headstart;

import java.time.Duration;
import java.util.OptionalDouble;

/** The state of a solve just after its plan or bound improved. All figures are checked. */
public final class Progress {
    private final String algorithm;
    private final Duration elapsed;
    private final double cost;
    private final double bound;

    Progress(String algorithm, Duration elapsed, double cost, double bound) {
        this.algorithm = algorithm;
        this.elapsed = elapsed;
        this.cost = cost;
        this.bound = bound;
    }

    /** The id of the algorithm that made the improvement, or {@code start} for the caller's plan. */
    public String algorithm() {
        return algorithm;
    }

    /** The time since the solve began. */
    public Duration elapsed() {
        return elapsed;
    }

    /** The best plan's cost, once there is a plan. */
    public OptionalDouble cost() {
        return Double.isFinite(cost) ? OptionalDouble.of(cost) : OptionalDouble.empty();
    }

    /** The best bound. */
    public double bound() {
        return bound;
    }

    /** The certified gap, as in {@link Certificate#gap()}; infinite while there is no plan. */
    public double gap() {
        return Certificate.gap(cost, bound);
    }
}
