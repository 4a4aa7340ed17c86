package dev.headstart;

import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.spi.Algorithm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The known algorithms in their running order, and the choice among them for one solve. */
final class Catalogue {
    private final List<Algorithm<?, ?>> algorithms;

    Catalogue(Iterable<? extends Algorithm<?, ?>> providers) {
        List<Algorithm<?, ?>> sorted = new ArrayList<>(distinct(providers, Algorithm::id, "algorithms"));
        sorted.sort(Comparator.<Algorithm<?, ?>, String>comparing(
                        algorithm -> algorithm.problemType().id())
                .thenComparing(algorithm -> algorithm.role().stage())
                .thenComparingInt(algorithm -> algorithm.role().priority())
                .thenComparing(Algorithm::id));
        algorithms = List.copyOf(sorted);
    }

    /** The providers, refusing two with one id: the order of the class path must never decide. */
    static <T> List<T> distinct(Iterable<? extends T> providers, Function<T, String> id, String plural) {
        Map<String, T> byId = new HashMap<>();
        List<T> all = new ArrayList<>();
        for (T provider : providers) {
            T earlier = byId.put(id.apply(provider), provider);
            if (earlier != null) {
                throw new IllegalStateException("Two " + plural + " have the id " + Wording.quote(id.apply(provider))
                        + ": " + earlier.getClass().getName() + " and "
                        + provider.getClass().getName()
                        + ". Remove one, or rename it.");
            }
            all.add(provider);
        }
        return all;
    }

    List<Algorithm<?, ?>> algorithms() {
        return algorithms;
    }

    /** Every algorithm for the problem's type. */
    <L extends Plan> List<Candidate<L>> candidates(Problem<L> problem) {
        List<Candidate<L>> candidates = new ArrayList<>();
        for (Algorithm<?, ?> algorithm : algorithms) {
            if (Candidate.takes(algorithm, problem)) {
                candidates.add(new Candidate<>(algorithm, problem));
            }
        }
        if (candidates.isEmpty()) {
            throw new IllegalStateException("No algorithm for the problem type "
                    + Wording.quote(problem.type().id())
                    + " was found. Maybe add the dependency dev.headstart:headstart-impl, or the jar that provides"
                    + " this type's algorithms.");
        }
        return candidates;
    }

    /** The default run, or the one algorithm that the options name. */
    <L extends Plan> List<Candidate<L>> choose(Problem<L> problem, Options options) {
        List<Candidate<L>> candidates = candidates(problem);
        if (options.algorithm().isEmpty()) {
            candidates.removeIf(candidate -> !candidate.algorithm().role().inDefaultRun());
            return candidates;
        }
        String id = options.algorithm().get();
        Candidate<L> chosen = candidates.stream()
                .filter(candidate -> candidate.id().equals(id))
                .findAny()
                .orElseThrow(() -> new InvalidInputException("There is no algorithm " + Wording.quote(id) + " for "
                        + problem.type().id() + " problems. Maybe choose one of: "
                        + candidates.stream().map(Candidate::id).collect(Collectors.joining(", ")) + "."));
        Optional<String> obstacle = chosen.applicability().obstacle();
        if (obstacle.isPresent()) {
            throw new InvalidInputException("The algorithm " + id + " does not apply. " + obstacle.get());
        }
        return List.of(chosen);
    }
}
