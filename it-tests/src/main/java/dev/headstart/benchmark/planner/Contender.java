package dev.headstart.benchmark.planner;

import dev.headstart.optaplanner.models.Search;
import java.time.Duration;

/** One way to run OptaPlanner. */
record Contender(Search search, boolean isSeeded, Duration limit) {
    String label() {
        String name = search == Search.DEFAULT ? "default" : search == Search.TUNED ? "tuned" : "moves";
        return (isSeeded ? "seeded + " : "") + name + ", " + limit.toSeconds() + " s";
    }
}
