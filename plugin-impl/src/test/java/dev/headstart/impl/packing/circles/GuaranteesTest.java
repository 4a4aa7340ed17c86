package dev.headstart.impl.packing.circles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Assessment;
import dev.headstart.Certificate;
import dev.headstart.Guarantee;
import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.spi.Promise;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class GuaranteesTest {
    @Test
    void everyAlgorithmGivesAValidPlanWithinItsPromiseOfTheCheckedBound() {
        SplittableRandom random = new SplittableRandom(1);
        Map<String, Integer> runs = new HashMap<>();
        for (int trial = 0; trial < 200; trial++) {
            CirclePacking problem = Cases.random(random, 6, 12);
            for (Assessment assessment : Cases.HEADSTART.assess(problem)) {
                if (assessment.applicability().isApplicable()) {
                    String id = assessment.algorithm().id();
                    Certificate certificate = Cases.solve(
                                    problem, Cases.briefly(400).algorithm(id))
                            .certificate();
                    Promise promise = assessment.promise();
                    assertThat(certificate.cost())
                            .as("%s in trial %d", id, trial)
                            .isLessThanOrEqualTo(promise.factor() * certificate.bound() + promise.additive());
                    assertThat(certificate.guarantee().orElseThrow().basis()).isEqualTo(Guarantee.Basis.CHECKED);
                    runs.merge(id, 1, Integer::sum);
                }
            }
        }
        assertThat(runs).hasSize(8).allSatisfy((id, count) -> assertThat(count).isGreaterThan(20));
    }

    @Test
    void shelvesPutOneCircleWhereThreeFit() {
        CirclePacking problem =
                Cases.bin("1", "1").circle(Cases.circle("0.2501", 30)).build();
        assertThat(Cases.solve(problem, "circle-bin-nfdh").certificate().cost()).isEqualTo(30);
        Certificate best = Cases.solve(problem).certificate();
        assertThat(best.cost()).isEqualTo(10);
        assertThat(best.isOptimal()).isTrue();
    }

    @Test
    void stripShelvesComeCloseToTheirFactorOfTheArea() {
        CirclePacking problem = CirclePacking.builder()
                .strip(1)
                .circle(Cases.circle("0.2501", 100))
                .build();
        double height = Cases.solve(problem, "circle-strip-nfdh").certificate().cost();
        assertThat(height / Cases.area(problem)).isBetween(2.54, 8 / Math.PI);
    }

    @Test
    void shelvesRunAlongTheShorterSide() {
        // Along the longer side, the small circles would fill the one shelf and open a second bin.
        CirclePacking problem = Cases.bin("10", "1")
                .circle(Cases.circle("0.5", 1))
                .circle(Cases.circle("0.01", 500))
                .build();
        assertThat(Cases.solve(problem, "circle-bin-nfdh").certificate().cost()).isEqualTo(1);
    }

    @Test
    void splitPackingFitsAnySetJustBelowTheCriticalDensity() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 500; trial++) {
            double spread = new double[] {1.01, 3, 100, 1e9}[trial % 4];
            double[] radii = random.doubles(2 + random.nextInt(trial % 3 == 0 ? 4 : 40))
                    .map(power -> Math.pow(spread, -power))
                    .toArray();
            double scale = 1000
                    * Math.sqrt(0.53889
                            / Math.PI
                            / Arrays.stream(radii)
                                    .map(radius -> radius * radius)
                                    .sum());
            CirclePacking.Builder builder = Cases.bin("1000", "1000");
            for (int index = 0; index < radii.length; index++) {
                builder.circle(Circle.named("c" + index).radius(radii[index] * scale));
            }
            assertThat(Cases.solve(builder.build(), "circle-bin-split")
                            .certificate()
                            .cost())
                    .isEqualTo(1);
        }
    }

    @Test
    void splitPackingPairsCirclesUpToTheLastDigit() {
        // 1 - sqrt(2)/2 is 0.29289321881345247559915...
        CirclePacking fits = Cases.bin("1", "1")
                .circle(Cases.circle("0.29289321881345247559", 8))
                .build();
        CirclePacking fails = Cases.bin("1", "1")
                .circle(Cases.circle("0.29289321881345247560", 8))
                .build();
        for (CirclePacking problem : List.of(fits, fails)) {
            Certificate certificate = Cases.solve(problem, "circle-bin-split").certificate();
            assertThat(certificate.cost())
                    .isEqualTo(problem.equals(fits) ? 4 : 8)
                    .isEqualTo(certificate.bound());
        }
    }

    @Test
    void splitPackingLeavesBinsOfTinyCirclesHalfEmpty() {
        CirclePacking problem =
                Cases.bin("1", "1").circle(Cases.circle("0.05", 680)).build();
        Certificate certificate = Cases.solve(problem, "circle-bin-split").certificate();
        assertThat(certificate.cost()).isEqualTo(10);
        assertThat(certificate.guarantee().orElseThrow().factor()).isEqualTo(2.79);
    }

    @Test
    void aPayloadThatBindsRaisesTheFactor() {
        CirclePacking.Builder builder =
                Cases.bin("1", "1").circle(Cases.circle("0.3", 10).weight(1));
        assertThat(factor(builder.payload(10).build())).isEqualTo(5.093);
        assertThat(factor(builder.payload(9).build())).isEqualTo(7.093);
    }

    private static double factor(CirclePacking problem) {
        return Cases.solve(problem, "circle-bin-nfdh")
                .certificate()
                .guarantee()
                .orElseThrow()
                .factor();
    }

    @Test
    void refusalsNameThePrecondition() {
        Circle circle = Cases.circle("0.1", 5).weight(1);
        CirclePacking strip = CirclePacking.builder().strip(1).circle(circle).build();
        CirclePacking oblong = Cases.bin("2", "1").circle(circle).build();
        assertRefused(oblong, "circle-bin-split", "square bins, and these are 2 x 1");
        assertRefused(Cases.bin("1", "1").payload(3).circle(circle).build(), "circle-bin-split", "payload of 3");
        for (String id : List.of("circle-bin-nfdh", "circle-bin-split", "circle-bin-configurations")) {
            assertRefused(strip, id, "has a strip");
        }
        for (String id : List.of("circle-strip-nfdh", "circle-strip-configurations")) {
            assertRefused(oblong, id, "has bins");
        }
    }

    private static void assertRefused(CirclePacking problem, String id, String reason) {
        assertThatThrownBy(() -> Cases.solve(problem, id))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(id, reason);
    }
}
