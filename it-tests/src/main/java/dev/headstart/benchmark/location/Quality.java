package dev.headstart.benchmark.location;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.BestKnown;
import dev.headstart.benchmark.SideBySide;
import dev.headstart.benchmark.Table;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Plan and bound at a time limit, against the published values. Each instance goes to standard error as it ends. */
final class Quality {
    private static final double NEAR_LP = 1e-3;

    private record Result(double excess, double gap, double belowLp, boolean optimal, double seconds) {}

    private Quality() {}

    static void run(String title, List<InstanceSet> sets, Path data) {
        Table table = Table.titled(
                title,
                "set",
                "instances",
                "limit",
                "mean above best known",
                "target",
                "mean certified gap",
                "target for the bound",
                "proven optimal",
                "mean time");
        for (InstanceSet set : sets) {
            List<Result> results = SideBySide.run(set.instances(data), known -> solve(set, known));
            double excess = mean(results, Result::excess);
            double gap = mean(results, Result::gap);
            double belowLp = results.stream().mapToDouble(Result::belowLp).max().orElse(0);
            table.row(
                    set.name(),
                    results.size(),
                    set.seconds() + " s",
                    Table.percent(excess),
                    Table.target(Table.decimal(100 * set.excess(), 2) + "%", excess <= set.excess()),
                    Table.percent(gap),
                    set.gap() > 0
                            ? Table.target(Table.decimal(100 * set.gap(), 2) + "%", gap <= set.gap())
                            : Table.target("LP - 0.1% (worst " + Table.percent(belowLp) + ")", belowLp <= NEAR_LP),
                    results.stream().filter(Result::optimal).count(),
                    Table.decimal(mean(results, Result::seconds), 2) + " s");
        }
    }

    private static double mean(List<Result> results, ToDoubleFunction<Result> figure) {
        return results.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static Result solve(InstanceSet set, BestKnown known) {
        FacilityLocation problem = set.read(known);
        Options options = Options.defaults().threads(1).timeLimit(Duration.ofSeconds(set.seconds()));
        Outcome<Assignment> outcome = Headstart.load().solve(problem, options);
        Certificate certificate = outcome.orElseThrow().certificate();
        if (known.refutes(certificate.bound()) || !outcome.failures().isEmpty()) {
            throw new IllegalStateException(known + " contradicts " + outcome + " " + outcome.failures());
        }
        boolean needsLp = set.gap() == 0 && !certificate.isOptimal();
        double lp = needsLp ? Math.min(certificate.cost(), LpCeiling.of(problem)) : certificate.cost();
        Result result = new Result(
                known.excess(certificate.cost()),
                certificate.gap(),
                lp > 0 ? Math.max(0, 1 - certificate.bound() / lp) : 0,
                certificate.isOptimal(),
                1e-9 * (double) outcome.elapsed().toNanos());
        System.err.println(set.name() + " " + known.name() + ": " + result);
        return result;
    }
}
