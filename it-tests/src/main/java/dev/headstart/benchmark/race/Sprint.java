package dev.headstart.benchmark.race;

import dev.headstart.benchmark.Plot;
import dev.headstart.benchmark.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The cold time to a gap of 1%, beside the fastest of three MIP solvers. */
final class Sprint {
    private static final List<String> BACK_ENDS = List.of("HIGHS", "SCIP", "SAT");
    private static final int COLD_RUNS = 5;

    /** A solver is stopped once it has taken this many times Headstart's time, or another solver's. */
    private static final double PATIENCE = 100;

    private static final double MOST_SECONDS = 30;

    private Sprint() {}

    static void run(Path data, Path picture) {
        List<Course> courses = List.of(Course.values());
        Table table = Table.titled(
                "Time to a gap of 1%", "problem", "Headstart", "HiGHS", "SCIP", "CP-SAT", "times faster", "target");
        Plot plot = Plot.titled("Time to a gap of 1%, cold").across("seconds", true);
        double logarithms = 0;
        for (Course course : courses) {
            Lap ours = Stream.generate(() -> Lap.ofHeadstart(data, course))
                    .limit(COLD_RUNS)
                    .sorted(Comparator.comparingDouble(Lap::seconds))
                    .toList()
                    .get(COLD_RUNS / 2);
            if (!ours.finished()) {
                throw new IllegalStateException("Headstart did not reach the gap on " + course.label + ".");
            }
            List<Object> cells = new ArrayList<>(List.of(course.label, time(ours)));
            Lap best = new Lap(Math.min(MOST_SECONDS, PATIENCE * ours.seconds()), Double.NaN);
            for (String backEnd : BACK_ENDS) {
                Lap theirs = Lap.ofMip(data, course, backEnd, best.seconds());
                cells.add(time(theirs));
                if (theirs.finished()) {
                    requireSameProblem(course, ours, theirs);
                    best = theirs;
                }
            }
            double ratio = best.seconds() / ours.seconds();
            logarithms += Math.log(ratio);
            cells.add((best.finished() ? "" : "over ") + Table.decimal(ratio, 0));
            cells.add(Table.target("3", ratio >= 3));
            table.row(cells.toArray());
            plot.bar(course.label, "Headstart", ours.seconds());
            plot.bar(course.label, "fastest MIP solver, or when all were stopped", best.seconds());
        }
        double mean = Math.exp(logarithms / courses.size());
        table.row("geometric mean, at least", "", "", "", "", Table.decimal(mean, 0), Table.target("20", mean >= 20));
        plot.save(picture);
    }

    /** Two plans within 1% of one optimum cannot be far apart. */
    private static void requireSameProblem(Course course, Lap ours, Lap theirs) {
        if (Math.abs(theirs.cost() / ours.cost() - 1) > 1.1 * Lap.GAP) {
            throw new IllegalStateException(
                    course.label + " costs " + ours.cost() + " in Headstart and " + theirs.cost() + " in the MIP.");
        }
    }

    private static String time(Lap lap) {
        return lap.finished()
                ? Table.decimal(lap.seconds(), 2) + " s"
                : "over " + Table.decimal(lap.seconds(), 1) + " s";
    }
}
