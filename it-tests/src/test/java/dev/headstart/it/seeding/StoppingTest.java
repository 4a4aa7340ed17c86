package dev.headstart.it.seeding;

import static dev.headstart.binding.ScoreRelation.AT_LEAST;
import static dev.headstart.binding.ScoreRelation.EQUAL;
import static dev.headstart.binding.ScoreRelation.UNRELATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Certificate;
import dev.headstart.Options;
import dev.headstart.Status;
import dev.headstart.binding.ScoreRelation;
import dev.headstart.binding.Seeding;
import dev.headstart.problem.InvalidInputException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** When a solver ends. Its other limit is a count of scorings, so whether the gap ended it can be counted. */
@ParameterizedClass
@MethodSource("dev.headstart.it.seeding.Planner#both")
record StoppingTest(Planner planner) {
    private static final long LIMIT = 5000;

    private static Seeding<Board> at(double gap, ScoreRelation relation) {
        return Seeding.of(new Sites.Bound(relation)).options(Planner.PROOF).stopSolverAtGap(gap);
    }

    /** The least gap that any solution has. */
    private static double bestGap(Board board, long seed) {
        return Certificate.gap(
                board.optimum().orElseThrow(),
                new Sites(seed).board(false).optimum().orElseThrow());
    }

    @Test
    void parallelJobsStopEachAtItsOwnBound() throws Exception {
        List<Board> boards = IntStream.range(0, 6)
                .mapToObj(seed -> seed % 2 == 0 ? new Sites(seed) : new Sites(seed).withRivals())
                .map(sites -> sites.board(false))
                .toList();
        List<Board> solved = planner.solveAll(boards, at(0, EQUAL), LIMIT);
        for (int seed = 0; seed < 6; seed += 2) {
            assertThat(solved.get(seed).cost())
                    .isEqualTo(boards.get(seed).optimum().orElseThrow());
            assertThat(solved.get(seed).scorings).hasValueLessThan(50);
            assertThat(solved.get(seed + 1).broken()).isZero();
            assertThat(solved.get(seed + 1).scorings).hasValueGreaterThanOrEqualTo(LIMIT);
        }
    }

    @Test
    void localSearchGoesOnUntilItIsNearEnough() throws Exception {
        for (Sites sites : List.of(new Sites(1).withRivals(), new Sites(1).withCrowding(60))) {
            double least = bestGap(sites.board(false), 1);
            Board solved = planner.solve(sites.board(false), at(least + 0.03, AT_LEAST), LIMIT);
            assertThat(solved.verdict().gap().orElse(1)).isGreaterThan(least + 0.03);
            assertThat(solved.verdict().gapOf(solved.levels()).orElseThrow()).isLessThanOrEqualTo(least + 0.03);
            assertThat(solved.scorings).hasValueLessThan(LIMIT / 2);
            assertThat(planner.solve(sites.board(false), at(least - 0.001, AT_LEAST), LIMIT).scorings)
                    .hasValueGreaterThanOrEqualTo(LIMIT);
        }
    }

    @Test
    void aBrokenRuleNeverStopsTheSolver() throws Exception {
        Sites sites = new Sites(1);
        sites.extraRule = places -> 1;
        assertThat(planner.solve(sites.board(false), at(1, EQUAL), LIMIT).scorings)
                .hasValueGreaterThanOrEqualTo(LIMIT);
    }

    @Test
    void aProblemChangeVoidsTheBound() {
        Sites cheaper = new Sites(1);
        Arrays.fill(cheaper.rents, 1);
        Board solved =
                planner.solveAndChange(new Sites(1).board(false), at(0, EQUAL), LIMIT, board -> board.rules = cheaper);
        long optimum = cheaper.board(false).optimum().orElseThrow();
        assertThat(solved.cost()).isEqualTo(optimum);
        assertThat(solved.verdict().bound()).hasValue(optimum);
        assertThat(solved.scorings).hasValueLessThan(100);
    }

    @Test
    void aScoreThatLaterBeatsTheBoundFailsAndWithdrawsIt() {
        Sites sites = new Sites(1).withRivals();
        // The discount needs three sites, so it is two moves away from Headstart's plan.
        sites.extraCost = places -> Arrays.stream(places).distinct().count() >= 3 ? -600 : 0;
        Board board = sites.board(false);
        assertThatThrownBy(() -> planner.solve(board, at(0, EQUAL), LIMIT))
                .rootCause()
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("beats the bound");
        assertThat(board.holder.verdict()).isEmpty();
    }

    @Test
    void aGapThatCannotBeProvenIsRefusedBeforeSolving() {
        Board board = new Sites(1).board(false);
        assertThatThrownBy(() -> planner.solve(board, Seeding.<Board>byProbing().stopSolverAtGap(0.01), LIMIT))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Name a binding");
        assertThatThrownBy(() -> planner.solve(board, at(0.01, UNRELATED), LIMIT))
                .hasMessageContaining("EQUAL or AT_LEAST");
        assertThatThrownBy(() -> at(5, EQUAL)).hasMessageContaining("0.01 for 1%");
        assertThat(board.scorings).hasValue(0);
    }

    @Test
    @Timeout(120)
    void aPhaseOfAnHourFitsIntoASolverOfASecond() {
        Bins bins = new Bins(new SplittableRandom(1), 120, 80, 4);
        Seeding<Board> seeding =
                Seeding.of(bins).options(Options.defaults().threads(1).timeLimit(Duration.ofHours(1)));
        Board solved = planner.solveFor(bins.board(false), seeding, Duration.ofSeconds(1));
        assertThat(solved.verdict().outcome().orElseThrow().status()).isNotEqualTo(Status.OPTIMAL);
    }
}
