package dev.headstart.impl.packing.bins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Certificate;
import dev.headstart.Guarantee;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.Pattern;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Tight, tricky and large instances. */
class BinAlgorithmsTest {
    private static final Headstart HEADSTART = Headstart.load();
    private static final Headstart PURE_JAVA = Headstart.of(HEADSTART.algorithms().stream()
            .filter(algorithm -> !algorithm.id().matches(".*(column-generation|fleet-search)"))
            .toList());
    private static final BinType THOUSAND = BinType.named("bin").capacity(1000);

    private static Certificate certify(Headstart headstart, BinPacking problem, Options options) {
        Outcome<Packing> outcome = headstart.solve(problem, options);
        assertThat(outcome.failures()).isEmpty();
        return outcome.orElseThrow().certificate();
    }

    private static Certificate alone(String algorithm, BinPacking problem) {
        return certify(HEADSTART, problem, Options.defaults().algorithm(algorithm));
    }

    private static BinPacking cuttingList(int lengths, int pieces, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BinPacking.Builder builder =
                BinPacking.builder().bin(BinType.named("bar").capacity(6000));
        for (int length = 0; length < lengths; length++) {
            builder.item(
                    Item.named("l" + length).size(random.nextInt(900, 3500)).count(pieces / lengths));
        }
        return builder.build();
    }

    private static BinPacking mixedBins(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BinPacking.Builder builder = BinPacking.builder();
        for (int bin = 0; bin < 4; bin++) {
            builder.bin(BinType.named("b" + bin)
                    .capacity(Problems.measure(random, 2, 600, 1000, 0))
                    .cost(random.nextInt(60, 100))
                    .count(6));
        }
        for (int item = 0; item < 36; item++) {
            builder.item(Item.named("i" + item).size(Problems.measure(random, 2, 100, 500, 0)));
        }
        return builder.build();
    }

    @Test
    void firstFitNeedsElevenBinsForNineOnItsTightFamily() {
        BinPacking problem = BinPacking.builder()
                .bin(THOUSAND)
                .item(Item.named("a").size(501).count(6000))
                .item(Item.named("b").size(252).count(6000))
                .item(Item.named("c").size(251).count(6000))
                .item(Item.named("d").size(248).count(12_000))
                .build();
        Certificate firstFit = alone("bin-ffd", problem);
        assertThat(firstFit.cost()).isEqualTo(11_000);
        assertThat(firstFit.guarantee().orElseThrow().basis()).isEqualTo(Guarantee.Basis.CHECKED);
        assertThat(alone("bin-column-generation", problem).cost()).isEqualTo(9000);
    }

    @Test
    void firstFitMeetsItsAdditiveTermExactlyOnDosasInstance() {
        BinPacking problem = BinPacking.builder()
                .bin(THOUSAND.cost(3))
                .item(Item.named("a").size(501).count(4))
                .item(Item.named("b").size(252).count(4))
                .item(Item.named("c").size(251).count(4))
                .item(Item.named("d").size(248).count(8))
                .build();
        Certificate firstFit = alone("bin-ffd", problem);
        assertThat(firstFit.cost()).isEqualTo(3 * 8);
        assertThat(firstFit.bound()).isEqualTo(3 * 6);
        assertThat(firstFit.guarantee().orElseThrow().basis()).isEqualTo(Guarantee.Basis.CHECKED);
    }

    @Test
    void firstFitIsTheTextbookAlgorithm() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 100; round++) {
            BinPacking.Builder builder = BinPacking.builder().bin(THOUSAND);
            List<Integer> sizes = new ArrayList<>();
            for (int item = 0; item < 30; item++) {
                int size = random.nextInt(1, 60) * 10;
                int count = random.nextInt(12);
                builder.item(Item.named("i" + item).size(size).count(count));
                sizes.addAll(Collections.nCopies(count, size));
            }
            sizes.sort(Comparator.reverseOrder());
            int[] loads = new int[sizes.size()];
            int bins = 0;
            for (int size : sizes) {
                int bin = 0;
                while (loads[bin] + size > 1000) {
                    bin++;
                }
                loads[bin] += size;
                bins = Math.max(bins, bin + 1);
            }
            assertThat(alone("bin-ffd", builder.build()).cost()).isEqualTo(bins);
        }
    }

    @Test
    void vectorFirstFitKeepsItsFactorWhenItSkipsKinds() {
        SplittableRandom random = new SplittableRandom(2);
        BinPacking.Builder builder = BinPacking.builder().bin(THOUSAND.capacity(1000, 1000, 1000));
        for (int item = 0; item < 5000; item++) {
            builder.item(Item.named("i" + item).size(Problems.measure(random, 3, 1, 900, 0)));
        }
        Guarantee guarantee =
                alone("vector-bin-ffd", builder.build()).guarantee().orElseThrow();
        assertThat(guarantee.factor()).isEqualTo(6);
        assertThat(guarantee.basis()).isEqualTo(Guarantee.Basis.CHECKED);
    }

    @Test
    void mixedBinsGetNoFactorFromFirstFit() {
        assertThat(alone("vector-bin-ffd", mixedBins(1)).guarantee()).isEmpty();
    }

    @Test
    void aLongCuttingListIsProvenOptimalInFewPatterns() {
        for (int pieces : new int[] {100_000, 2_000_000_000}) {
            Outcome<Packing> outcome = HEADSTART.solve(cuttingList(50, pieces, pieces));
            assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
            assertThat(outcome.orElseThrow().plan().patterns()).hasSizeLessThan(400);
        }
    }

    @Test
    void withoutOrToolsTheGapIsStillSmall() {
        assertThat(certify(
                                PURE_JAVA,
                                cuttingList(50, 100_000, 3),
                                Options.defaults().stopAtGap(0.002))
                        .gap())
                .isLessThanOrEqualTo(0.002);
        assertThat(certify(PURE_JAVA, mixedBins(2), Options.defaults()).gap()).isLessThan(0.03);
    }

    @Test
    void aSupplyThatFirstFitOverrunsIsPackedPerfectly() {
        BinPacking problem = Problems.triplets(30, 1, new SplittableRandom(3))
                .bin(THOUSAND.count(30))
                .build();
        assertThat(HEADSTART
                        .solve(problem, Options.defaults().algorithm("bin-ffd"))
                        .status())
                .isEqualTo(Status.UNKNOWN);
        assertThat(certify(HEADSTART, problem, Options.defaults()).cost()).isEqualTo(30);
        assertThat(alone("bin-overload-search", problem).cost()).isEqualTo(30);
    }

    @Test
    void columnGenerationFindsAPerfectPackingInThreeDimensions() {
        BinPacking problem = Problems.triplets(25, 3, new SplittableRandom(4))
                .bin(THOUSAND.capacity(1000, 1000, 1000))
                .build();
        assertThat(alone("vector-bin-ffd", problem).cost()).isGreaterThan(25);
        assertThat(alone("bin-column-generation", problem).cost()).isEqualTo(25);
    }

    @Test
    void aSupplyOneBinBelowTheOptimumIsProvenTooSmall() {
        SplittableRandom random = new SplittableRandom(5);
        for (int dimensions = 1; dimensions <= 3; dimensions++) {
            BinType bin = BinType.named("rack").capacity(Problems.measure(random, dimensions, 1000, 1000, 0));
            BinPacking.Builder ample = BinPacking.builder().bin(bin);
            List<Item> items = new ArrayList<>();
            for (int item = 0; item < 30; item++) {
                items.add(Item.named("i" + item)
                        .size(Problems.measure(random, dimensions, 240, 640, 0))
                        .count(9));
            }
            items.forEach(ample::item);
            int fewest =
                    (int) certify(HEADSTART, ample.build(), Options.defaults()).bound();
            BinPacking.Builder scarce = BinPacking.builder().bin(bin.count(fewest - 1));
            items.forEach(scarce::item);
            Outcome<Packing> outcome = HEADSTART.solve(scarce.build());
            assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(outcome.message().orElseThrow()).contains((fewest - 1) + " of \"rack\"");
        }
    }

    @Test
    void thePlanDependsOnTheSeedAloneAndAStartIsImproved() {
        BinPacking problem = mixedBins(3);
        Outcome<Packing> first = HEADSTART.solve(problem, Options.defaults().threads(1));
        assertThat(HEADSTART
                        .solve(problem, Options.defaults().threads(3))
                        .orElseThrow()
                        .plan())
                .isEqualTo(first.orElseThrow().plan());
        BinPacking list = cuttingList(5, 100, 6);
        List<Pattern> oneEach = new ArrayList<>(List.of(Pattern.of("bar", 1, Map.of("l0", 0))));
        list.items().forEach(item -> oneEach.add(Pattern.of("bar", item.count(), Map.of(item.id(), 1))));
        Outcome<Packing> improved =
                HEADSTART.solve(list, Packing.of(oneEach), Options.defaults().algorithm("bin-overload-search"));
        assertThat(improved.start().orElseThrow().cost()).isEqualTo(101);
        assertThat(improved.orElseThrow().certificate().cost())
                .isEqualTo(certify(HEADSTART, list, Options.defaults()).bound());
    }

    @Test
    void aStopAtAnyMomentLeavesACheckedPlan() {
        BinPacking problem = mixedBins(4);
        assertThat(certify(HEADSTART, problem, Options.defaults().timeLimit(Duration.ZERO))
                        .cost())
                .isPositive();
        for (String id : List.of("bin-price-ascent", "variable-bin-column-generation", "bin-fleet-search")) {
            for (int looks = 1; looks < 30_000; looks *= 3) {
                AtomicInteger left = new AtomicInteger(looks);
                Options options = Options.defaults().algorithm(id).cancelWhen(() -> left.decrementAndGet() < 0);
                assertThat(certify(HEADSTART, problem, options).cost()).isPositive();
            }
        }
    }
}
