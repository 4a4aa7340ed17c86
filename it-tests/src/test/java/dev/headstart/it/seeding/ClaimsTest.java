package dev.headstart.it.seeding;

import static dev.headstart.binding.ScoreRelation.AT_LEAST;
import static dev.headstart.binding.ScoreRelation.EQUAL;
import static dev.headstart.it.seeding.Board.NOWHERE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.location.facility.SiteStatus;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Cases in which a bound, a gap or a seed would mislead. */
@ParameterizedClass
@MethodSource("dev.headstart.it.seeding.Planner#both")
record ClaimsTest(Planner planner) {
    private static Seeding<Board> heard(Seeding<Board> seeding) {
        return seeding.options(Planner.PROOF).listener((board, verdict) -> board.holder.set(verdict));
    }

    @Test
    void aLearntModelHandsOutNoCertificateThroughItsOutcome() {
        Verdict verdict = planner.seed(new Sites(1).board(false), heard(Seeding.byProbing()))
                .verdict();
        assertThat(verdict.isSeeded()).isTrue();
        assertThat(verdict.outcome()).isEmpty();
        assertThat(verdict.solvingTime()).isPositive();
    }

    @Test
    void aGoodPlanThatLacksOneNewEntityIsNotThrownAway() {
        Board start = new Sites(1).withCrowding(500).board(false).placed(0, 1, 2, 3, 0, 1, 2);
        start.jobs.get(6).place = null;
        Board solved = planner.seed(start, new Sites.Bound(AT_LEAST));
        assertThat(solved.places()).startsWith(0, 1, 2, 3, 0, 1).doesNotContain(NOWHERE);
        assertThat(solved.verdict().isSeeded()).isFalse();
        assertThat(solved.verdict().gap()).isEqualTo(solved.verdict().gapOf(solved.levels()));
    }

    @Test
    void aFeasiblePlanThatLacksOneNewEntityStaysFeasible() {
        Board start = new Sites(1).withRivals().board(false).placed(0, 1, 2, 3, 0, 1, 2);
        start.jobs.get(6).place = null;
        Board solved = planner.seed(start, new Sites.Bound(EQUAL));
        assertThat(solved.broken()).isZero();
        assertThat(Arrays.stream(solved.places()).distinct()).hasSize(2);
    }

    @Test
    void probingKeepsAPartialPlanThatEndsBetterThanItsOwn() {
        Sites sites = new Sites(1);
        int[] lucky = {0, 1, 2, 3, 0, 1, 2};
        sites.extraCost = places -> Arrays.equals(places, lucky) ? -2000 : 0;
        Board start = sites.board(false).placed(lucky);
        start.jobs.get(6).place = null;
        Board solved = planner.seed(start, heard(Seeding.byProbing()));
        assertThat(solved.places()).containsExactly(lucky);
        assertThat(solved.verdict().isSeeded()).isFalse();
    }

    @Test
    void aRewardThatIsStillToBeHadAboveTheCostKeepsTheSolverGoing() throws Exception {
        Sites sites = new Sites(1);
        sites.extraRule = places -> places[0] != places[1] ? -1 : 0;
        Seeding<Board> seeding = Seeding.of(new Sites.Bound(EQUAL)).stopSolverAtGap(0.01);
        Board solved = planner.solve(sites.board(false), seeding, 500);
        assertThat(solved.broken()).isEqualTo(-1);
        assertThat(solved.verdict().gap()).isEmpty();
    }

    @Test
    void aValueOutsideItsRangeBesideANullIsNotMeasured() {
        Sites sites = new Sites(1);
        Arrays.fill(sites.rents, 5000);
        sites.rents[0] = 1;
        Board start = sites.board(true).placed(0, 0, 0, 0, 0, 0, 0);
        start.jobs.forEach(job -> job.range = List.of(1, 2, 3));
        start.jobs.get(6).place = null;
        // Timefold refuses such a solution itself.
        Verdict verdict = new OnOptaPlanner().certify(start, new Sites.Bound(EQUAL));
        assertThat(verdict.bound().orElseThrow()).isGreaterThan(start.cost());
        assertThat(verdict.gapOf(start.levels())).isEmpty();
    }

    /** Three sizes of two thirds fill a bin of two, but would not if they were rounded to the nearest millionth. */
    @Test
    void sizesWithEndlessDecimalsAreRoundedInFavourOfTheBound() {
        Bins thirds = new Bins(new SplittableRandom(1), 6, 3, 1) {
            @Override
            public double[] size(Board board, Job job) {
                return new double[] {2.0 / 3};
            }

            @Override
            public double[] capacity(Board board, Integer bin) {
                return new double[] {2};
            }
        };
        Arrays.fill(thirds.sizes, new int[] {2});
        Arrays.fill(thirds.capacities, new int[] {6});
        Arrays.fill(thirds.costs, 1);
        assertThat(planner.seed(thirds.board(false), thirds).verdict().bound()).hasValue(2);

        Verdict sites = planner.certify(thirds.board(false), new Level() {
            @Override
            public double demand(Board board, Job job) {
                return 2.0 / 9;
            }

            @Override
            public OptionalDouble capacity(Board board, Integer site) {
                return OptionalDouble.of(2.0 / 3);
            }
        });
        assertThat(sites.bound()).hasValue(2);
    }

    @Test
    void aPinThatBreaksAStatedRuleLeavesTheSolverToIt() {
        Sites sites = new Sites(1);
        sites.extraRule =
                places -> Arrays.stream(places).filter(place -> place == 0).count();
        Board start = sites.board(false);
        start.jobs.get(1).place = 0;
        start.jobs.get(1).pinned = true;
        Level closed = new Level() {
            @Override
            public SiteStatus status(Board board, Integer site) {
                return site == 0 ? SiteStatus.CLOSED : SiteStatus.FREE;
            }
        };
        Level forbidden = new Level() {
            @Override
            public double serviceCost(Board board, Job job, Integer site) {
                return site == 0 ? FORBIDDEN : 0;
            }
        };
        for (Level binding : List.of(closed, forbidden)) {
            Board solved = planner.seed(start, heard(Seeding.of(binding)));
            assertThat(solved.places()).containsExactly(start.places());
            assertThat(solved.verdict().message()).contains("no plan obeys the rules");
        }
    }

    @Test
    void rulesThatABrokenSeedHidesAreCheckedOnThePlanThatIsKept() {
        Bins rivals = new Bins(new SplittableRandom(1), 4, 4, 1) {
            @Override
            public long broken(int[] places) {
                return places[0] == places[1] || places[0] == places[2] || places[0] == places[3] ? 1 : 0;
            }
        };
        Arrays.fill(rivals.costs, 1);
        Board start = rivals.board(false).placed(0, 1, 1, 2);
        assertThat(planner.certify(start, new Level()).isFullyChecked()).isTrue();

        Level invented = new Level() {
            @Override
            public double serviceCost(Board board, Job job, Integer site) {
                return job.id == 1 && site == 3 ? FORBIDDEN : 0;
            }
        };
        assertThatThrownBy(() -> planner.certify(start, invented)).hasMessageContaining("does not have");
    }

    /** Each site costs 1, and serving nothing. */
    private static class Level implements FacilityLocationBinding<Board, Job, Integer> {
        @Override
        public ScoreLevel costLevel() {
            return ScoreLevel.SOFT;
        }

        @Override
        public double openingCost(Board board, Integer site) {
            return 1;
        }

        @Override
        public double serviceCost(Board board, Job job, Integer site) {
            return 0;
        }
    }
}
