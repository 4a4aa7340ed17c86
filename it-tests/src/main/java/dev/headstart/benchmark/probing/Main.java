package dev.headstart.benchmark.probing;

import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.Table;

/** Times probing under each planner and kind of score. */
public final class Main {
    private Main() {}

    /** Takes the number of values and that of entities; 100 and 1,000 by default. */
    public static void main(String[] arguments) {
        String values = arguments.length > 0 ? arguments[0] : "100";
        String entities = arguments.length > 1 ? arguments[1] : "1000";
        for (boolean network : new boolean[] {true, false}) {
            Table table = Table.titled(
                    (network ? "Facility location, " : "Cloud balancing, ") + values + " x " + entities,
                    "score",
                    "probing, cold, s",
                    "target, s",
                    "probing, warm, s",
                    "solving, s",
                    "seed's cost",
                    "estimate",
                    "own construction, s",
                    "its cost");
            for (Setup setup : Setup.values()) {
                if (setup.isNetwork() == network) {
                    table.row(setup.label, FreshJvm.lastLine("1g", Trial.class, setup.name(), values, entities));
                }
            }
        }
    }
}
