package dev.headstart.binding;

import dev.headstart.Certificate;
import dev.headstart.Outcome;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What Headstart found out about a planning solution, in the units of its score. Immutable. Headstart implements this;
 * methods may be added.
 */
public interface Verdict {
    /**
     * The cost, bound and gap of the solution that was certified, or that the phase left. Empty if that solution is
     * incomplete or breaks a rule, whether Headstart knows the rule or not.
     */
    Optional<Certificate> certificate();

    /**
     * No solution that obeys the rules costs less, so this also measures what later phases find: see {@link
     * Certificate#gap(double, double)}. Empty if Headstart had no plan on which to check the binding.
     */
    OptionalDouble bound();

    /** Whether the phase replaced the solution's plan with Headstart's. */
    boolean isSeeded();

    /**
     * Whether the score was compared with the binding for every pair of an entity and a value, not just a sample, and
     * from a plan that the score accepts.
     */
    boolean isFullyChecked();

    /** Headstart's own answer to the problem that the binding states. Ids in it are the objects' {@code toString()}. */
    Outcome<?> outcome();

    /** All this in a sentence or two, with the reason if there is no certificate. */
    String message();
}
