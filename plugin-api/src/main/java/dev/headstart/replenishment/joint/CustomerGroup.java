package dev.headstart.replenishment.joint;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;

/** Customers whose demands may be rejected, but only up to a budget, so that no group bears all the rejections. */
public final class CustomerGroup {
    private final String id;
    private final long budget;

    private CustomerGroup(String id, long budget) {
        this.id = id;
        this.budget = budget;
    }

    /** A group whose rejected demands may weigh this much in all. A demand's weight is by default its quantity. */
    public static CustomerGroup of(String id, Number rejectionBudget) {
        String what = "The rejectionBudget of group " + Wording.quote(Inputs.id(id, "group"));
        return new CustomerGroup(id, Amounts.scale(rejectionBudget, what));
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** The most that its rejected demands may weigh. */
    public BigDecimal rejectionBudget() {
        return Quantities.toDecimal(budget);
    }

    /** The same in the form of {@link Quantities}. */
    public long scaledBudget() {
        return budget;
    }

    @Override
    public String toString() {
        return "group " + Wording.quote(id);
    }
}
