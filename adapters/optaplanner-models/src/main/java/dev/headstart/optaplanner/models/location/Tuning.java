package dev.headstart.optaplanner.models.location;

import dev.headstart.optaplanner.HeadstartMoves;
import dev.headstart.optaplanner.models.Search;
import dev.headstart.optaplanner.models.internal.Configurations;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.config.heuristic.selector.move.MoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.PillarChangeMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.SubPillarType;
import org.optaplanner.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;

/**
 * The local search for one network.
 *
 * <p>No single parcel is worth a depot's opening cost, so the tuned search also moves pillars: all the parcels of a
 * depot, or some of them. Capacities block most pillars, and there it anneals as well.
 */
final class Tuning {
    private static final int SAMPLED_PARCELS = 200;
    private static final double TEMPERATURE_PER_DELIVERY_COST = 0.4;
    private static final double TEMPERATURE_PER_OPENING_COST = 0.005;
    private static final double SITE_MOVE_WEIGHT = 0.05;
    private static final double MOST_PILLAR_WEIGHT = 0.05;
    private static final double LEAST_PILLAR_WEIGHT = 0.005;

    private final boolean anneals;
    private final long temperature;
    private final double scoreUnitsPerCost;
    private final double pillarWeight;

    Tuning(Network network) {
        anneals = NetworkFormulation.hasCapacities(network.problem());
        scoreUnitsPerCost = network.scoreUnitsPerCost();
        List<Parcel> parcels = network.getParcels();
        int step = 1 + parcels.size() / SAMPLED_PARCELS;
        double delivery = Configurations.median(IntStream.iterate(
                        0, index -> index < parcels.size(), index -> index + step)
                .mapToObj(parcels::get)
                .flatMapToLong(parcel -> parcel.getPossibleDepots().stream().mapToLong(parcel::costFrom)));
        double opening = Configurations.median(network.getDepots().stream().mapToLong(Depot::openingCost));
        temperature =
                1 + (long) Math.max(TEMPERATURE_PER_DELIVERY_COST * delivery, TEMPERATURE_PER_OPENING_COST * opening);
        // The more parcels a depot has, the more a pillar move costs to try.
        double depotsPerParcel = Math.min(1, network.getDepots().size() / (1.0 + parcels.size()));
        pillarWeight =
                anneals ? Math.max(LEAST_PILLAR_WEIGHT, MOST_PILLAR_WEIGHT * depotsPerParcel) : MOST_PILLAR_WEIGHT;
    }

    @SuppressWarnings("rawtypes") // OptaPlanner takes raw selectors.
    LocalSearchPhaseConfig localSearch(Search search) {
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig();
        if (search == Search.DEFAULT) {
            return phase;
        }
        List<MoveSelectorConfig> moves = new ArrayList<>();
        moves.add(new ChangeMoveSelectorConfig().withFixedProbabilityWeight(1.0));
        moves.add(new SwapMoveSelectorConfig().withFixedProbabilityWeight(1.0));
        if (search == Search.STRUCTURED) {
            moves.add(HeadstartMoves.selector(NetworkBinding.class).withFixedProbabilityWeight(SITE_MOVE_WEIGHT));
        } else {
            moves.add(pillarMoves(SubPillarType.NONE));
            moves.add(pillarMoves(SubPillarType.ALL));
        }
        phase.setMoveSelectorConfig(new UnionMoveSelectorConfig(moves));
        if (anneals) {
            Configurations.anneal(phase, HardSoftLongScore.ofSoft(temperature));
        }
        return phase;
    }

    private PillarChangeMoveSelectorConfig pillarMoves(SubPillarType parts) {
        return new PillarChangeMoveSelectorConfig().withSubPillarType(parts).withFixedProbabilityWeight(pillarWeight);
    }

    String describe(Search search) {
        if (search == Search.DEFAULT) {
            return Configurations.DEFAULT_SEARCH;
        }
        return "a tuned local search: change, swap and "
                + (search == Search.STRUCTURED ? "Headstart's site" : "pillar") + " moves under "
                + (anneals ? Configurations.annealing((double) temperature / scoreUnitsPerCost) : "late acceptance");
    }
}
