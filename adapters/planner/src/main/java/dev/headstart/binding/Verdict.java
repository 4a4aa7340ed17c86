package dev.headstart.binding;

import dev.headstart.Certificate;
import dev.headstart.Outcome;
import dev.headstart.problem.InvalidInputException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What Headstart found out about a planning solution, in the units of its score. Immutable. Headstart implements this;
 * methods may be added.
 */
public interface Verdict {
    /**
     * No solution that obeys the rules costs less, or earns more. Empty if the binding is learnt or {@link
     * ScoreRelation#UNRELATED}, or if Headstart had no plan on which to check it.
     */
    OptionalDouble bound();

    /**
     * The proven gap of the solution that was certified, or that the phase left: the most that any solution could save,
     * as a share of this one's cost. Empty without a bound, and if that solution is incomplete or breaks a rule,
     * whether Headstart knows the rule or not.
     */
    OptionalDouble gap();

    /**
     * The same for a later, complete solution to the same problem, such as the solver's result.
     *
     * @param levels its score's {@code toLevelNumbers()}
     * @throws InvalidInputException if the score beats the bound, which shows that the binding is wrong
     */
    OptionalDouble gapOf(Number[] levels);

    /** What a model that was learnt by probing gives for a bound. It is evidence, and proves nothing. */
    OptionalDouble estimate();

    /**
     * The checked evidence for {@link #gap()}, with the guarantee, in the units of the problem. Empty also where the
     * score charges anything besides the problem's cost: under {@link ScoreRelation#AT_LEAST}, or for pinned items and
     * demands.
     */
    Optional<Certificate> certificate();

    /** Whether the phase replaced the solution's plan with Headstart's. */
    boolean isSeeded();

    /**
     * Whether the score was compared with the binding for every pair of an entity and a value, not just a sample, and
     * from a plan that the score accepts.
     */
    boolean isFullyChecked();

    /**
     * Headstart's own answer to the problem that the binding states, which says nothing of the score. Ids in it are the
     * objects' {@code toString()}. Empty without a binding, since nothing is proven about a learnt problem.
     */
    Optional<Outcome<?>> outcome();

    /** How long Headstart solved. The rest of the phase went into reading the model and checking it. */
    Duration solvingTime();

    /** All this in a sentence or two, with the reason if there is no gap. */
    String message();
}
