package dev.headstart.spi;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Witness;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * One algorithm's turn in a solve. Headstart implements this; methods may be added.
 *
 * <p>Each offer is checked at once, so offer improvements rather than every step, and not from inside a parallel loop.
 * An offer that the checker rejects ends the turn with an exception, and the algorithm is named in the outcome.
 *
 * @param <L> the problem's plans
 */
public interface Run<L extends Plan> extends Context {
    /** Offers a feasible plan. It is kept if it is the best so far. */
    void offer(L plan);

    /** Offers a feasible plan with its guarantee, which passes on to any better plan, or the reason for having none. */
    void offer(L plan, Promise promise);

    /** Offers a witness. It is kept if it proves the best bound so far, and ends the solve if no plan can exist. */
    void offer(Witness witness);

    /** The best plan so far. */
    Optional<L> best();

    /** The checked cost of {@link #best()}; without a plan, the worst infinity. */
    double bestCost();

    /** The best checked bound so far. */
    double bound();

    /** The gap at which the solve ends: the user's target, and never under 1e-6. */
    double gapTarget();

    /** This turn's random source, which depends only on the seed, the algorithm's id and the turn. */
    SplittableRandom random();

    /** Counts work done in this turn, in steps of an inner loop: some hundreds of millions make a second. */
    void spend(long work);

    /** The work counted in this turn. Comparing it with a budget, unlike reading a clock, is reproducible. */
    long spent();

    /** How many turns this algorithm has had before in this solve. */
    int turn();

    /** Whether the user gave a time limit or a gap target, and so asks for more than the default effort. */
    boolean isOpenEnded();

    /** Asks for another turn after the others have had theirs. Granted only when {@link #isOpenEnded()}. */
    void again();
}
