package dev.headstart.it.seeding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Certificate;
import dev.headstart.Options;
import dev.headstart.binding.Binding;
import dev.headstart.binding.ScoreRelation;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.problem.InvalidInputException;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Each family's binding against brute force over the score itself, with pins, ranges, nulls and partial starts. */
@ParameterizedClass
@MethodSource("dev.headstart.it.seeding.Planner#both")
class FamiliesTest {
    private static final int CASES = Integer.getInteger("headstart.cases", 36);

    private final Planner planner;
    private final SplittableRandom random;
    private int feasible;
    private int optimal;
    private int proven;

    FamiliesTest(Planner planner) {
        this.planner = planner;
        random = new SplittableRandom(planner.toString().hashCode());
    }

    private void check(Board board, Binding<Board> binding) {
        OptionalLong optimum = board.optimum();
        Board solved = planner.seed(board, binding);
        Verdict verdict = solved.verdict();
        assertThat(verdict.outcome().orElseThrow().failures()).isEmpty();
        solved.assertKeepsPinsAndRangesOf(board);
        if (optimum.isEmpty()) {
            assertThat(verdict.gap()).isEmpty();
            return;
        }
        feasible++;
        assertThat(verdict.bound().orElseThrow()).as("%s", verdict).isLessThanOrEqualTo(optimum.getAsLong());
        if (solved.broken() > 0) {
            assertThat(verdict.gap()).isEmpty();
            return;
        }
        assertThat(verdict.gap())
                .hasValue(Certificate.gap(solved.cost(), verdict.bound().orElseThrow()));
        verdict.certificate().ifPresent(found -> assertThat(found.cost()).isEqualTo(solved.cost()));
        optimal += solved.cost() == optimum.getAsLong() ? 1 : 0;
        proven += verdict.gap().orElseThrow() <= Certificate.OPTIMAL_GAP ? 1 : 0;
    }

    private void assertMostly(double optimalShare, double provenShare) {
        assertThat(feasible).isGreaterThan(CASES / 3);
        assertThat((double) optimal).isGreaterThanOrEqualTo(optimalShare * feasible);
        assertThat((double) proven).isGreaterThanOrEqualTo(provenShare * feasible);
    }

    @Test
    void sites() {
        for (int round = 0; round < CASES; round++) {
            Board board = new Sites(random.nextLong()).board(round % 2 == 0);
            check(board.restricted(random), new Sites.Bound(ScoreRelation.EQUAL));
        }
        assertMostly(1, 1);
    }

    @Test
    void bins() {
        for (int round = 0; round < CASES; round++) {
            Bins bins = new Bins(random, 6, 4, 1 + round % 2);
            check(bins.board(round % 3 == 0).restricted(random), bins);
        }
        assertMostly(0.95, 0.8);
    }

    @Test
    void orders() {
        for (int round = 0; round < CASES; round++) {
            Orders orders = new Orders(random, 6, 4, Orders.UNLIMITED);
            check(orders.board(round % 2 == 0).restricted(random), orders);
        }
        assertMostly(0.85, 0.7);
    }

    @Test
    void ordersThatMustBeWholeUnderCapacities() {
        for (int round = 0; round < CASES; round++) {
            Orders orders = new Orders(random, 6, 4, 16);
            check(orders.board(round % 2 == 0).restricted(random), orders);
        }
        assertMostly(0.7, 0.4);
    }

    @Test
    void binsWithMoreRangesThanTheProblemStates() {
        Bins bins = new Bins(random, 60, 40, 1);
        Board board = bins.board(false).restricted(random);
        board.jobs.forEach(job -> job.pinned = false);
        assertThat(board.jobs.stream().map(job -> job.range).distinct()).hasSizeGreaterThan(10);
        Board solved = planner.seed(
                board, Seeding.of(bins).options(Options.defaults().threads(1).stopAtGap(0.1)));
        assertThat(solved.jobs).allMatch(job -> job.range.contains(job.place));
        assertThat(solved.broken()).isZero();
        assertThat(solved.verdict().gap().orElseThrow()).isLessThan(0.2);
    }

    @Test
    void aModelWithoutPinsGetsACertificate() {
        Bins bins = new Bins(random, 6, 4, 2);
        Orders orders = new Orders(random, 6, 4, Orders.UNLIMITED);
        for (Board solved :
                new Board[] {planner.seed(bins.board(false), bins), planner.seed(orders.board(false), orders)}) {
            assertThat(solved.verdict().certificate().orElseThrow().cost())
                    .isEqualTo(solved.optimum().orElseThrow());
            assertThat(solved.verdict().isFullyChecked()).isTrue();
        }
    }

    private void assertRefused(Board board, Binding<Board> binding, String... words) {
        assertThatThrownBy(() -> planner.seed(board, binding))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void wrongBinsAreRefused() {
        Board board = new Bins(new SplittableRandom(1), 6, 4, 1).board(false);
        Bins dearer = new Bins(new SplittableRandom(1), 6, 4, 1);
        dearer.costs[3] = 500;
        assertRefused(board, dearer, "disagree", "to bin \"3\", which opens that bin");
        Bins smaller = new Bins(new SplittableRandom(1), 6, 4, 1);
        smaller.capacities[3][0] = 1;
        assertRefused(board, smaller, "a rule that the score does not have", "bin \"3\"", "capacity");
        smaller.sizes[2] = new int[] {1, 2};
        assertRefused(board, smaller, "size of \"J2\" has 2 numbers, but needs 1");
        dearer.costs[1] = -1;
        assertRefused(board, dearer, "cost of \"1\" is -1.0");
    }

    @Test
    void wrongOrdersAreRefused() {
        Orders truth = new Orders(new SplittableRandom(1), 6, 4, Orders.UNLIMITED);
        Arrays.fill(truth.leadTimes, 0);
        Arrays.fill(truth.holdingCosts, 0);
        Board board = truth.board(false);
        Orders wrong = new Orders(new SplittableRandom(1), 6, 4, Orders.UNLIMITED);
        Arrays.fill(wrong.leadTimes, 1);
        Arrays.fill(wrong.holdingCosts, 0);
        truth.dues[0] = 43;
        wrong.dues[0] = 43;
        assertRefused(board, wrong, "a rule that the score does not have", "after it is due");
        Arrays.fill(wrong.leadTimes, 0);
        wrong.itemCosts[0][1] += 500;
        assertRefused(board, wrong, "disagree", "to period \"1\"");
        wrong.dues[0] = 20_261_225;
        assertRefused(board, wrong, "from 40 to 20261225", "rise by one");
        assertRefused(
                board,
                new Orders(random, 6, 4, 9) {
                    @Override
                    public int number(Board solution, Integer period) {
                        return 40 + period / 2;
                    }
                },
                "both \"0\" and \"1\" the number 40");
        assertRefused(
                board,
                new Orders(random, 6, 4, 9) {
                    @Override
                    public OptionalDouble penalty(Board solution, Job job) {
                        return OptionalDouble.of(1);
                    }
                },
                "may not be null");
    }
}
