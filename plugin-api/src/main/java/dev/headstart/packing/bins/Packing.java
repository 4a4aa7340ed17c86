package dev.headstart.packing.bins;

import dev.headstart.problem.Plan;
import java.util.List;

/** A plan for {@link BinPacking}, as patterns. It must hold each item exactly as often as its count says. */
public final class Packing implements Plan {
    private final List<Pattern> patterns;

    private Packing(List<Pattern> patterns) {
        this.patterns = List.copyOf(patterns);
    }

    /** The plan with these patterns. */
    public static Packing of(List<Pattern> patterns) {
        return new Packing(patterns);
    }

    /** The patterns. */
    public List<Pattern> patterns() {
        return patterns;
    }

    /** The number of bins that are used. */
    public long binCount() {
        return patterns.stream().mapToLong(Pattern::count).sum();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Packing packing && patterns.equals(packing.patterns);
    }

    @Override
    public int hashCode() {
        return patterns.hashCode();
    }

    @Override
    public String toString() {
        return patterns.toString();
    }
}
