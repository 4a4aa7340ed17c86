package dev.headstart.benchmark.guarantees;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.Table;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Commodity;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.Sourcing;
import java.util.SplittableRandom;

/** One algorithm on one random network, in a JVM of its own. */
public final class ColdRun {
    private static final int BRANCHES = 4;

    private ColdRun() {}

    /**
     * Prints the cells of a row: milliseconds, cost over own bound, and guarantee. The arguments are the algorithm,
     * {@code coordinates}, {@code matrix} or {@code tree}, and the numbers of sites and of customers.
     */
    public static void main(String[] arguments) {
        String algorithm = arguments[0];
        FacilityLocation problem =
                generate(algorithm, arguments[1], Integer.parseInt(arguments[2]), Integer.parseInt(arguments[3]));
        Outcome<Assignment> outcome =
                Headstart.load().solve(problem, Options.defaults().algorithm(algorithm));
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(outcome.failures().toString());
        }
        Certificate certificate = outcome.orElseThrow().certificate();
        System.out.println(outcome.elapsed().toMillis() + " | "
                + Table.decimal(certificate.cost() / certificate.bound(), 3) + " | "
                + certificate.guarantee().map(Object::toString).orElse("none").replace(" by " + algorithm, ""));
    }

    private static FacilityLocation generate(String algorithm, String shape, int sites, int customers) {
        SplittableRandom random = new SplittableRandom(1);
        boolean onTree = shape.equals("tree");
        boolean capacitated = algorithm.startsWith("cfl");
        FacilityLocation.Builder builder = FacilityLocation.builder()
                .sourcing(capacitated ? Sourcing.SPLIT : Sourcing.SINGLE)
                .distance(onTree ? Distance.along(spider(random, 2 * sites)) : Distance.euclidean());
        for (int number = 0; number < sites; number++) {
            double openingCost = algorithm.equals("cfl-lss") ? 45_000 : random.nextDouble(30_000, 60_000);
            Site site = Site.named("s" + number)
                    .at(position(random, onTree, 2 * sites))
                    .openingCost(openingCost);
            builder.site(capacitated ? site.capacity(Math.max(1, 40 * customers / sites)) : site);
        }
        boolean hasCommodities = algorithm.equals("cfl-tree-multicommodity");
        if (hasCommodities) {
            builder.commodity(Commodity.named("0"))
                    .commodity(Commodity.named("1").atRate(3));
        }
        for (int number = 0; number < customers; number++) {
            Customer customer = Customer.named("c" + number)
                    .at(position(random, onTree, 2 * sites))
                    .demand(random.nextInt(1, 20))
                    .redundancy(algorithm.startsWith("ftfl") ? 2 : 1);
            builder.customer(hasCommodities ? customer.commodity(Integer.toString(number % 2)) : customer);
        }
        FacilityLocation problem = builder.build();
        if (!shape.equals("matrix")) {
            return problem;
        }
        double[][] costs = new double[customers][sites];
        for (int customer = 0; customer < customers; customer++) {
            problem.serviceCosts(customer, costs[customer]);
        }
        return builder.serviceCosts(costs).build();
    }

    private static Tree spider(SplittableRandom random, int nodes) {
        Tree.Builder tree = Tree.builder();
        for (int node = 1; node < nodes; node++) {
            tree.edge("n" + node, "n" + Math.max(0, node - BRANCHES), random.nextDouble(10, 50));
        }
        return tree.build();
    }

    private static Position position(SplittableRandom random, boolean onTree, int nodes) {
        return onTree
                ? Position.node("n" + random.nextInt(nodes))
                : Position.xy(random.nextDouble(1000), random.nextDouble(1000));
    }
}
