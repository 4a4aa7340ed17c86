package dev.headstart.impl.packing.circles;

import dev.headstart.spi.Context;

/** Counts one thread's work against an allowance, and watches for the end of the solve. */
final class Effort {
    private final Context context;
    private final long allowance;
    private long spent;

    Effort(Context context, long allowance) {
        this.context = context;
        this.allowance = allowance;
    }

    static Effort unlimited(Context context) {
        return new Effort(context, Long.MAX_VALUE);
    }

    void spend(long work) {
        spent += work;
    }

    long spent() {
        return spent;
    }

    /** Whether to give up the step in hand. */
    boolean mustStop() {
        return context.shouldStop();
    }

    /** Whether to begin another step. */
    boolean remains() {
        return spent < allowance && !context.shouldStop();
    }
}
