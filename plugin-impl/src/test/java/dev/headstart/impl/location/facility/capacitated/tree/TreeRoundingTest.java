package dev.headstart.impl.location.facility.capacitated.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.impl.location.facility.ascent.Claims;
import dev.headstart.impl.location.facility.ascent.PlainContext;
import dev.headstart.impl.location.facility.ascent.Sample;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Commodity;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.CutPrices;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Lane;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public class TreeRoundingTest {
    private static final TreeRounding ROUNDING = new TreeRounding();
    private static final MulticommodityTreeRounding COMMODITIES = new MulticommodityTreeRounding();

    private static FacilityLocation.Builder on(Tree tree) {
        return FacilityLocation.builder().sourcing(Sourcing.SPLIT).distance(Distance.along(tree));
    }

    private static Site site(int number, int node, double cost, double capacity) {
        return Site.named("s" + number)
                .at(Position.node("n" + node))
                .openingCost(cost)
                .capacity(capacity);
    }

    private static Customer customer(int number, int node, double demand) {
        return Customer.named("c" + number).at(Position.node("n" + node)).demand(demand);
    }

    private static Tree tree(SplittableRandom random, int nodes) {
        Tree.Builder tree = Tree.builder();
        int reach = random.nextBoolean() ? 1 : nodes;
        for (int node = 1; node < nodes; node++) {
            tree.edge("n" + node, "n" + random.nextInt(Math.max(0, node - reach), node), random.nextInt(4));
        }
        return tree.build();
    }

    public static FacilityLocation random(int seed, int sites, int customers, int capacity, boolean commodities) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = sites + 2;
        FacilityLocation.Builder builder = on(tree(random, nodes));
        for (int number = 0; number < sites; number++) {
            Site site = site(number, random.nextInt(nodes), random.nextInt(3) == 0 ? 0 : random.nextInt(200), capacity);
            int draw = random.nextInt(20);
            builder.site(draw > 1 ? site : site.status(draw == 0 ? SiteStatus.OPEN : SiteStatus.CLOSED));
        }
        if (commodities) {
            builder.commodity(Commodity.named("0").atRate(0.1))
                    .commodity(Commodity.named("1").atRate(9));
        }
        for (int number = 0; number < customers; number++) {
            Customer customer = customer(number, random.nextInt(nodes), random.nextInt(capacity + 1));
            builder.customer(commodities ? customer.commodity("" + number % 2) : customer);
        }
        return builder.build();
    }

    @Test
    void tinyTreesGetTheFactorAndTrueClaims() {
        for (int seed = 0; seed < 120; seed++) {
            Claims.assertOwnBound(ROUNDING, random(seed, 4, 3, 4, false), 3, seed);
            Claims.assertOwnBound(COMMODITIES, random(-seed, 3, 4, 3, true), 3, seed);
        }
    }

    /** The factor is stated only when the checked bound confirms it, so its presence is the theorem's test. */
    @Test
    void largerTreesNeedCutsAndConfirmTheFactor() {
        int withCuts = 0;
        for (int seed = 0; seed < 150; seed++) {
            FacilityLocation problem = random(seed, 6 + seed % 9, 4 + seed % 7, 50, seed % 2 == 0);

            Outcome<Assignment> outcome = Claims.solve(COMMODITIES, problem);

            if (outcome.status() != Status.INFEASIBLE) {
                assertThat(outcome.orElseThrow().certificate().guarantee())
                        .as("seed %d", seed)
                        .isPresent();
                withCuts += outcome.witness() instanceof CutPrices ? 1 : 0;
            }
        }
        assertThat(withCuts).isGreaterThan(10);
    }

    /**
     * The plain LP opens a thousandth of the second site, and is worth 1. The far site hides that from a total cover.
     */
    @Test
    void oneCutClosesTheGapOfThePlainLp() {
        FacilityLocation problem = on(Tree.builder()
                        .edge("n0", "n1", 0)
                        .edge("n1", "n2", 5000)
                        .build())
                .site(site(0, 0, 0, 1000))
                .site(site(1, 1, 1000, 1000))
                .site(site(2, 2, 0, 1000))
                .customer(customer(0, 0, 1001))
                .build();

        Certificate certificate = Claims.certificate(ROUNDING, problem);

        assertThat(certificate.witness().kind()).isEqualTo("cut-prices");
        assertThat(certificate.isOptimal()).isTrue();
        assertThat(certificate.guarantee().orElseThrow().factor()).isEqualTo(2);
    }

    private static FacilityLocation.Builder star(int leaves) {
        Tree.Builder tree = Tree.builder();
        IntStream.rangeClosed(1, leaves).forEach(leaf -> tree.edge("n0", "n" + leaf, 0));
        FacilityLocation.Builder builder = on(tree.build()).customer(customer(0, 0, 1));
        IntStream.range(0, leaves).forEach(leaf -> builder.site(site(leaf, leaf + 1, 1, 1)));
        return builder;
    }

    /** Blanco's section 3.4. The point is optimal but no vertex, so no solver would give it. */
    @Test
    void theFactorIsTightOnAStar() {
        SitePaths paths = new SitePaths(UnitCosts.of(star(6).build(), new PlainContext()));

        boolean[] open = paths.round(new double[] {0.25, 0.25, 0.25, 0.25, 0, 0});

        assertThat(paths.factor()).isEqualTo(4);
        assertThat(open).containsExactly(true, true, true, true, false, false);
    }

    /**
     * Twelve sites lie round a hub, and each commodity is cheap at seven in a row. The only LP optimum opens a seventh
     * of each, so the rounding opens all, where two opposite ones would do.
     */
    @Test
    void theFactorIsTightAgainstTheLpWithCommodities() {
        Tree.Builder hub = Tree.builder();
        IntStream.rangeClosed(1, 12).forEach(leaf -> hub.edge("n0", "n" + leaf, 1));
        FacilityLocation.Builder builder = on(hub.build());
        for (int number = 0; number < 12; number++) {
            builder.site(site(number, number + 1, 10_000, 12))
                    .commodity(Commodity.named("" + number).atRate(100_000))
                    .customer(customer(number, 0, 1).commodity("" + number));
            for (int step = 0; step < 7; step++) {
                builder.lane(
                        Lane.between("s" + (number + step) % 12, "c" + number).tariff(Math.min(1, step)));
            }
        }
        FacilityLocation problem = builder.build();

        Certificate certificate = Claims.certificate(COMMODITIES, problem);

        assertThat(certificate.guarantee().orElseThrow().factor()).isEqualTo(7);
        assertThat(certificate.cost()).isEqualTo(120_000);
        assertThat(certificate.cost() / certificate.bound()).isCloseTo(7, within(0.01));
        assertThat(Headstart.load().solve(problem).orElseThrow().certificate().cost())
                .isEqualTo(20_010);
    }

    /** Some customers can avoid the stretch that stands for "no road", and in other networks some cannot. */
    @Test
    void aHugeLengthKeepsTheFactor() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double huge = new double[] {1e12, 1e20, 1e40}[seed % 3];
            Tree.Builder line = Tree.builder();
            for (int node = 1; node < 8; node++) {
                line.edge("n" + (node - 1), "n" + node, node == 4 ? huge : random.nextDouble(9));
            }
            FacilityLocation.Builder builder = on(line.build());
            for (int node = 0; node < 8; node++) {
                builder.site(site(node, node, random.nextDouble(10, 50), 10))
                        .customer(customer(node, node, random.nextInt(1, node < 4 ? 17 : 5)));
            }

            Certificate certificate = Claims.certificate(ROUNDING, builder.build());

            assertThat(certificate.guarantee())
                    .as("seed %d: %s", seed, certificate.noGuarantee())
                    .isPresent();
        }
    }

    /** Paths that may not share a site would have to be four here. */
    @Test
    void aSiteAtAJunctionCostsNoFurtherPath() {
        FacilityLocation problem = star(5).site(site(5, 0, 1, 1)).build();

        assertThat(ROUNDING.promise(problem, new PlainContext()).factor()).isEqualTo(4);
    }

    /** Lemma 3.3.5 for the whole tree, which fails if a site is on no path. */
    @Test
    void roundingKeepsTheWholePartOfTheOpeningsAtNoMoreThanTheFactor() {
        for (int seed = 0; seed < 500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            UnitCosts costs = UnitCosts.of(random(seed, 12, 1, 1, false), new PlainContext());
            SitePaths paths = new SitePaths(costs);
            double[] openings = new double[12];
            Arrays.stream(costs.sites()).forEach(site -> openings[site] = random.nextDouble(1.2 / paths.factor()));

            boolean[] open = paths.round(openings);

            int[] opened =
                    Arrays.stream(costs.sites()).filter(site -> open[site]).toArray();
            assertThat(opened.length)
                    .isGreaterThanOrEqualTo((int) Arrays.stream(openings).sum());
            assertThat(Arrays.stream(opened).mapToDouble(costs::openingCost).sum())
                    .isLessThanOrEqualTo(Arrays.stream(costs.sites())
                            .mapToDouble(site -> paths.factor() * openings[site] * costs.openingCost(site))
                            .sum());
            Arrays.stream(costs.sites()).forEach(site -> openings[site] = 1);
            assertThat(Arrays.stream(costs.sites()).allMatch(site -> paths.round(openings)[site]))
                    .isTrue();
        }
    }

    @Test
    void eachPreconditionIsNamedWhereItFails() {
        Tree line = Tree.builder().edge("n0", "n1", 1).edge("n1", "n2", 1).build();
        Supplier<FacilityLocation.Builder> base =
                () -> on(line).customer(customer(0, 2, 3)).site(site(0, 0, 1, 2));
        FacilityLocation unequal = base.get().site(site(1, 1, 1, 1.5)).build();
        FacilityLocation falling =
                base.get().site(site(1, 1, 1, 2).handlingCost(5)).build();
        FacilityLocation flat = Sample.of(new double[][] {{1}}, 1).capacities(1).build();

        assertThat(ROUNDING.applicability(unequal).obstacle().orElseThrow())
                .contains("site \"s0\" has 2 and site \"s1\" has 1.5");
        assertThat(ROUNDING.applicability(flat).obstacle().orElseThrow()).contains("no tree");
        assertThat(ROUNDING.applicability(random(1, 3, 3, 3, true)).obstacle().orElseThrow())
                .contains("cfl-tree-multicommodity");
        assertThat(Claims.certificate(COMMODITIES, falling).noGuarantee().orElseThrow())
                .contains("for customer \"c0\", site \"s0\" is cheaper than site \"s1\"");
    }
}
