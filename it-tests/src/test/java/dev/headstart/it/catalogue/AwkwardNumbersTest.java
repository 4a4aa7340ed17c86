package dev.headstart.it.catalogue;

import static dev.headstart.it.catalogue.Claims.assertTrueClaims;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.headstart.Assessment;
import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.Status;
import dev.headstart.files.ProblemFiles;
import dev.headstart.it.Figures;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every algorithm on tiny problems whose costs and positions are made awkward. Circles have neither. */
class AwkwardNumbersTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int ROUNDS = Integer.getInteger("rounds", 2);
    private static final int BANS = 12;
    private static final Headstart HEADSTART = Headstart.load();
    private static final ProblemFiles FILES = ProblemFiles.load();
    private static final Options ONE_THREAD = Options.defaults().threads(1);
    private static final Figures POSITIONS = Figures.named("x y lat lon coordinates length");
    private static final Figures CHARGES = Figures.named("openingCost handlingCost penalty tariff serviceCosts "
            + "transferCosts transportCosts orderCost holdingCost cost");

    private interface Trial {
        void run(Known known, SplittableRandom random);
    }

    @TestFactory
    Stream<DynamicTest> theUnitOfMoneyChangesNothing() {
        return forEachProblem((known, random) -> {
            Outcome<?> plain = HEADSTART.solve(known.problem(), ONE_THREAD);
            for (String unit : List.of("1e-9", "1e12")) {
                double factor = Double.parseDouble(unit);
                Problem<?> converted = changed(known.problem(), Figures.MONEY, new BigDecimal(unit)::multiply);
                Outcome<?> outcome = runAll(new Known(converted, factor * known.least(), factor * known.most()));
                assertAsGood(outcome, factor, plain, converted);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> hugeCostsThatTheBestPlanAvoidsChangeNothing() {
        return forEachProblem((known, random) -> banWhatIsUnused(known, known.problem(), random));
    }

    @TestFactory
    Stream<DynamicTest> hugeCostsAnywhereLeaveEveryClaimTrue() {
        return forEachProblem((known, random) -> {
            BigDecimal ban = ban(random);
            runChanged(known, CHARGES, number -> number.signum() > 0 && random.nextInt(4) == 0 ? ban : number);
        });
    }

    @TestFactory
    Stream<DynamicTest> zeros() {
        return forEachProblem((known, random) -> {
            runChanged(known, Figures.MONEY, number -> BigDecimal.ZERO);
            runChanged(known, CHARGES, number -> random.nextBoolean() ? BigDecimal.ZERO : number);
        });
    }

    @TestFactory
    Stream<DynamicTest> tiesAndCoincidentPoints() {
        return forEachProblem((known, random) -> {
            runChanged(known, Figures.MONEY, number -> BigDecimal.valueOf(number.signum()));
            runChanged(known, POSITIONS, number -> BigDecimal.ZERO);
            runChanged(known, POSITIONS, number -> BigDecimal.valueOf(random.nextInt(2)));
        });
    }

    private static <L extends Plan> void banWhatIsUnused(Known known, Problem<L> problem, SplittableRandom random) {
        Outcome<L> plain = HEADSTART.solve(problem, ONE_THREAD);
        if (plain.solution().isEmpty()) {
            return;
        }
        Solution<L> best = plain.orElseThrow();
        BigDecimal ban = ban(random);
        Problem<L> banned = problem;
        for (int attempt = 0; attempt < BANS; attempt++) {
            Problem<L> next = withOneCharge(banned, ban, random);
            Evaluation evaluation = next.type().checkerFor(next).evaluate(best.plan());
            banned = evaluation.cost() == best.certificate().cost() ? next : banned;
        }
        assertAsGood(runAll(known.oracle().apply(banned)), 1, plain, banned);
    }

    private static BigDecimal ban(SplittableRandom random) {
        return BigDecimal.TEN.pow(List.of(12, 18, 30, 100).get(random.nextInt(4)));
    }

    /** Raises one charge that is not zero, so that the problem stays of the kind that its oracle can solve. */
    private static <L extends Plan> Problem<L> withOneCharge(
            Problem<L> problem, BigDecimal charge, SplittableRandom random) {
        AtomicInteger count = new AtomicInteger();
        CHARGES.changed(FILES.toJson(problem), number -> BigDecimal.valueOf(count.incrementAndGet()));
        AtomicInteger before = new AtomicInteger(random.nextInt(Math.max(1, count.get())));
        return changed(
                problem,
                CHARGES,
                number -> before.getAndDecrement() == 0 && number.signum() > 0 ? charge.max(number) : number);
    }

    private static void runChanged(Known known, Figures figures, UnaryOperator<BigDecimal> change) {
        Problem<?> problem = changed(known.problem(), figures, change);
        if (!FILES.toJson(problem).equals(FILES.toJson(known.problem()))) {
            Known truth = known.oracle().apply(problem);
            Outcome<?> outcome = runAll(truth);
            if (Double.isFinite(truth.least()) && Double.isFinite(truth.most())) {
                assertThat(outcome.solution()).as(FILES.toJson(problem)).isPresent();
            }
        }
    }

    /** Checks the claims of each algorithm alone and of the default run, and returns the latter's outcome. */
    private static Outcome<?> runAll(Known known) {
        String json = FILES.toJson(known.problem()).replaceAll("\\s", "");
        Outcome<?> byDefault = HEADSTART.solve(known.problem(), ONE_THREAD);
        assertTrueClaims(known, byDefault, "the default run on " + json);
        for (Assessment assessment : HEADSTART.assess(known.problem())) {
            if (assessment.applicability().isApplicable()) {
                String id = assessment.algorithm().id();
                assertTrueClaims(known, HEADSTART.solve(known.problem(), ONE_THREAD.algorithm(id)), id + " on " + json);
            }
        }
        return byDefault;
    }

    /** Another plan of the same cost may win a tie. A bound may lose its rounding up to a whole unit of cost. */
    private static void assertAsGood(Outcome<?> outcome, double factor, Outcome<?> plain, Problem<?> problem) {
        String json = FILES.toJson(problem).replaceAll("\\s", "");
        assertThat(outcome.solution().isPresent())
                .as("a plan for " + json)
                .isEqualTo(plain.solution().isPresent());
        if (plain.status() == Status.OPTIMAL) {
            Certificate expected = plain.orElseThrow().certificate();
            Certificate found = outcome.orElseThrow().certificate();
            assertThat(found.cost() / factor)
                    .as("the cost of " + json)
                    .isCloseTo(expected.cost(), within(1e-5 * Math.abs(expected.cost()) + 1e-9));
            assertThat(found.gap()).as("the gap of " + json).isLessThan(0.05);
        }
    }

    @SuppressWarnings("unchecked") // other numbers leave the type as it is
    private static <L extends Plan> Problem<L> changed(
            Problem<L> problem, Figures figures, UnaryOperator<BigDecimal> change) {
        return (Problem<L>) FILES.fromJson(figures.changed(FILES.toJson(problem), change));
    }

    private static Stream<DynamicTest> forEachProblem(Trial trial) {
        return Source.all().stream()
                .filter(source -> !source.name().contains("circles"))
                .flatMap(source -> IntStream.range(0, ROUNDS)
                        .mapToObj(round -> dynamicTest(source.name() + " " + round + ", seed " + SEED, () -> {
                            SplittableRandom random = new SplittableRandom(
                                    1_000 * SEED + round + source.name().hashCode());
                            trial.run(source.generator().apply(random.split()), random);
                        })));
    }
}
