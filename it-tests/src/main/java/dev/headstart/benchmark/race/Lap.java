package dev.headstart.benchmark.race;

import dev.headstart.benchmark.FreshJvm;
import java.nio.file.Path;

/**
 * One contender's run on one problem, in a JVM of its own.
 *
 * @param seconds the time to the gap, or the time limit where it was not reached
 * @param cost the plan's cost; not a number where the gap was not reached
 */
record Lap(double seconds, double cost) {
    static final double GAP = 0.01;

    static Lap ofHeadstart(Path data, Course course) {
        return parse(FreshJvm.lastLine("2g", HeadstartLap.class, data.toString(), course.name()));
    }

    static Lap ofMip(Path data, Course course, String backEnd, double limit) {
        return parse(FreshJvm.lastLine("2g", MipLap.class, data.toString(), course.name(), backEnd, "" + limit));
    }

    private static Lap parse(String line) {
        String[] words = line.split(" ", -1);
        return new Lap(Double.parseDouble(words[0]), Double.parseDouble(words[1]));
    }

    boolean finished() {
        return !Double.isNaN(cost);
    }

    /** On a line of its own, because the solvers print too. */
    void print() {
        System.out.println("\n" + seconds + " " + cost);
    }
}
