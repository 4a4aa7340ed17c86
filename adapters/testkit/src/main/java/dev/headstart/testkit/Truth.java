package dev.headstart.testkit;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Witness;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * A problem type stated a second time, naively, so that brute force can judge its checker and its algorithms. It must
 * share no code with them.
 *
 * @param <P> the problems
 * @param <L> their plans
 */
public interface Truth<P extends Problem<L>, L extends Plan> {
    /** A random problem with a few thousand plans at most. Let it have ties and zeros often. */
    P problem(SplittableRandom random);

    /** Plans that include an optimal one, if there is any, and some that break each rule. */
    Stream<L> plans(P problem);

    /** The cost or profit of any plan, or empty if it breaks a rule. */
    OptionalDouble cost(P problem, L plan);

    /** Arbitrary witnesses, foolish ones too. The checker may refuse each, but must prove nothing false from any. */
    default List<Witness> witnesses(P problem, SplittableRandom random) {
        return List.of();
    }
}
