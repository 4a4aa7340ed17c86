package dev.headstart.planner.internal.probing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds capacities where the penalty does not show them: it is flat, or curved, or the sum of several.
 *
 * <p>Each number in the entities is a candidate size, and each in the values a candidate limit. The score then judges
 * piles of entities. A candidate that forbids a pile which the score accepts is out; of the others, few are chosen that
 * together forbid every pile which it rejects.
 */
final class FieldFit {
    private static final int PILES = 300;
    private static final int REJECTIONS_PER_PILE = 6;
    private static final int VALUES_PER_CHALLENGE = 30;
    private static final int MOST_CAPACITIES = 16;
    /** A limit that is fitted to the piles could explain a few by chance. */
    private static final int LEAST_SUPPORT = 5;

    /** A pile on a value, by its load in each column of sizes. */
    @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
    private record Pile(int value, double[] loads) {}

    private record Candidate(int column, Capacity capacity) {
        boolean forbids(Pile pile) {
            return !capacity.holds(pile.value(), pile.loads()[column]);
        }
    }

    private final Board board;
    private final Gauge gauge;
    private final Pairs allowed;
    private final SplittableRandom random;
    /** Each has the movable entities first, and then the pinned ones. */
    private final List<double[]> sizes;

    private final List<double[]> limits;
    private final List<Pile> accepted = new ArrayList<>();
    private final List<Pile> rejected = new ArrayList<>();
    private final List<Capacity> chosen = new ArrayList<>();

    private FieldFit(Board board, Gauge gauge, Pairs allowed, SplittableRandom random) {
        this.board = board;
        this.gauge = gauge;
        this.allowed = allowed;
        this.random = random;
        board.clear();
        List<Object> entities = new ArrayList<>();
        IntStream.range(0, board.entityCount()).forEach(entity -> entities.add(board.entity(entity)));
        board.pins().forEach(pin -> entities.add(pin.entity()));
        sizes = Fields.columns(entities).stream()
                .filter(column -> Arrays.stream(column).allMatch(Double::isFinite))
                .toList();
        limits = Fields.columns(
                IntStream.range(0, board.valueCount()).mapToObj(board::value).toList());
    }

    /** The capacities; empty if the fields do not explain the rules. */
    static Optional<List<Capacity>> read(Board board, Gauge gauge, Pairs allowed, SplittableRandom random) {
        FieldFit fit = new FieldFit(board, gauge, allowed, random);
        for (int pile = 0; pile < Math.max(PILES, board.valueCount()); pile++) {
            fit.pileUp(pile % board.valueCount());
        }
        List<Candidate> plain = fit.candidates(false);
        fit.cover(plain, 1);
        if (!fit.rejected.isEmpty()) {
            fit.cover(fit.candidates(true), LEAST_SUPPORT);
        }
        if (!fit.rejected.isEmpty()) {
            return Optional.empty();
        }
        plain.forEach(candidate -> fit.challenge(candidate.capacity()));
        return Optional.of(fit.chosen);
    }

    private void pileUp(int value) {
        board.clear();
        double[] loads = new double[sizes.size()];
        int rejections = 0;
        for (int entity : allowed.entitiesOf(value, random)) {
            double[] more = loads.clone();
            Arrays.setAll(more, column -> more[column] + sizes.get(column)[entity]);
            board.put(entity, value);
            if (gauge.breach(board) == 0) {
                loads = more;
                continue;
            }
            board.put(entity, Board.NOWHERE);
            rejected.add(new Pile(value, more));
            if (++rejections == REJECTIONS_PER_PILE) {
                break;
            }
        }
        accepted.add(new Pile(value, loads));
    }

    /** @param fitted whether each limit is scaled to the fullest accepted pile, for a constant or a share of a field */
    private List<Candidate> candidates(boolean fitted) {
        List<Candidate> candidates = new ArrayList<>();
        for (int column = 0; column < sizes.size(); column++) {
            double[] movable = Arrays.copyOf(sizes.get(column), board.entityCount());
            double[] pinned = new double[board.valueCount()];
            for (int pin = 0; pin < board.pins().size(); pin++) {
                pinned[board.pins().get(pin).value()] += sizes.get(column)[movable.length + pin];
            }
            for (double[] limit : limits) {
                board.pause();
                double share = fitted ? fullest(column, pinned, limit) : 1;
                double[] room = new double[limit.length];
                Arrays.setAll(room, value -> share * limit[value] - pinned[value]);
                Candidate candidate = new Candidate(column, new Capacity(movable, room));
                if (Double.isFinite(share) && accepted.stream().noneMatch(candidate::forbids)) {
                    candidates.add(candidate);
                }
            }
        }
        return candidates;
    }

    private double fullest(int column, double[] pinned, double[] limit) {
        return accepted.stream()
                .filter(pile -> pile.loads()[column] > 0)
                .mapToDouble(pile -> (pile.loads()[column] + pinned[pile.value()]) / limit[pile.value()])
                .max()
                .orElse(0);
    }

    private void cover(List<Candidate> candidates, int leastSupport) {
        while (chosen.size() < MOST_CAPACITIES) {
            Candidate best = null;
            long most = leastSupport - 1L;
            for (Candidate candidate : candidates) {
                long support = rejected.stream().filter(candidate::forbids).count();
                if (support > most) {
                    most = support;
                    best = candidate;
                }
            }
            if (best == null) {
                return;
            }
            chosen.add(best.capacity());
            rejected.removeIf(best::forbids);
        }
    }

    /** A capacity that seldom binds may never have shown. So this builds a pile that only the candidate forbids. */
    private void challenge(Capacity candidate) {
        if (chosen.contains(candidate)) {
            return;
        }
        Rules.Loads loads = new Rules(allowed, List.copyOf(chosen)).new Loads(board.valueCount());
        int[] values = Pairs.shuffled(IntStream.range(0, board.valueCount()).filter(candidate::binds), random);
        for (int value : Arrays.copyOf(values, Math.min(values.length, VALUES_PER_CHALLENGE))) {
            board.pause();
            int[] pile = Board.nowhere(board.entityCount());
            double load = 0;
            for (int entity : byDensity(candidate, value)) {
                if (candidate.holds(value, load) && loads.fits(entity, value)) {
                    loads.add(entity, value);
                    load += candidate.size(entity);
                    pile[entity] = value;
                }
            }
            if (!candidate.holds(value, load)) {
                board.write(pile);
                if (gauge.breach(board) > 0) {
                    chosen.add(candidate);
                }
                return;
            }
        }
    }

    /** The entities, from those that take most of the candidate for the least of what is known to be scarce. */
    private List<Integer> byDensity(Capacity candidate, int value) {
        double[] density = new double[board.entityCount()];
        for (int entity = 0; entity < density.length; entity++) {
            double share = Double.MIN_NORMAL;
            for (Capacity known : chosen) {
                share = Math.max(share, known.size(entity) / Math.max(known.limit(value), Double.MIN_NORMAL));
            }
            density[entity] = candidate.size(entity) / share;
        }
        return IntStream.range(0, density.length)
                .boxed()
                .sorted(Comparator.comparingDouble(entity -> -density[entity]))
                .toList();
    }
}
