package dev.headstart.benchmark.location;

import dev.headstart.Headstart;
import dev.headstart.Outcome;
import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.Table;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import java.util.List;
import java.util.SplittableRandom;

/** The default run on 500 sites and 5,000 customers at random in a square, in a JVM with a small heap. */
public final class SmallHeap {
    private SmallHeap() {}

    static void run() {
        Table table =
                Table.titled("500 sites and 5,000 customers in a 256 MiB heap", "costs from", "time", "certified gap");
        for (String source : List.of("coordinates", "matrix")) {
            String[] words = FreshJvm.lastLine("256m", SmallHeap.class, source).split(" ", -1);
            table.row(
                    source,
                    Table.decimal(Double.parseDouble(words[0]), 2) + " s",
                    Table.percent(Double.parseDouble(words[1])));
        }
    }

    /** Takes {@code coordinates} or {@code matrix}, and prints the seconds and the certified gap. */
    public static void main(String[] arguments) {
        Outcome<Assignment> outcome = Headstart.load().solve(generate(arguments[0].equals("matrix")));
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
