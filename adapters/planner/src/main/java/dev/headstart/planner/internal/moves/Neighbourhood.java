package dev.headstart.planner.internal.moves;

import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** The moves of one family. */
interface Neighbourhood {
    /**
     * One kind of move.
     *
     * @param draft drafts a random one on the board, and says whether that came off
     */
    record Kind(String name, Predicate<RandomGenerator> draft) {}

    Board board();

    List<Kind> kinds();
}
