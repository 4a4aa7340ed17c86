package com.example.depots;

import dev.headstart.Certificate;
import dev.headstart.binding.Verdict;
import dev.headstart.optaplanner.Certifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.optaplanner.core.api.solver.SolverFactory;

/** Solves a made-up region, and says how good the result is proven to be. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        SolverFactory<SupplyPlan> factory = SolverFactory.createFromXmlResource("solverConfig.xml");
        SupplyPlan solved = factory.buildSolver().solve(region());
        System.out.println("Score: " + solved.getScore());
        System.out.println("Open: "
                + solved.getShops().stream().map(Shop::getDepot).distinct().toList());

        // The phase's bound also holds for whatever local search found after it.
        double bound = solved.getHolder().verdict().orElseThrow().bound().orElseThrow();
        double gap = Certificate.gap(-solved.getScore().softScore(), bound);
        System.out.printf(Locale.ROOT, "No plan costs less than %.0f, so the gap is %.2f%%.%n", bound, 100 * gap);

        // This needs neither the phase nor the holder.
        Verdict verdict = Certifier.of(factory, new SupplyBinding()).certify(solved);
        System.out.println(verdict.message());
    }

    private static SupplyPlan region() {
        Random random = new Random(1);
        List<Depot> depots = new ArrayList<>();
        for (int number = 1; number <= 30; number++) {
            long rent = random.nextInt(8_000, 14_000);
            depots.add(new Depot("Depot " + number, random.nextInt(400), random.nextInt(400), rent, 300));
        }
        List<Shop> shops = new ArrayList<>();
        for (int number = 1; number <= 300; number++) {
            shops.add(new Shop("Shop " + number, random.nextInt(400), random.nextInt(400), random.nextInt(1, 10)));
        }
        shops.get(0).pinTo(depots.get(0));
        return new SupplyPlan(depots, shops);
    }
}
