package dev.headstart.benchmark.continuous;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.files.ProblemFiles;
import dev.headstart.location.Distance;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Customer;
import dev.headstart.location.continuous.Siting;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * One default run on one thread, which prints cost, bound, sites and seconds. It takes {@code anywhere FILE COST},
 * {@code customers FILE COST} or {@code towns CUSTOMERS DIMENSION POWER SITES}.
 */
public final class ColdRun {
    private ColdRun() {}

    /** Solves and prints. */
    public static void main(String[] arguments) {
        if (arguments[0].equals("towns")) {
            solve(Towns.draw(
                    new SplittableRandom(1),
                    Integer.parseInt(arguments[1]),
                    Integer.parseInt(arguments[2]),
                    Double.parseDouble(arguments[3]),
                    Integer.parseInt(arguments[4])));
            return;
        }
        FacilityLocation network = (FacilityLocation)
                ProblemFiles.load().read(Path.of(arguments[1]), "tsplib:openingCost=" + arguments[2]);
        if (arguments[0].equals("customers")) {
            solve(network);
            return;
        }
        ContinuousLocation.Builder builder =
                ContinuousLocation.builder().distance(Distance.euclidean()).openingCost(network.openingCost(0));
        network.customers()
                .forEach(customer -> builder.customer(
                        Customer.named(customer.id()).at(customer.position().orElseThrow())));
        solve(builder.build());
    }

    private static <L extends Plan> void solve(Problem<L> problem) {
        Outcome<L> outcome = Headstart.load().solve(problem, Options.defaults().threads(1));
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(outcome.failures().get(0).message());
        }
        Certificate certificate = outcome.orElseThrow().certificate();
        Plan plan = outcome.orElseThrow().plan();
        int sites = plan instanceof Siting siting
                ? siting.sites().size()
                : ((Assignment) plan).openSites().size();
        System.out.println(certificate.cost() + " " + certificate.bound() + " " + sites + " "
                + outcome.elapsed().toMillis() / 1e3);
    }
}
