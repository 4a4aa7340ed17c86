package dev.headstart.location.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Proof;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NetworkCheckerTest {
    private static FacilityLocation.Builder coast() {
        return FacilityLocation.builder()
                .distance(Distance.euclidean())
                .site(Site.named("Nice").at(Position.xy(0, 0)).openingCost(10).capacity(0.3))
                .site(Site.named("Lyon").at(Position.xy(100, 0)).openingCost(20).capacity(5))
                .customer(Customer.named("Cannes").at(Position.xy(10, 0)).demand(0.1))
                .customer(Customer.named("Menton").at(Position.xy(-10, 0)).demand(0.2));
    }

    private static Checker<Assignment> checker(FacilityLocation problem) {
        return FacilityLocation.TYPE.checker(problem);
    }

    private static String firstExplanation(FacilityLocation.Builder builder) {
        Checker<Assignment> checker = checker(builder.build());
        return ((Proof.Infeasible) checker.prove(checker.firstWitness())).explanation();
    }

    @Test
    void namesEveryRuleThatAPlanBreaks() {
        FacilityLocation problem = coast().maxOpen(1)
                .maxDistance(50)
                .site(Site.named("Metz").at(Position.xy(0, 1)).status(SiteStatus.OPEN))
                .customer(Customer.named("Grasse")
                        .at(Position.xy(0, 0))
                        .demand(0.100001)
                        .redundancy(2))
                .build();
        Assignment plan = Assignment.builder(problem)
                .open("Nice")
                .open("Lyon")
                .assign("Cannes", "Lyon")
                .assign("Menton", "Nice")
                .assign("Grasse", "Nice")
                .build();
        assertThat(checker(problem).evaluate(plan).violations())
                .containsExactly(
                        "The customer \"Cannes\" is served by site \"Lyon\", but they are 90 apart and maxDistance is 50.",
                        "The customer \"Grasse\" is served by 1 site, but must be served by 2.",
                        "The site \"Nice\" carries 0.300001, but its capacity is 0.3.",
                        "The site \"Metz\" is closed, but is forced open.",
                        "The plan opens 2 sites, but maxOpen is 1.");
    }

    @Test
    void decimalsFillACapacityExactlyAndPenaltiesAreProRata() {
        FacilityLocation problem = coast().sourcing(Sourcing.SPLIT)
                .customer(Customer.named("Dijon")
                        .at(Position.xy(100, 2))
                        .demand(8)
                        .penalty(80))
                .build();
        Evaluation evaluation = checker(problem)
                .evaluate(Assignment.builder(problem)
                        .open("Nice")
                        .open("Lyon")
                        .assign("Cannes", "Nice")
                        .assign("Menton", "Nice")
                        .assign("Dijon", "Lyon", new BigDecimal("5"))
                        .build());
        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.cost()).isEqualTo(30 + 1 + 2 + 10 + 30);
        assertThat(evaluation.breakdown()).containsEntry("penalty", 30.0);
    }

    @Test
    void explainsInfeasibilityByItsCause() {
        Customer bastia = Customer.named("Bastia").at(Position.xy(0, -212));
        assertThat(firstExplanation(coast().maxDistance(150).customer(bastia.demand(0))))
                .startsWith(
                        "Customer \"Bastia\" cannot be served: its nearest site, \"Nice\", is 212 away and maxDistance is 150.");
        assertThat(firstExplanation(coast().customer(bastia.demand(5.1))))
                .contains("\"Bastia\"", "5.1", "largest capacity");
        assertThat(firstExplanation(coast().customer(bastia.demand(0.1).redundancy(3))))
                .contains("\"Bastia\"", "redundancy is 3");
        assertThat(firstExplanation(coast().maxOpen(1).customer(bastia.demand(4.9))))
                .contains("5.2", "is 5 when maxOpen is 1");
        assertThat(firstExplanation(coast().maxOpen(0))).contains("\"Cannes\"", "maxOpen is 0");
        assertThat(firstExplanation(FacilityLocation.builder().customer(bastia)))
                .contains("\"Bastia\"", "empty");
    }

    @Test
    void explanationsSpeakOfFixedSitesAndRedundancyWhereTheyAreTheCause() {
        Customer dijon = Customer.named("Dijon").at(Position.xy(100, 2)).demand(0.3);
        Customer grasse = Customer.named("Grasse").at(Position.xy(0, 2)).demand(0.3);
        assertThat(firstExplanation(
                        coast().maxOpen(1).customer(dijon.fixedSite("Lyon")).customer(grasse.fixedSite("Nice"))))
                .contains("\"Nice\", \"Lyon\"", "fixedSite", "maxOpen is 1");
        assertThat(firstExplanation(coast().customer(dijon.demand(0.4).fixedSite("Nice"))))
                .contains("\"Dijon\"", "fixedSite")
                .doesNotContain("penalty");
        assertThat(firstExplanation(coast().customer(dijon.redundancy(2)).customer(grasse.redundancy(2))))
                .contains("1.5 counting redundancy")
                .doesNotContain("penalty");
    }

    @Test
    void aTreeMustCoverEveryCaseAndMayNotDivideSplitDemand() {
        PriceTree.Leaf leaf = new PriceTree.Leaf(Prices.of(new double[2]));
        PriceTree.Node pair = new PriceTree.PairSplit(0, 0);
        assertThatThrownBy(() -> PriceTree.of(leaf.prices(), List.of(pair, leaf)))
                .hasMessageContaining("1 case of its tree without prices");
        assertThatThrownBy(() -> PriceTree.of(leaf.prices(), List.of(leaf, leaf)))
                .hasMessageContaining("after the end");
        assertThatThrownBy(() -> checker(coast().sourcing(Sourcing.SPLIT).build())
                        .prove(PriceTree.of(leaf.prices(), List.of(pair, leaf, leaf))))
                .hasMessageContaining("split sourcing");
        assertThatThrownBy(() -> checker(coast().build())
                        .prove(PriceTree.of(leaf.prices(), List.of(pair, pair, leaf, leaf, leaf))))
                .hasMessageContaining("twice");
    }

    /** With these prices one site always gains, so the bound is the textbook formula. */
    @Test
    void theBoundIsJustBelowItsValueInExactArithmetic() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 500; trial++) {
            double unit = Math.pow(10, random.nextInt(-9, 13));
            double[] prices = random.doubles(30, unit, 2 * unit).toArray();
            double[][] costs = new double[prices.length][];
            FacilityLocation.Builder builder = FacilityLocation.builder().serviceCosts(costs);
            BigDecimal exact = BigDecimal.ZERO;
            for (int customer = 0; customer < prices.length; customer++) {
                builder.customer(Customer.named("c" + customer));
                costs[customer] = random.doubles(4, 0.9 * unit, 2.5 * unit).toArray();
                exact = exact.add(new BigDecimal(prices[customer]));
            }
            for (int site = 0; site < 4; site++) {
                double opening = site * random.nextDouble(3 * unit);
                builder.site(Site.named("s" + site).openingCost(opening));
                BigDecimal balance = new BigDecimal(opening);
                for (int customer = 0; customer < prices.length; customer++) {
                    balance = balance.add(new BigDecimal(costs[customer][site])
                            .subtract(new BigDecimal(prices[customer]))
                            .min(BigDecimal.ZERO));
                }
                exact = exact.add(balance.min(BigDecimal.ZERO));
            }
            Proof.Bound bound = (Proof.Bound) checker(builder.build()).prove(Prices.of(prices));
            assertThat(new BigDecimal(bound.value()))
                    .isBetween(exact.multiply(new BigDecimal("0.99999999999999")), exact);
        }
    }

    @Test
    void changesListWhatToOpenCloseAndMove() {
        FacilityLocation problem = coast().build();
        Assignment today = Assignment.builder(problem)
                .open("Lyon")
                .assign("Cannes", "Lyon")
                .assign("Menton", "Lyon")
                .build();
        Assignment next = Assignment.builder(problem)
                .open("Nice")
                .open("Lyon")
                .assign("Cannes", "Lyon")
                .assign("Menton", "Nice")
                .build();
        Changes changes = Changes.between(problem, today, next);
        assertThat(changes.opened()).containsExactly("Nice");
        assertThat(changes.closed()).isEmpty();
        assertThat(changes.moves()).extracting(Changes.Move::customer).containsExactly("Menton");
    }
}
