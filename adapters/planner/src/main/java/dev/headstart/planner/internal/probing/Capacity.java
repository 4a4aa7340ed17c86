package dev.headstart.planner.internal.probing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/** One resource: what each entity takes of it, and what each value holds. Immutable. */
final class Capacity {
    /** Problems hold quantities to six decimals, and totals up to a million times a million. */
    private static final int DECIMALS = 6;

    private static final double LARGEST_TOTAL = 1e11;
    private static final double SLACK = 0.5e-6;

    private final double[] sizes;
    private final double[] limits;
    private final double total;
    /** Quantities are stated in units of ten to this power. */
    private final int exponent;

    /** The arrays are kept. A limit may be infinite. */
    Capacity(double[] sizes, double[] limits) {
        this.sizes = sizes;
        this.limits = limits;
        total = Arrays.stream(sizes).sum();
        double held = Arrays.stream(limits)
                .map(limit -> Math.max(0, Math.min(limit, total)))
                .sum();
        exponent = (int) Math.max(0, Math.ceil(Math.log10(Math.max(total, held) / LARGEST_TOTAL)));
    }

    double size(int entity) {
        return sizes[entity];
    }

    double limit(int value) {
        return Math.max(0, limits[value]);
    }

    boolean holds(int value, double load) {
        return load <= limit(value) + SLACK;
    }

    /** Whether the value cannot hold all entities at once. */
    boolean binds(int value) {
        return !holds(value, total);
    }

    BigDecimal statedSize(int entity) {
        return stated(sizes[entity], RoundingMode.UP);
    }

    BigDecimal statedLimit(int value) {
        return binds(value)
                ? stated(limit(value), RoundingMode.DOWN)
                : stated(total, RoundingMode.UP).add(BigDecimal.valueOf(exponent > 0 ? sizes.length : 0, DECIMALS));
    }

    private BigDecimal stated(double amount, RoundingMode safely) {
        return BigDecimal.valueOf(amount)
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .movePointLeft(exponent)
                .setScale(DECIMALS, safely);
    }
}
