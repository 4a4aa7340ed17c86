package dev.headstart.it.seeding;

import static dev.headstart.binding.ScoreRelation.AT_LEAST;
import static dev.headstart.binding.ScoreRelation.EQUAL;
import static dev.headstart.binding.ScoreRelation.UNRELATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Certificate;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Scores with rules and costs that Headstart does not know. Alone, it would put all customers at one site. */
@ParameterizedClass
@MethodSource("dev.headstart.it.seeding.Planner#both")
record RelationTest(Planner planner) {
    private static final long PLAIN = new Sites(1).board(false).optimum().orElseThrow();

    @Test
    void aScoreThatChargesMoreHasAWiderGapAndNoCertificate() {
        Board solved = planner.seed(new Sites(1).withCrowding(3).board(false), new Sites.Bound(AT_LEAST));
        Verdict verdict = solved.verdict();
        assertThat(solved.cost()).isEqualTo(PLAIN + 3 * 21);
        assertThat(verdict.bound()).hasValue(PLAIN);
        assertThat(verdict.gap()).hasValue(63.0 / solved.cost());
        assertThat(verdict.certificate()).isEmpty();
        assertThat(verdict.message()).contains("cost " + solved.cost() + ", bound " + PLAIN);
    }

    @Test
    void aScoreThatContradictsTheRelationSaysWhichToDeclare() {
        assertThatThrownBy(() -> planner.seed(new Sites(1).withCrowding(3).board(false), new Sites.Bound(EQUAL)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("costs " + PLAIN, "a cost of " + (PLAIN + 63), "return AT_LEAST");
        assertThatThrownBy(() -> planner.seed(new Sites(1).withCrowding(-1).board(false), new Sites.Bound(AT_LEAST)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("return UNRELATED");
    }

    @Test
    void anUnrelatedScoreGetsASeedAndNothingElse() {
        Board solved = planner.seed(new Sites(1).withCrowding(-1).board(false), new Sites.Bound(UNRELATED));
        Verdict verdict = solved.verdict();
        assertThat(solved.cost()).isEqualTo(PLAIN - 21);
        assertThat(List.of(verdict.bound(), verdict.gap(), verdict.gapOf(solved.levels()), verdict.estimate()))
                .allMatch(number -> number.isEmpty());
        assertThat(verdict.certificate()).isEmpty();
    }

    @Test
    void aSeedThatBreaksARuleHasNoGapUntilLocalSearchRepairsIt() throws Exception {
        Board seeded = planner.seed(new Sites(1).withRivals().board(false), new Sites.Bound(EQUAL));
        assertThat(seeded.broken()).isOne();
        assertThat(seeded.verdict().gap()).isEmpty();
        assertThat(seeded.verdict().gapOf(seeded.levels())).isEmpty();

        Board solved = planner.solve(new Sites(1).withRivals().board(false), Seeding.of(new Sites.Bound(EQUAL)), 500);
        assertThat(solved.broken()).isZero();
        assertThat(solved.verdict().gapOf(solved.levels())).hasValue(Certificate.gap(solved.cost(), PLAIN));
    }

    @Test
    void aSeedThatTheSolverWouldDropIsMended() {
        Board empty = new Sites(1).withRivals().board(true);
        Board poor = new Sites(1).withRivals().board(false).placed(0, 1, 2, 3, 0, 1, 2);
        for (Board start : List.of(empty, poor)) {
            Board solved = planner.seed(start, new Sites.Bound(EQUAL));
            assertThat(solved.broken()).isZero();
            assertThat(Arrays.stream(solved.places()).distinct()).hasSize(2).doesNotContain(Board.NOWHERE);
            assertThat(solved.verdict().certificate().orElseThrow().cost()).isEqualTo(solved.cost());
        }
    }

    @Test
    void aBetterStartIsKept() {
        for (var relation : List.of(AT_LEAST, UNRELATED)) {
            Board start = new Sites(1).withCrowding(500).board(false).placed(0, 1, 2, 3, 0, 1, 2);
            Board solved = planner.seed(start, new Sites.Bound(relation));
            assertThat(solved.places()).containsExactly(0, 1, 2, 3, 0, 1, 2);
            assertThat(solved.verdict().isSeeded()).isFalse();
        }
    }

    @Test
    void anySolutionCanBeCertified() {
        Board board = new Sites(1).board(false).placed(0, 1, 2, 3, 0, 1, 2);
        Verdict verdict = planner.certify(board, new Sites.Bound(EQUAL));
        assertThat(verdict.gap()).hasValue(Certificate.gap(board.cost(), PLAIN));
        assertThat(board.places()).containsExactly(0, 1, 2, 3, 0, 1, 2);
        assertThatThrownBy(() -> verdict.gapOf(new Number[] {0, 1 - PLAIN})).hasMessageContaining("beats the bound");
        assertThatThrownBy(() -> verdict.gapOf(new Number[] {0})).hasMessageContaining("2 levels");
    }

    @Test
    void aLearntModelHasAnEstimateAndNoBound() {
        List<Verdict> verdicts = new ArrayList<>();
        Board solved = planner.seed(
                new Sites(1).board(false), Seeding.<Board>byProbing().listener((board, found) -> verdicts.add(found)));
        assertThat(solved.cost()).isEqualTo(PLAIN);
        assertThat(verdicts).singleElement().satisfies(verdict -> {
            assertThat(verdict.estimate()).hasValue(PLAIN);
            assertThat(verdict.bound()).isEmpty();
            assertThat(verdict.gap()).isEmpty();
            assertThat(verdict.certificate()).isEmpty();
        });
    }
}
