package dev.headstart.location.multilevel;

import dev.headstart.problem.Witness;

/**
 * Shows that there is no plan, as no chain of lanes leads to a customer that must be served.
 */
public final class UnreachableCustomer implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "unreachable-customer";

    private final String customer;

    private UnreachableCustomer(String customer) {
        this.customer = customer;
    }

    /** The witness for the customer with this id. */
    public static UnreachableCustomer of(String customer) {
        return new UnreachableCustomer(customer);
    }

    /** The customer's id. */
    public String customer() {
        return customer;
    }

    @Override
    public String kind() {
        return KIND;
    }
}
