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

    /** A group whose demands may not be rejected until it has a budget. */
    public static CustomerGroup named(String id) {
        return new CustomerGroup(Inputs.id(id, "group"), 0);
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** The same, whose rejected demands may weigh this much in all. A demand's weight is by default its quantity. */
    public CustomerGroup rejectionBudget(double weight) {
        return rejectionBudget(Amounts.decimal(weight, "The rejectionBudget of " + this));
    }

    /** The same, whose rejected demands may weigh this much in all. A demand's weight is by default its quantity. */
    public CustomerGroup rejectionBudget(BigDecimal weight) {
        return new CustomerGroup(id, Quantities.scale(weight, "The rejectionBudget of " + this));
    }

    /** The most that its rejected demands may weigh. */
    public BigDecimal rejectionBudget() {
        return Quantities.toDecimal(budget);
    }

    /** The same in the form of {@link Quantities}. */
    public long scaledRejectionBudget() {
        return budget;
    }

    @Override
    public String toString() {
        return "group " + Wording.quote(id);
    }
}
