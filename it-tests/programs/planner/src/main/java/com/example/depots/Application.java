package com.example.depots;

import java.util.concurrent.ExecutionException;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.api.solver.SolverManager;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.SolverManagerConfig;

/** Runs the trial with no framework. */
public final class Application {
    private Application() {}

    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        SolverConfig config = SolverConfig.createFromXmlResource("solverConfig.xml");
        SolverFactory<SupplyPlan> factory = SolverFactory.create(config);
        try (SolverManager<SupplyPlan, Long> manager = SolverManager.create(factory, new SolverManagerConfig())) {
            Trial.run(config, factory, manager);
        }
    }
}
