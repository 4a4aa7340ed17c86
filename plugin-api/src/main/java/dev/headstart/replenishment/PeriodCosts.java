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

    /** One cost for each period. Their number is checked when the problem is built. */
    public static PeriodCosts of(double[] costs, String what) {
        double[] values = costs.clone();
        for (int index = 0; index < values.length; index++) {
            double cost = values[index];
            values[index] = Inputs.isCost(cost) ? cost + 0.0 : Inputs.cost(cost, what + " in period " + (index + 1));
        }
        return new PeriodCosts(values, false);
    }

    /** How many values were given: 1 if it {@linkplain #isUniform() is uniform}. */
    public int size() {
        return values.length;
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
        if (!uniform && periods != values.length) {
            throw new InvalidInputException("The costs are for " + values.length + " periods, not " + periods + ".");
        }
        double[] costs = new double[periods];
        Arrays.setAll(costs, this::at);
        return costs;
    }
}
