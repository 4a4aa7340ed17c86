package dev.headstart.it.layers;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.multilevel.Customer;
import dev.headstart.location.multilevel.Level;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Site;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Random networks of one to three levels that are small enough to try every plan. Each has a plan. */
public final class TinyMultilevel {
    private TinyMultilevel() {}

    /** A network with or without soft capacities and penalties. */
    public static MultilevelLocation random(SplittableRandom random) {
        return random(random, random.nextInt(3) == 0, random.nextInt(3) == 0);
    }

    /** A network whose costs are distances, distances at several rates, a listed metric, or anything. */
    public static MultilevelLocation random(SplittableRandom random, boolean capacities, boolean penalties) {
        int style = random.nextInt(5);
        boolean listed = style >= 2;
        int levels = random.nextInt(1, 4);
        int customers = random.nextInt(1, capacities ? 5 : 8);
        MultilevelLocation.Builder builder = MultilevelLocation.builder();
        int before = 0;
        for (int number = 0; number < levels; number++) {
            int count = random.nextInt(1, capacities && levels == 3 ? 3 : capacities ? 4 : 5);
            Level level = Level.named("level" + number);
            for (int place = 0; place < count; place++) {
                Site site = Site.named("s" + number + place)
                        .at(position(random))
                        .openingCost(random.nextInt(6) == 0 ? 0 : random.nextInt(1, style == 2 ? 8 : 30))
                        .handlingCost(random.nextInt(5) == 0 ? 1 : 0);
                boolean limited = capacities && (number + place == 0 || random.nextBoolean());
                level = level.site(limited ? site.softCapacity(random.nextInt(1, 12) / 2.0) : site);
            }
            if (listed && number > 0) {
                level = level.transferCosts(matrix(random, style, count, before));
            }
            builder.level(style == 1 ? level.atRate(random.nextInt(1, 5) / 2.0) : level);
            before = count;
        }
        double[][] costs = matrix(random, style, customers, before);
        for (int number = 0; number < customers; number++) {
            double demand = random.nextInt(5) == 0 ? 0.3 : random.nextInt(1, 4);
            Customer customer =
                    Customer.named("c" + number).at(position(random)).demand(demand);
            boolean optional = penalties && (number == 0 || random.nextBoolean());
            builder.customer(optional ? customer.penalty(random.nextInt(50)) : customer);
            costs[number] =
                    Arrays.stream(costs[number]).map(cost -> cost * demand).toArray();
        }
        return (listed ? builder.serviceCosts(costs) : builder.distance(Distance.euclidean())).build();
    }

    private static Position position(SplittableRandom random) {
        return Position.xy(random.nextInt(10), random.nextInt(10));
    }

    /** Costs of 1 or 3 are a metric whose LP is often fractional. The first column is never forbidden. */
    private static double[][] matrix(SplittableRandom random, int style, int rows, int columns) {
        double[][] costs = new double[rows][columns];
        for (double[] row : costs) {
            Arrays.setAll(
                    row,
                    column -> style == 2
                            ? 1 + 2 * random.nextInt(2)
                            : style == 4 && column > 0 && random.nextInt(3) == 0
                                    ? MultilevelLocation.FORBIDDEN
                                    : random.nextInt(15));
        }
        return costs;
    }

    /** The least cost: over all sets of sites, or under soft capacities over all routes of all customers. */
    public static double optimum(MultilevelLocation problem) {
        List<int[]> routes = new ArrayList<>();
        collect(problem, new int[problem.levelCount()], 0, routes);
        double[][] costs = new double[problem.customerCount()][];
        Arrays.setAll(
                costs,
                customer -> routes.stream()
                        .mapToDouble(route -> cost(problem, customer, route))
                        .toArray());
        if (problem.sites().stream().anyMatch(site -> site.softCapacity().isPresent())) {
            return byRoutes(problem, routes, costs, 0, new long[problem.siteCount()]);
        }
        int[] needs = routes.stream()
                .mapToInt(route -> Arrays.stream(route).map(site -> 1 << site).sum())
                .toArray();
        double best = Double.POSITIVE_INFINITY;
        for (int open = 0; open < 1 << problem.siteCount(); open++) {
            double total = 0;
            for (int site = 0; site < problem.siteCount(); site++) {
                total += (open >> site & 1) * problem.openingCost(site);
            }
            for (int customer = 0; customer < costs.length && total < best; customer++) {
                double least = problem.penalty(customer);
                for (int route = 0; route < needs.length; route++) {
                    least = (needs[route] & ~open) == 0 ? Math.min(least, costs[customer][route]) : least;
                }
                total += least;
            }
            best = Math.min(best, total);
        }
        return best;
    }

    private static double byRoutes(
            MultilevelLocation problem, List<int[]> routes, double[][] costs, int customer, long[] loads) {
        if (customer == costs.length) {
            double opening = 0;
            for (int site = 0; site < loads.length; site++) {
                long copies = -Math.floorDiv(-loads[site], problem.scaledSoftCapacity(site));
                opening += copies * problem.openingCost(site);
            }
            return opening;
        }
        double best = problem.penalty(customer) + byRoutes(problem, routes, costs, customer + 1, loads);
        for (int route = 0; route < routes.size(); route++) {
            long[] more = loads.clone();
            for (int site : routes.get(route)) {
                more[site] += problem.scaledDemand(customer);
            }
            best = Math.min(best, costs[customer][route] + byRoutes(problem, routes, costs, customer + 1, more));
        }
        return best;
    }

    private static void collect(MultilevelLocation problem, int[] route, int level, List<int[]> routes) {
        if (level == route.length) {
            routes.add(route.clone());
            return;
        }
        for (int site = problem.firstSite(level); site < problem.firstSite(level + 1); site++) {
            route[level] = site;
            collect(problem, route, level + 1, routes);
        }
    }

    private static double cost(MultilevelLocation problem, int customer, int[] route) {
        double perUnit = 0;
        for (int level = 0; level < route.length; level++) {
            perUnit += problem.handlingCost(route[level])
                    + (level == 0 ? 0 : problem.transferCost(route[level - 1], route[level]));
        }
        return perUnit * Quantities.toDouble(problem.scaledDemand(customer))
                + problem.serviceCost(customer, route[route.length - 1]);
    }
}
