package dev.headstart.location.facility;

import dev.headstart.internal.Effort;

/**
 * The sizes at which the checker changes its ways.
 *
 * @param pairsToScan with more pairs than this, costs that come from positions are indexed
 * @param pairsToStore with this many pairs stored, the others are worked out whenever they are needed
 * @param steps the limit on the {@link Effort} for a witness
 */
record Thresholds(long pairsToScan, long pairsToStore, long steps) {
    static final Thresholds USUAL = new Thresholds(4_000_000, 5_000_000, Effort.MOST_STEPS);
}
