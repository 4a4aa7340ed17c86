package dev.headstart.planner.internal.probing;

import dev.headstart.planner.internal.model.PlannerScore;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cost level as a constant, a fixed cost for each value in use, and a cost for each entity on its value.
 *
 * <p>An entity alone on a value shows the sum of the last two. Two together pay the fixed cost once, which tells them
 * apart. The table of all pairs is read only if the pairs turn out to differ, or if it is small.
 */
final class Costs {
    private static final int TESTS = 8;
    private static final long SMALL_TABLE = 40_000;
    private static final long LARGEST_TABLE = 10_000_000;

    private final Board board;
    private final Gauge gauge;
    private final Allowance allowance;
    private final Pairs ranges;
    private final double[] fixed;
    /** Each entity's cost on the first value on which it was seen. */
    private final double[] usual;

    private boolean pairsDiffer;
    private double @Nullable [][] table;
    private @Nullable Pairs harmless;

    Costs(Board board, Gauge gauge, Allowance allowance) {
        this.board = board;
        this.gauge = gauge;
        this.allowance = allowance;
        ranges = board.ranges();
        fixed = new double[board.valueCount()];
        usual = new double[board.entityCount()];
        Arrays.fill(usual, Double.NaN);
    }

    /** Reads the costs, or says how the level departs from their form. */
    Optional<String> read(SplittableRandom random) {
        board.clear();
        BitSet withPrivateValue = new BitSet();
        BitSet shared = new BitSet();
        for (int value = 0; value < fixed.length; value++) {
            int[] entities = ranges.entitiesOf(value, random);
            shared.set(value, entities.length > 1);
            if (entities.length == 1) {
                withPrivateValue.set(entities[0]);
            }
            if (entities.length > 1) {
                double apart = alone(entities[0], value) + alone(entities[1], value);
                board.put(entities[0], value);
                double together = alone(entities[1], value);
                board.clear();
                double size = Math.abs(apart) + Math.abs(together) + Math.abs(gauge.emptyCost());
                fixed[value] = Gauge.differ(apart, together, size) ? apart - together : 0;
                if (fixed[value] < 0) {
                    return Optional.of("two entities on " + board.value(value) + " cost " + format(together)
                            + " together, but only " + format(apart) + " one at a time");
                }
            }
        }
        withPrivateValue.stream().forEach(entity -> splitPrivateCosts(entity, shared));
        for (int round = 0; round < TESTS; round++) {
            Optional<String> departure = test(ranges.draw(round, random), round, random);
            if (departure.isPresent()) {
                return departure;
            }
            // The first tests come before the table, so that most misfits are found without it.
            if (round > 0 && (pairsDiffer || ranges.count() <= SMALL_TABLE)) {
                harmlessPairs();
            }
        }
        return Optional.empty();
    }

    /** Where one entity alone may take a value, any split is right. This one makes no assignment cost appear. */
    private void splitPrivateCosts(int entity, BitSet shared) {
        double least = ranges.valuesOf(entity)
                .mapToDouble(value -> alone(entity, value) - fixed[value])
                .min()
                .orElseThrow();
        ranges.valuesOf(entity)
                .filter(value -> !shared.get(value))
                .forEach(value -> fixed[value] = alone(entity, value) - least);
    }

    private Optional<String> test(int[] placement, int round, SplittableRandom random) {
        double[] own = new double[placement.length];
        for (int entity = 0; entity < placement.length; entity++) {
            if (board.isNullable() && round == TESTS - 1 && random.nextBoolean()) {
                placement[entity] = Board.NOWHERE;
            }
            int value = placement[entity];
            if (value != Board.NOWHERE) {
                own[entity] = table == null ? note(entity, value, alone(entity, value)) : table[entity][value];
            }
        }
        board.write(placement);
        PlannerScore score = board.score();
        board.clear();
        return departure(placement, entity -> own[entity], score).map(text -> "a random assignment " + text);
    }

    /** How a placement's score departs from the costs that were read. */
    Optional<String> departure(int[] placement, PlannerScore score) {
        return departure(placement, entity -> of(entity, placement[entity]), score);
    }

    private Optional<String> departure(int[] placement, IntToDoubleFunction own, PlannerScore score) {
        double expected = gauge.emptyCost();
        double size = Math.abs(expected);
        BitSet used = new BitSet();
        for (int entity = 0; entity < placement.length; entity++) {
            int value = placement[entity];
            if (value != Board.NOWHERE) {
                expected += own.applyAsDouble(entity) + (used.get(value) ? 0 : fixed[value]);
                size += Math.abs(own.applyAsDouble(entity)) + fixed[value] + Math.abs(gauge.emptyCost());
                used.set(value);
            }
        }
        return Gauge.differ(expected, gauge.cost(score), size)
                ? Optional.of("costs " + format(gauge.cost(score)) + " where its parts add up to " + format(expected))
                : Optional.empty();
    }

    /** What the board costs with one more entity, over the empty board. */
    private double alone(int entity, int value) {
        board.put(entity, value);
        double cost = gauge.cost(board.score()) - gauge.emptyCost();
        board.put(entity, Board.NOWHERE);
        return cost;
    }

    private double note(int entity, int value, double alone) {
        double own = alone - fixed[value];
        if (Double.isNaN(usual[entity])) {
            usual[entity] = own;
        } else if (!pairsDiffer) {
            pairsDiffer = Gauge.differ(own, usual[entity], Math.abs(alone) + Math.abs(gauge.emptyCost()));
        }
        return own;
    }

    /** The pairs that break no rule on their own. The first call probes every pair. */
    Pairs harmlessPairs() {
        if (harmless != null) {
            return harmless;
        }
        requireRoomForTable();
        board.clear();
        double[][] costs = new double[usual.length][fixed.length];
        BitSet[] rows = new BitSet[usual.length];
        double since = allowance.seconds();
        long all = ranges.count();
        long done = 0;
        for (int entity = 0; entity < rows.length; entity++) {
            rows[entity] = new BitSet();
            for (int value = 0; value < fixed.length; value++) {
                if (ranges.has(entity, value)) {
                    board.put(entity, value);
                    PlannerScore score = board.score();
                    costs[entity][value] = note(entity, value, gauge.cost(score) - gauge.emptyCost());
                    rows[entity].set(value, gauge.breach(score, board.placed()) == 0);
                    done++;
                }
            }
            board.put(entity, Board.NOWHERE);
            allowance.forecast(since, done, all);
        }
        table = costs;
        harmless = new Pairs(rows, fixed.length);
        return harmless;
    }

    /** Whether every pair has been probed. */
    boolean hasTable() {
        return table != null;
    }

    void requireRoomForTable() {
        if ((long) usual.length * fixed.length > LARGEST_TABLE) {
            throw new Refusal("The model has " + usual.length + " entities and " + fixed.length + " values, past the"
                    + " limit of " + LARGEST_TABLE + " pairs that can be probed. Maybe name a bindingClass.");
        }
    }

    /** Whether some entity costs more on one value than on another, fixed costs aside. */
    boolean pairsDiffer() {
        return pairsDiffer;
    }

    double fixed(int value) {
        return fixed[value];
    }

    /** What an entity costs on a value, over having none. It may be negative. */
    double of(int entity, int value) {
        return table == null ? usual(entity) : table[entity][value];
    }

    /** The same on every value, unless the pairs differ. */
    double usual(int entity) {
        return Double.isNaN(usual[entity]) ? 0 : usual[entity];
    }

    static String format(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }
}
