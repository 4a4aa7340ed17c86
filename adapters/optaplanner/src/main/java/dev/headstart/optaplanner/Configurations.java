package dev.headstart.optaplanner;

import dev.headstart.planner.internal.seeding.Seeder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import org.optaplanner.core.config.constructionheuristic.placer.QueuedEntityPlacerConfig;
import org.optaplanner.core.config.heuristic.selector.entity.EntitySelectorConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.phase.PhaseConfig;
import org.optaplanner.core.config.phase.custom.CustomPhaseConfig;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationCompositionStyle;
import org.optaplanner.core.config.solver.termination.TerminationConfig;
import org.optaplanner.core.config.util.ConfigUtils;
import org.optaplanner.core.impl.domain.entity.descriptor.EntityDescriptor;
import org.optaplanner.core.impl.domain.solution.descriptor.SolutionDescriptor;

/** Adds the phase to OptaPlanner's configuration. */
@SuppressWarnings("rawtypes") // OptaPlanner's list of phases is raw.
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

    /** Adds the gap to whatever else ends the solver. */
    @SuppressWarnings({"removal", "deprecation"}) // Only a terminationClass reaches the solvers of a SolverManager.
    static SolverConfig stoppingAtGap(SolverConfig config) {
        TerminationConfig either = new TerminationConfig().withTerminationClass(GapTermination.class);
        if (config.getTerminationConfig() != null) {
            either.setTerminationConfigList(List.of(config.getTerminationConfig()));
        }
        return config.withTerminationConfig(either);
    }

    /** One construction for each class of entity, and a local search. */
    private static List<PhaseConfig> defaultPhases(SolverConfig config) {
        List<Class<?>> classes = config.getEntityClassList();
        List<? extends EntityDescriptor<?>> genuine =
                config.getSolutionClass() == null || classes == null || classes.size() < 2
                        ? List.of()
                        : List.copyOf(SolutionDescriptor.buildSolutionDescriptor(config.getSolutionClass(), classes)
                                .getGenuineEntityDescriptors());
        if (genuine.size() < 2) {
            return List.of(new ConstructionHeuristicPhaseConfig(), new LocalSearchPhaseConfig());
        }
        List<PhaseConfig> phases = new ArrayList<>();
        for (EntityDescriptor<?> entity : genuine) {
            EntitySelectorConfig selector = new EntitySelectorConfig(entity.getEntityClass())
                    .withId(entity.getEntityClass().getName());
            phases.add(new ConstructionHeuristicPhaseConfig()
                    .withEntityPlacerConfig(new QueuedEntityPlacerConfig().withEntitySelectorConfig(selector)));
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
