package dev.headstart.optaplanner;

import static dev.headstart.optaplanner.farm.Farm.FIRM;
import static dev.headstart.optaplanner.farm.Farm.HARD;
import static dev.headstart.optaplanner.farm.Farm.MEDIUM;
import static dev.headstart.optaplanner.farm.Farm.SOFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.optaplanner.farm.Farm;
import dev.headstart.optaplanner.farm.Host;
import dev.headstart.optaplanner.farm.Job;
import dev.headstart.optaplanner.internal.DirectorModel;
import dev.headstart.planner.internal.probing.Probing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.SolverConfig;

/** Probes scores of many forms, and compares the seed and the estimate with brute force. */
class ProbingTest {
    private static final Headstart HEADSTART = Headstart.load();
    private static final Options OPTIONS = Options.defaults().threads(1);
    private static final Duration AMPLE = Duration.ofMinutes(2);
    private static final SolverFactory<Farm> REQUIRED = factory(Job.Required.class);
    private static final SolverFactory<Farm> DROPPABLE = factory(Job.Droppable.class);

    private record Probed(Probing.Result result, Farm farm) {}

    private record Form(String name, int resources, boolean droppable, UnaryOperator<Farm> score) {
        Farm farm(long seed, int hosts, int jobs, double slack) {
            return score.apply(Farm.random(seed, hosts, jobs, resources, slack, droppable));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static Farm sites(Farm farm) {
        return farm.rents(SOFT).distances(SOFT).overloads(excess -> excess);
    }

    private static Farm cloud(Farm farm) {
        return farm.rents(SOFT).overloads(excess -> 3 * excess);
    }

    private static Farm pinnedAndRanged(Farm farm) {
        for (Job job : farm.jobs) {
            job.range = farm.hosts.stream()
                    .filter(host -> (host.id() + job.id) % 4 != 0)
                    .toList();
            job.pinned = job.id % 20 == 1;
            job.host = job.pinned ? job.range.get(job.id % job.range.size()) : null;
        }
        return farm;
    }

    static Stream<Form> forms() {
        return Stream.of(
                new Form("sites", 1, false, ProbingTest::sites),
                new Form("no capacity", 1, false, farm -> farm.rents(SOFT).distances(SOFT)),
                new Form(
                        "flat",
                        1,
                        false,
                        farm -> farm.rents(SOFT).distances(SOFT).overloads(excess -> 100)),
                new Form(
                        "on medium",
                        1,
                        false,
                        farm -> farm.rents(MEDIUM).distances(MEDIUM).overloads(excess -> excess)),
                new Form(
                        "soft capacity",
                        1,
                        false,
                        farm -> farm.rents(SOFT).distances(SOFT).overload(MEDIUM, 0, excess -> excess)),
                new Form(
                        "rewards",
                        1,
                        false,
                        farm -> sites(farm).perPair(SOFT, (job, host) -> -500).charge(SOFT, all -> 77)),
                new Form("forbidden", 1, false, farm -> sites(farm).forbid((job, host) -> job.id % 4 == host.id() % 4)),
                new Form("sites, pins, ranges", 1, false, farm -> pinnedAndRanged(sites(farm))),
                new Form("dropped at a cost", 1, true, farm -> sites(farm).perDropped(SOFT, job -> 40L * (job.id % 9))),
                new Form("dropped on medium", 1, true, farm -> sites(farm).perDropped(MEDIUM, job -> 100)),
                new Form("dropped on hard", 1, true, farm -> sites(farm).perDropped(HARD, job -> job.need[0])),
                new Form("bins", 1, false, ProbingTest::cloud),
                new Form("cloud", 3, false, ProbingTest::cloud),
                new Form("squared", 3, false, farm -> farm.rents(SOFT).overloads(excess -> excess * excess)),
                new Form(
                        "two levels",
                        2,
                        false,
                        farm -> farm.rents(SOFT)
                                .overload(HARD, 0, excess -> excess)
                                .overload(FIRM, 1, excess -> excess)),
                new Form(
                        "a count",
                        2,
                        false,
                        farm -> cloud(farm).perHost(HARD, (host, pile) -> pile.size() > 9 ? 1 : 0)),
                new Form(
                        "cloud, forbidden",
                        2,
                        false,
                        farm -> cloud(farm).forbid((job, host) -> job.id % 5 == 0 && host.id() % 2 == 0)),
                new Form("cloud, pins, ranges", 3, false, farm -> pinnedAndRanged(cloud(farm))),
                new Form("cloud, dropped", 3, true, farm -> cloud(farm).perDropped(MEDIUM, job -> 100)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void theEstimateAndTheSeedEncloseTheOptimum(Form form) {
        int compared = 0;
        for (int seed = 0; seed < 6; seed++) {
            Farm farm = form.farm(seed, 4, 6, 2.5);
            int level = form.name().equals("on medium") ? MEDIUM : SOFT;
            long[] best = bruteForce(form.farm(seed, 4, 6, 2.5), 0);
            if (Arrays.stream(best, 0, level).allMatch(penalty -> penalty == 0)) {
                Probed probed = probe(farm, OPTIONS, AMPLE);
                String message = "seed " + seed + ": " + probed.result().message();
                assertThat(probed.result().estimate()).as(message).isPresent();
                assertThat(probed.result().estimate().getAsDouble())
                        .as(message)
                        .isLessThanOrEqualTo(best[level] / 100.0 + 1e-9);
                assertThat(probed.farm().penalties()).as(message).containsExactly(best);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(2);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aLargerModelGetsAFeasibleSeedWithinItsPinsAndRanges(Form form) {
        Farm farm = form.farm(7, 12, 60, 2);

        Probed probed = probe(farm, OPTIONS.stopAtGap(0.2), AMPLE);

        assertThat(probed.result().isSeeded()).as(probed.result().message()).isTrue();
        assertThat(probed.result().message()).contains("estimate").doesNotContain("certif");
        assertThat(Arrays.copyOf(probed.farm().penalties(), probed.result().costLevel()))
                .containsOnly(0);
        for (Job job : probed.farm().jobs) {
            assertThat(job.host).isIn(choices(farm.jobs.get(job.id)));
        }
    }

    @Test
    void whenRoomIsShortAsFewAsPossibleAreDropped() {
        for (int resources : new int[] {1, 2}) {
            Form form = new Form("short", resources, true, farm -> cloud(farm).perDropped(MEDIUM, job -> 100));
            long[] best = bruteForce(form.farm(3, 3, 7, 0.7), 0);

            Probed probed = probe(form.farm(3, 3, 7, 0.7), OPTIONS, AMPLE);

            assertThat(best[MEDIUM]).isPositive();
            assertThat(probed.farm().penalties()).as(probed.result().message()).startsWith(0, 0, best[MEDIUM]);
            assertThat(probed.result().estimate()).isEmpty();
        }
    }

    @Test
    void sizesInBytesAreTakenInALargerUnit() {
        Farm farm = cloud(Farm.random(1, 6, 20, 2, 2, false));
        farm.jobs.forEach(job -> job.need[1] <<= 36);
        farm.hosts.forEach(host -> host.room()[1] <<= 36);

        Probed probed = probe(farm, OPTIONS, AMPLE);

        assertThat(probed.result().isSeeded()).as(probed.result().message()).isTrue();
        assertThat(probed.farm().penalties()[HARD]).isZero();
    }

    @Test
    void aHostThatOneJobAloneMayUseAddsNoAssignmentCost() {
        Farm farm = cloud(Farm.random(1, 6, 20, 2, 3, false));
        farm.jobs.subList(1, 20).forEach(job -> job.range = farm.hosts.subList(1, 6));

        assertThat(probe(farm, OPTIONS, AMPLE).result().message()).contains("fixed costs and 2 capacities", "seeded");
    }

    @Test
    void aSingleForbiddenPairIsFound() {
        Farm free = probe(cloud(Farm.random(1, 30, 60, 2, 3, false)), OPTIONS.stopAtGap(0.3), AMPLE)
                .farm();
        int favourite = free.jobs.get(0).host.id();
        Farm farm =
                cloud(Farm.random(1, 30, 60, 2, 3, false)).forbid((job, host) -> job.id == 0 && host.id() == favourite);

        assertThat(hosts(probe(farm, OPTIONS.stopAtGap(0.3), AMPLE).farm()).get(0))
                .isNotIn(-1, favourite);
    }

    @Test
    void aCostIsFoundWhereEveryRandomAssignmentUsesEveryHost() {
        Farm farm = Farm.random(1, 2, 220, 1, 5, false).rents(MEDIUM).overloads(excess -> excess);

        assertThat(probe(farm, OPTIONS, AMPLE).farm().penalties()[MEDIUM])
                .isEqualTo(Math.min(farm.hosts.get(0).rent(), farm.hosts.get(1).rent()));
    }

    static Stream<Arguments> misfits() {
        return Stream.of(
                misfit(
                        "not linear",
                        1,
                        farm -> sites(farm).perHost(SOFT, (host, pile) -> (long) pile.size() * pile.size())),
                misfit(
                        "not linear",
                        1,
                        farm -> sites(farm).perHost(SOFT, (host, pile) -> Math.max(0, pile.size() - 7))),
                misfit(
                        "more than capacities",
                        1,
                        farm -> sites(farm)
                                .perHost(
                                        HARD,
                                        (host, pile) -> pile.size()
                                                - pile.stream()
                                                        .map(job -> job.id / 3)
                                                        .distinct()
                                                        .count())),
                misfit("assignment costs and 2 capacities", 2, ProbingTest::sites),
                misfit("no plan", 1, farm -> sites(farm).forbid((job, host) -> job.id == 5)),
                misfit(
                        "NullPointerException",
                        1,
                        farm -> sites(farm)
                                .charge(SOFT, all -> all.jobs.get(0).host.rent())));
    }

    private static Arguments misfit(String reason, int resources, UnaryOperator<Farm> score) {
        return arguments(reason, new Form(reason, resources, false, score));
    }

    @ParameterizedTest
    @MethodSource("misfits")
    void aMisfitIsExplainedAndLeftAlone(String reason, Form form) {
        Farm farm = form.farm(2, 8, 40, 2);
        farm.jobs.forEach(job -> job.host = farm.hosts.get(job.id % 3));

        assertLeftAlone(farm, probe(farm, OPTIONS, AMPLE), reason);
    }

    @Test
    void aRuleThatOnlyTheSeedBreaksWithdrawsIt() {
        Farm seed =
                probe(sites(Farm.random(4, 8, 40, 1, 2, false)), OPTIONS, AMPLE).farm();
        List<Integer> best = hosts(seed);
        Farm farm = sites(Farm.random(4, 8, 40, 1, 2, false))
                .charge(HARD, all -> hosts(all).equals(best) ? 1 : 0);

        assertLeftAlone(farm, probe(farm, OPTIONS, AMPLE), "breaks a rule that no probe had shown");
    }

    @Test
    void aPlanThatIsNoWorseIsKept() {
        for (int resources : new int[] {1, 3}) {
            Farm start = probe(cloud(Farm.random(5, 4, 8, resources, 2.5, false)), OPTIONS, AMPLE)
                    .farm();

            Probed again = probe(start, OPTIONS, AMPLE);

            assertThat(again.result().message()).contains("keeps its own");
            assertThat(hosts(again.farm())).isEqualTo(hosts(start)).doesNotContain(-1);
        }
    }

    @Test
    void aSmallBudgetOrAStopEndsIt() {
        Farm farm = sites(Farm.random(1, 30, 200, 1, 2, false));
        AtomicInteger asked = new AtomicInteger();

        assertLeftAlone(farm, probe(farm, OPTIONS, Duration.ofNanos(1)), "timeLimit");
        assertLeftAlone(farm, probe(farm, OPTIONS.cancelWhen(() -> asked.incrementAndGet() > 500), AMPLE), "stopped");
        assertThat(asked).hasValue(501);
    }

    @Test
    void aModelThatIsAllPinnedIsLeftAlone() {
        Farm farm = sites(Farm.random(1, 3, 5, 1, 2, false));
        for (Job job : farm.jobs) {
            job.pinned = true;
            job.host = farm.hosts.get(0);
        }

        assertLeftAlone(farm, probe(farm, OPTIONS, AMPLE), "No entity can be moved");
    }

    private static void assertLeftAlone(Farm before, Probed after, String reason) {
        assertThat(after.result().message()).contains(reason);
        assertThat(after.result().isSeeded()).isFalse();
        assertThat(after.result().estimate()).isEmpty();
        assertThat(hosts(after.farm())).isEqualTo(hosts(before));
    }

    private static List<Integer> hosts(Farm farm) {
        return farm.jobs.stream()
                .map(job -> job.host == null ? -1 : job.host.id())
                .toList();
    }

    private static List<Host> choices(Job job) {
        List<Host> choices = new ArrayList<>(job.pinned ? List.of(job.host) : job.range);
        if (job instanceof Job.Droppable && !job.pinned) {
            choices.add(null);
        }
        return choices;
    }

    private static long[] bruteForce(Farm farm, int next) {
        if (next == farm.jobs.size()) {
            return farm.penalties();
        }
        long[] best = {Long.MAX_VALUE};
        for (Host host : choices(farm.jobs.get(next))) {
            farm.jobs.get(next).host = host;
            long[] found = bruteForce(farm, next + 1);
            best = Arrays.compare(found, best) < 0 ? found : best;
        }
        return best;
    }

    private static Probed probe(Farm farm, Options options, Duration limit) {
        return DirectorModel.onClone(
                farm.jobs.get(0) instanceof Job.Droppable ? DROPPABLE : REQUIRED,
                farm,
                model -> new Probed(Probing.seed(model, HEADSTART, options, limit), model.solution()));
    }

    private static SolverFactory<Farm> factory(Class<? extends Job> entity) {
        return SolverFactory.create(new SolverConfig()
                .withSolutionClass(Farm.class)
                .withEntityClasses(entity)
                .withEasyScoreCalculatorClass(Farm.Calculator.class));
    }
}
