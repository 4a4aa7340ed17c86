package dev.headstart.optaplanner.models.packing;

import dev.headstart.optaplanner.HeadstartMoves;
import dev.headstart.optaplanner.models.Search;
import dev.headstart.optaplanner.models.internal.Configurations;
import org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import org.optaplanner.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;

/**
 * The local search for one loading.
 *
 * <p>The tuned search anneals, so that it now and then pays for a bin into which dearer ones can drain. Pillar moves
 * halve its speed and gain nothing. Headstart's moves change bins in one step, and need no annealing.
 */
final class Tuning {
    private static final double TEMPERATURE_PER_BIN_COST = 0.1;
    /** A fiftieth of the reward for a full bin. */
    private static final long FILL_TEMPERATURE = 20_000;

    private static final double CHANGE_WEIGHT = 0.5;
    private static final double BIN_MOVE_WEIGHT = 0.05;

    private final double temperature;
    private final double scoreUnitsPerCost;

    Tuning(Loading loading) {
        scoreUnitsPerCost = loading.scoreUnitsPerCost();
        temperature = Math.floor(TEMPERATURE_PER_BIN_COST
                * Configurations.median(loading.getBins().stream().mapToLong(Bin::cost)));
    }

    LocalSearchPhaseConfig localSearch(Search search) {
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig();
        ChangeMoveSelectorConfig changes = new ChangeMoveSelectorConfig().withFixedProbabilityWeight(CHANGE_WEIGHT);
        SwapMoveSelectorConfig swaps = new SwapMoveSelectorConfig().withFixedProbabilityWeight(1.0);
        if (search == Search.TUNED) {
            phase.setMoveSelectorConfig(new UnionMoveSelectorConfig().withMoveSelectors(changes, swaps));
            Configurations.anneal(phase, HardMediumSoftLongScore.of(0, (long) temperature, FILL_TEMPERATURE));
        } else if (search == Search.STRUCTURED) {
            phase.setMoveSelectorConfig(new UnionMoveSelectorConfig()
                    .withMoveSelectors(
                            changes,
                            swaps,
                            HeadstartMoves.selector(LoadingBinding.class).withFixedProbabilityWeight(BIN_MOVE_WEIGHT)));
        }
        return phase;
    }

    String describe(Search search) {
        return switch (search) {
            case DEFAULT -> Configurations.DEFAULT_SEARCH;
            case TUNED ->
                "a tuned local search: change and swap moves under "
                        + Configurations.annealing(temperature / scoreUnitsPerCost)
                        + " in cost, and of a fiftieth of a full bin in fill";
            case STRUCTURED -> "a tuned local search: change, swap and Headstart's bin moves under late acceptance";
        };
    }
}
