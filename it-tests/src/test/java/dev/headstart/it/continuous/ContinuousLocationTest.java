package dev.headstart.it.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.continuous.Towns;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.Result;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Customer;
import dev.headstart.location.continuous.Prices;
import dev.headstart.location.continuous.Siting;
import dev.headstart.problem.Checker;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.spi.Algorithm;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cases with a known answer, and what users get wrong. */
class ContinuousLocationTest {
    private static final Headstart HEADSTART = Headstart.load();
    private static final ProblemFiles FILES = ProblemFiles.load();

    private static ContinuousLocation.Builder at(double[]... places) {
        ContinuousLocation.Builder builder = ContinuousLocation.builder().distance(Distance.euclidean());
        for (int index = 0; index < places.length; index++) {
            builder.customer(Customer.named("c" + index).at(places[index]));
        }
        return builder;
    }

    private static ContinuousLocation.Builder square(double corner, double side) {
        double far = corner + side;
        return at(new double[][] {{corner, corner}, {corner, far}, {far, corner}, {far, far}});
    }

    private static Certificate solved(ContinuousLocation problem) {
        Outcome<Siting> outcome = HEADSTART.solve(problem);
        assertThat(outcome.failures()).isEmpty();
        return outcome.orElseThrow().certificate();
    }

    @Test
    void theBoundStaysUnderTheExactOptimumOfASquareAtAnyScale() {
        for (double[] shape : new double[][] {{0, 1}, {0, 0x1p-60}, {0, 0x1p90}, {0x1p30, 1}}) {
            double side = shape[1];
            BigDecimal optimum = BigDecimal.valueOf(8)
                    .sqrt(new MathContext(60))
                    .add(BigDecimal.valueOf(4))
                    .multiply(new BigDecimal(side));
            Certificate certificate =
                    solved(square(shape[0], side).openingCost(4 * side).build());

            assertThat(new BigDecimal(certificate.bound())).isLessThan(optimum);
            assertThat(certificate.cost() / optimum.doubleValue()).isCloseTo(1, within(1e-6));
            assertThat(certificate.gap()).isLessThan(1e-4);
        }
    }

    @Test
    void pricesThatHoldOnlyOnTheCustomersAreCutDown() {
        // A site on a corner earns just its cost of 4 at these prices, which add up to more than the optimum.
        double price = (6 + Math.sqrt(2)) / 4;
        double[] prices = {price, price, price, price};
        Checker<Siting> checker =
                ContinuousLocation.TYPE.checker(square(0, 1).openingCost(4).build());

        for (Prices witness :
                List.of(Prices.of(prices), Prices.withCeiling(prices, 4, 1), Prices.withCeiling(prices, 4, 9999))) {
            assertThat(((Proof.Bound) checker.prove(witness)).value()).isBetween(4.0, 4 + Math.sqrt(8));
        }
    }

    @Test
    void sitesCrossTheDateLineAndReachThePole() {
        ContinuousLocation.Builder ring =
                ContinuousLocation.builder().distance(Distance.greatCircleKm()).maxOpen(1);
        for (int east : new int[] {-170, -50, 70}) {
            ring.customer(Customer.named("at " + east).at(Position.latLon(80, east)));
        }
        Outcome<Siting> outcome = HEADSTART.solve(ring.build());

        assertThat(outcome.orElseThrow().plan().sites().get(0).coordinates().get(0))
                .isCloseTo(90, within(0.02));
        assertThat(outcome.bound().orElseThrow()).isBetween(3335.0, 3 * 6371.0088 * Math.PI / 18);
    }

    @Test
    void antipodesGetATrueBound() {
        ContinuousLocation.Builder poles = ContinuousLocation.builder().distance(Distance.greatCircleMiles());
        poles.customer(Customer.named("north").at(Position.latLon(90, 0)).demand(2));
        poles.customer(Customer.named("south").at(Position.latLon(-90, 0)));
        double halfWay = Math.PI * 6371.0088 / 1.609344;
        Certificate certificate = solved(poles.openingCost(20_000).build());

        assertThat(certificate.cost()).isCloseTo(20_000 + halfWay, within(1e-6));
        assertThat(certificate.bound()).isBetween(0.99 * certificate.cost(), 20_000 + halfWay);
    }

    @Test
    void everyAlgorithmGivesAPlanAloneWithNoTimeOrNoCustomers() {
        ContinuousLocation problem = Towns.draw(new SplittableRandom(1), 60, 2, 1, 5);
        for (Algorithm<?, ?> algorithm : HEADSTART.algorithms()) {
            if (algorithm.id().startsWith("confl-")) {
                Options alone = Options.defaults().algorithm(algorithm.id());
                Outcome<Siting> hurried = HEADSTART.solve(problem, alone.timeLimit(Duration.ZERO));

                assertThat(hurried.failures()).isEmpty();
                assertThat(hurried.orElseThrow().plan().sites()).hasSizeGreaterThan(1);
                assertThat(HEADSTART.solve(problem, alone).solution()).isPresent();
                assertThat(HEADSTART
                                .solve(at().openingCost(3).build(), alone)
                                .orElseThrow()
                                .certificate()
                                .cost())
                        .isZero();
            }
        }
    }

    @Test
    void thePlanDoesNotDependOnTheThreads() {
        ContinuousLocation problem = Towns.draw(new SplittableRandom(2), 120, 2, 3, 8);
        Outcome<Siting> one = HEADSTART.solve(problem, Options.defaults().threads(1));

        assertThat(HEADSTART
                        .solve(problem, Options.defaults().threads(3))
                        .orElseThrow()
                        .plan())
                .isEqualTo(one.orElseThrow().plan());
        assertThat(one.orElseThrow().certificate().guarantee()).isPresent();
        assertThat(one.orElseThrow().certificate().gap()).isLessThan(0.02);
    }

    @Test
    void theFactorsAreThoseOfTheManual() {
        Map.of(1.0, 2.373, 2.0, 2.890)
                .forEach((power, factor) -> assertThat(HEADSTART
                                .solve(
                                        square(0, 1).power(power).openingCost(1).build(),
                                        Options.defaults().algorithm("confl-candidates"))
                                .orElseThrow()
                                .certificate()
                                .guarantee()
                                .orElseThrow()
                                .factor())
                        .isBetween(factor - 0.001, factor));
        assertThatThrownBy(() -> HEADSTART.solve(
                        square(0, 1).maxOpen(2).build(), Options.defaults().algorithm("confl-candidates")))
                .hasMessageContaining("maxOpen is 2");
    }

    @Test
    void theCheckerNamesBrokenRules() {
        ContinuousLocation problem = square(0, 1).maxOpen(1).build();
        Siting plan = Siting.builder(problem)
                .open("A", 0, 0)
                .open("B", 1, 1)
                .assign("c0", "A")
                .assign("c1", "B")
                .assign("c2", "B")
                .build();

        assertThat(ContinuousLocation.TYPE.checker(problem).evaluate(plan).violations())
                .containsExactly("The plan opens 2 sites, but maxOpen is 1.", "No site serves customer \"c3\".");
        assertThatThrownBy(() -> Siting.builder(problem).open("A", 1, 2, 3)).hasMessageContaining("3 coordinates");
        assertThatThrownBy(() -> Siting.builder(problem).assign("c0", "A")).hasMessageContaining("does not open");
    }

    @Test
    void aStartNeedsOnlyItsSites(@TempDir Path folder) throws IOException {
        ContinuousLocation problem = square(0, 2).openingCost(10).build();
        Path file = Files.writeString(
                folder.resolve("today.json"), "{\"plan\":{\"sites\":[{\"id\":\"old\",\"x\":0,\"y\":0}]}}");
        Outcome<Siting> outcome = HEADSTART.solve(problem, FILES.readStart(problem, file), Options.defaults());

        assertThat(outcome.start().orElseThrow().cost()).isCloseTo(14 + Math.sqrt(8), within(1e-12));
        assertThat(String.join("\n", FILES.summary(Result.of(problem, outcome))))
                .contains("1 site.", "1.41 from", "4 customers, demand 4.");
    }

    @Test
    void badInputIsNamed() {
        String plane = "'openingCost':1,'distance':{'metric':'euclidean'},'customers':";
        Map<String, String> messages = Map.of(
                plane + "[{'id':'a'}]",
                "has no position",
                plane + "[{'id':'a','x':1,'y':1,'coordinates':[1]}]",
                "more than one position",
                plane + "[{'id':'a','lat':1,'lon':1}]",
                "\"a\" has no x and y",
                plane + "[{'id':'a','coordinates':[]}]",
                "empty",
                plane + "[{'id':'a','x':1,'y':1},{'id':'b','coordinates':[1,2,3]}]",
                "\"b\" has 3 coordinates",
                plane + "[{'id':'a','x':1,'y':1},{'id':'a','x':1,'y':1}]",
                "repeated",
                "'distance':{'metric':'euclidean'},'customers':[]",
                "neither an openingCost nor a maxOpen",
                "'maxOpen':1,'distance':{'metric':'euclidean','power':0.5},'customers':[]",
                "power of the distance is 0.5",
                "'maxOpen':1,'distance':{'metric':'squared-euclidean','power':3},'customers':[]",
                "has the power 2",
                "'maxOpen':1,'distance':{'metric':'euclidean','power':8},'customers':[{'id':'a','x':0,'y':0},{'id':'b','x':1e20,'y':0}]",
                "limit of 1e100");
        messages.forEach((members, message) -> assertThatThrownBy(() -> FILES.fromJson(
                        ("{'format':1,'type':'continuous-location'," + members + "}").replace('\'', '"')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message));
    }
}
