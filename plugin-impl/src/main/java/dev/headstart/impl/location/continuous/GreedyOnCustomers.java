package dev.headstart.impl.location.continuous;

import dev.headstart.impl.location.facility.uncapacitated.GreedyDualFitting;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Siting;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;
import java.util.Optional;

/**
 * Runs greedy dual fitting with a candidate on every customer, then recentres.
 *
 * <p>Such candidates at most double the optimum, so the plan costs at most 2 × 1.61 times the optimum for distances,
 * and 2 × 2.43 times for squared Euclidean ones. O(n² log n). Jain, Mahdian and Saberi (2002); Pedrosa (2014), sections
 * 2.4.1 and 3.3.
 */
public final class GreedyOnCustomers extends SitingAlgorithm {
    /** For the service loader. */
    public GreedyOnCustomers() {
        super(
                "confl-jms",
                Role.byDefault(Stage.CONSTRUCT, 20),
                "Greedy dual fitting on the customers, then recentring: factor 3.22 for distances, 4.86 for squares.");
    }

    @Override
    public Applicability applicability(ContinuousLocation problem) {
        if (problem.power() != 1 && (problem.power() != 2 || problem.isOnEarth())) {
            return Applicability.no(
                    "It needs plain distances or squared Euclidean ones, and the power of the distance is "
                            + problem.power() + (problem.isOnEarth() ? " on Earth." : "."));
        }
        return CandidateRounding.preconditions(problem);
    }

    @Override
    public Promise promise(ContinuousLocation problem, Context context) {
        return problem.power() == 1
                ? Promise.factor(3.22, "Jain, Mahdian and Saberi (2002); Pedrosa (2014)")
                : Promise.factor(4.86, "Pedrosa (2014)");
    }

    @Override
    void solve(Space space, Run<Siting> run) {
        run.shared(Turn.class, () -> Turn.TAKEN);
        Optional<Discrete> discrete = Discrete.of(space, space.points, run);
        if (discrete.isPresent()) {
            Assignment chosen =
                    discrete.get().solve(List.of(new GreedyDualFitting()), run).plan();
            boolean ended = !run.shouldStop();
            Siting plan = discrete.get().opening(chosen::isOpen, run).recentre().plan();
            if (ended) {
                run.offer(plan, promise(space.problem, run));
                return;
            }
            run.offer(plan);
        }
        offerUnfinished(space, run);
    }

    /** Whether this algorithm has had its turn in the solve. Only for those that come later. */
    static boolean hasRun(Context context) {
        return context.shared(Turn.class, () -> Turn.SKIPPED) == Turn.TAKEN;
    }

    private enum Turn {
        TAKEN,
        SKIPPED
    }
}
