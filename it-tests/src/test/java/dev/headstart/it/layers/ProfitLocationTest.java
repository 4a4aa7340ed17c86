package dev.headstart.it.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Certificate;
import dev.headstart.Guarantee;
import dev.headstart.Outcome;
import dev.headstart.location.SiteTree;
import dev.headstart.location.profit.Customer;
import dev.headstart.location.profit.Margins;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.location.profit.Site;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProfitLocationTest {
    @Test
    void defaultRunAgreesWithBruteForceAndSurvivesFiles() {
        SplittableRandom random = new SplittableRandom(1);
        int optimal = 0;
        for (int draw = 0; draw < 300; draw++) {
            ProfitLocation problem = TinyProfit.random(random);
            BigDecimal optimum = TinyProfit.exactOptimum(problem);
            Outcome<Selection> outcome = Judge.solve(problem, Judge.DEFAULTS, optimum.doubleValue());
            assertThat(new BigDecimal(Judge.bound(problem, outcome.witness()))).isGreaterThanOrEqualTo(optimum);
            assertThat(outcome.orElseThrow().certificate().guarantee()).isPresent();
            optimal += outcome.orElseThrow().certificate().cost() > optimum.doubleValue() - 1e-9 ? 1 : 0;
            if (draw < 40) {
                Judge.survivesFiles(problem, outcome);
            }
        }
        assertThat(optimal).isGreaterThanOrEqualTo(297);
    }

    @Test
    void everyAlgorithmStatesAndKeepsItsShiftedFactor() {
        SplittableRandom random = new SplittableRandom(2);
        for (int draw = 0; draw < 600; draw++) {
            ProfitLocation problem = TinyProfit.random(random);
            double optimum = TinyProfit.optimum(problem);
            for (String id : problem.hubCount() == 0
                    ? List.of("max-ufl-greedy", "max-ufl-ratio-greedy", "max-ufl-ageev-sviridenko")
                    : List.of("max-two-level-simple", "max-two-level-rounding")) {
                assertThat(Judge.solve(problem, id, optimum).guarantee())
                        .as(() -> id + Judge.FILES.toJson(problem))
                        .isPresent();
            }
        }
    }

    @Test
    void anyMarginsGiveATrueBoundInExactArithmetic() {
        SplittableRandom random = new SplittableRandom(3);
        for (int draw = 0; draw < 300; draw++) {
            ProfitLocation problem = TinyProfit.random(random);
            BigDecimal optimum = TinyProfit.exactOptimum(problem);
            for (double most : new double[] {1e-9, 3, 20, 1e249}) {
                double[][] tolls = new double[problem.customerCount()][];
                Arrays.setAll(
                        tolls,
                        row -> random.doubles(problem.hubCount(), 0, most).toArray());
                Margins leaf = Margins.of(random.doubles(tolls.length, 0, most).toArray(), tolls);
                assertThat(new BigDecimal(Judge.bound(problem, leaf))).isGreaterThanOrEqualTo(optimum);
                SiteTree tree = Judge.randomTree(random, problem.hubCount() + problem.siteCount(), leaf);
                assertThat(new BigDecimal(Judge.bound(problem, tree))).isGreaterThanOrEqualTo(optimum);
            }
        }
    }

    @Test
    void branchingProvesWhatTheLpCannot() {
        int trees = 0;
        for (int seed = 0; seed < 24; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int hubs = seed % 2 * 3;
            double[][][] profits = new double[20][Math.max(1, hubs)][];
            Arrays.stream(profits)
                    .forEach(rows ->
                            Arrays.setAll(rows, hub -> random.doubles(6, 0, 10).toArray()));
            ProfitLocation problem = listed(
                    random.doubles(hubs, 8, 12).toArray(),
                    random.doubles(6, 8, 12).toArray(),
                    profits);
            Outcome<Selection> outcome = Judge.solve(problem, Judge.DEFAULTS.stopAtGap(0), TinyProfit.optimum(problem));
            assertThat(outcome.orElseThrow().certificate().isOptimal()).isTrue();
            Judge.survivesFiles(problem, outcome);
            trees += outcome.witness() instanceof SiteTree ? 1 : 0;
        }
        assertThat(trees).isGreaterThan(2);
    }

    @Test
    void papersGreedyFactorIsFalseForUnequalOpeningCosts() {
        ProfitLocation problem = listed(new double[0], new double[] {19, 0, 0, 0}, new double[][][] {
            {{10, 10, 0, 0}}, {{10, 0, 10, 0}}, {{10, 0, 0, 10}}
        });
        Certificate greedy = Judge.solve(problem, "max-ufl-greedy", 30);
        assertThat(greedy.cost()).isEqualTo(11);
        assertThat(greedy.guarantee().map(Guarantee::shift)).contains(-19.0);
        assertThat(greedy.guarantee().map(Guarantee::factor)).contains(0.5);
        assertThat((greedy.cost() + 19) / (30 + 19)).isLessThan(1 - 1 / Math.E);
        assertThat(Judge.solve(problem, "max-ufl-ratio-greedy", 30).cost()).isEqualTo(30);
    }

    @Test
    void papersRoundingCanOpenNothingSoTheBestSingleSiteIsTaken() {
        ProfitLocation problem = listed(new double[0], new double[] {50, 60}, new double[][][] {{{100, 101}}});
        for (String id : List.of("max-ufl-greedy", "max-ufl-ratio-greedy", "max-ufl-ageev-sviridenko")) {
            assertThat(Judge.solve(problem, id, 50).isOptimal()).as(id).isTrue();
        }
    }

    @Test
    void roundsAnLpThatIsReallyFractional() {
        ProfitLocation problem = listed(new double[0], new double[] {8, 8, 8}, new double[][][] {
            {{10, 10, 0}}, {{0, 10, 10}}, {{10, 0, 10}}
        });
        Certificate certificate = Judge.solve(problem, "max-ufl-ageev-sviridenko", 14);
        assertThat(certificate.bound()).isEqualTo(18);
        assertThat(certificate.guarantee().map(Guarantee::factor)).contains(0.828);
    }

    @Test
    void allOrOnePairComesCloseToAHalf() {
        // Each customer earns only at its own free site. A dear site is barely better for all, so it gets used.
        int count = 30;
        double[] sites = new double[count + 1];
        sites[count] = 10 * count - 10;
        double[][][] profits = new double[count][1][count + 1];
        for (int customer = 0; customer < count; customer++) {
            profits[customer][0][customer] = 10;
            profits[customer][0][count] = 10.01;
        }
        Certificate certificate =
                Judge.solve(listed(new double[1], sites, profits), "max-two-level-simple", 10 * count);
        assertThat((certificate.cost() + sites[count]) / (10 * count + sites[count]))
                .isBetween(0.5, 0.51);
    }

    @Test
    void checkerNamesEveryBrokenRule() {
        ProfitLocation problem =
                listed(new double[1], new double[1], new double[][][] {{{1}}, {{ProfitLocation.FORBIDDEN}}});
        Selection plan = Selection.builder(problem)
                .assign("c0", "s0")
                .assign("c1", "h0", "s0")
                .build();
        assertThat(String.join(" ", Judge.checker(problem).evaluate(plan).violations()))
                .contains(
                        "site \"s0\", which is not open",
                        "without a hub",
                        "hub \"h0\", which is not open",
                        "forbidden");
        assertThatThrownBy(() -> Judge.solve(problem, "max-ufl-greedy", 1))
                .hasMessageContainingAll("one level", "\"h0\"");
    }

    @Test
    void badInputNamesItsPlace() {
        String start =
                "{'format':1,'type':'profit-location','sites':[{'id':'s','openingCost':1,'x':0,'y':0}],'customers':[{'id':'c','x':1,'y':1}]";
        Judge.refuses(start + "}", "no profits");
        Judge.refuses(start + ",'distance':{'metric':'euclidean'}}", "customer \"c\"", "revenue");
        Judge.refuses(start + ",'profits':[[1,2]]}", "customer \"c\"", "2 numbers");
        Judge.refuses(start + ",'profits':[[1e200]]}", "site \"s\"", "limit");
        Judge.refuses(start + ",'profits':[[[1]]],'hubs':[{'id':'s','openingCost':1}]}", "\"s\"", "repeated");
    }

    private static ProfitLocation listed(double[] hubs, double[] sites, double[][][] profits) {
        ProfitLocation.Builder builder = ProfitLocation.builder().profits(profits);
        IntStream.range(0, hubs.length)
                .forEach(hub -> builder.hub(Site.named("h" + hub).openingCost(hubs[hub])));
        IntStream.range(0, sites.length)
                .forEach(site -> builder.site(Site.named("s" + site).openingCost(sites[site])));
        IntStream.range(0, profits.length).forEach(customer -> builder.customer(Customer.named("c" + customer)));
        return builder.build();
    }
}
