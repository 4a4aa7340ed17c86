package dev.headstart.location.multilevel;

import dev.headstart.problem.Witness;

/**
 * Shows that there is no plan, as no chain of lanes leads to a customer that must be served.
 *
 * @param customer its id
 */
public record UnreachableCustomer(String customer) implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "unreachable";

    @Override
    public String kind() {
        return KIND;
    }
}
