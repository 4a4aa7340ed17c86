package dev.headstart.benchmark.stopping;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.Generated;
import dev.headstart.benchmark.Table;
import dev.headstart.problem.Problem;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** The benchmark {@code stopping}. */
public final class Main {
    private static final Headstart HEADSTART = Headstart.load();
    private static final Duration LIMIT = Duration.ofSeconds(2);
    private static final Duration UNTIL_CANCELLED = Duration.ofSeconds(4);
    private static final Duration IN_OR_TOOLS = Duration.ofMillis(500);

    private Main() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        insideOrTools();
        Table table = Table.titled(
                "Seconds from the stop to the return",
                "type",
                "problem",
                "cancelled at the start",
                "limit of " + LIMIT.toSeconds() + " s",
                "cancelled after " + UNTIL_CANCELLED.toSeconds() + " s");
        for (Giant giant : Giant.values()) {
            Problem<?> problem = giant.problem();
            table.row(
                    "`" + problem.type().id() + "`",
                    giant.title,
                    cancelled(problem, Duration.ZERO),
                    overrun(problem, Options.defaults().timeLimit(LIMIT), new AtomicLong(after(LIMIT))),
                    cancelled(problem, UNTIL_CANCELLED));
        }
    }

    private static String cancelled(Problem<?> problem, Duration delay) {
        long due = after(delay);
        return overrun(problem, endless(() -> System.nanoTime() >= due), new AtomicLong(due));
    }

    /** Cancels each algorithm while one call of a native solver is under way, as only then its watchdog asks. */
    private static void insideOrTools() {
        record Call(String algorithm, String solver, String title, Problem<?> problem) {}
        Table table = Table.titled("Inside OR-Tools", "algorithm", "solver", "problem", "seconds to return");
        for (Call call : List.of(
                new Call("ufl-lp-rounding", "GLOP", "400 sites, 4,000 customers", Generated.network(400, 4_000, false)),
                new Call(
                        "cfl-kernel-search",
                        "SCIP",
                        "100 sites with capacities, 1,000 customers",
                        Generated.network(100, 1_000, true)),
                new Call(
                        "fair-jrp-rounding",
                        "GLOP",
                        "10,000 demands with rejection budgets",
                        Orders.withRejections(50, 104, 10_000)))) {
            AtomicLong due = new AtomicLong(Long.MAX_VALUE);
            ThreadLocal<Long> since = ThreadLocal.withInitial(System::nanoTime);
            Options options = endless(() -> {
                long now = System.nanoTime();
                if (Thread.currentThread().getName().equals("headstart-watchdog")) {
                    due.accumulateAndGet(now - since.get() > IN_OR_TOOLS.toNanos() ? now : Long.MAX_VALUE, Math::min);
                }
                return now >= due.get();
            });
            table.row(
                    "`" + call.algorithm() + "`",
                    call.solver(),
                    call.title(),
                    overrun(call.problem(), options.algorithm(call.algorithm()), due));
        }
    }

    private static Options endless(BooleanSupplier cancellation) {
        return Options.defaults().timeLimit(Duration.ofMinutes(1)).cancelWhen(cancellation);
    }

    private static long after(Duration delay) {
        return System.nanoTime() + delay.toNanos();
    }

    private static String overrun(Problem<?> problem, Options options, AtomicLong due) {
        Outcome<?> outcome = HEADSTART.solve(problem, options);
        long now = System.nanoTime();
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(outcome.failures().toString());
        }
        String seconds = now < due.get() ? "ended before" : Table.decimal((now - due.get()) / 1e9, 2);
        return outcome.solution().isPresent() ? seconds : seconds + ", no plan";
    }
}
