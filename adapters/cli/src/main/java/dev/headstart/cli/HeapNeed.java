package dev.headstart.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What to say when the heap has run out: how much the input needs, with room to spare. */
final class HeapNeed {
    /** A site, customer or item, as parsed, as built and as the algorithms hold it. */
    private static final double BYTES_PER_PART = 2_000;

    /** A cost, as parsed, as built and in its customer's sorted list. */
    private static final double BYTES_PER_NUMBER = 40;

    /** One period of an item or retailer, in the problem, in its prices and in the plans. */
    private static final double BYTES_PER_PERIOD = 600;

    /** A site and a customer, for the types that price every pair. */
    private static final double BYTES_PER_PAIR = 100;

    /** A warehouse, a retailer and a period. */
    private static final double BYTES_PER_ROUTE = 30;

    private static final double BYTES_PER_ARRAY = 200;
    private static final double BYTES_PER_CIRCLE = 1_000;
    private static final long STEP_IN_MIB = 128;

    private HeapNeed() {}

    static String message(List<Path> inputs) {
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        String tooSmall = "The problem needs more memory than the heap limit of " + heap + " MiB";
        long needed = inputs.stream().mapToLong(HeapNeed::mebibytes).sum();
        return needed > heap * 1.1
                ? tooSmall + ": about " + needed + " MiB, judging by its size. Set JAVA_OPTS=-Xmx" + needed + "m."
                : tooSmall + ". Maybe set JAVA_OPTS=-Xmx" + (4 * heap) + "m.";
    }

    /** 0 if nothing can be counted, as in a pipe. */
    static long mebibytes(Path input) {
        try {
            Census census = Census.of(input);
            double bytes = BYTES_PER_PART * census.parts
                    + BYTES_PER_ARRAY * census.arrays
                    + BYTES_PER_NUMBER * census.numbers
                    + BYTES_PER_PERIOD * census.parts * census.periods
                    + switch (census.type) {
                        case "circle-packing" -> BYTES_PER_CIRCLE * census.pieces;
                        case "multilevel-location", "profit-location" -> BYTES_PER_PAIR * census.sites * census.parts;
                        case "production-distribution" ->
                            BYTES_PER_ROUTE * (census.parts - census.demands) * census.demands * census.periods;
                        default -> 0;
                    };
            return bytes == 0 ? 0 : (((long) bytes >> 20) / STEP_IN_MIB + 1) * STEP_IN_MIB;
        } catch (IOException unreadable) {
            return 0;
        }
    }
}
