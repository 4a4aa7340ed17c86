package dev.headstart.benchmark.proofs;

import dev.headstart.Options;
import dev.headstart.Progress;
import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.Plot;
import dev.headstart.benchmark.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The benchmark of proofs of optimality. Each instance goes to standard error as it ends. */
public final class Main {
    private static final String PLOTTED = "diaz-fernandez";
    private static final int CURVES = 4;

    private Main() {}

    /** Takes the data folder, and then the names of the families to run if not all. */
    public static void main(String[] arguments) {
        if (arguments.length == 0) {
            throw new IllegalArgumentException("Usage: it-tests/benchmark proofs DATA [FAMILY...]");
        }
        List<Family> families = Family.all(Path.of(arguments[0]));
        List<String> names = families.stream().map(Family::name).toList();
        List<String> wanted = List.of(arguments).subList(1, arguments.length);
        if (!names.containsAll(wanted)) {
            throw new IllegalArgumentException(
                    "Not all of " + wanted + " are families. Maybe pick from " + names + ".");
        }
        Table table = Table.titled(
                "Proofs of optimality",
                "family",
                "limit",
                "proven",
                "target",
                "median",
                "slowest",
                "the same, cold",
                "cold on one thread",
                "largest file",
                "slowest verify",
                "verify is quicker");
        List<String> unproven = new ArrayList<>();
        for (Family family : families) {
            if (wanted.isEmpty() || wanted.contains(family.name())) {
                List<Attempt> attempts = family.instances().stream()
                        .map(instance -> attempt(family, instance))
                        .toList();
                report(family, attempts, arguments[0], table);
                attempts.stream()
                        .filter(attempt -> !attempt.isProof())
                        .forEach(attempt -> unproven.add(describe(family, attempt)));
                if (family.name().equals(PLOTTED)) {
                    plot(attempts);
                }
            }
        }
        System.out.println("\nNot proven: " + (unproven.isEmpty() ? "none" : String.join("; ", unproven)) + ".");
    }

    private static Attempt attempt(Family family, Instance instance) {
        Attempt attempt = Attempt.on(instance, family.seconds(), Options.defaults());
        System.err.println(describe(family, attempt) + " after " + time(attempt.seconds()) + ", verified in "
                + time(attempt.verifySeconds()));
        return attempt;
    }

    private static String describe(Family family, Attempt attempt) {
        return family.name() + " " + attempt.instance().name() + ", gap "
                + Table.percent(attempt.certificate().gap());
    }

    private static void report(Family family, List<Attempt> attempts, String data, Table table) {
        List<Attempt> proofs =
                slowestFirst(attempts).stream().filter(Attempt::isProof).toList();
        if (proofs.isEmpty()) {
            table.row(family.name(), family.seconds() + " s", "0 of " + attempts.size(), "**missed**");
            return;
        }
        Attempt slowest = proofs.get(0);
        String place = String.valueOf(family.instances().indexOf(slowest.instance()));
        String threads = String.valueOf(Runtime.getRuntime().availableProcessors());
        boolean isMet = 100 * proofs.size() >= family.percent() * attempts.size();
        table.row(
                family.name(),
                family.seconds() + " s",
                proofs.size() + " of " + attempts.size(),
                family.percent() == 0 ? "" : Table.target(family.percent() + "%", isMet),
                time(slowestFirst(attempts).get(attempts.size() / 2).seconds()),
                time(slowest.seconds()) + " (" + slowest.instance().name() + ")",
                cold(data, family.name(), place, threads),
                cold(data, family.name(), place, "1"),
                attempts.stream().mapToInt(Attempt::characters).max().orElseThrow() / 1000 + " kB",
                time(attempts.stream().mapToDouble(Attempt::verifySeconds).max().orElseThrow()),
                proofs.stream()
                                .filter(proof -> proof.verifySeconds() < proof.seconds())
                                .count() + " of " + proofs.size());
    }

    private static List<Attempt> slowestFirst(List<Attempt> attempts) {
        return attempts.stream()
                .sorted(Comparator.comparingDouble(Attempt::seconds).reversed())
                .toList();
    }

    private static String cold(String... arguments) {
        String[] words = FreshJvm.lastLine("1g", ColdProof.class, arguments).split(" ", -1);
        return Boolean.parseBoolean(words[1]) ? time(Double.parseDouble(words[0])) : "not proven";
    }

    private static String time(double seconds) {
        return Table.decimal(seconds, 2) + " s";
    }

    /** The gap over time of the slowest instances. */
    private static void plot(List<Attempt> attempts) {
        Plot plot = Plot.titled("The certified gap on the slowest Díaz-Fernández instances")
                .across("seconds", true)
                .upward("gap in percent; 0.0001 is a proof", true);
        for (Attempt attempt : slowestFirst(attempts).stream().limit(CURVES).toList()) {
            List<Progress> history = attempt.history().stream()
                    .filter(progress -> progress.gap() < 0.2)
                    .toList();
            plot.steps(
                    attempt.instance().name(),
                    history.stream()
                            .mapToDouble(progress -> Attempt.inSeconds(progress.elapsed()))
                            .toArray(),
                    history.stream()
                            .mapToDouble(progress -> Math.max(1e-4, 100 * progress.gap()))
                            .toArray());
        }
        plot.save(Path.of("docs/benchmarks/plots/proofs.png"));
    }
}
