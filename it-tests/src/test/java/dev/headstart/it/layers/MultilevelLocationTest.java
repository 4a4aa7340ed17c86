package dev.headstart.it.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Guarantee;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.benchmark.layers.Networks;
import dev.headstart.location.SiteTree;
import dev.headstart.location.multilevel.Customer;
import dev.headstart.location.multilevel.Level;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.location.multilevel.Site;
import dev.headstart.location.multilevel.Tolls;
import dev.headstart.location.multilevel.UnreachableCustomer;
import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MultilevelLocationTest {
    private static final double NO = MultilevelLocation.FORBIDDEN;

    @Test
    void defaultRunAgreesWithBruteForceAndSurvivesFiles() {
        SplittableRandom random = new SplittableRandom(1);
        int optimal = 0;
        for (int draw = 0; draw < 300; draw++) {
            MultilevelLocation problem = TinyMultilevel.random(random);
            double optimum = TinyMultilevel.optimum(problem);
            Outcome<Routing> outcome = Judge.solve(problem, Judge.DEFAULTS, optimum);
            optimal += outcome.orElseThrow().certificate().cost() < optimum + 1e-9 ? 1 : 0;
            if (draw < 40) {
                Judge.survivesFiles(problem, outcome);
            }
        }
        assertThat(optimal).isGreaterThanOrEqualTo(290);
    }

    @Test
    void everyFactorIsCheckedAgainstTheAlgorithmsOwnBound() {
        SplittableRandom random = new SplittableRandom(2);
        Map<String, Double> factors = Map.of(
                "mlfl-primal-dual", 6.0, "mlfl-penalties", 6.0, "mlfl-soft-capacities", 12.0, "mlfl-lp-rounding", 3.0);
        for (String id : factors.keySet().stream().sorted().toList()) {
            int metric = 0;
            for (int draw = 0; draw < 250; draw++) {
                boolean capacities = id.endsWith("capacities");
                MultilevelLocation problem = TinyMultilevel.random(
                        random, capacities, id.endsWith("penalties") || (capacities && draw % 2 == 0));
                Certificate certificate = Judge.solve(problem, id, TinyMultilevel.optimum(problem));
                if (certificate.guarantee().isPresent()) {
                    assertThat(certificate.guarantee().get().basis()).isEqualTo(Guarantee.Basis.CHECKED);
                    metric += certificate.guarantee().get().factor() == factors.get(id) ? 1 : 0;
                } else {
                    assertThat(certificate.noGuarantee().orElseThrow())
                            .contains("triangle inequality", "site \"", "customer \"");
                }
            }
            assertThat(metric).as(id).isGreaterThan(80);
        }
    }

    @Test
    void aStretchedLastLegRaisesTheFactorsUntilThereIsNone() {
        // The far depot is 3 from the customer by way of the near depot and the plant.
        Map<Double, List<Double>> factors = Map.of(3.0, List.of(6.0, 3.0), 7.5, List.of(12.0, 7.5), 31.0, List.of());
        factors.forEach((lane, expected) -> {
            MultilevelLocation problem = listed(
                    new double[] {1}, new double[] {1, 1}, new double[][] {{1}, {1}}, new double[][] {{1, lane}});
            assertThat(List.of("mlfl-primal-dual", "mlfl-lp-rounding").stream()
                            .flatMap(id -> Judge.solve(problem, id, 4).guarantee().stream())
                            .map(Guarantee::factor))
                    .as("a lane at %s", lane)
                    .containsExactlyElementsOf(expected);
        });
    }

    @Test
    void anyTollsGiveATrueBound() {
        SplittableRandom random = new SplittableRandom(3);
        for (int draw = 0; draw < 300; draw++) {
            MultilevelLocation problem = TinyMultilevel.random(random);
            double optimum = TinyMultilevel.optimum(problem);
            for (double most : new double[] {1, 10, 1e17, 1e249}) {
                double[][] tolls = new double[problem.customerCount()][];
                Arrays.setAll(
                        tolls,
                        row -> random.doubles(problem.siteCount(), 0, most).toArray());
                Tolls leaf = Tolls.of(
                        tolls, random.doubles(problem.siteCount(), 0, most).toArray());
                assertThat(Judge.bound(problem, leaf)).isLessThanOrEqualTo(optimum + 1e-11);
                assertThat(Judge.bound(problem, Judge.randomTree(random, problem.siteCount(), leaf)))
                        .isLessThanOrEqualTo(optimum + 1e-11);
            }
        }
    }

    @Test
    void branchingProvesWhatTheLpCannot() {
        int trees = 0;
        for (int seed = 0; seed < 25; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] service = new double[20][];
            Arrays.setAll(service, row -> random.doubles(7, 0, 10).toArray());
            double[][] transfers = new double[7][];
            Arrays.setAll(transfers, row -> random.doubles(3, 0, 3).toArray());
            MultilevelLocation problem = listed(
                    random.doubles(3, 5, 10).toArray(), random.doubles(7, 8, 12).toArray(), transfers, service);
            Outcome<Routing> outcome =
                    Judge.solve(problem, Judge.DEFAULTS.stopAtGap(0), TinyMultilevel.optimum(problem));
            assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
            Judge.survivesFiles(problem, outcome);
            trees += outcome.witness() instanceof SiteTree ? 1 : 0;
        }
        assertThat(trees).isGreaterThan(2);
    }

    @Test
    void treeThatLeavesOutACaseIsRefused() {
        MultilevelLocation problem = listed(new double[1], new double[1], new double[1][1], new double[1][1]);
        Tolls leaf = Tolls.of(new double[1][2], new double[2]);
        for (int[] nodes : new int[][] {{0, -1}, {-1, 0, 1, -1, -1}, {0, 0, -1, -1, -1}, {0, 2, -1, -1, -1}}) {
            assertThatThrownBy(() -> Judge.bound(problem, Judge.tree(nodes, leaf)))
                    .isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void boundStaysBelowTheExactCostOfTheOnlyPlan() {
        SplittableRandom random = new SplittableRandom(4);
        for (int draw = 0; draw < 500; draw++) {
            double[] costs = random.doubles(4).toArray();
            BigDecimal demand = BigDecimal.valueOf(random.nextInt(1, 9999), 3);
            MultilevelLocation problem = MultilevelLocation.builder()
                    .level(Level.named("plants")
                            .site(Site.named("p").openingCost(costs[0]).handlingCost(costs[1])))
                    .level(Level.named("depots").site(Site.named("d")).transferCosts(new double[][] {{costs[2]}}))
                    .customer(Customer.named("c").demand(demand))
                    .serviceCosts(new double[][] {{costs[3]}})
                    .build();
            BigDecimal exact = new BigDecimal(costs[1])
                    .add(new BigDecimal(costs[2]))
                    .multiply(demand)
                    .add(new BigDecimal(costs[0]))
                    .add(new BigDecimal(costs[3]));
            double bound = Judge.bound(problem, Tolls.of(new double[][] {{costs[0] + 0.1, 0}}, new double[2]));
            assertThat(new BigDecimal(bound)).isLessThanOrEqualTo(exact);
            assertThat(bound).isCloseTo(exact.doubleValue(), within(1e-12));
        }
    }

    @Test
    void roundsAnLpThatIsReallyFractional() {
        MultilevelLocation problem =
                listed(new double[] {0}, new double[] {1.5, 1.5, 1.5}, new double[][] {{1}, {1}, {1}}, new double[][] {
                    {1, 1, 3}, {3, 1, 1}, {1, 3, 1}
                });
        Certificate certificate = Judge.solve(problem, "mlfl-lp-rounding", 9);
        assertThat(certificate.bound()).isCloseTo(8.25, within(1e-6));
        assertThat(certificate.guarantee().map(Guarantee::factor)).contains(3.0);
    }

    @Test
    void papersTightExampleIsNotTightAsPrinted() {
        int count = 20;
        double tiny = 1e-4;
        // Plants are 0 to 2, depots 3 to 6, and customers follow. The costs that are not given are shortest walks.
        double[][] walks = new double[count + 9][count + 9];
        Arrays.stream(walks).forEach(row -> Arrays.fill(row, NO));
        List<double[]> edges = new ArrayList<>(List.of(new double[][] {
            {3, 7, tiny},
            {4, 8, tiny},
            {5, 8, 1},
            {6, 8, 2 + tiny},
            {6, count + 8, tiny},
            {0, 3, 1},
            {0, 4, 1 + tiny},
            {1, 5, 2 * tiny},
            {2, 6, tiny}
        }));
        for (int customer = 9; customer < count + 8; customer++) {
            edges.addAll(List.of(new double[] {5, customer, 1}, new double[] {6, customer, 2 * tiny}));
        }
        for (double[] edge : edges) {
            walks[(int) edge[0]][(int) edge[1]] = edge[2];
            walks[(int) edge[1]][(int) edge[0]] = edge[2];
        }
        for (int via = 0; via < walks.length; via++) {
            for (double[] row : walks) {
                for (int to = 0; to < row.length; to++) {
                    row[to] = Math.min(row[to], row[via] + walks[via][to]);
                }
            }
        }
        MultilevelLocation problem = listed(
                new double[] {tiny, (count - 1) * tiny, (count + 1) * tiny},
                new double[] {tiny, tiny, count * tiny, count},
                Arrays.stream(walks, 3, 7).map(row -> Arrays.copyOf(row, 3)).toArray(double[][]::new),
                Arrays.stream(walks, 7, walks.length)
                        .map(row -> Arrays.copyOfRange(row, 3, 7))
                        .toArray(double[][]::new));
        double optimum = TinyMultilevel.optimum(problem);
        Certificate certificate = Judge.solve(problem, "mlfl-primal-dual", optimum);
        assertThat(optimum).isCloseTo(22, within(0.1));
        assertThat(certificate.guarantee().map(Guarantee::factor)).contains(6.0);
        assertThat(certificate.cost()).isLessThan(1.1 * optimum);
    }

    @Test
    void freeSiteIsPaidWhenFirstReachedNotAtTimeZero() {
        MultilevelLocation problem =
                listed(new double[] {0, 1}, new double[] {0}, new double[][] {{100, 1}}, new double[][] {{1}});
        assertThat(Judge.solve(problem, "mlfl-primal-dual", 3).cost()).isEqualTo(3);
    }

    @Test
    void opensCopiesByExactDecimals() {
        for (double last : new double[] {0.3, 0.300001}) {
            MultilevelLocation.Builder builder = MultilevelLocation.builder()
                    .serviceCosts(new double[3][1])
                    .level(Level.named("depots")
                            .site(Site.named("d").openingCost(10).softCapacity(0.3)));
            DoubleStream.of(0.1, 0.2, last)
                    .forEach(demand ->
                            builder.customer(Customer.named("c" + demand).demand(demand)));
            assertThat(Judge.solve(builder.build(), "mlfl-soft-capacities", last == 0.3 ? 20 : 30)
                            .cost())
                    .isEqualTo(last == 0.3 ? 20 : 30);
        }
    }

    @Test
    void outliersPayAPenaltyAndNothingHasToOpen() {
        MultilevelLocation problem = MultilevelLocation.builder()
                .serviceCosts(new double[1][1])
                .level(Level.named("depots").site(Site.named("d").openingCost(10)))
                .customer(Customer.named("c").penalty(9))
                .build();
        assertThat(Judge.solve(problem, Judge.DEFAULTS.algorithm("mlfl-penalties"), 9)
                        .orElseThrow()
                        .plan()
                        .openSites())
                .isEmpty();
        assertThatThrownBy(() -> Judge.solve(problem, "mlfl-lp-rounding", 9))
                .hasMessageContainingAll("penalties", "customer \"c\"");
    }

    @Test
    void provesAnUnreachableCustomerAndRejectsAFalseClaim() {
        MultilevelLocation problem =
                listed(new double[1], new double[2], new double[][] {{1}, {NO}}, new double[][] {{1, 1}, {NO, 1}});
        Outcome<Routing> outcome = Judge.HEADSTART.solve(problem);
        assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(outcome.message().orElseThrow()).contains("\"c1\"");
        Judge.survivesFiles(problem, outcome);
        assertThatThrownBy(() -> Judge.checker(problem).prove(UnreachableCustomer.of("c0")))
                .hasMessageContaining("proves nothing");
    }

    @Test
    void checkerNamesEveryBrokenRule() {
        MultilevelLocation problem =
                listed(new double[1], new double[2], new double[][] {{1}, {NO}}, new double[][] {{1, 1}, {1, 1}});
        Routing plan = Routing.builder(problem)
                .open("p0", 2)
                .route("c0", List.of("p0", "d1"))
                .build();
        assertThat(String.join(" ", Judge.checker(problem).evaluate(plan).violations()))
                .contains(
                        "forbidden lane",
                        "\"c1\" is not served",
                        "opened 2 times",
                        "\"d1\" carries 1, but is not open");
        assertThatThrownBy(() -> Routing.builder(problem).route("c0", List.of("d0", "p0")))
                .hasMessageContaining("one site of each level");
    }

    @Test
    void manyLevelsAreSolvedWithoutListingTheirPaths() {
        int[] sizes = new int[12];
        Arrays.fill(sizes, 10);
        MultilevelLocation problem = Networks.inSquare(1, sizes, 5, 1, false, false);
        for (String id : List.of("mlfl-primal-dual", "mlfl-lp-rounding")) {
            assertThat(Judge.HEADSTART
                            .solve(problem, Judge.DEFAULTS.algorithm(id))
                            .orElseThrow()
                            .certificate()
                            .guarantee()
                            .map(Guarantee::basis))
                    .contains(Guarantee.Basis.CHECKED);
        }
    }

    @Test
    void cancelledRunStillHasAPlan() {
        MultilevelLocation problem = Networks.inSquare(1, 4, 8, 30, 1);
        for (Options options : List.of(
                Judge.DEFAULTS,
                Judge.DEFAULTS.algorithm("mlfl-lp-rounding"),
                Judge.DEFAULTS.algorithm("mlfl-local-search"))) {
            Outcome<Routing> outcome = Judge.HEADSTART.solve(problem, options.cancelWhen(() -> true));
            assertThat(outcome.failures()).isEmpty();
            assertThat(outcome.solution()).isPresent();
        }
    }

    @Test
    void badInputNamesItsPlace() {
        String start =
                "{'format':1,'type':'multilevel-location','levels':[{'id':'plants','sites':[{'id':'p','openingCost':1,'x':0,'y':0}]},";
        String depots = "{'id':'depots','sites':[{'id':'d','openingCost':1}]";
        String end = "}],'customers':[{'id':'c'}],'serviceCosts':[[1]]";
        Judge.refuses(start + depots + end + "}", "level \"depots\"", "transferCosts");
        Judge.refuses(start + depots + end + ",'distance':{'metric':'euclidean'}}", "site \"d\"", "x and y");
        Judge.refuses(start + depots + ",'transferCosts':[[-1]]" + end + "}", "site \"p\"", "site \"d\"", "negative");
        Judge.refuses(start + depots + ",'transferCosts':[[1,2]]" + end + "}", "site \"d\"", "2 costs");
        Judge.refuses(start + "{'id':'depots','sites':[]" + end + "}", "depots", "empty");
    }

    private static MultilevelLocation listed(
            double[] plants, double[] depots, double[][] transfers, double[][] service) {
        MultilevelLocation.Builder builder = MultilevelLocation.builder()
                .level(level("p", plants))
                .level(level("d", depots).transferCosts(transfers));
        IntStream.range(0, service.length).forEach(number -> builder.customer(Customer.named("c" + number)));
        return builder.serviceCosts(service).build();
    }

    private static Level level(String id, double[] costs) {
        return Level.named(id)
                .sites(IntStream.range(0, costs.length)
                        .mapToObj(site -> Site.named(id + site).openingCost(costs[site]))
                        .toList());
    }
}
