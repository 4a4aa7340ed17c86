package dev.headstart.location.profit;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.location.internal.Separations;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A demand that is served in full or not at all. Immutable: each setter returns a changed copy. */
public final class Customer {
    private final String id;
    private final @Nullable Position position;
    private final long demand;
    private final double revenue;

    private Customer(String id, @Nullable Position position, long demand, double revenue) {
        this.id = id;
        this.position = position;
        this.demand = demand;
        this.revenue = revenue;
    }

    /** A customer with a demand of 1. */
    public static Customer named(String id) {
        return new Customer(Inputs.id(id, "customer"), null, Quantities.ONE, Double.NaN);
    }

    /** The same at a position. */
    public Customer at(Position place) {
        return new Customer(id, Separations.ofCustomer(id, place), demand, revenue);
    }

    /** The same with this demand. */
    public Customer demand(double units) {
        return new Customer(id, position, Quantities.scale(units, "The demand of " + this), revenue);
    }

    /** The same with this demand. */
    public Customer demand(BigDecimal units) {
        return new Customer(id, position, Quantities.scale(units, "The demand of " + this), revenue);
    }

    /** Its demand. */
    public BigDecimal demand() {
        return Quantities.toDecimal(demand);
    }

    /** The same, paying this for its whole demand. */
    public Customer revenue(double amount) {
        return new Customer(id, position, demand, Inputs.cost(amount, "The revenue of " + this));
    }

    /** What it pays for its whole demand; empty where the problem lists profits instead. */
    public OptionalDouble revenue() {
        return Double.isNaN(revenue) ? OptionalDouble.empty() : OptionalDouble.of(revenue);
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** Where it is. */
    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    long scaledDemand() {
        return demand;
    }

    Separations.Place place() {
        return new Separations.Place(id, position);
    }

    @Override
    public String toString() {
        return "customer " + Wording.quote(id);
    }
}
