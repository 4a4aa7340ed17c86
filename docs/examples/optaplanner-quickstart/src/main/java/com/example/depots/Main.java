package com.example.depots;

import dev.headstart.binding.Verdict;
import dev.headstart.optaplanner.Certifier;
import dev.headstart.optaplanner.HeadstartPhase;
import java.util.Locale;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** Solves a made-up region, and says how good the result is proven to be. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        SolverFactory<SupplyPlan> factory = SolverFactory.createFromXmlResource("solverConfig.xml");
        SupplyPlan solved = factory.buildSolver().solve(Region.unsolved());
        System.out.println("Score: " + solved.getScore());
        System.out.println("Open: "
                + solved.getShops().stream().map(Shop::getDepot).distinct().toList());

        // The phase's bound also holds for whatever local search found after it.
        Verdict verdict = solved.getHolder().verdict().orElseThrow();
        double bound = verdict.bound().orElseThrow();
        double gap = verdict.gapOf(solved.getScore().toLevelNumbers()).orElseThrow();
        System.out.printf(Locale.ROOT, "No plan costs less than %.0f, so the gap is %.2f%%.%n", bound, 100 * gap);

        // This needs neither the phase nor the holder.
        Verdict checked = Certifier.of(factory, new SupplyBinding()).certify(solved);
        System.out.println(checked.message());

        System.out.println("With no binding: " + solveByProbing().getScore());
    }

    private static SupplyPlan solveByProbing() {
        SolverConfig config = new SolverConfig()
                .withSolutionClass(SupplyPlan.class)
                .withEntityClasses(Shop.class)
                .withConstraintProviderClass(SupplyConstraints.class)
                .withTerminationConfig(new TerminationConfig().withBestScoreFeasible(true));
        SolverFactory<SupplyPlan> factory = SolverFactory.create(HeadstartPhase.addTo(config));
        return factory.buildSolver().solve(Region.unsolved());
    }
}
