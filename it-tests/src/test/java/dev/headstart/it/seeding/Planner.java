package dev.headstart.it.seeding;

import dev.headstart.Options;
import dev.headstart.binding.Binding;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the tests ask of a real planner. */
interface Planner {
    Options PROOF = Options.defaults().threads(1).stopAtGap(0);

    static Stream<Planner> both() {
        return Stream.of(new OnOptaPlanner(), new OnTimefold());
    }

    /** Runs the phase alone, with the planner's own checks of the score and the shadow variables. */
    <S> S seed(S solution, Seeding<S> seeding);

    default <S> S seed(S solution, Binding<S> binding) {
        return seed(solution, Seeding.of(binding).options(PROOF));
    }

    /** Adds the phase to the default ones, and solves the boards side by side under a SolverManager. */
    List<Board> solveAll(List<Board> boards, Seeding<Board> seeding, long scorings) throws Exception;

    default Board solve(Board board, Seeding<Board> seeding, long scorings) throws Exception {
        return solveAll(List.of(board), seeding, scorings).get(0);
    }

    Board solveFor(Board board, Seeding<Board> seeding, Duration limit);

    /** Solves, with a problem change once there is a first plan. */
    Board solveAndChange(Board board, Seeding<Board> seeding, long scorings, Consumer<Board> change);

    Verdict certify(Board board, Binding<Board> binding);
}
