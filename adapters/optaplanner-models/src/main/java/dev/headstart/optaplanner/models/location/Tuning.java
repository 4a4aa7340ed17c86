package dev.headstart.optaplanner.models.location;

import dev.headstart.optaplanner.models.Search;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.config.heuristic.selector.move.MoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.PillarChangeMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.PillarSwapMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;

/** The local search for one network. */
final class Tuning {
    private final boolean anneals;
    private final long temperature;
    private final double scoreUnitsPerCost;

    Tuning(Network network) {
        anneals = NetworkFormulation.hasCapacities(network.problem());
        scoreUnitsPerCost = network.scoreUnitsPerCost();
        long[] opening = network.getDepots().stream().mapToLong(Depot::openingCost).sorted().toArray();
        temperature = Math.max(1, opening.length == 0 ? 0 : opening[opening.length / 2] / 100);
    }

    LocalSearchPhaseConfig localSearch(Search search) {
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig();
        if (search == Search.DEFAULT) {
            return phase;
        }
        phase.withMoveSelectorConfig(new UnionMoveSelectorConfig().withMoveSelectors(
                new ChangeMoveSelectorConfig(), new SwapMoveSelectorConfig(), new PillarChangeMoveSelectorConfig(), new PillarSwapMoveSelectorConfig()));
        if (anneals) {
            phase.withAcceptorConfig(new LocalSearchAcceptorConfig()
                            .withSimulatedAnnealingStartingTemperature(HardSoftLongScore.ofSoft(temperature).toString()))
                    .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        }
        return phase;
    }

    String describe(Search search) {
        if (search == Search.DEFAULT) {
            return "its default local search: change and swap moves under late acceptance";
        }
        BigDecimal degrees = BigDecimal.valueOf(temperature / scoreUnitsPerCost).round(new MathContext(3));
        return "a tuned local search: change, swap and pillar moves under "
                + (anneals ? "simulated annealing from a temperature of " + degrees.toPlainString() : "late acceptance");
    }
}
