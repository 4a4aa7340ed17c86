package com.example.depots;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.optaplanner.Certifier;
import dev.headstart.optaplanner.HeadstartMoves;
import dev.headstart.optaplanner.HeadstartPhase;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.api.solver.SolverManager;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.SolverManagerConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** Uses each part of the adapter on the quickstart's model, with a framework's beans, and throws if one fails. */
final class Trial {
    private static final double GAP = 0.02;

    private Trial() {}

    static void run(SolverConfig config, SolverFactory<SupplyPlan> factory, SolverManager<SupplyPlan, Long> manager)
            throws InterruptedException, ExecutionException {
        SupplyPlan solved = manager.solve(1L, Region.unsolved()).getFinalBestSolution();
        Verdict verdict = solved.getHolder().verdict().orElseThrow();
        require(verdict.isSeeded() && gap(verdict, solved) <= GAP, "The phase in XML", verdict);

        Verdict checked = Certifier.of(factory, new SupplyBinding()).certify(solved);
        require(checked.gap().orElseThrow() <= GAP, "The certifier", checked);

        AtomicReference<Verdict> heard = new AtomicReference<>();
        SupplyPlan probed = solve(config, Seeding.<SupplyPlan>byProbing().listener((plan, said) -> heard.set(said)));
        require(heard.get().isSeeded() && gap(verdict, probed) <= GAP, "Probing", heard.get());

        SupplyPlan bound = solveWithOwnManager(config);
        Verdict own = bound.getHolder().verdict().orElseThrow();
        require(own.isSeeded() && gap(own, bound) <= GAP, "The phase in Java", own);

        solveWithOrTools();
        System.out.println("The trial is passed.");
    }

    /** Adds the phase in Java, before a few of Headstart's moves. */
    private static SupplyPlan solve(SolverConfig config, Seeding<SupplyPlan> seeding) {
        LocalSearchPhaseConfig search =
                new LocalSearchPhaseConfig().withMoveSelectorConfig(HeadstartMoves.selector(SupplyBinding.class));
        search.setTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(500L));
        SolverConfig own = new SolverConfig(config)
                .withPhases(search)
                .withTerminationConfig(new TerminationConfig().withSpentLimit(Duration.ofSeconds(30)));
        return SolverFactory.<SupplyPlan>create(HeadstartPhase.addTo(own, seeding))
                .buildSolver()
                .solve(Region.unsolved());
    }

    /** Adds the phase in Java, before the default ones. */
    private static SupplyPlan solveWithOwnManager(SolverConfig injected)
            throws InterruptedException, ExecutionException {
        SolverConfig config = new SolverConfig(injected).withPhaseList(null);
        Seeding<SupplyPlan> seeding = Seeding.of(new SupplyBinding()).stopSolverAtGap(GAP);
        SolverFactory<SupplyPlan> factory = SolverFactory.create(HeadstartPhase.addTo(config, seeding));
        try (SolverManager<SupplyPlan, Long> manager = SolverManager.create(factory, new SolverManagerConfig())) {
            return manager.solve(2L, Region.unsolved()).getFinalBestSolution();
        }
    }

    /** The default run would go on without the native code; this algorithm cannot. */
    private static void solveWithOrTools() {
        FacilityLocation network = FacilityLocation.builder()
                .site(Site.named("Lyon").openingCost(90))
                .site(Site.named("Turin").openingCost(70))
                .customer(Customer.named("Annecy"))
                .customer(Customer.named("Aosta"))
                .serviceCosts(new double[][] {{10, 60}, {35, 12}})
                .build();
        Outcome<?> outcome = Headstart.load().solve(network, Options.defaults().algorithm("ufl-lp-rounding"));
        require(outcome.failures().isEmpty() && outcome.solution().isPresent(), "OR-Tools", outcome.failures());
    }

    private static double gap(Verdict verdict, SupplyPlan plan) {
        return verdict.gapOf(plan.getScore().toLevelNumbers()).orElseThrow();
    }

    private static void require(boolean holds, String part, Object report) {
        if (!holds) {
            throw new IllegalStateException(part + " failed: " + report);
        }
    }
}
