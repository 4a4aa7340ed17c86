package dev.headstart.it.continuous;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.continuous.Partitions;
import dev.headstart.benchmark.continuous.TinyMaps;
import dev.headstart.files.ProblemFiles;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Prices;
import dev.headstart.location.continuous.Siting;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Proof;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Plans, bounds and factors against the optimum over all partitions. */
class ContinuousPropertyTest {
    private static final Headstart HEADSTART = Headstart.load();
    private static final ProblemFiles FILES = ProblemFiles.load();
    private static final int PROBLEMS = Integer.getInteger("problems", 120);
    private static final double ROUNDING = 1e-11;

    private static Certificate checked(
            ContinuousLocation problem, Options options, Partitions.Enclosure optimum, String name) {
        Outcome<Siting> outcome = HEADSTART.solve(problem, options.threads(1));
        Certificate certificate = outcome.orElseThrow().certificate();
        assertThat(outcome.failures()).as(name).isEmpty();
        assertThat(certificate.bound()).as(name).isLessThanOrEqualTo(optimum.upper() * (1 + ROUNDING) + ROUNDING);
        assertThat(certificate.cost()).as(name).isGreaterThanOrEqualTo(optimum.lower() * (1 - ROUNDING) - ROUNDING);
        certificate
                .guarantee()
                .ifPresent(guarantee -> assertThat(certificate.cost())
                        .as(name)
                        .isLessThanOrEqualTo(guarantee.factor() * optimum.upper() + ROUNDING));
        ContinuousLocation reread = (ContinuousLocation) FILES.fromJson(FILES.toJson(problem));
        assertThat(FILES.verifyJson(reread, FILES.toJson(problem, outcome)).objections())
                .as(name)
                .isEmpty();
        return certificate;
    }

    @Test
    void theDefaultRunFindsTheOptimumAndInFewDimensionsNearlyProvesIt() {
        double gaps = 0;
        int flat = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            ContinuousLocation problem = TinyMaps.draw(new SplittableRandom(seed));
            Partitions.Enclosure optimum = Partitions.optimum(problem);
            Certificate certificate = checked(problem, Options.defaults(), optimum, "seed " + seed);

            assertThat(optimum.lower()).as("seed " + seed).isGreaterThanOrEqualTo(optimum.upper() * (1 - 1e-7) - 1e-9);
            assertThat(certificate.cost()).as("seed " + seed).isLessThanOrEqualTo(optimum.upper() * (1 + 1e-5) + 1e-9);
            gaps += problem.dimensions() <= 3 ? certificate.gap() : 0;
            flat += problem.dimensions() <= 3 ? 1 : 0;
        }
        assertThat(gaps / flat).isLessThan(0.002);
    }

    @Test
    void theAlgorithmsWithAFactorStateItWheneverTheyApply() {
        int stated = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            ContinuousLocation problem = TinyMaps.draw(new SplittableRandom(10_000 + seed));
            Partitions.Enclosure optimum = Partitions.optimum(problem);
            boolean isFree = problem.maxOpen().orElse(Integer.MAX_VALUE) >= problem.customerCount();
            boolean isPlain = problem.power() == 1 || (problem.power() == 2 && !problem.isOnEarth());
            List<String> ids = !isFree
                    ? List.of()
                    : isPlain ? List.of("confl-candidates", "confl-jms") : List.of("confl-candidates");
            for (String id : ids) {
                String name = id + ", seed " + seed;
                assertThat(checked(problem, Options.defaults().algorithm(id), optimum, name)
                                .guarantee())
                        .as(name)
                        .isPresent();
                stated++;
            }
        }
        assertThat(stated).isGreaterThan(PROBLEMS);
    }

    @Test
    void noPricesProveMoreThanTheOptimumWhateverTheyClaim() {
        for (int seed = 0; seed < PROBLEMS / 2; seed++) {
            SplittableRandom random = new SplittableRandom(20_000 + seed);
            ContinuousLocation problem = TinyMaps.draw(random);
            double optimum = Partitions.optimum(problem).upper();
            Prices good = (Prices)
                    HEADSTART.solve(problem, Options.defaults().threads(1)).witness();
            Checker<Siting> checker = ContinuousLocation.TYPE.checker(problem);
            for (int forgery = 0; forgery < 20; forgery++) {
                double noise = Math.pow(10, random.nextDouble(-6, 0.5));
                double[] prices = new double[problem.customerCount()];
                Arrays.setAll(prices, row -> good.price(row) + noise * optimum * random.nextDouble() / prices.length);
                double ceiling = good.ceiling().orElse(problem.openingCost()) * (forgery % 3 == 0 ? 0.5 : 1);
                Prices forged = forgery % 5 == 0
                        ? Prices.of(prices)
                        : Prices.withCeiling(prices, ceiling, 1 << random.nextInt(13));

                assertThat(((Proof.Bound) checker.prove(forged)).value())
                        .as("seed " + seed)
                        .isLessThanOrEqualTo(optimum * (1 + ROUNDING) + ROUNDING);
            }
        }
    }
}
