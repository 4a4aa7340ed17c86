package dev.headstart.planner.internal.probing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Which entity may take which value, with random draws from that. Immutable. */
final class Pairs {
    /** A constraint may join all entities on a value with each other, so no draw piles up many more than this. */
    private static final int TALLEST_PILE = 200;

    private static final int TRIES = 8;

    private final BitSet[] rows;
    private final int values;

    Pairs(BitSet[] rows, int values) {
        this.rows = rows;
        this.values = values;
    }

    boolean has(int entity, int value) {
        return rows[entity].get(value);
    }

    long count() {
        return Arrays.stream(rows).mapToLong(BitSet::cardinality).sum();
    }

    IntStream valuesOf(int entity) {
        return rows[entity].stream();
    }

    /** The entities that may take a value, in random order. */
    int[] entitiesOf(int value, SplittableRandom random) {
        return shuffled(IntStream.range(0, rows.length).filter(entity -> has(entity, value)), random);
    }

    /** One of an entity's values, or {@link Board#NOWHERE} if it has none. */
    int anyValue(int entity, SplittableRandom random) {
        int next = rows[entity].nextSetBit(random.nextInt(values));
        return next >= 0 ? next : rows[entity].nextSetBit(0);
    }

    /** A random full assignment. As rounds go by it crowds onto fewer values, and then starts again. */
    int[] draw(int round, SplittableRandom random) {
        int[] order = shuffled(IntStream.range(0, values), random);
        int fewest = Math.min(values, rows.length / TALLEST_PILE + 1);
        int used = round % 4 == 3 ? fewest : Math.max(fewest, values >> (round % 4));
        int[] placement = new int[rows.length];
        for (int entity = 0; entity < rows.length; entity++) {
            int value = order[random.nextInt(used)];
            for (int attempt = 1; attempt < TRIES && !has(entity, value); attempt++) {
                value = order[random.nextInt(used)];
            }
            placement[entity] = has(entity, value) ? value : anyValue(entity, random);
        }
        return placement;
    }

    static int[] shuffled(IntStream numbers, SplittableRandom random) {
        int[] order = numbers.toArray();
        for (int last = order.length - 1; last > 0; last--) {
            int other = random.nextInt(last + 1);
            int kept = order[last];
            order[last] = order[other];
            order[other] = kept;
        }
        return order;
    }
}
