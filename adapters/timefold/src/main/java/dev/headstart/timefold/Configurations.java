package dev.headstart.timefold;

import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.placer.EntityPlacerConfig;
import ai.timefold.solver.core.config.constructionheuristic.placer.QueuedEntityPlacerConfig;
import ai.timefold.solver.core.config.constructionheuristic.placer.QueuedValuePlacerConfig;
import ai.timefold.solver.core.config.heuristic.selector.entity.EntitySelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.value.ValueSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.config.util.ConfigUtils;
import ai.timefold.solver.core.impl.domain.entity.descriptor.EntityDescriptor;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import dev.headstart.planner.internal.seeding.Seeder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the phase to Timefold's configuration. */
@SuppressWarnings("rawtypes") // Timefold's list of phases is raw.
final class Configurations {
    private Configurations() {}

    /** A copy with the phase first, or in place of the one that is named by its class, whose properties it takes. */
    static SolverConfig with(SolverConfig config, HeadstartPhase<?> phase) {
        SolverConfig copy = new SolverConfig(config);
        List<PhaseConfig> own = copy.getPhaseConfigList();
        List<PhaseConfig> phases = new ArrayList<>(own == null || own.isEmpty() ? defaultPhases(copy) : own);
        for (PhaseConfig listed : phases) {
            if (listed instanceof CustomPhaseConfig custom) {
                Seeder.requireNone(HeadstartPhase.class, custom.getCustomPhaseCommandList());
            }
        }
        for (PhaseConfig listed : phases) {
            if (listed instanceof CustomPhaseConfig custom
                    && List.of(HeadstartPhase.class).equals(custom.getCustomPhaseCommandClassList())) {
                ConfigUtils.applyCustomProperties(
                        phase, "customPhaseCommandClass", custom.getCustomProperties(), "customProperties");
                custom.setCustomPhaseCommandClassList(null);
                custom.setCustomProperties(null);
                custom.setCustomPhaseCommandList(List.of(phase));
                return copy;
            }
        }
        phases.add(0, new CustomPhaseConfig().withCustomPhaseCommandList(List.of(phase)));
        return copy.withPhaseList(phases);
    }

    /** One construction for each class of entity and kind of variable, and a local search. */
    private static List<PhaseConfig> defaultPhases(SolverConfig config) {
        List<EntityPlacerConfig> placers = new ArrayList<>();
        for (EntityDescriptor<?> entity :
                new DefaultSolverFactory<>(config).getSolutionDescriptor().getGenuineEntityDescriptors()) {
            if (!entity.getGenuineBasicVariableDescriptorList().isEmpty()) {
                placers.add(new QueuedEntityPlacerConfig()
                        .withEntitySelectorConfig(new EntitySelectorConfig(entity.getEntityClass())
                                .withId(entity.getEntityClass().getName())));
            }
            if (entity.hasAnyGenuineListVariables()) {
                String name = entity.getGenuineListVariableDescriptor().getVariableName();
                placers.add(new QueuedValuePlacerConfig()
                        .withEntityClass(entity.getEntityClass())
                        .withValueSelectorConfig(new ValueSelectorConfig(name).withId(name))
                        .withMoveSelectorConfig(new ListChangeMoveSelectorConfig()
                                .withValueSelectorConfig(new ValueSelectorConfig(name).withMimicSelectorRef(name))));
            }
        }
        List<PhaseConfig> phases = new ArrayList<>();
        for (EntityPlacerConfig placer : placers) {
            ConstructionHeuristicPhaseConfig construction = new ConstructionHeuristicPhaseConfig();
            phases.add(placers.size() == 1 ? construction : construction.withEntityPlacerConfig(placer));
        }
        phases.add(new LocalSearchPhaseConfig());
        return phases;
    }

    /** The time after which a termination ends the solver whatever else happens. */
    static @Nullable Duration timeLimit(@Nullable TerminationConfig termination) {
        if (termination == null || termination.getTerminationCompositionStyle() == TerminationCompositionStyle.AND) {
            return null;
        }
        List<TerminationConfig> nested = Objects.requireNonNullElse(termination.getTerminationConfigList(), List.of());
        return Stream.concat(
                        Stream.ofNullable(termination.calculateTimeMillisSpentLimit())
                                .map(Duration::ofMillis),
                        nested.stream().flatMap(inner -> Stream.ofNullable(timeLimit(inner))))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
