package dev.headstart.replenishment;

import dev.headstart.internal.Inputs;
import dev.headstart.problem.InvalidInputException;
import java.util.Arrays;

/** A cost that is one number for the whole horizon, or one for each period. Immutable. */
public final class PeriodCosts {
    /** Nothing to pay in any period. */
    public static final PeriodCosts ZERO = new PeriodCosts(new double[1], true);

    private final double[] values;
    private final boolean uniform;

    private PeriodCosts(double[] values, boolean uniform) {
        this.values = values;
        this.uniform = uniform;
    }

    /**
     * The same cost in every period.
     *
     * @param what the start of an error message, such as {@code The orderCost of item "bolt"}
     */
    public static PeriodCosts of(double cost, String what) {
        return new PeriodCosts(new double[] {Inputs.cost(cost, what)}, true);
    }

    /** One cost for each period. {@link #requirePeriods} checks their number once the horizon is known. */
    public static PeriodCosts of(double[] costs, String what) {
        double[] values = costs.clone();
        for (int index = 0; index < values.length; index++) {
            double cost = values[index];
            values[index] = Inputs.isCost(cost) ? cost + 0.0 : Inputs.cost(cost, what + " in period " + (index + 1));
        }
        return new PeriodCosts(values, false);
    }

    /** Refuses a row whose length is not the number of periods. */
    public PeriodCosts requirePeriods(int periods, String what) {
        if (!uniform) {
            Periods.requireRow(values.length, periods, what);
        }
        return this;
    }

    /** The cost in the period with this index; the first period has the index 0. */
    public double at(int index) {
        return values[uniform ? 0 : index];
    }

    /** Whether it was given as one number. */
    public boolean isUniform() {
        return uniform;
    }

    /** Whether all periods cost the same, however that was written. */
    public boolean isConstant() {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    /** Whether no period costs anything. */
    public boolean isZero() {
        return Arrays.stream(values).allMatch(value -> value == 0);
    }

    /**
     * A new array with the cost of each period.
     *
     * @throws InvalidInputException if this is a row of another length
     */
    public double[] toArray(int periods) {
        requirePeriods(periods, "The cost");
        double[] costs = new double[periods];
        Arrays.setAll(costs, this::at);
        return costs;
    }
}
