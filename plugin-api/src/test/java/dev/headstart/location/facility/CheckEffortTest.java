package dev.headstart.location.facility;

import static dev.headstart.Exact.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Witnesses that are built to keep the checker busy, against limits that are lowered to suit small networks. */
class CheckEffortTest {
    private static final Thresholds LOW = new Thresholds(0, 1000, 200_000);
    private static final String TOO_MUCH = "too much work to check, past the limit of 200000 steps";

    private final SplittableRandom random = new SplittableRandom(1);
    private FacilityLocation problem;

    private void build(int sites, int customers, double capacity) {
        FacilityLocation.Builder builder = FacilityLocation.builder().distance(Distance.euclidean());
        for (int site = 0; site < sites; site++) {
            builder.site(Site.named("s" + site).at(Position.xy(site, 1)).capacity(capacity));
        }
        for (int customer = 0; customer < customers; customer++) {
            builder.customer(Customer.named("c" + customer)
                    .at(Position.xy(0, 0))
                    .demand(2e-6 * random.nextInt(500_000, 1_000_000))
                    .penalty(9));
        }
        problem = builder.build();
    }

    private Prices perUnit(double price) {
        return Prices.of(IntStream.range(0, problem.customerCount())
                .mapToDouble(customer -> price * problem.scaledDemand(customer))
                .toArray());
    }

    private PriceTree comb(int leaves, double price, boolean alternates) {
        Prices root = perUnit(price);
        List<PriceTree.Node> nodes = new ArrayList<>();
        for (int leaf = 1; leaf < leaves; leaf++) {
            nodes.add(new PriceTree.SiteSplit(0));
            nodes.add(new PriceTree.Leaf(alternates ? perUnit(price) : root));
        }
        nodes.add(new PriceTree.Leaf(root));
        return PriceTree.of(root, nodes);
    }

    private Proof prove(Witness witness) {
        return new NetworkChecker(problem, LOW).prove(witness);
    }

    @Test
    void hugePricesFillOnlySoMuchMemoryAndInATreeAreRefused() {
        build(100, 200, 1e6);
        PaidPairs pairs = PaidPairs.ofTree(problem, TinyNetworks.range(problem, LOW), List.of(perUnit(1e30)));
        assertThat(IntStream.range(0, 100).map(pairs::count).sum()).isEqualTo(1000);
        assertThat(prove(perUnit(1e30))).isEqualTo(new Proof.Bound(0));
        assertThat(prove(comb(2, 0, true))).isEqualTo(new Proof.Bound(0));
        assertRefused(() -> prove(comb(2, 1e30, true)), TOO_MUCH);
    }

    @Test
    void leavesCountForTheirSitesAndPassesForTheirPairs() {
        build(100, 9, 1e6);
        assertThat(prove(comb(200, 1e30, false))).isEqualTo(new Proof.Bound(0));
        assertRefused(() -> prove(comb(251, 0, false)), TOO_MUCH);
        assertRefused(() -> prove(comb(20, 1e30, true)), TOO_MUCH);
    }

    @Test
    void thePassesOfATreeAreCountedBeforeTheFirst() {
        build(10, 150, 1e6);
        CostRange range = TinyNetworks.range(problem, LOW);
        PriceTree.Leaf first = new PriceTree.Leaf(perUnit(1e30));
        PriceTree.Leaf second = new PriceTree.Leaf(perUnit(1));
        PriceTree tree = PriceTree.of(
                first.prices(),
                List.of(new PriceTree.PairSplit(0, 0), new PriceTree.SiteSplit(1), first, first, second));
        double[] spent = {0};
        new TreeCheck(problem, range, tree, steps -> spent[0] += steps);
        int unstoredPairs = 150 * 10 - 1000;
        assertThat(spent[0]).isEqualTo(8 * 3 * 10 + 50 * 3 + 10 * (3 + 1) * unstoredPairs);
        List<PriceTree.Node> nodes = new ArrayList<>(Collections.nCopies(33_334, new PriceTree.PairSplit(0, 0)));
        nodes.addAll(Collections.nCopies(33_335, first));
        assertRefused(() -> prove(PriceTree.of(first.prices(), nodes)), "33335 passes");
    }

    @Test
    void eachLeafCountsTheAnswersOnItsPath() {
        build(2, 70, 1e6);
        PriceTree.Leaf leaf = new PriceTree.Leaf(perUnit(0));
        List<PriceTree.Node> nodes = new ArrayList<>();
        IntStream.range(0, 70).forEach(customer -> nodes.add(new PriceTree.PairSplit(customer, 0)));
        nodes.addAll(Collections.nCopies(71, leaf));
        assertThat(prove(PriceTree.of(leaf.prices(), nodes))).isEqualTo(new Proof.Bound(0));
        nodes.addAll(List.copyOf(nodes));
        nodes.add(0, new PriceTree.SiteSplit(1));
        assertRefused(() -> prove(PriceTree.of(leaf.prices(), nodes)), TOO_MUCH);
    }

    @Test
    void hardKnapsacksCount() {
        build(1, 16, 12.000001);
        assertThat(prove(comb(20, 0, true))).isEqualTo(new Proof.Bound(0));
        assertRefused(() -> prove(comb(20, 1e30, true)), TOO_MUCH);
    }

    @Test
    void cutsCountForTheirPairs() {
        build(10, 10, 1e6);
        List<Integer> all = IntStream.range(0, 10).boxed().toList();
        CutPrices.Cut cut = new CutPrices.Cut(all, all, 0);
        assertThat(prove(CutPrices.of(perUnit(0), Collections.nCopies(79, cut))))
                .isEqualTo(new Proof.Bound(0));
        assertRefused(() -> prove(CutPrices.of(perUnit(0), Collections.nCopies(80, cut))), TOO_MUCH);
        build(100, 81, 1);
        assertRefused(() -> prove(CutPrices.of(perUnit(0), List.of())), TOO_MUCH);
    }

    @Test
    void aLogCountsForTheSitesThatItBooksAndNotForItsRepeats() {
        build(200, 1, 1e-6);
        List<CoverLog.Entry> repeats = new ArrayList<>();
        IntStream.range(0, 200).forEach(site -> repeats.add(new CoverLog.Entry(0, site, 0)));
        List<CoverLog.Entry> openings = new ArrayList<>(repeats);
        for (int site = 0; site < 200; site++) {
            repeats.add(new CoverLog.Entry(site, 0, CoverLog.OPENS));
            openings.add(new CoverLog.Entry(site, site, CoverLog.OPENS));
        }
        assertThat(prove(CoverLog.of(repeats))).isInstanceOf(Proof.Bound.class);
        assertRefused(() -> prove(CoverLog.of(openings)), TOO_MUCH);
        build(100, 81, 1);
        assertRefused(() -> prove(CoverLog.of(List.of())), TOO_MUCH);
    }
}
