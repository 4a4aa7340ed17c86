package dev.headstart.benchmark.race;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.problem.Problem;
import java.nio.file.Path;

/** Headstart's side: the time from a problem in memory to a checked gap, with the loading of its algorithms. */
public final class HeadstartLap {
    private HeadstartLap() {}

    /** Takes the data folder and the course. */
    public static void main(String[] arguments) {
        Problem<?> problem = Course.valueOf(arguments[1]).problem(Path.of(arguments[0]));
        long start = System.nanoTime();
        Certificate certificate = Headstart.load()
                .solve(problem, Options.defaults().stopAtGap(Lap.GAP))
                .orElseThrow()
                .certificate();
        double seconds = (System.nanoTime() - start) / 1e9;
        new Lap(seconds, certificate.gap() <= Lap.GAP ? certificate.cost() : Double.NaN).print();
    }
}
