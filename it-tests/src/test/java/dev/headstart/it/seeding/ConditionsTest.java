package dev.headstart.it.seeding;

import static dev.headstart.binding.ScoreRelation.EQUAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Options;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What real use brings, with a binding and without one: pins, warm starts, changes, parallel jobs and short limits. */
@ParameterizedClass
@MethodSource("dev.headstart.it.seeding.Planner#both")
record ConditionsTest(Planner planner) {
    private static final int CASES = Integer.getInteger("headstart.cases", 24);
    private static final Seeding<Board> PROBING =
            Seeding.<Board>byProbing().options(Planner.PROOF).listener((board, verdict) -> board.holder.set(verdict));
    private static final List<Seeding<Board>> BOTH_WAYS = List.of(PROBING, PROBING.binding(new Sites.Bound(EQUAL)));

    @Test
    void probingKeepsPinsAndRangesAndNeverWorsensAStart() {
        SplittableRandom random = new SplittableRandom(1);
        int feasible = 0;
        int optimal = 0;
        for (int round = 0; round < CASES; round++) {
            boolean isNullable = round % 3 == 0;
            Board board =
                    round % 2 == 0 ? new Sites(round).board(isNullable) : new Bins(random, 6, 4, 1).board(isNullable);
            OptionalLong optimum = board.restricted(random).optimum();
            Board solved = planner.seed(board, PROBING);
            solved.assertKeepsPinsAndRangesOf(board);
            if (!solved.verdict().isSeeded()) {
                assertThat(solved.places()).containsExactly(board.places());
            }
            if (optimum.isPresent()) {
                feasible++;
                optimal += solved.verdict().isSeeded() && solved.broken() == 0 && solved.cost() == optimum.getAsLong()
                        ? 1
                        : 0;
                solved.verdict()
                        .estimate()
                        .ifPresent(estimate -> assertThat(estimate).isLessThanOrEqualTo(optimum.getAsLong()));
            }
        }
        assertThat(feasible).isGreaterThan(CASES / 2);
        assertThat((double) optimal).isGreaterThanOrEqualTo(0.9 * feasible);
    }

    @Test
    void aWarmStartIsImprovedAndAnOptimalOneKept() {
        for (Seeding<Board> seeding : BOTH_WAYS) {
            Board improved = planner.seed(new Sites(2).board(false).placed(0, 1, 2, 3, 0, 1, 2), seeding);
            assertThat(improved.cost()).isEqualTo(improved.optimum().orElseThrow());
            assertThat(improved.verdict().isSeeded()).isTrue();
            int[] places = improved.places();
            Board kept = planner.seed(improved, seeding);
            assertThat(kept.places()).containsExactly(places);
            assertThat(kept.verdict().isSeeded()).isFalse();
        }
    }

    @Test
    void aChangeThatAddsEntitiesAndPinsOneIsSeededAgain() {
        for (Seeding<Board> seeding : BOTH_WAYS) {
            Board board = new Sites(3).board(false);
            List<Job> late = List.copyOf(board.jobs.subList(5, 7));
            board.jobs.removeAll(late);
            List<Verdict> verdicts = new ArrayList<>();
            Board solved = planner.solveAndChange(
                    board, seeding.listener((working, found) -> verdicts.add(found)), 2000, working -> {
                        working.jobs.addAll(late);
                        Job first = working.jobs.get(0);
                        first.place = (first.place + 1) % 4;
                        first.pinned = true;
                    });
            long optimum = solved.optimum().orElseThrow();
            assertThat(solved.places()).hasSize(7).doesNotContain(Board.NOWHERE);
            assertThat(solved.cost()).isEqualTo(optimum);
            assertThat(verdicts).hasSize(2).allMatch(Verdict::isSeeded);
            Verdict last = verdicts.get(1);
            assertThat(seeding.binding().isPresent() ? last.bound() : last.estimate())
                    .hasValue(optimum);
        }
    }

    @Test
    void parallelJobsAreProbedEachWithItsOwnWeights() throws Exception {
        List<Board> boards = new ArrayList<>();
        for (int weight = 1; weight < 300; weight *= 4) {
            Sites sites = new Sites(4);
            Arrays.fill(sites.rents, weight);
            boards.add(sites.board(false));
        }
        assertThat(planner.solveAll(boards, PROBING, 200)).allSatisfy(solved -> {
            assertThat(solved.cost()).isEqualTo(solved.optimum().orElseThrow());
            assertThat(solved.verdict().estimate()).hasValue(solved.cost());
        });
    }

    @Test
    @Timeout(120)
    void aLimitThatLeavesThePhaseNoTimeKeepsAPlanAsGood() {
        Bins bins = new Bins(new SplittableRandom(1), 120, 120, 3);
        Seeding<Board> hour = PROBING.options(Options.defaults().threads(1).timeLimit(Duration.ofHours(1)));
        for (Seeding<Board> seeding : List.of(hour, hour.binding(bins))) {
            for (int millis : new int[] {1, 40, 300}) {
                Board start = bins.board(false).placed(IntStream.range(0, 120).toArray());
                Board solved = planner.solveFor(start, seeding, Duration.ofMillis(millis));
                assertThat(solved.broken()).isZero();
                assertThat(solved.cost()).isLessThanOrEqualTo(start.cost());
            }
        }
    }
}
