package dev.headstart.optaplanner;

import dev.headstart.optaplanner.internal.DirectorModel;
import dev.headstart.planner.internal.seeding.GapStop;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.Score;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.domain.variable.supply.Demand;
import org.optaplanner.core.impl.domain.variable.supply.Supply;
import org.optaplanner.core.impl.domain.variable.supply.SupplyManager;
import org.optaplanner.core.impl.score.director.InnerScoreDirector;

/**
 * Takes the stop rule from a solver's phase to its termination. All that those two share is the score director, so it
 * lives among that one's supplies.
 */
final class StopSignal implements Supply {
    private enum Key implements Demand<StopSignal> {
        INSTANCE;

        @Override
        public StopSignal createExternalizedSupply(SupplyManager manager) {
            return new StopSignal();
        }
    }

    private boolean isWatched;
    private @Nullable GapStop rule;
    private @Nullable Score<?> judged;
    private boolean isReached;

    static StopSignal of(ScoreDirector<?> director) {
        return ((InnerScoreDirector<?, ?>) director).getSupplyManager().demand(Key.INSTANCE);
    }

    /** Begins a run, for which no earlier bound holds. */
    synchronized void watch() {
        isWatched = true;
        arm(null);
    }

    synchronized boolean isWatched() {
        return isWatched;
    }

    synchronized void arm(@Nullable GapStop newRule) {
        rule = newRule;
        judged = null;
        isReached = false;
    }

    /** It is asked after every move, so each best score is judged once. */
    synchronized boolean isReachedBy(@Nullable Score<?> best) {
        if (rule != null && best != null && !best.equals(judged)) {
            judged = best;
            isReached = rule.isReachedBy(DirectorModel.neutral(best));
        }
        return isReached;
    }
}
