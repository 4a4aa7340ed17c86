package dev.headstart.optaplanner.models.packing;

import dev.headstart.optaplanner.models.Formulation;
import dev.headstart.optaplanner.models.Search;
import dev.headstart.optaplanner.models.internal.Configurations;
import dev.headstart.optaplanner.models.internal.CostScale;
import dev.headstart.optaplanner.models.internal.Seeds;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.Pattern;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.optaplanner.core.config.solver.SolverConfig;

/** Turns a packing problem and its plans into single pieces and bins, and back. */
final class LoadingFormulation implements Formulation<Packing, Loading> {
    private static final int MOST_PIECES = 100_000;
    private static final int BINS_PER_SPARE = 10;
    private static final int BINS_TRIED_BY_FIRST_FIT = 2_000;

    private final BinPacking problem;
    private final CostScale scale;
    private final List<Cargo> cargoes;
    private final Map<String, Hold> holds = new LinkedHashMap<>();
    private final List<Bin> bins = new ArrayList<>();
    private final Tuning tuning;

    LoadingFormulation(BinPacking problem) {
        this.problem = problem;
        if (problem.pieceCount() > MOST_PIECES) {
            throw new InvalidInputException("The OptaPlanner model has an entity for each piece, and there are "
                    + problem.pieceCount() + " pieces, past its limit of " + MOST_PIECES
                    + ". Maybe compare on smaller counts, or use solve.");
        }
        List<Cargo> unsorted = IntStream.range(0, problem.items().size())
                .mapToObj(number -> new Cargo(problem, number))
                .filter(cargo -> cargo.item.count() > 0)
                .toList();
        long[] largest = IntStream.range(0, problem.dimensions())
                .mapToLong(dimension -> largestSize(unsorted, dimension))
                .toArray();
        cargoes = unsorted.stream()
                .sorted(Comparator.comparingDouble(cargo -> -cargo.bulk(largest)))
                .toList();
        scale = scale(problem);
        for (int number = 0; number < problem.bins().size(); number++) {
            BinType type = problem.bins().get(number);
            Hold hold = new Hold(problem, number, scale.toScore(type.cost()), largest);
            holds.put(type.id(), hold);
            for (int count = enough(hold); count > 0; count--) {
                bins.add(new Bin(bins.size(), hold));
            }
        }
        if (bins.isEmpty()) {
            // OptaPlanner needs a value, even where no plan does or none exists.
            bins.add(new Bin(0, holds.values().iterator().next()));
        }
        tuning = new Tuning(unsolved());
    }

    private static long largestSize(List<Cargo> cargoes, int dimension) {
        double total = cargoes.stream()
                .mapToDouble(cargo -> Quantities.toDouble(cargo.size[dimension]) * cargo.item.count())
                .sum();
        if (total > 9 * Quantities.toDouble(Quantities.LIMIT)) {
            throw new InvalidInputException("The sizes in dimension " + (dimension + 1) + " add up to " + total
                    + ", past the OptaPlanner model's limit of 9e12. Maybe measure in a larger unit, or use solve.");
        }
        return cargoes.stream().mapToLong(cargo -> cargo.size[dimension]).max().orElse(0);
    }

    private static CostScale scale(BinPacking problem) {
        List<Double> costs = problem.bins().stream().map(BinType::cost).toList();
        double leastPositive = costs.stream().filter(cost -> cost > 0).reduce(Double.POSITIVE_INFINITY, Math::min);
        int pieces = Math.max(1, problem.pieceCount());
        return new CostScale(
                leastPositive * pieces,
                costs.stream().allMatch(cost -> cost == Math.rint(cost)),
                term -> pieces * term.applyAsDouble(costs.stream().reduce(0.0, Math::max)));
    }

    /**
     * No best plan needs more bins of a type than first fit does for all the pieces that the type can take. Some spare
     * ones let OptaPlanner's construction, which may pack worse, end with a feasible plan.
     */
    private int enough(Hold hold) {
        int supply = hold.type().count().orElse(Integer.MAX_VALUE);
        List<long[]> loads = new ArrayList<>();
        for (Cargo cargo : cargoes) {
            int left = hold.room(new long[cargo.size.length], cargo.size, 1) == 0 ? 0 : cargo.item.count();
            for (int bin = Math.max(0, loads.size() - BINS_TRIED_BY_FIRST_FIT); left > 0; bin++) {
                if (bin == supply) {
                    return supply;
                }
                if (bin == loads.size()) {
                    loads.add(new long[cargo.size.length]);
                }
                int taken = hold.room(loads.get(bin), cargo.size, left);
                Cargo.add(loads.get(bin), cargo.size, taken);
                left -= taken;
            }
        }
        return Math.min(supply, loads.size() + (loads.size() + BINS_PER_SPARE - 1) / BINS_PER_SPARE);
    }

    @Override
    public Loading unsolved() {
        return new Loading(problem, scale.factor(), new ArrayList<>(bins), pieces());
    }

    private List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        for (Cargo cargo : cargoes) {
            for (int copy = 0; copy < cargo.item.count(); copy++) {
                pieces.add(new Piece(pieces.size(), cargo));
            }
        }
        return pieces;
    }

    @Override
    public Loading solutionOf(Packing plan) {
        Seeds.requireFeasible(problem, plan);
        Loading loading = unsolved();
        Map<String, Deque<Piece>> waiting = new HashMap<>();
        Map<String, Deque<Bin>> empty = new HashMap<>();
        loading.getPieces().forEach(piece -> queue(waiting, piece.item().id()).add(piece));
        bins.forEach(bin -> queue(empty, bin.type().id()).add(bin));
        for (Pattern pattern : plan.patterns()) {
            boolean holdsAny = pattern.items().values().stream().anyMatch(pieces -> pieces > 0);
            for (int copy = 0; holdsAny && copy < pattern.count(); copy++) {
                Bin bin = queue(empty, pattern.type()).poll();
                if (bin == null) {
                    bin = new Bin(loading.getBins().size(), Objects.requireNonNull(holds.get(pattern.type())));
                    loading.getBins().add(bin);
                }
                for (Map.Entry<String, Integer> entry : pattern.items().entrySet()) {
                    for (int piece = 0; piece < entry.getValue(); piece++) {
                        queue(waiting, entry.getKey()).remove().setBin(bin);
                    }
                }
            }
        }
        return loading;
    }

    private static <T> Deque<T> queue(Map<String, Deque<T>> queues, String id) {
        return queues.computeIfAbsent(id, absent -> new ArrayDeque<>());
    }

    @Override
    public Packing planOf(Loading solution) {
        record Content(String type, Map<String, Integer> items) {}
        Map<Bin, Content> contents = new LinkedHashMap<>();
        for (Piece piece : solution.getPieces()) {
            if (piece.getBin() != null) {
                contents.computeIfAbsent(
                                piece.getBin(), bin -> new Content(bin.type().id(), new TreeMap<>()))
                        .items()
                        .merge(piece.item().id(), 1, Integer::sum);
            }
        }
        Map<Content, Integer> counts = new LinkedHashMap<>();
        contents.values().forEach(content -> counts.merge(content, 1, Integer::sum));
        List<Pattern> patterns = new ArrayList<>();
        counts.forEach((content, count) -> patterns.add(Pattern.of(content.type(), count, content.items())));
        return Packing.of(patterns);
    }

    @Override
    public SolverConfig solverConfig(Search search) {
        return Configurations.solver(Loading.class, Piece.class, LoadingConstraints.class, tuning.localSearch(search));
    }

    @Override
    public String describe(Search search) {
        return Configurations.describe(tuning.describe(search))
                + " Each piece picks a bin, the largest piece first, and fuller bins break ties in cost."
                + scale.remark();
    }
}
