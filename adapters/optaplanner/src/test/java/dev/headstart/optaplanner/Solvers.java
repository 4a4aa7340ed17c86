package dev.headstart.optaplanner;

import dev.headstart.Options;
import dev.headstart.binding.Binding;
import dev.headstart.binding.Seeding;
import dev.headstart.optaplanner.retail.Chain;
import java.util.LinkedHashMap;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.phase.custom.CustomPhaseConfig;
import org.optaplanner.core.config.solver.SolverConfig;

/** Solvers for the retail model. */
final class Solvers {
    static final Options PROOF = Options.defaults().threads(1).stopAtGap(0);

    private static final SolverConfig XML =
            SolverConfig.createFromXmlResource("dev/headstart/optaplanner/chainSolverConfig.xml");

    private Solvers() {}

    /** The phase, a construction and a short local search, under FULL_ASSERT. */
    static SolverConfig fromXml() {
        SolverConfig config = new SolverConfig(XML);
        // OptaPlanner's copy shares the map of properties, which tests change.
        CustomPhaseConfig phase =
                (CustomPhaseConfig) config.getPhaseConfigList().get(0);
        phase.setCustomProperties(new LinkedHashMap<>(phase.getCustomProperties()));
        return config;
    }

    static SolverConfig withProperty(String name, String value) {
        SolverConfig config = fromXml();
        ((CustomPhaseConfig) config.getPhaseConfigList().get(0))
                .getCustomProperties()
                .put(name, value);
        return config;
    }

    static <S> CustomPhaseConfig phase(Binding<S> binding, Options options) {
        return new CustomPhaseConfig()
                .withCustomPhaseCommands(
                        new HeadstartPhase<>(Seeding.of(binding).options(options)));
    }

    /** Nothing runs after the phase, so the result is its work alone. */
    static Solver<Chain> phaseOnly(Binding<Chain> binding) {
        return build(fromXml().withPhases(phase(binding, PROOF)));
    }

    static Solver<Chain> build(SolverConfig config) {
        return SolverFactory.<Chain>create(config).buildSolver();
    }
}
