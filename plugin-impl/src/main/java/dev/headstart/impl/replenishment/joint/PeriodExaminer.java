package dev.headstart.impl.replenishment.joint;

import dev.headstart.impl.branching.Answer;
import dev.headstart.impl.branching.Examiner;
import dev.headstart.impl.branching.Finding;
import dev.headstart.impl.branching.Grain;
import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.impl.replenishment.joint.PeriodCases.Evidence;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.replenishment.joint.PeriodTree;
import dev.headstart.spi.Run;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One line of work in the search: it finds a case's prices, rounds them to a plan, and picks its next question. */
final class PeriodExaminer implements Examiner<PeriodTree.Node, Evidence> {
    private static final VolumeAlgorithm.Pace PACE = new VolumeAlgorithm.Pace(0.25, 5, 2e-3);
    private static final int STEPS_PER_CASE = 40;
    /** A plan that must be mended costs as much as a bound, so only one case in so many is rounded. */
    private static final int CASES_PER_MENDED_PLAN = 4;

    private final ItemPlanner planner;
    private final Market market;
    private final Relaxation relaxation;
    private final Schedule schedule;
    private final Run<OrderPlan> run;
    private @Nullable Draft found;
    private int examined;
    private long published;

    PeriodExaminer(ItemPlanner planner, Relaxation undivided, Run<OrderPlan> run) {
        this.planner = planner;
        this.run = run;
        market = planner.market;
        relaxation = undivided.twin(planner);
        schedule = new Schedule(planner, run);
    }

    @Override
    public Finding<PeriodTree.Node, Evidence> examine(
            List<Answer<PeriodTree.Node>> answers, Evidence start, double cutoff, int effort) {
        relaxation.settled.settleOnly(answers);
        VolumeAlgorithm volume = relaxation.volume();
        volume.start(start.prices, PACE);
        double enough = cutoff + 1e-8 * cutoff;
        double aim = run.bestCost() + 0.5 * (cutoff - volume.bound());
        volume.run(aim, effort * STEPS_PER_CASE, () -> volume.bound() >= enough || run.shouldStop());
        double bound = Math.min(volume.bound(), 2 * cutoff);
        // Rounding a share down costs an item no more than that, and only if it orders then.
        int shares = market.articles.length * market.periods;
        Optional<Grain> grain = Grain.atMost((bound - Grain.floor(bound, cutoff)) / shares);
        OrderPrices witness =
                grain.map(found -> relaxation.witness(found::roundDown)).orElseGet(relaxation::witness);
        bound -= shares * grain.map(Grain::size).orElse(0.0);
        if (bound >= cutoff) {
            return Finding.last(new Evidence(start.prices, witness), bound);
        }
        List<PeriodTree.Node> questions = relaxation.settled.questions(relaxation.fractions[0]);
        if (!run.shouldStop() && (!schedule.isCoupled() || examined++ % CASES_PER_MENDED_PLAN == 0)) {
            schedule.realise(relaxation.round(1, 0.5), relaxation.charges()).ifPresent(this::keep);
        }
        return new Finding<>(new Evidence(volume.prices(), witness), bound, List.of(), questions);
    }

    private void keep(Draft draft) {
        if ((found == null || draft.cost() < found.cost()) && draft.isFeasible()) {
            found = draft;
        }
    }

    @Override
    public void publish() {
        if (found != null) {
            found.offerIfBetter(run);
        }
        found = null;
        run.spend(planner.work() - published);
        published = planner.work();
    }
}
