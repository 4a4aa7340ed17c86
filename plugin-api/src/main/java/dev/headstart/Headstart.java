package dev.headstart;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Promise;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Solves problems with the algorithms that it was given or found. Immutable and thread-safe. */
public final class Headstart {
    private final Catalogue catalogue;
    private final List<ProblemType<?, ?>> problemTypes;

    private Headstart(List<Algorithm<?, ?>> algorithms, List<ProblemType<?, ?>> registeredTypes) {
        catalogue = new Catalogue(algorithms);
        Map<String, ProblemType<?, ?>> types = new LinkedHashMap<>();
        for (ProblemType<?, ?> type : Catalogue.distinct(registeredTypes, ProblemType::id, "problem types")) {
            types.put(type.id(), type);
        }
        algorithms.forEach(
                algorithm -> types.putIfAbsent(algorithm.problemType().id(), algorithm.problemType()));
        problemTypes = types.values().stream()
                .sorted(Comparator.comparing(ProblemType::id))
                .toList();
    }

    /** Finds the algorithms through the thread's context class loader, or through Headstart's own if that sees none. */
    public static Headstart load() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        if (context != null) {
            Headstart found = load(context);
            if (!found.algorithms().isEmpty()) {
                return found;
            }
        }
        return load(Headstart.class.getClassLoader());
    }

    /** Finds the algorithms through a class loader. */
    public static Headstart load(ClassLoader loader) {
        List<Algorithm<?, ?>> algorithms = new ArrayList<>();
        for (Algorithm<?, ?> algorithm : ServiceLoader.load(Algorithm.class, loader)) {
            algorithms.add(algorithm);
        }
        List<ProblemType<?, ?>> types = new ArrayList<>();
        for (ProblemType<?, ?> type : ServiceLoader.load(ProblemType.class, loader)) {
            types.add(type);
        }
        return new Headstart(algorithms, types);
    }

    /** Uses exactly these algorithms. */
    public static Headstart of(List<? extends Algorithm<?, ?>> algorithms) {
        return new Headstart(List.copyOf(algorithms), List.of());
    }

    /** The algorithms, by problem type and then in running order. */
    public List<Algorithm<?, ?>> algorithms() {
        return catalogue.algorithms();
    }

    /** The problem types, by id. */
    public List<ProblemType<?, ?>> problemTypes() {
        return problemTypes;
    }

    /** Solves with the default options. */
    public <L extends Plan> Outcome<L> solve(Problem<L> problem) {
        return solve(problem, Options.defaults());
    }

    /**
     * Solves a problem.
     *
     * @throws InvalidInputException if the options name an algorithm that is unknown or does not apply
     */
    public <L extends Plan> Outcome<L> solve(Problem<L> problem, Options options) {
        return run(problem, null, options);
    }

    /**
     * Certifies and improves a plan made elsewhere, and never returns a worse one. A start that breaks a rule is priced
     * in {@link Outcome#start()} and then set aside.
     *
     * @throws InvalidInputException if the start speaks of things that the problem does not have
     */
    public <L extends Plan> Outcome<L> solve(Problem<L> problem, L start, Options options) {
        return run(problem, start, options);
    }

    /**
     * Solves independent problems side by side, one thread each, and hands over the results in the order of the inputs.
     * At most eight inputs for each thread are held at a time, so there may be any number of them.
     *
     * <p>The time limit, gap and seed apply to each problem, and each gets the plan that {@link #solve} would give it.
     * An input that cannot be converted or solved fails alone. On cancellation or an interrupt, the problems under way
     * end with their best plans, and no more are begun. If the iteration or the consumer throws, so does this.
     *
     * @param inputs iterated once, on the calling thread
     * @param toProblem called on the solving threads, as is the options' listener
     * @param results called on the calling thread
     * @return false if the batch was cancelled or interrupted
     */
    public <T, L extends Plan> boolean solveAll(
            Iterable<? extends T> inputs,
            Function<? super T, ? extends Problem<L>> toProblem,
            Options options,
            Consumer<? super BatchResult<T, L>> results) {
        return new Batch<T, L>(this, toProblem, options).run(inputs.iterator(), results);
    }

    private <L extends Plan> Outcome<L> run(Problem<L> problem, @Nullable L start, Options options) {
        try (Workspace workspace = new Workspace(options)) {
            List<Candidate<L>> chosen = catalogue.choose(problem, options);
            Ledger<L> ledger = new Ledger<>(problem, options, workspace.stopRule(), workspace::parallel);
            if (start != null) {
                ledger.startFrom(start);
            }
            new Sequence<>(options, workspace, ledger).run(chosen);
            return ledger.outcome();
        }
    }

    /** For each algorithm of the problem's type: whether it applies, and with what guarantee. Solves nothing. */
    public <L extends Plan> List<Assessment> assess(Problem<L> problem) {
        List<Assessment> assessments = new ArrayList<>();
        try (Workspace workspace = new Workspace(Options.defaults())) {
            for (Candidate<L> candidate : catalogue.candidates(problem)) {
                Applicability applicability = candidate.applicability();
                Promise promise =
                        applicability.obstacle().map(Promise::none).orElseGet(() -> candidate.promise(workspace));
                assessments.add(new Assessment(candidate.algorithm(), applicability, promise));
            }
        }
        return List.copyOf(assessments);
    }
}
