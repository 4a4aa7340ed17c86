package dev.headstart.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import dev.headstart.binding.Binding;
import dev.headstart.planner.internal.moves.MoveSource;
import dev.headstart.timefold.internal.DirectorModel;
import java.util.Iterator;
import java.util.Map;
import java.util.Random;

/**
 * The {@code moveIteratorFactoryClass} of moves that open, close or swap a site; merge, shift or split an order; or
 * empty or replace a bin. The family is that of the binding.
 *
 * <p>The binding only guides the moves. The solver's own score judges them, with all its rules.
 *
 * @param <S> the planning solution
 */
public final class HeadstartMoves<S> implements MoveIteratorFactory<S, Move<S>> {
    private final MoveSource<S> source = new MoveSource<>();

    /** For a solver configuration, which must go on to set {@code bindingClass}. */
    public HeadstartMoves() {}

    /** The selector of these moves, for a configuration in Java. */
    public static MoveIteratorFactoryConfig selector(Class<? extends Binding<?>> bindingClass) {
        return new MoveIteratorFactoryConfig()
                .withMoveIteratorFactoryClass(HeadstartMoves.class)
                .withMoveIteratorFactoryCustomProperties(Map.of("bindingClass", bindingClass.getName()));
    }

    /** The full name of the class of a facility location, replenishment or bin packing binding. Required. */
    public void setBindingClass(String name) {
        source.bind(name);
    }

    @Override
    public void phaseStarted(ScoreDirector<S> scoreDirector) {
        source.start(new DirectorModel<>(scoreDirector));
    }

    @Override
    public void phaseEnded(ScoreDirector<S> scoreDirector) {
        source.end();
    }

    @Override
    public long getSize(ScoreDirector<S> scoreDirector) {
        return source.size();
    }

    @Override
    public Iterator<Move<S>> createOriginalMoveIterator(ScoreDirector<S> scoreDirector) {
        throw MoveSource.unordered();
    }

    @Override
    public Iterator<Move<S>> createRandomMoveIterator(ScoreDirector<S> scoreDirector, Random workingRandom) {
        return source.moves(workingRandom, change -> ReassignmentMove.of(scoreDirector, change));
    }
}
