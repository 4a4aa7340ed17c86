package dev.headstart.packing.bins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class BinPackingTest {
    private static final BinType VAN =
            BinType.named("van").capacity(800, 6).cost(2.5).count(2);
    private static final Item CRATE = Item.named("crate").size(120, 1.5).count(7);

    private static Checker<Packing> checker(BinType bin, Item... items) {
        BinPacking.Builder builder = BinPacking.builder().bin(bin);
        List.of(items).forEach(builder::item);
        return BinPacking.TYPE.checker(builder.build());
    }

    private static Pattern vans(int count, int crates) {
        return Pattern.of("van", count, Map.of("crate", crates));
    }

    private static Evaluation evaluate(Pattern... patterns) {
        return checker(VAN, CRATE).evaluate(Packing.of(List.of(patterns)));
    }

    private static String explanation(Checker<Packing> checker, Witness witness) {
        return ((Proof.Infeasible) checker.prove(witness)).explanation();
    }

    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContainingAll(words);
    }

    @Test
    void pricesAFeasiblePlan() {
        Evaluation evaluation = evaluate(vans(1, 4), vans(1, 3));
        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.cost()).isEqualTo(5);
    }

    @Test
    void namesEachBrokenRule() {
        assertThat(evaluate(vans(1, 5), vans(1, 2)).violations())
                .containsExactly("Pattern number 1, with \"crate\", puts 7.5 into bin \"van\" in dimension 2, but its"
                        + " capacity is 6.");
        assertThat(evaluate(vans(2, 4)).violations())
                .containsExactly("The plan packs 8 pieces of item \"crate\", but its count is 7.");
        assertThat(evaluate(vans(2, 3)).violations())
                .containsExactly("The plan packs 6 pieces of item \"crate\", but its count is 7.");
        assertThat(evaluate(vans(2, 3), vans(1, 1)).violations())
                .containsExactly("The plan uses 3 of bin \"van\", but its count is 2.");
        assertRefused(() -> evaluate(Pattern.of("bus", 1, Map.of())), "\"bus\"");
        assertRefused(() -> evaluate(Pattern.of("van", 1, Map.of("box", 1))), "\"box\"");
    }

    @Test
    void hugeCountsDoNotWrapAround() {
        // Sixteen times 2^30 times 2^30 is 2^64, and so is 2^30 pieces of 2^34 millionths.
        Pattern[] patterns = new Pattern[17];
        Arrays.fill(patterns, Pattern.of("bin", 1 << 30, Map.of("dust", 1 << 30)));
        patterns[16] = Pattern.of("bin", 1, Map.of("dust", 1));
        BinType bin = BinType.named("bin").capacity(20_000);
        assertThat(checker(bin, Item.named("dust").size(0))
                        .evaluate(Packing.of(List.of(patterns)))
                        .violations())
                .hasSize(1);
        Item heavy = Item.named("dust").size(17_179.869184).count(1 << 30);
        Packing inOne = Packing.of(List.of(Pattern.of("bin", 1, Map.of("dust", 1 << 30))));
        assertThat(checker(bin, heavy).evaluate(inOne).violations()).hasSize(1);
    }

    @Test
    void sizesAddUpAsDecimals() {
        Packing together = Packing.of(List.of(Pattern.of("bin", 1, Map.of("a", 1, "b", 1))));
        BinType bin = BinType.named("bin").capacity(0.3);
        Item small = Item.named("a").size(0.1);
        assertThat(checker(bin, small, Item.named("b").size(0.2))
                        .evaluate(together)
                        .violations())
                .isEmpty();
        assertThat(checker(bin, small, Item.named("b").size(0.200001))
                        .evaluate(together)
                        .violations())
                .hasSize(1);
    }

    @Test
    void explainsAnItemThatFitsNoBin() {
        Checker<Packing> checker = checker(VAN, CRATE, Item.named("piano").size(300, 7));
        assertThat(explanation(checker, checker.firstWitness()))
                .contains("\"piano\" fits no bin", "[300, 7]", "\"van\" holds [800, 6]")
                .doesNotContain("crate");
        Checker<Packing> none = checker(VAN.count(0), CRATE);
        assertThat(explanation(none, none.firstWitness())).contains("\"crate\"", "\"van\"", "count is 0");
        Checker<Packing> unwanted =
                checker(VAN, CRATE, Item.named("piano").size(300, 7).count(0));
        assertThat(unwanted.prove(unwanted.firstWitness())).isEqualTo(new Proof.Bound(5));
    }

    @Test
    void explainsTooSmallASupply() {
        Checker<Packing> total = checker(VAN, CRATE.count(9));
        assertThat(explanation(total, total.firstWitness()))
                .contains("\"crate\" need 13.5 in dimension 2", "2 of \"van\"", "hold 12");
        Checker<Packing> shape = checker(VAN, Item.named("sofa").size(1, 3.5).count(3));
        for (Witness witness :
                List.of(ItemPrices.of(1), SizeThreshold.of(1, BigDecimal.valueOf(3)), Enumeration.ofAllPackings())) {
            assertThat(explanation(shape, witness)).contains("too small", "\"sofa\"", "2 of \"van\"");
        }
    }

    @Test
    void refusesWitnessesThatDoNotFit() {
        Checker<Packing> checker = checker(VAN, CRATE);
        assertRefused(() -> checker.prove(Shortage.of(0)), "hold enough");
        assertRefused(() -> checker.prove(Shortage.of()), "hold enough");
        assertRefused(() -> checker.prove(Shortage.of(1)), "item number 2");
        assertRefused(() -> checker.prove(ItemPrices.of(1, 1)), "2 prices", "1 item");
        assertRefused(() -> checker.prove(ResourcePrices.of(1)), "1 price", "2 dimensions");
        assertRefused(() -> checker.prove(SizeThreshold.of(2, BigDecimal.ONE)), "dimension 3");
        assertRefused(() -> checker.prove(() -> "luck"), "\"luck\"");
        assertRefused(() -> ItemPrices.of(-1), "number 1 is -1");
        assertRefused(() -> SizeThreshold.of(-1, BigDecimal.ONE), "dimension");
        assertRefused(() -> PriceSets.of(Collections.nCopies(101, ItemPrices.of(1))), "101 sets");
        assertThat(checker.prove(PriceSets.of(Collections.nCopies(100, ItemPrices.of(1)))))
                .isEqualTo(new Proof.Bound(5));
        assertRefused(() -> ResourcePrices.of(Double.NaN), "NaN");
    }

    @Test
    void refusesBadProblems() {
        assertRefused(() -> BinPacking.builder().item(CRATE).build(), "bins is empty");
        assertRefused(() -> checker(VAN, CRATE, CRATE), "\"crate\" is repeated");
        assertRefused(() -> checker(VAN, CRATE.size(1)), "\"crate\" has 1 dimension", "\"van\" has 2");
        assertRefused(() -> checker(VAN, Item.named("box")), "size of item \"box\" is missing");
        assertRefused(() -> checker(BinType.named("bus"), CRATE), "capacity of bin \"bus\" is missing");
        assertRefused(() -> CRATE.size(1, -2), "\"crate\" in dimension 2", "negative");
        assertRefused(() -> CRATE.size(List.of()), "\"crate\" is empty");
        assertRefused(() -> CRATE.count(-1), "\"crate\" is -1");
        assertRefused(() -> VAN.cost(Double.NaN), "\"van\" is NaN");
        assertRefused(() -> checker(VAN, CRATE.count(Integer.MAX_VALUE)), "\"crate\"", "limit");
        assertRefused(() -> vans(-1, 1), "pattern of bin \"van\" is -1");
        assertRefused(() -> vans(1, -1), "\"crate\" in bin \"van\" is -1");
    }

    @Test
    void manyOverfullPatternsAreToldInAHundredLines() {
        Pattern[] patterns = new Pattern[500];
        Arrays.fill(patterns, vans(1, 7));
        assertThat(evaluate(patterns).violations())
                .filteredOn(line -> line.startsWith("Pattern"))
                .hasSize(100);
    }
}
