package dev.headstart.impl.packing.circles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Options;
import dev.headstart.Solution;
import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.ClassPrices;
import dev.headstart.packing.circles.Layout;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class DefaultRunTest {
    @Test
    void plansAreValidWheneverTheSolveEnds() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 150; trial++) {
            CirclePacking problem = Cases.random(random, 12, 5);
            Solution<Layout> solution =
                    Cases.solve(problem, Cases.briefly(trial % 3 == 0 ? random.nextInt(20) : 3_000));
            assertThat(solution.certificate().guarantee()).isPresent();
        }
    }

    @Test
    void noWitnessProvesMoreThanTheCopiesOfALayoutThatWasFound() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 120; trial++) {
            CirclePacking source = Cases.random(random, 5, 6);
            if (source.isStrip()) {
                continue;
            }
            CirclePacking.Builder builder = CirclePacking.builder()
                    .bin(source.width(), source.height().orElseThrow())
                    .clearance(source.clearance());
            source.payload().ifPresent(builder::payload);
            Map<String, Integer> counts = new TreeMap<>();
            Cases.solve(source, Cases.briefly(2_000))
                    .plan()
                    .bins()
                    .get(0)
                    .forEach(at -> counts.merge(at.circle(), 1000, Integer::sum));
            counts.forEach((id, count) ->
                    builder.circle(source.circles().get(source.circleIndex(id)).count(count)));
            CirclePacking copies = builder.build();
            Checker<Layout> checker = CirclePacking.TYPE.checker(copies);
            List<Witness> witnesses = new ArrayList<>(List.of(checker.firstWitness()));
            for (int draw = 0; draw < 5; draw++) {
                witnesses.add(ClassPrices.of(copies.circles().stream()
                        .map(circle -> new ClassPrices.Entry(circle.radius(), circle.weight(), random.nextInt(50)))
                        .toList()));
            }
            for (Witness witness : witnesses) {
                assertThat(((Proof.Bound) checker.prove(witness)).value())
                        .as("trial %d", trial)
                        .isLessThanOrEqualTo(1000);
            }
        }
    }

    @Test
    void findsExactFits() {
        assertOptimal(Cases.bin("120", "120").circle(Cases.circle("20", 9)), 1);
        assertOptimal(Cases.bin("120", "120").circle(Cases.circle("20", 10)), 2);
        assertOptimal(Cases.bin("0.3", "0.3").circle(Cases.circle("0.05", 9)), 1);
        assertOptimal(Cases.bin("1", "1").circle(Cases.circle("0.16666666666666666666", 9)), 1);
        assertOptimal(Cases.bin("124", "124").clearance(2).circle(Cases.circle("20", 9)), 1);
        assertOptimal(Cases.bin("120", "120").circle(Cases.circle("20", 9)).circle(Cases.circle("8", 4)), 1);
        assertOptimal(Cases.bin("120", "60").circle(Cases.circle("30", 2)).circle(Cases.circle("7.5", 2)), 1);
        // The offsets 3 and 4 make the distance 5.
        assertOptimal(Cases.bin("8", "9").circle(Cases.circle("3", 1)).circle(Cases.circle("2", 1)), 1);
        assertOptimal(
                Cases.bin("1", "1")
                        .payload(0.3)
                        .circle(Cases.circle("0.1", 1).weight(0.1))
                        .circle(Cases.circle("0.2", 1).weight(0.2)),
                1);
    }

    @Test
    void longDecimalsAreNeverShrunk() {
        assertOptimal(Cases.bin("1", "1").circle(Cases.circle("0.1234567891", 16)), 1);
        assertOptimal(
                Cases.bin("0.30000000000000004", "7")
                        .circle(Cases.circle("0.15000000000000002", 23))
                        .circle(Cases.circle("0.02", 60)),
                1);
        CirclePacking barely = Cases.bin("1", "1")
                .circle(Cases.circle("0.25000000000000000001", 4))
                .build();
        assertThat(Cases.solve(barely).certificate().cost()).isEqualTo(2);
    }

    @Test
    void extremeScalesAreSolved() {
        assertOptimal(Cases.bin("1e12", "2e-12").circle(Cases.circle("1e-12", 50)), 1);
        assertOptimal(Cases.bin("1e12", "1e12").circle(Cases.circle("5e11", 1)).circle(Cases.circle("1e-12", 50)), 1);
        CirclePacking strip = CirclePacking.builder()
                .strip(1e12)
                .circle(Cases.circle("1e-9", 50))
                .build();
        assertThat(Cases.solve(strip).certificate().cost()).isEqualTo(2e-9);
    }

    @Test
    void reachesNearlyTheProvenRadiiThatNoLatticeDoes() {
        // The largest radii for 7, 10 and 13 circles are 0.17446, 0.14820 and 0.13399.
        assertOptimal(Cases.bin("1", "1").circle(Cases.circle("0.1744", 7)), 1);
        assertOptimal(Cases.bin("1", "1").circle(Cases.circle("0.148", 10)), 1);
        assertOptimal(Cases.bin("1", "1").circle(Cases.circle("0.1339", 13)), 1);
    }

    @Test
    void hexagonalRowsBeatSquareOnes() {
        assertOptimal(Cases.bin("10", "10").circle(Cases.circle("0.5", 106)), 1);
        CirclePacking strip = CirclePacking.builder()
                .strip(20.5)
                .circle(Cases.circle("0.5", 400))
                .build();
        assertThat(Cases.solve(strip, "circle-greedy").certificate().cost())
                .isLessThan(1 + 19 * Math.sqrt(0.75) + 1e-9);
    }

    @Test
    void aZigzagOfWidePipesIsProvenOptimal() {
        Certificate zigzag = Cases.solve(CirclePacking.builder()
                        .strip(1)
                        .circle(Cases.circle("0.34", 11))
                        .build())
                .certificate();
        assertThat(zigzag.cost()).isCloseTo(0.68 + 10 * 0.6, within(1e-9));
        assertThat(zigzag.isOptimal()).isTrue();
    }

    @Test
    void weightsAreRegroupedAcrossBins() {
        // First fit by size takes 4 + 4, 3 + 3 + 3 and 3.
        assertOptimal(
                Cases.bin("10", "10")
                        .payload(10)
                        .circle(Cases.circle("1.1", 2).weight(4))
                        .circle(Cases.circle("1", 4).weight(3)),
                2);
    }

    @Test
    void classPricesProveWhatNoSingleRuleDoes() {
        // A circle of 0.45 shares a bin with none of 0.2, and five of those fit at most.
        CirclePacking problem = Cases.bin("1", "1")
                .circle(Cases.circle("0.45", 10))
                .circle(Cases.circle("0.2", 50))
                .build();
        assertThat(Cases.solve(problem, "circle-bin-nfdh").certificate().bound())
                .isLessThan(20);
        Certificate certificate = Cases.solve(problem).certificate();
        assertThat(certificate.witness().kind()).isEqualTo("class-prices");
        assertThat(certificate.bound()).isEqualTo(20).isEqualTo(certificate.cost());
    }

    @Test
    void configurationsBeatTheGreedyPacking() {
        CirclePacking bins = Cases.bin("4", "4")
                .circle(Cases.circle("1", 40))
                .circle(Cases.circle("0.8", 40))
                .circle(Cases.circle("0.55", 40))
                .circle(Cases.circle("0.1", 40))
                .build();
        assertThat(Cases.solve(bins, "circle-bin-configurations").certificate().cost())
                .isLessThan(Cases.solve(bins, "circle-greedy").certificate().cost());
        CirclePacking strip = CirclePacking.builder()
                .strip(1)
                .circle(Cases.circle("0.3", 60))
                .circle(Cases.circle("0.19", 60))
                .circle(Cases.circle("0.26", 60))
                .circle(Cases.circle("0.02", 60))
                .build();
        assertThat(Cases.solve(strip, "circle-strip-configurations")
                        .certificate()
                        .cost())
                .isLessThan(Cases.solve(strip, "circle-greedy").certificate().cost());
    }

    @Test
    void aMixedStripIsFourFifthsFullAndTheSameForAnyThreads() {
        CirclePacking problem = mixedStrip(14, 5);
        Solution<Layout> alone = Cases.solve(problem, Options.defaults().threads(1));
        assertThat(Cases.area(problem) / 5 / alone.certificate().cost()).isGreaterThan(0.8);
        assertThat(Cases.solve(problem, Options.defaults().threads(3)).plan()).isEqualTo(alone.plan());
    }

    @Test
    void aStartIsNeverMadeWorse() {
        CirclePacking problem = mixedStrip(10, 4);
        Solution<Layout> first = Cases.solve(problem);
        Solution<Layout> second = Cases.valid(
                problem,
                Cases.HEADSTART.solve(problem, first.plan(), Cases.briefly(500).seed(9)));
        assertThat(second.certificate().cost())
                .isLessThanOrEqualTo(first.certificate().cost());
    }

    @Test
    void thousandsOfVeryMixedCirclesArePackedDensely() {
        SplittableRandom random = new SplittableRandom(6);
        CirclePacking.Builder builder = CirclePacking.builder().strip(15);
        for (int index = 0; index < 1_000; index++) {
            builder.circle(Circle.named("c" + index).radius(Math.pow(1000, -random.nextDouble())));
        }
        CirclePacking problem = builder.build();
        assertThat(Cases.area(problem)
                        / 15
                        / Cases.solve(problem, "circle-greedy").certificate().cost())
                .isGreaterThan(0.84);
    }

    private static CirclePacking mixedStrip(int count, double width) {
        SplittableRandom random = new SplittableRandom(5);
        CirclePacking.Builder builder = CirclePacking.builder().strip(width);
        for (int index = 0; index < count; index++) {
            builder.circle(Circle.named("c" + index).radius(random.nextDouble(0.3, 1)));
        }
        return builder.build();
    }

    private static void assertOptimal(CirclePacking.Builder builder, int bins) {
        Certificate certificate = Cases.solve(builder.build()).certificate();
        assertThat(certificate.cost()).isEqualTo(bins).isEqualTo(certificate.bound());
    }
}
