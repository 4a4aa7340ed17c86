package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.optaplanner.HeadstartMoves;
import dev.headstart.optaplanner.models.Search;
import dev.headstart.optaplanner.models.internal.Configurations;
import dev.headstart.optaplanner.models.replenishment.BatchMeasures.BatchOrder;
import dev.headstart.optaplanner.models.replenishment.BatchMeasures.SlotDistance;
import java.util.List;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.config.heuristic.selector.common.nearby.NearbySelectionConfig;
import org.optaplanner.core.config.heuristic.selector.entity.EntitySelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.PillarChangeMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.SubPillarType;
import org.optaplanner.core.config.heuristic.selector.value.ValueSelectorConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;

/**
 * The local search for one schedule.
 *
 * <p>Few batches are worth holding for long, so the tuned search mostly tries each one's last few periods. It anneals,
 * since an item's order cost is only saved once all the batches of that order have left it. No single batch is worth a
 * joint order, so it also moves runs of an order's batches; under a capacity, whole orders do better.
 */
final class Tuning {
    private static final int NEARBY_PERIODS = 8;
    private static final double TEMPERATURE_PER_ITEM_ORDER = 1.5;
    private static final double TEMPERATURE_PER_JOINT_ORDER = 0.005;
    /** Headstart's moves step over what the tuned search has to climb. */
    private static final int STRUCTURED_COOLING = 5;

    private static final double FAR_WEIGHT = 0.1;
    private static final double RUN_WEIGHT = 0.1;
    private static final double WHOLE_ORDER_WEIGHT = 0.01;
    private static final double ORDER_MOVE_WEIGHT = 0.1;

    private final double temperature;
    private final double scoreUnitsPerCost;
    private final boolean hasCapacity;

    Tuning(Schedule schedule) {
        scoreUnitsPerCost = schedule.scoreUnitsPerCost();
        hasCapacity = schedule.problem().capacity().isPresent();
        List<Batch> batches = schedule.getBatches().stream()
                .filter(batch -> batch.range().periodCount() > 0)
                .toList();
        double itemOrder = Configurations.median(batches.stream()
                .mapToLong(batch -> batch.product().scale.toScore(batch.product().orderCost[batch.lastIndex()])));
        double jointOrder = Configurations.median(batches.stream()
                .mapToLong(batch -> batch.product()
                        .scale
                        .toScore(schedule.problem().orderCost().at(batch.lastIndex()))));
        temperature = Math.max(TEMPERATURE_PER_ITEM_ORDER * itemOrder, TEMPERATURE_PER_JOINT_ORDER * jointOrder);
    }

    private long temperature(Search search) {
        return 1 + (long) temperature / (search == Search.STRUCTURED ? STRUCTURED_COOLING : 1);
    }

    LocalSearchPhaseConfig localSearch(Search search) {
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig();
        if (search == Search.DEFAULT) {
            return phase;
        }
        phase.setMoveSelectorConfig(new UnionMoveSelectorConfig()
                .withMoveSelectors(
                        nearbyChanges().withFixedProbabilityWeight(1.0),
                        new ChangeMoveSelectorConfig().withFixedProbabilityWeight(FAR_WEIGHT),
                        search == Search.STRUCTURED
                                ? HeadstartMoves.selector(BatchBinding.class)
                                        .withFixedProbabilityWeight(ORDER_MOVE_WEIGHT)
                                : pillars()));
        Configurations.anneal(phase, HardSoftLongScore.ofSoft(temperature(search)));
        return phase;
    }

    private PillarChangeMoveSelectorConfig pillars() {
        return hasCapacity
                ? new PillarChangeMoveSelectorConfig()
                        .withSubPillarType(SubPillarType.NONE)
                        .withFixedProbabilityWeight(WHOLE_ORDER_WEIGHT)
                : new PillarChangeMoveSelectorConfig()
                        .withSubPillarType(SubPillarType.SEQUENCE)
                        .withSubPillarSequenceComparatorClass(BatchOrder.class)
                        .withFixedProbabilityWeight(RUN_WEIGHT);
    }

    private static ChangeMoveSelectorConfig nearbyChanges() {
        NearbySelectionConfig nearby = new NearbySelectionConfig()
                .withOriginEntitySelectorConfig(EntitySelectorConfig.newMimicSelectorConfig("batch"))
                .withNearbyDistanceMeterClass(SlotDistance.class)
                .withLinearDistributionSizeMaximum(NEARBY_PERIODS);
        return new ChangeMoveSelectorConfig()
                .withEntitySelectorConfig(new EntitySelectorConfig().withId("batch"))
                .withValueSelectorConfig(new ValueSelectorConfig().withNearbySelectionConfig(nearby));
    }

    String describe(Search search) {
        if (search == Search.DEFAULT) {
            return Configurations.DEFAULT_SEARCH;
        }
        return "a tuned local search: nearby change and "
                + (search == Search.STRUCTURED ? "Headstart's order" : "pillar") + " moves under "
                + Configurations.annealing((double) temperature(search) / scoreUnitsPerCost);
    }
}
