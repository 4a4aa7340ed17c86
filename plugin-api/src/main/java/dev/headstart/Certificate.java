package dev.headstart;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How good a plan is proven to be. Only a checker's findings get into one. */
public final class Certificate {
    /** A plan whose gap is at most this counts as optimal. */
    public static final double OPTIMAL_GAP = 1e-6;

    /** Two statements of a cost agree if they differ by at most this, relative. */
    static final double COST_TOLERANCE = 1e-9;

    private final Sense sense;
    private final double cost;
    private final double bound;
    private final Witness witness;
    private final @Nullable Guarantee guarantee;
    private final String noGuarantee;

    Certificate(
            Sense sense,
            double cost,
            double bound,
            Witness witness,
            @Nullable Guarantee guarantee,
            String noGuarantee) {
        this.sense = sense;
        this.cost = cost;
        this.bound = bound;
        this.witness = witness;
        this.guarantee = guarantee;
        this.noGuarantee = noGuarantee;
    }

    /** The gap between any cost and a bound: |cost − bound| / |cost|, 0 if equal, infinite if only the cost is 0. */
    public static double gap(double cost, double bound) {
        if (cost == bound) {
            return 0;
        }
        return Double.isFinite(cost) ? Math.abs(cost - bound) / Math.abs(cost) : Double.POSITIVE_INFINITY;
    }

    /** Whether {@link #cost()} is a cost or a profit. */
    public Sense sense() {
        return sense;
    }

    /** The plan's cost, or its profit. */
    public double cost() {
        return cost;
    }

    /** No plan is better than this. */
    public double bound() {
        return bound;
    }

    /** The most that any plan could save, as a share of this one's cost. */
    public double gap() {
        return gap(cost, bound);
    }

    /** Whether the gap is at most {@link #OPTIMAL_GAP}. */
    public boolean isOptimal() {
        return gap() <= OPTIMAL_GAP;
    }

    /** The evidence for the bound. */
    public Witness witness() {
        return witness;
    }

    /** The worst-case factor, where one is true of this problem. The gap holds either way. */
    public Optional<Guarantee> guarantee() {
        return Optional.ofNullable(guarantee);
    }

    /** Why there is no {@link #guarantee()}. */
    public Optional<String> noGuarantee() {
        return guarantee == null ? Optional.of(noGuarantee) : Optional.empty();
    }

    @Override
    public String toString() {
        return (sense == Sense.MINIMISE ? "cost " : "profit ") + Wording.number(cost) + ", bound "
                + Wording.number(bound) + ", gap " + Wording.number(Math.ceil(gap() * 1e6) / 1e4) + "%"
                + (guarantee == null ? "" : ", " + guarantee);
    }
}
