package dev.headstart.impl.location.facility.network;

import dev.headstart.spi.Context;
import java.util.function.IntConsumer;

/** A parallel loop whose steps are too short to be handed out one by one. */
public final class Blocks {
    private static final int MOST_BLOCKS = 256;
    private static final int LEAST_LENGTH = 32;

    private Blocks() {}

    /** Calls the body once for each index below the count, on the solve's threads. */
    public static void forEach(Context context, int count, IntConsumer body) {
        int blocks = Math.min(MOST_BLOCKS, 1 + count / LEAST_LENGTH);
        context.parallel(blocks, block -> {
            int end = (int) ((block + 1L) * count / blocks);
            for (int index = (int) ((long) block * count / blocks); index < end; index++) {
                body.accept(index);
            }
        });
    }
}
