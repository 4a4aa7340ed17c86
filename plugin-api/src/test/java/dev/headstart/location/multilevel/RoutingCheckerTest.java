package dev.headstart.location.multilevel;

import static dev.headstart.Exact.assertJustBelow;
import static dev.headstart.Exact.assertRefused;
import static dev.headstart.Exact.exact;
import static dev.headstart.Exact.has;
import static dev.headstart.Exact.least;
import static dev.headstart.Exact.plus;
import static dev.headstart.Exact.units;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.SiteTree;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plans and tolls against a look at every route, in exact arithmetic. Each level has two sites. */
class RoutingCheckerTest {
    private static final double NEVER = MultilevelLocation.FORBIDDEN;

    private final SplittableRandom random = new SplittableRandom(1);
    private MultilevelLocation problem;

    private double[][] costs(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> random.doubles(2, 0, 5)
                        .map(cost -> cost > 4 ? NEVER : cost)
                        .toArray())
                .toArray(double[][]::new);
    }

    private void build() {
        int customers = random.nextInt(1, 4);
        MultilevelLocation.Builder builder = MultilevelLocation.builder().serviceCosts(costs(customers));
        for (int index = 0, levels = random.nextInt(1, 4); index < levels; index++) {
            Level level = Level.named("l" + index);
            for (String id : List.of("a" + index, "b" + index)) {
                Site site = Site.named(id).openingCost(random.nextDouble(4)).handlingCost(random.nextDouble());
                level = level.site(random.nextBoolean() ? site.softCapacity(0.7 * random.nextInt(1, 5)) : site);
            }
            builder.level(index == 0 ? level : level.transferCosts(costs(2)));
        }
        for (int index = 0; index < customers; index++) {
            Customer customer = Customer.named("c" + index).demand(0.7 * random.nextInt(1, 4));
            builder.customer(random.nextInt(3) == 0 ? customer.penalty(random.nextDouble(20)) : customer);
        }
        problem = builder.build();
    }

    private int[] route(int choices) {
        return IntStream.range(0, problem.levelCount())
                .map(level -> 2 * level + (choices >> level & 1))
                .toArray();
    }

    private BigDecimal cost(int customer, int[] route) {
        BigDecimal perUnit = ZERO;
        for (int level = 0; level < route.length; level++) {
            perUnit = plus(perUnit, exact(problem.handlingCost(route[level])));
            perUnit = plus(perUnit, exact(level == 0 ? 0 : problem.transferCost(route[level - 1], route[level])));
        }
        BigDecimal carried = perUnit == null ? null : perUnit.multiply(units(problem.scaledDemand(customer)));
        return plus(carried, exact(problem.serviceCost(customer, route[route.length - 1])));
    }

    private boolean isLimited(int site) {
        return problem.sites().get(site).softCapacity().isPresent();
    }

    @Test
    void aPlanIsAcceptedJustWhereItKeepsEveryRuleAndThenAtItsCost() {
        for (int trial = 0; trial < 400; trial++) {
            build();
            Routing.Builder plan = Routing.builder(problem);
            long[] loads = new long[problem.siteCount()];
            BigDecimal truth = ZERO;
            for (int customer = 0; customer < problem.customerCount(); customer++) {
                int[] route = random.nextInt(5) == 0 ? new int[0] : route(random.nextInt(8));
                plan = route.length == 0 ? plan : plan.route(customer, route);
                truth = plus(truth, route.length == 0 ? exact(problem.penalty(customer)) : cost(customer, route));
                for (int site : route) {
                    loads[site] += problem.scaledDemand(customer);
                }
            }
            for (int site = 0; site < loads.length; site++) {
                long needed = (long) Math.ceil((double) loads[site] / problem.scaledSoftCapacity(site));
                long copies = Math.max(0, needed + (random.nextInt(4) == 0 ? random.nextInt(-1, 2) : 0));
                plan.open(site, copies);
                boolean fits = copies >= needed && (copies < 2 || isLimited(site));
                truth = fits ? plus(truth, exact(copies * problem.openingCost(site))) : null;
            }
            Evaluation evaluation = new RoutingChecker(problem).evaluate(plan.build());
            assertThat(evaluation.isFeasible()).isEqualTo(truth != null);
            if (truth != null) {
                assertThat(evaluation.cost()).isCloseTo(truth.doubleValue(), within(1e-12));
            }
        }
    }

    /** The bound of one case, with every route made cheaper by the share that its rounding could add. */
    private BigDecimal relaxation(Tolls tolls, int open, int closed) {
        BigDecimal bound = ZERO;
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            BigDecimal best = exact(problem.penalty(customer));
            for (int choices = 0; choices < 1 << problem.levelCount(); choices++) {
                BigDecimal cost = cost(customer, route(choices));
                for (int site : route(choices)) {
                    BigDecimal surcharge = exact(isLimited(site) ? tolls.surcharge(site) : 0);
                    cost = has(closed, site) ? null : plus(cost, exact(tolls.toll(customer, site)));
                    cost = plus(cost, surcharge.multiply(units(problem.scaledDemand(customer))));
                }
                best = cost == null
                        ? best
                        : least(best, cost.multiply(exact(1 - 0x1p-52 * (problem.levelCount() + 4))));
            }
            bound = plus(bound, best);
        }
        for (int site = 0; site < problem.siteCount(); site++) {
            BigDecimal balance = exact(problem.openingCost(site));
            if (isLimited(site)) {
                long capacity = problem.scaledSoftCapacity(site);
                balance = balance.subtract(exact(tolls.surcharge(site)).multiply(units(capacity)));
                balance = balance.min(
                        balance.multiply(exact(Math.ceil((double) problem.scaledTotalDemand() / capacity))));
            }
            for (int customer = 0; customer < problem.customerCount(); customer++) {
                balance = balance.subtract(exact(tolls.toll(customer, site)));
            }
            bound = plus(bound, has(closed, site) ? ZERO : has(open, site) ? balance : balance.min(ZERO));
        }
        return bound;
    }

    private BigDecimal grow(List<SiteTree.Node> nodes, int depth, int open, int closed) {
        int site = random.nextInt(problem.siteCount());
        if (depth == 0 || has(open | closed, site)) {
            double[][] amounts = new double[problem.customerCount()][];
            Arrays.setAll(
                    amounts,
                    row -> random.doubles(problem.siteCount(), -1, 2)
                            .map(toll -> Math.max(0, toll))
                            .toArray());
            Tolls tolls = Tolls.of(
                    amounts, random.doubles(problem.siteCount(), 0, 1.5).toArray());
            nodes.add(new SiteTree.Leaf(tolls));
            return relaxation(tolls, open, closed);
        }
        nodes.add(new SiteTree.Split(site));
        return least(
                grow(nodes, depth - 1, open, closed | 1 << site), grow(nodes, depth - 1, open | 1 << site, closed));
    }

    private double bound(Witness witness) {
        return ((Proof.Bound) new RoutingChecker(problem).prove(witness)).value();
    }

    @Test
    void aTreeOfTollsProvesItsWeakestCase() {
        for (int trial = 0; trial < 150; trial++) {
            build();
            List<SiteTree.Node> nodes = new ArrayList<>();
            BigDecimal truth = grow(nodes, random.nextInt(4), 0, 0);
            assertJustBelow(bound(SiteTree.of(nodes)), truth == null ? ZERO : truth.max(ZERO), 1e-11);
        }
    }

    @Test
    void aCustomerIsUnreachableJustWhereEveryRouteIsForbidden() {
        for (int trial = 0; trial < 300; trial++) {
            build();
            RoutingChecker checker = new RoutingChecker(problem);
            boolean any = false;
            for (int index = 0; index < problem.customerCount(); index++) {
                int customer = index;
                Witness witness = UnreachableCustomer.of("c" + customer);
                if (problem.penalty(customer) == NEVER
                        && IntStream.range(0, 8).allMatch(choices -> cost(customer, route(choices)) == null)) {
                    assertThat(checker.prove(witness)).isInstanceOf(Proof.Infeasible.class);
                    any = true;
                } else {
                    assertRefused(() -> checker.prove(witness), "proves nothing");
                }
            }
            assertThat(checker.prove(checker.firstWitness()) instanceof Proof.Infeasible)
                    .isEqualTo(any);
        }
    }

    private void chain(Site plant, double transfer, double service, Customer customer) {
        problem = MultilevelLocation.builder()
                .level(Level.named("plants").site(plant))
                .level(Level.named("depots").site(Site.named("D")).transferCosts(new double[][] {{transfer}}))
                .customer(customer)
                .serviceCosts(new double[][] {{service}})
                .build();
    }

    private double boundOfChain(Site plant, double transfer, double service, Customer customer) {
        chain(plant, transfer, service, customer);
        return bound(Tolls.of(new double[][] {{0.25, 0}}, new double[2]));
    }

    @Test
    void aBoundRisesOnlyToAUnitThatEveryPlansCostHas() {
        Site plant = Site.named("P").openingCost(8);
        Customer customer = Customer.named("c");
        assertThat(boundOfChain(plant, 8, 8, customer)).isEqualTo(24);
        assertThat(boundOfChain(plant.openingCost(4), 8, 8, customer)).isEqualTo(20);
        assertThat(boundOfChain(plant.handlingCost(4), 8, 8, customer)).isEqualTo(24);
        assertThat(boundOfChain(plant.handlingCost(2), 8, 8, customer)).isEqualTo(20);
        assertThat(boundOfChain(plant, 2, 8, customer)).isEqualTo(12);
        assertThat(boundOfChain(plant, 8, 2, customer)).isEqualTo(12);
        assertThat(boundOfChain(plant, 8, 8, customer.penalty(17))).isEqualTo(17);
        assertThat(boundOfChain(plant, 8, 8, customer.demand(1.5))).isBetween(20.24, 20.25);
    }

    @Test
    void aRouteThatCostsNothingProvesNothing() {
        chain(Site.named("P"), 0, 0, Customer.named("c"));
        assertThat(bound(new RoutingChecker(problem).firstWitness())).isZero();
    }

    @Test
    void eachLevelOfARouteGivesUpWhatItsRoundingCouldAdd() {
        MultilevelLocation.Builder builder = MultilevelLocation.builder().distance(Distance.euclidean());
        for (int level = 0; level < 30; level++) {
            builder.level(Level.named("l" + level).site(Site.named("s" + level).at(Position.xy(0.5 * level, 0))));
        }
        problem = builder.customer(Customer.named("c").at(Position.xy(16, 0))).build();
        assertJustBelow(bound(new RoutingChecker(problem).firstWitness()), exact(16 * (1 - 34 * 0x1p-52)), 1e-12);
    }

    @Test
    void aSurchargeOnACapacityThatNoDoubleHoldsIsRefundedInFull() {
        for (int tenths = 1; tenths < 20; tenths++) {
            BigDecimal size = BigDecimal.valueOf(tenths, 1);
            chain(
                    Site.named("P").softCapacity(size),
                    0,
                    1e6,
                    Customer.named("c").demand(size).penalty(5.5));
            BigDecimal truth =
                    exact(5.5).subtract(size.multiply(exact(1 + 0x1p-52)).multiply(exact(2)));
            assertJustBelow(bound(Tolls.of(new double[1][2], new double[] {2, 0})), truth, 1e-14);
        }
    }

    @Test
    void costsFollowTheDistanceAtTheRateOfTheLevelThatSends() {
        Level depots = Level.named("depots")
                .site(Site.named("D").at(Position.xy(3, 0)))
                .site(Site.named("E").at(Position.xy(4, 0)));
        problem = MultilevelLocation.builder()
                .distance(Distance.euclidean().atRate(7))
                .level(Level.named("mines").site(Site.named("M").at(Position.xy(0, 0))))
                .level(Level.named("plants")
                        .atRate(2)
                        .site(Site.named("P").at(Position.xy(1, 0)))
                        .site(Site.named("Q").at(Position.xy(-2, 0))))
                .level(depots.atRate(5))
                .customer(Customer.named("c").at(Position.xy(10, 0)).demand(3))
                .build();
        assertThat(new double[] {
                    problem.transferCost(0, 2),
                    problem.transferCost(1, 4),
                    problem.transferCost(2, 3),
                    problem.serviceCost(0, 4)
                })
                .containsExactly(14, 6, 10, 90);
    }

    @Test
    void aPlanForAnotherProblemIsMatchedByIds() {
        chain(Site.named("Q"), 0, 0, Customer.named("c"));
        Routing foreign = Routing.builder(problem)
                .open("Q")
                .open("D")
                .route("c", List.of("Q", "D"))
                .build();
        chain(Site.named("P"), 0, 0, Customer.named("c"));
        assertRefused(() -> new RoutingChecker(problem).evaluate(foreign), "\"Q\"");
    }

    @Test
    void witnessesThatDoNotFitAreRefused() {
        chain(Site.named("P"), 0, 0, Customer.named("c"));
        SiteTree.Node leaf = new SiteTree.Leaf(Tolls.of(new double[1][2], new double[2]));
        SiteTree.Node first = new SiteTree.Split(0);
        assertRefused(() -> bound(Tolls.of(new double[2][2], new double[2])), "2 customers");
        assertRefused(() -> bound(Tolls.of(new double[1][3], new double[3])), "3 sites");
        assertRefused(() -> bound(() -> "prices"), "does not belong");
        assertRefused(() -> bound(SiteTree.of(List.of(first, leaf))), "without prices");
        assertRefused(() -> bound(SiteTree.of(List.of(new SiteTree.Split(2), leaf, leaf))), "number 2");
        assertRefused(() -> bound(SiteTree.of(List.of(new SiteTree.Split(-1), leaf, leaf))), "number -1");
        assertRefused(() -> bound(SiteTree.of(List.of(first, first, leaf, leaf, leaf))), "already decided");
        assertRefused(() -> bound(SiteTree.of(List.of(first, leaf, first, leaf, leaf))), "already decided");
        assertRefused(() -> Tolls.of(new double[1][1], new double[2]), "customer number 1");
        for (double amount : new double[] {-1e-9, 2e250, Double.NaN}) {
            assertRefused(() -> Tolls.of(new double[][] {{amount}}, new double[1]), "customer number 1");
            assertRefused(() -> Tolls.of(new double[1][1], new double[] {amount}), "surcharges");
        }
    }

    @Test
    void aTreeOfTooManyCasesIsRefusedAtOnce() {
        MultilevelLocation.Builder builder = MultilevelLocation.builder().serviceCosts(new double[100][100]);
        IntStream.range(0, 100).forEach(index -> builder.customer(Customer.named("c" + index)));
        List<Site> sites = IntStream.range(0, 200)
                .mapToObj(index -> Site.named("s" + index))
                .toList();
        problem = builder.level(Level.named("plants").sites(sites.subList(0, 100)))
                .level(Level.named("depots").sites(sites.subList(100, 200)).transferCosts(new double[100][100]))
                .build();
        List<SiteTree.Node> nodes = new ArrayList<>(Collections.nCopies(4146, new SiteTree.Split(0)));
        nodes.addAll(Collections.nCopies(4147, new SiteTree.Leaf(Tolls.of(new double[100][200], new double[200]))));
        assertRefused(() -> bound(SiteTree.of(nodes)), "too much work");
        assertRefused(() -> bound(SiteTree.of(nodes.subList(1, nodes.size() - 1))), "already decided");
    }
}
