package dev.headstart.benchmark.probing;

import dev.headstart.Options;
import dev.headstart.benchmark.Table;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** One setup in a cold JVM: the phase twice, and then the planner's own construction. Prints the cells of a row. */
public final class Trial {
    private static final double TARGET_SECONDS = 2;
    private static final double GAP = 0.02;

    private Trial() {}

    /** Takes a setup's name, the number of values and that of entities. */
    public static void main(String[] arguments) {
        Setup setup = Setup.valueOf(arguments[0]);
        int values = Integer.parseInt(arguments[1]);
        int entities = Integer.parseInt(arguments[2]);
        List<Verdict> verdicts = new ArrayList<>();
        Seeding<Object> seeding = Seeding.byProbing()
                .options(Options.defaults().threads(1).stopAtGap(GAP))
                .listener((solution, verdict) -> verdicts.add(verdict));
        AtomicLong start = new AtomicLong();
        UnaryOperator<Object> solver = setup.solver(seeding, () -> start.set(System.nanoTime()));
        Object seed = solver.apply(setup.problem(values, entities));
        Timed seeded = Timed.since(start.get(), seed);
        Object again = solver.apply(setup.problem(values, entities));
        Timed warm = Timed.since(start.get(), again);
        Verdict verdict = verdicts.get(0);
        double solving = solving(verdict);
        UnaryOperator<Object> construction = setup.solver(null, () -> {});
        Object problem = setup.problem(values, entities);
        Timed alone = Timed.since(System.nanoTime(), construction.apply(problem));
        double probing = seeded.seconds() - solving;
        System.out.println(String.join(
                " | ",
                Table.decimal(probing, 2),
                Table.target("2", probing < TARGET_SECONDS),
                Table.decimal(warm.seconds() - solving(verdicts.get(1)), 2),
                Table.decimal(solving, 2),
                seeded.cost(),
                Table.decimal(verdict.estimate().orElseThrow(), 0),
                Table.decimal(alone.seconds(), 2),
                alone.cost()));
    }

    private static double solving(Verdict verdict) {
        if (!verdict.isSeeded()) {
            throw new IllegalStateException(verdict.message());
        }
        return verdict.solvingTime().toNanos() / 1e9;
    }

    private record Timed(double seconds, String cost) {
        static Timed since(long start, Object solution) {
            double seconds = (System.nanoTime() - start) / 1e9;
            long[] penalties = Setup.penalties(solution);
            return new Timed(seconds, penalties[1] + (penalties[0] > 0 ? ", overloaded" : ""));
        }
    }
}
