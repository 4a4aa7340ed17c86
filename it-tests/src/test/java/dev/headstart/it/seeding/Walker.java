package dev.headstart.it.seeding;

import java.util.Map;
import java.util.stream.Stream;

/** A planner's local search with Headstart's moves and no others, under its own checks of every move and undo. */
interface Walker {
    static Stream<Walker> both() {
        return Stream.of(new OptaPlannerWalker(), new TimefoldWalker());
    }

    /** Runs tabu search, which also takes steps uphill, and returns the best solution. */
    Board walk(Board start, Map<String, String> properties, int steps);

    default Board walk(Board start, Class<?> binding, int steps) {
        return walk(start, Map.of("bindingClass", binding.getName()), steps);
    }

    /** Asks for the moves in their original order. */
    void list(Board start, Class<?> binding);
}
