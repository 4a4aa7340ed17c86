package dev.headstart.benchmark.location;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.files.ProblemFiles;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** One solve in a JVM of its own. */
public final class ColdRun {
    private ColdRun() {}

    /**
     * Prints the seconds and the certified gap. The arguments are {@code file}, a file and a gap to stop at; or {@code
     * coordinates} or {@code matrix} for the default run on 500 sites and 5,000 customers at random in a square.
     */
    public static void main(String[] arguments) {
        boolean fromFile = arguments[0].equals("file");
        FacilityLocation problem = fromFile
                ? (FacilityLocation) ProblemFiles.load().read(Path.of(arguments[1]), "orlib-uncap")
                : generate(arguments[0].equals("matrix"));
        Options options =
                fromFile ? Options.defaults().stopAtGap(Double.parseDouble(arguments[2])) : Options.defaults();
        Outcome<Assignment> outcome = Headstart.load().solve(problem, options);
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(outcome.failures().toString());
        }
        System.out.println(1e-9 * (double) outcome.elapsed().toNanos() + " "
                + outcome.orElseThrow().certificate().gap());
    }

    private static FacilityLocation generate(boolean asMatrix) {
        SplittableRandom random = new SplittableRandom(1);
        FacilityLocation.Builder builder = FacilityLocation.builder().distance(Distance.euclidean());
        for (int site = 0; site < 500; site++) {
            Position position = Position.xy(random.nextDouble(1000), random.nextDouble(1000));
            builder.site(Site.named("s" + site).at(position).openingCost(random.nextDouble(30_000, 60_000)));
        }
        for (int customer = 0; customer < 5000; customer++) {
            Position position = Position.xy(random.nextDouble(1000), random.nextDouble(1000));
            builder.customer(Customer.named("c" + customer).at(position).demand(random.nextInt(1, 20)));
        }
        FacilityLocation problem = builder.build();
        if (!asMatrix) {
            return problem;
        }
        double[][] costs = new double[problem.customerCount()][problem.siteCount()];
        for (int customer = 0; customer < costs.length; customer++) {
            problem.serviceCosts(customer, costs[customer]);
        }
        return builder.serviceCosts(costs).build();
    }
}
