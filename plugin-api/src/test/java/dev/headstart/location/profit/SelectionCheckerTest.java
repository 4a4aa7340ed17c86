package dev.headstart.location.profit;

import static dev.headstart.Exact.assertJustBelow;
import static dev.headstart.Exact.assertRefused;
import static dev.headstart.Exact.exact;
import static dev.headstart.Exact.has;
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

/** Plans and margins against their definitions in exact arithmetic. Sets of places have the hubs first. */
class SelectionCheckerTest {
    private static final int SITES = 2;
    private static final int CUSTOMERS = 3;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Site> places = new ArrayList<>();
    private ProfitLocation problem;
    private int hubs;

    private void build() {
        hubs = random.nextInt(3);
        double[][][] profits = new double[CUSTOMERS][Math.max(1, hubs)][];
        ProfitLocation.Builder builder = ProfitLocation.builder();
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            builder.customer(Customer.named("c" + customer));
            Arrays.setAll(
                    profits[customer],
                    hub -> random.doubles(SITES, -3, 9)
                            .map(profit -> profit < -2 ? ProfitLocation.FORBIDDEN : profit)
                            .toArray());
        }
        places.clear();
        for (int place = 0; place < hubs + SITES; place++) {
            places.add(Site.named("p" + place).openingCost(random.nextDouble(6)));
            builder = place < hubs ? builder.hub(places.get(place)) : builder.site(places.get(place));
        }
        problem = builder.profits(profits).build();
    }

    @Test
    void aPlanIsAcceptedJustWhereItKeepsEveryRuleAndThenAtItsProfit() {
        for (int trial = 0; trial < 400; trial++) {
            build();
            Selection.Builder plan = Selection.builder(problem);
            int open = random.nextInt(16) | random.nextInt(16);
            double opening = 0;
            for (int place = 0; place < places.size(); place++) {
                plan = !has(open, place) ? plan : place < hubs ? plan.openHub(place) : plan.open(place - hubs);
                opening -= has(open, place) ? places.get(place).openingCost() : 0;
            }
            double earnings = 0;
            for (int customer = random.nextInt(CUSTOMERS); customer < CUSTOMERS; customer++) {
                int site = random.nextInt(SITES);
                int hub = hubs == 0 || random.nextInt(8) == 0 ? -1 : random.nextInt(hubs);
                plan = hub < 0 ? plan.assign(customer, site) : plan.assign(customer, hub, site);
                boolean isOpen = has(open, hubs + site) && (hub < 0 ? hubs == 0 : has(open, hub));
                earnings += isOpen ? problem.profit(customer, Math.max(0, hub), site) : ProfitLocation.FORBIDDEN;
            }
            Evaluation evaluation = new SelectionChecker(problem).evaluate(plan.build());
            assertThat(evaluation.isFeasible()).isEqualTo(Double.isFinite(earnings));
            if (evaluation.isFeasible()) {
                assertThat(new double[] {
                            evaluation.cost(),
                            evaluation.breakdown().get("earnings"),
                            evaluation.breakdown().get("opening")
                        })
                        .containsExactly(new double[] {earnings + opening, earnings, opening}, within(1e-12));
            }
        }
    }

    private BigDecimal relaxation(Margins margins, int open, int closed) {
        BigDecimal kept = ZERO;
        BigDecimal[] balances =
                places.stream().map(place -> exact(-place.openingCost())).toArray(BigDecimal[]::new);
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            kept = kept.add(exact(margins.margin(customer)));
            for (int hub = 0; hub < hubs; hub++) {
                balances[hub] = balances[hub].add(exact(margins.toll(customer, hub)));
            }
            for (int site = 0; site < SITES; site++) {
                BigDecimal best = ZERO;
                for (int hub = 0; hub < Math.max(1, hubs); hub++) {
                    double profit =
                            hub < hubs && has(closed, hub) ? 0 : Math.max(0, problem.profit(customer, hub, site));
                    best = best.max(exact(profit)
                            .subtract(exact(margins.toll(customer, hub)))
                            .subtract(exact(margins.margin(customer))));
                }
                balances[hubs + site] = balances[hubs + site].add(best);
            }
        }
        int ofHubs = (1 << hubs) - 1;
        int ofSites = (1 << SITES) - 1 << hubs;
        return kept.add(bestChoice(balances, ofHubs & open, ofHubs & ~closed))
                .add(bestChoice(balances, ofSites & open, ofSites & ~closed))
                .max(ZERO);
    }

    private static BigDecimal bestChoice(BigDecimal[] balances, int must, int may) {
        return IntStream.range(1, 16)
                .filter(set -> (set & must) == must && (set & may) == set)
                .mapToObj(set -> IntStream.range(0, 4)
                        .filter(place -> has(set, place))
                        .mapToObj(place -> balances[place])
                        .reduce(ZERO, BigDecimal::add))
                .max(BigDecimal::compareTo)
                .orElse(ZERO);
    }

    private BigDecimal grow(List<SiteTree.Node> nodes, int depth, int open, int closed) {
        int place = random.nextInt(places.size());
        if (depth == 0 || has(open | closed, place)) {
            double[] kept = random.doubles(CUSTOMERS, 0, 1)
                    .map(share -> 8 * share * share)
                    .toArray();
            double[][] tolls = new double[CUSTOMERS][];
            Arrays.setAll(tolls, customer -> random.doubles(hubs, 0, 1.7).toArray());
            Margins margins = random.nextBoolean() ? Margins.of(kept) : Margins.of(kept, tolls);
            nodes.add(new SiteTree.Leaf(margins));
            return relaxation(margins, open, closed);
        }
        nodes.add(new SiteTree.Split(place));
        return grow(nodes, depth - 1, open, closed | 1 << place).max(grow(nodes, depth - 1, open | 1 << place, closed));
    }

    private double bound(Witness witness) {
        return ((Proof.Bound) new SelectionChecker(problem).prove(witness)).value();
    }

    @Test
    void aTreeOfMarginsProvesItsWeakestCase() {
        for (int trial = 0; trial < 300; trial++) {
            build();
            List<SiteTree.Node> nodes = new ArrayList<>();
            BigDecimal truth = grow(nodes, random.nextInt(4), 0, 0);
            assertJustBelow(-bound(SiteTree.of(nodes)), truth.negate(), 1e-12);
        }
    }

    private void chain(double hubCost, double siteCost, double... profits) {
        problem = ProfitLocation.builder()
                .hub(Site.named("H").openingCost(hubCost))
                .site(Site.named("A").openingCost(siteCost))
                .site(Site.named("B").openingCost(siteCost))
                .customer(Customer.named("c"))
                .profits(new double[][] {profits})
                .build();
    }

    @Test
    void aBoundFallsToAWholeNumberOnlyWhereEveryProfitIsOne() {
        Margins margins = Margins.of(new double[] {9.75});
        double[][] cases = {
            {1, 1, 9, -0.5, 7}, {0.5, 1, 9, 1, 8.25}, {1, 0.5, 9, 1, 8.25}, {1, 1, 1, 9.5, 7.75}, {1, 1, 9.5, 1, 7.75}
        };
        for (double[] numbers : cases) {
            chain(numbers[0], numbers[1], numbers[2], numbers[3]);
            assertThat(bound(margins)).isEqualTo(numbers[4]);
        }
        assertThat(bound(new SelectionChecker(problem).firstWitness())).isEqualTo(7.5);
    }

    @Test
    void aBoundNeverFallsBelowThePlanThatOpensNothing() {
        chain(5, 5, 1, 1);
        assertThat(bound(Margins.of(new double[] {1}))).isZero();
    }

    @Test
    void aTollMovesProfitFromTheSitesToTheHub() {
        chain(6, 1, 9, 9);
        assertThat(bound(Margins.of(new double[1]))).isEqualTo(10);
        assertThat(bound(Margins.of(new double[1], new double[][] {{8}}))).isEqualTo(2);
    }

    @Test
    void profitsAreTheRevenueLessHandlingAndTransport() {
        ProfitLocation.Builder builder = ProfitLocation.builder()
                .distance(Distance.euclidean().atRate(3))
                .site(Site.named("A").at(Position.xy(0, 0)))
                .site(Site.named("B").at(Position.xy(5, 0)).handlingCost(0.5))
                .customer(Customer.named("c").at(Position.xy(7, 0)).demand(4).revenue(100));
        assertThat(builder.build().profit(0, 0, 1)).isEqualTo(100 - 4 * (0.5 + 3 * 2));
        builder.hub(Site.named("H").at(Position.xy(1, 0)).handlingCost(0.25));
        assertThat(builder.build().profit(0, 0, 1)).isEqualTo(100 - 4 * (0.25 + 3 * 4 + 0.5 + 3 * 2));
        builder.hubRate(2);
        assertThat(builder.build().profit(0, 0, 1)).isEqualTo(100 - 4 * (0.25 + 2 * 4 + 0.5 + 3 * 2));
    }

    @Test
    void plansWitnessesAndProfitsThatDoNotFitAreRefused() {
        build();
        Selection foreign = Selection.builder(problem).open(0).build();
        chain(1, 1, 1, 1);
        assertRefused(() -> new SelectionChecker(problem).evaluate(foreign), "does not have");
        assertRefused(() -> bound(Margins.of(new double[2])), "2 customers");
        assertRefused(() -> bound(Margins.of(new double[1], new double[1][2])), "2 hubs");
        assertRefused(() -> Margins.of(new double[2], new double[1][1]), "2 margins");
        assertRefused(() -> Margins.of(new double[2], new double[][] {{}, {1}}), "customer number 2");
        for (double amount : new double[] {-1e-9, 2e250, Double.NaN}) {
            assertRefused(() -> Margins.of(new double[] {amount}), "customer number 1");
            assertRefused(() -> Margins.of(new double[1], new double[][] {{amount}}), "customer number 1");
        }
        assertRefused(() -> chain(1, 1, 1), "one for each site");
        assertRefused(() -> chain(1, 1, 1, Double.NaN), "must be finite");
        assertRefused(() -> chain(1, 1, 1, -2e100), "must be finite");
    }

    @Test
    void aTreeOfTooManyCasesIsRefusedAtOnce() {
        ProfitLocation.Builder builder = ProfitLocation.builder().profits(new double[50][50][50]);
        for (int index = 0; index < 50; index++) {
            builder.hub(Site.named("h" + index)).site(Site.named("s" + index)).customer(Customer.named("c" + index));
        }
        problem = builder.build();
        List<SiteTree.Node> nodes = new ArrayList<>(Collections.nCopies(13_228, new SiteTree.Split(0)));
        nodes.addAll(Collections.nCopies(13_229, new SiteTree.Leaf(Margins.of(new double[50]))));
        assertRefused(() -> bound(SiteTree.of(nodes)), "too much work");
        assertRefused(() -> bound(SiteTree.of(nodes.subList(1, nodes.size() - 1))), "already decided");
    }
}
