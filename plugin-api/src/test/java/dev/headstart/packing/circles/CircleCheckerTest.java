package dev.headstart.packing.circles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CircleCheckerTest {
    @Test
    void theSweepAgreesWithComparingEveryPair() {
        // Small whole numbers make many tangents and ties. At most one circle is placed regardless of the others.
        SplittableRandom random = new SplittableRandom(1);
        int overlapping = 0;
        for (int trial = 0; trial < 3_000; trial++) {
            int clearance = trial % 3;
            List<int[]> discs = new ArrayList<>();
            boolean overlaps = false;
            for (int attempt = 0; attempt < 60; attempt++) {
                int radius = 1 + random.nextInt(random.nextBoolean() ? 2 : 12);
                int[] disc = {radius, random.nextInt(radius, 41 - radius), random.nextInt(radius, 41 - radius)};
                boolean clear = discs.stream()
                        .allMatch(other -> square(disc[1] - other[1]) + square(disc[2] - other[2])
                                >= square(radius + other[0] + clearance));
                if (clear || (!overlaps && random.nextInt(60) == 0)) {
                    discs.add(random.nextInt(discs.size() + 1), disc);
                    overlaps |= !clear;
                }
            }
            CirclePacking.Builder builder = CirclePacking.builder().bin(40, 40).clearance(clearance);
            List<Placement> placements = new ArrayList<>();
            for (int[] disc : discs) {
                builder.circle(Circle.named("c" + placements.size()).radius(disc[0]));
                placements.add(Placement.of("c" + placements.size(), 1, disc[1], disc[2]));
            }
            assertThat(evaluate(builder, placements).isFeasible())
                    .as("trial %d", trial)
                    .isEqualTo(!overlaps);
            overlapping += overlaps ? 1 : 0;
        }
        assertThat(overlapping).isBetween(1_000, 2_000);
    }

    @Test
    void anOverlapIsFoundWhereOtherCirclesLieBetweenTheTwoAtBothEnds() {
        CirclePacking.Builder builder = CirclePacking.builder()
                .strip(30)
                .circle(Circle.named("large").radius(10).count(2))
                .circle(Circle.named("small").radius(1).count(2));
        Evaluation evaluation = evaluate(
                builder,
                List.of(
                        Placement.of("large", 1, 12, 29.9),
                        Placement.of("large", 1, 12, 10),
                        Placement.of("small", 1, 2, 20),
                        Placement.of("small", 1, 22, 20)));
        assertThat(evaluation.violations()).singleElement().asString().contains("the strip", "overlap");
        assertThat(evaluation.cost()).isEqualTo(39.9);
    }

    private static int square(int value) {
        return value * value;
    }

    @Test
    void touchingIsAllowedAndTheLeastOverlapIsNot() {
        CirclePacking.Builder builder = CirclePacking.builder()
                .bin(2, 2)
                .circle(Circle.named("a").radius(0.25).count(2));
        Placement first = Placement.of("a", 1, 0.25, 0.25);
        assertThat(evaluate(builder, List.of(first, Placement.of("a", 1, 0.55, 0.65)))
                        .isFeasible())
                .isTrue();
        Placement near = new Placement("a", 1, new BigDecimal("0.55"), new BigDecimal("0.64" + "9".repeat(40)));
        assertThat(evaluate(builder, List.of(first, near)).violations())
                .singleElement()
                .asString()
                .contains("bin 1", "\"a\" at (0.25, 0.25)", "overlap");
    }

    @Test
    void eachBrokenRuleIsNamed() {
        CirclePacking.Builder builder = CirclePacking.builder()
                .bin(10, 8)
                .payload(5)
                .circle(Circle.named("a").radius(1).count(5).weight(3));
        List<Placement> placements = List.of(
                Placement.of("a", 1, 0.5, 4),
                Placement.of("a", 1, 9.25, 4),
                Placement.of("a", 2, 4, 0.9),
                Placement.of("a", 7, 4, 7.1));
        Evaluation evaluation = evaluate(builder, placements);
        assertThat(evaluation.cost()).isEqualTo(3);
        assertThat(String.join("\n", evaluation.violations()))
                .contains(
                        "left wall of bin 1 by 0.5",
                        "right wall of bin 1 by 0.25",
                        "bottom wall of bin 2",
                        "top wall of bin 7",
                        "weight of 6",
                        "placed 4 times");
        CirclePacking.Builder strip =
                CirclePacking.builder().strip(4).circle(Circle.named("a").radius(1));
        assertThat(evaluate(strip, List.of(Placement.of("a", 1, 1, 6.5))).cost())
                .isEqualTo(7.5);
        assertThat(evaluate(strip, List.of(Placement.of("a", 2, 1, 1))).violations())
                .singleElement()
                .asString()
                .contains("a strip is bin 1");
        assertThatThrownBy(() -> evaluate(strip, List.of(Placement.of("b", 1, 1, 1))))
                .hasMessageContaining("\"b\"");
    }

    @Test
    void aCircleThatFitsNoBinIsExplainedById() {
        CirclePacking problem = CirclePacking.builder()
                .bin(120, 80)
                .payload(10)
                .circle(Circle.named("fits").radius(40))
                .circle(Circle.named("drum").radius(40.5))
                .circle(Circle.named("lead").radius(1).weight(11))
                .circle(Circle.named("none").radius(99).count(0))
                .build();
        Checker<Layout> checker = CirclePacking.TYPE.checker(problem);
        assertThat(((Proof.Infeasible) checker.prove(checker.firstWitness())).explanation())
                .contains("\"drum\"", "81 across", "120 x 80", "\"lead\"")
                .doesNotContain("\"fits\"", "\"none\"");
        assertThat(checker.prove(RuleBound.of(RuleBound.Rule.COUNT, "drum"))).isInstanceOf(Proof.Infeasible.class);
        assertThatThrownBy(() -> checker.prove(Misfit.of(List.of("fits")))).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> checker.prove(Misfit.of(List.of()))).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void countsAreTightAtTheProvenRadii() {
        double[] radii = {
            0.292893218813,
            0.254333095030,
            0.25,
            0.207106781186,
            0.187680601147,
            0.174457630187,
            0.170540688701,
            0.166666666666
        };
        for (int count = 2; count <= 9; count++) {
            Circle fitting = Circle.named("a").radius(radii[count - 2]).count(100 * count);
            assertThat(bound(CirclePacking.builder().bin(1, 1).circle(fitting))).isEqualTo(100);
            Circle larger = Circle.named("a").radius(radii[count - 2] + 1e-8).count(count);
            assertThat(bound(CirclePacking.builder().bin(1, 1).circle(larger))).isEqualTo(2);
        }
    }

    @Test
    void stripBoundsStayBelowHexagonalAndSquareRows() {
        for (int perRow = 1; perRow <= 30; perRow++) {
            for (int rows : new int[] {1, 2, 7, 500}) {
                Circle circles = Circle.named("a").radius(0.4).count(perRow * rows);
                double hexagonal = 0.8 + (rows - 1) * Math.sqrt(0.75);
                assertThat(bound(CirclePacking.builder()
                                .strip(perRow + 0.3)
                                .clearance(0.2)
                                .circle(circles)))
                        .isBetween(0.6 * hexagonal, hexagonal);
                assertThat(bound(CirclePacking.builder()
                                .strip(perRow - 0.2)
                                .clearance(0.2)
                                .circle(circles)))
                        .isLessThanOrEqualTo(rows - 0.2);
            }
        }
    }

    @Test
    void densityAllowsForSmallCirclesInTheHoles() {
        // A hexagonal packing with both holes of each cell filled covers 95.03%, more than equal circles can.
        CirclePacking.Builder builder = CirclePacking.builder()
                .bin(20, 20)
                .circle(Circle.named("large").radius(1).count(115_470))
                .circle(Circle.named("small").radius(0.1547).count(230_940));
        assertThat(bound(builder, RuleBound.of(RuleBound.Rule.DENSITY, "small")))
                .isBetween(951.0, 1000.0);
    }

    @Test
    void cliquesAndPayloadsGiveTheirCounts() {
        CirclePacking.Builder builder = CirclePacking.builder()
                .bin(1, 1)
                .payload(10)
                .circle(Circle.named("a").radius(0.4).count(3).weight(6))
                .circle(Circle.named("b").radius(0.19).weight(6))
                .circle(Circle.named("c").radius(0.18).count(2).weight(6));
        assertThat(bound(builder, RuleBound.of(RuleBound.Rule.CLIQUE, "b"))).isEqualTo(4);
        assertThat(bound(builder, RuleBound.of(RuleBound.Rule.CLIQUE, "c"))).isEqualTo(1);
        assertThat(bound(builder, RuleBound.of(RuleBound.Rule.PAYLOAD, "c"))).isEqualTo(6);
        assertThatThrownBy(() -> bound(builder, RuleBound.of(RuleBound.Rule.DIAMETER, "a")))
                .hasMessageContaining("diameter");
        assertThatThrownBy(() -> bound(builder, () -> "luck")).hasMessageContaining("\"luck\" gives no bound");
        builder.circle(Circle.named("none").radius(0.1).count(0).weight(11));
        assertThat(bound(builder, RuleBound.of(RuleBound.Rule.PAYLOAD, "none"))).isEqualTo(4);
        assertThatThrownBy(() -> bound(builder, RuleBound.of(RuleBound.Rule.COUNT, "none")))
                .hasMessageContaining("count is 0");
    }

    @Test
    void aPayloadOfNothingProvesNothing() {
        assertThat(bound(CirclePacking.builder()
                        .bin(2, 2)
                        .payload(0)
                        .circle(Circle.named("a").radius(1))))
                .isEqualTo(1);
    }

    @Test
    void aCliqueEndsWithOneOfSeveralEqualCircles() {
        // A small circle fits beside its like, but not beside a large one.
        Circle small = Circle.named("b").radius(0.15);
        for (List<Circle> smalls : List.of(
                List.of(small.count(2)), List.of(small, Circle.named("c").radius(0.15)))) {
            CirclePacking.Builder builder = CirclePacking.builder()
                    .bin(1, 1.01)
                    .circle(Circle.named("a").radius(0.45).count(3));
            smalls.forEach(builder::circle);
            assertThat(bound(builder)).isEqualTo(4);
        }
    }

    @Test
    void pricesTooManyToSearchStillGiveAValidBound() {
        // These fit 10 bins of 100 x 100 in square cells.
        CirclePacking.Builder builder = CirclePacking.builder().bin(100, 100);
        List<ClassPrices.Entry> classes = new ArrayList<>();
        for (int index = 0; index < 20; index++) {
            Circle circle =
                    Circle.named("c" + index).radius(0.5 - 0.002 * index).count(5_000);
            builder.circle(circle);
            classes.add(new ClassPrices.Entry(circle.radius(), BigDecimal.ZERO, square(500 - 2 * index) + index));
        }
        assertThat(bound(builder, ClassPrices.of(classes))).isBetween(7.0, 10.0);
    }

    @Test
    void badInputNamesTheValue() {
        assertThatThrownBy(() -> Circle.named("a").radius(0)).hasMessageContainingAll("radius", "\"a\"", "positive");
        assertThatThrownBy(() -> Circle.named("a").radius(Double.NaN)).hasMessageContainingAll("radius", "finite");
        assertThatThrownBy(() -> Circle.named("a").radius(1e13)).hasMessageContaining("limit");
        assertThatThrownBy(() -> Circle.named("a").radius(1e-13)).hasMessageContaining("1e-12");
        assertThatThrownBy(() -> Circle.named("a").radius(new BigDecimal("0." + "1".repeat(101))))
                .hasMessageContaining("decimals");
        assertThatThrownBy(() -> Circle.named("a").radius(1).count(-1)).hasMessageContaining("count");
        assertThatThrownBy(() -> CirclePacking.builder().clearance(-1)).hasMessageContaining("clearance");
        assertThatThrownBy(() -> CirclePacking.builder().bin(1, 1).strip(1)).hasMessageContaining("both");
        assertThatThrownBy(() -> CirclePacking.builder().build()).hasMessageContaining("neither");
        assertThatThrownBy(() -> CirclePacking.builder().strip(1).build()).hasMessageContaining("empty");
        assertThatThrownBy(() -> CirclePacking.builder().strip(1).payload(1).build())
                .hasMessageContaining("payload");
        Circle many = Circle.named("a").radius(1).count(Integer.MAX_VALUE);
        assertThatThrownBy(() -> CirclePacking.builder().strip(9).circle(many).build())
                .hasMessageContainingAll("\"a\"", "limit");
        assertThatThrownBy(() -> CirclePacking.builder()
                        .strip(9)
                        .circle(many)
                        .circle(many)
                        .build())
                .hasMessageContaining("repeated");
        assertThatThrownBy(() -> CirclePacking.builder()
                        .strip(9)
                        .circle(Circle.named("a"))
                        .build())
                .hasMessage("The radius of circle \"a\" is missing.");
        assertThatThrownBy(() -> new ClassPrices.Entry(BigDecimal.ZERO, BigDecimal.ZERO, 1))
                .hasMessageContaining("radius of a class");
        assertThatThrownBy(() -> new ClassPrices.Entry(BigDecimal.ONE, BigDecimal.ZERO, -1))
                .hasMessageContaining("price of a class");
        ClassPrices.Entry entry = new ClassPrices.Entry(BigDecimal.ONE, BigDecimal.ZERO, 1);
        assertThat(ClassPrices.of(Collections.nCopies(24, entry)).classes()).hasSize(24);
        assertThatThrownBy(() -> ClassPrices.of(Collections.nCopies(25, entry))).hasMessageContaining("25 classes");
        assertThatThrownBy(() -> Placement.of("a", 0, 1, 1)).hasMessageContaining("from 1");
        assertThatThrownBy(() -> new Placement("a", 1, new BigDecimal("1e-99999999"), BigDecimal.ONE))
                .hasMessageContaining("limit");
    }

    private static Evaluation evaluate(CirclePacking.Builder builder, List<Placement> placements) {
        return CirclePacking.TYPE.checker(builder.build()).evaluate(Layout.of(placements));
    }

    private static double bound(CirclePacking.Builder builder) {
        return bound(builder, CirclePacking.TYPE.checker(builder.build()).firstWitness());
    }

    private static double bound(CirclePacking.Builder builder, Witness witness) {
        return ((Proof.Bound) CirclePacking.TYPE.checker(builder.build()).prove(witness)).value();
    }

    @Test
    void aNumberPaddedWithZerosIsRefusedBeforeTheyAreDropped() {
        BigDecimal padded = BigDecimal.ONE.setScale(1000);
        assertThat(new Placement("a", 1, padded.setScale(999), BigDecimal.ONE).x())
                .isEqualTo(BigDecimal.ONE);
        assertThatThrownBy(() -> new Placement("a", 1, padded, BigDecimal.ONE)).hasMessageContaining("1001 digits");
        assertThatThrownBy(() -> Circle.named("a").radius(padded)).hasMessageContaining("1001 digits");
    }

    @Test
    void aHeapOfMisplacedCirclesIsToldInAHundredLines() {
        CirclePacking.Builder strip = CirclePacking.builder()
                .strip(4)
                .circle(Circle.named("a").radius(1).count(500));
        List<Placement> placements = IntStream.range(0, 500)
                .mapToObj(row -> Placement.of("a", 1, 0, 1 + row))
                .toList();
        assertThat(evaluate(strip, placements).violations()).hasSize(100);
        assertThat(evaluate(strip, placements).cost()).isEqualTo(501);
    }
}
