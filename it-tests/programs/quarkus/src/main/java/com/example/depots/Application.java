package com.example.depots;

import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.inject.Inject;
import java.util.concurrent.ExecutionException;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.api.solver.SolverManager;
import org.optaplanner.core.config.solver.SolverConfig;

/** Runs the trial with the beans of the planner's extension. */
@QuarkusMain
public class Application implements QuarkusApplication {
    @Inject
    SolverConfig config;

    @Inject
    SolverFactory<SupplyPlan> factory;

    @Inject
    SolverManager<SupplyPlan, Long> manager;

    @Override
    public int run(String... arguments) throws InterruptedException, ExecutionException {
        Trial.run(config, factory, manager);
        return 0;
    }
}
