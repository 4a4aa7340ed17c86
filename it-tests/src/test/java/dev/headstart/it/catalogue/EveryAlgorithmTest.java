package dev.headstart.it.catalogue;

import static dev.headstart.it.catalogue.Claims.assertTrueClaims;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Assessment;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.catalogue.Entry;
import dev.headstart.impl.location.facility.ascent.Sample;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Stage;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** One property for all that is registered: bound, optimum, cost and guarantee come in the right order. */
class EveryAlgorithmTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int ROUNDS = Integer.getInteger("rounds", 1);
    private static final Headstart HEADSTART = Headstart.load();
    private static final Options ONE_THREAD = Options.defaults().threads(1);

    private final Set<String> types = new TreeSet<>();
    private final Set<String> ran = new TreeSet<>();
    private final Set<String> promised = new TreeSet<>();
    private final Set<String> guaranteed = new TreeSet<>();

    @Test
    void everyAlgorithmAgreesWithBruteForce() {
        for (Source source : Source.all()) {
            SplittableRandom random = new SplittableRandom(SEED + source.name().hashCode());
            for (int number = 0; number < ROUNDS * source.count(); number++) {
                runAll(source.generator().apply(random.split()), source.name() + " " + number + ", seed " + SEED);
            }
        }
        runOnManyPairs("fl-cells", "fl-coarse-to-fine");
        assertThat(types)
                .as("the types that have a generator")
                .containsAll(
                        HEADSTART.problemTypes().stream().map(ProblemType::id).toList());
        assertThat(ran)
                .as("the algorithms that applied to a problem with a plan")
                .containsAll(HEADSTART.algorithms().stream().map(Algorithm::id).toList());
        assertThat(guaranteed).as("the algorithms whose promise was ever kept").containsAll(promised);
        assertThat(promised)
                .as("the algorithms whose preconditions ever held")
                .containsAll(Entry.all().stream()
                        .filter(entry -> !entry.guarantee().isEmpty())
                        .map(Entry::id)
                        .toList());
    }

    @Test
    void aWrongOptimumIsNoticedOnEitherSide() {
        Problem<?> problem = Sample.of(new double[][] {{1}}, 1).build();
        Outcome<?> outcome = HEADSTART.solve(problem, ONE_THREAD);

        assertTrueClaims(new Known(problem, 2, 2), outcome, "one site");
        assertThatThrownBy(() -> assertTrueClaims(new Known(problem, 1.9, 1.9), outcome, "one site"))
                .hasMessageContaining("bound and optimum");
        assertThatThrownBy(() -> assertTrueClaims(new Known(problem, 2.1, 2.1), outcome, "one site"))
                .hasMessageContaining("optimum and cost");
    }

    /** For the algorithms that take no small network. */
    private void runOnManyPairs(String... ids) {
        Known known = Islands.of(new SplittableRandom(SEED));
        for (String id : ids) {
            Outcome<?> outcome = HEADSTART.solve(known.problem(), ONE_THREAD.algorithm(id));
            assertThat(outcome.solution()).as(id).isPresent();
            assertTrueClaims(known, outcome, id + " on islands, seed " + SEED);
            ran.add(id);
        }
    }

    private void runAll(Known known, String name) {
        Problem<?> problem = known.problem();
        types.add(problem.type().id());
        Outcome<?> byDefault = HEADSTART.solve(problem, ONE_THREAD);
        assertTrueClaims(known, byDefault, "the default run on " + name);
        if (Double.isFinite(known.least()) && Double.isFinite(known.most())) {
            assertThat(byDefault.solution())
                    .as("the default run's plan on " + name)
                    .isPresent();
        }
        for (Assessment assessment : HEADSTART.assess(problem)) {
            String id = assessment.algorithm().id();
            Optional<String> obstacle = assessment.applicability().obstacle();
            if (obstacle.isPresent()) {
                assertThatThrownBy(() -> HEADSTART.solve(problem, ONE_THREAD.algorithm(id)))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContainingAll(id, obstacle.get());
                continue;
            }
            // Some algorithms that prove do nothing unless they are asked for a gap.
            Options options =
                    assessment.algorithm().role().stage() == Stage.PROVE ? ONE_THREAD.stopAtGap(0) : ONE_THREAD;
            Outcome<?> outcome = HEADSTART.solve(problem, options.algorithm(id));
            assertTrueClaims(known, outcome, id + " on " + name);
            if (byDefault.solution().isPresent()) {
                ran.add(id);
                if (assessment.promise().obstacle().isEmpty()) {
                    promised.add(id);
                }
            }
            outcome.solution()
                    .flatMap(solution -> solution.certificate().guarantee())
                    .ifPresent(guarantee -> guaranteed.add(id));
        }
    }
}
