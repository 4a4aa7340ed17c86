package dev.headstart.location.multilevel;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.location.internal.Separations;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A demand that takes one route through all levels. Immutable: each setter returns a changed copy. */
public final class Customer {
    private final String id;
    private final @Nullable Position position;
    private final long demand;
    private final double penalty;

    private Customer(String id, @Nullable Position position, long demand, double penalty) {
        this.id = id;
        this.position = position;
        this.demand = demand;
        this.penalty = penalty;
    }

    /** A customer with a demand of 1 that must be served. */
    public static Customer named(String id) {
        return new Customer(Inputs.id(id, "customer"), null, Quantities.ONE, Double.NaN);
    }

    /** The same at a position. */
    public Customer at(Position place) {
        return new Customer(id, Separations.ofCustomer(id, place), demand, penalty);
    }

    /** The same with this demand, which is above zero. */
    public Customer demand(double units) {
        return new Customer(
                id,
                position,
                Sizes.positive(Quantities.scale(units, "The demand of " + this), "The demand of " + this),
                penalty);
    }

    /** The same with this demand, which is above zero. */
    public Customer demand(BigDecimal units) {
        return new Customer(
                id,
                position,
                Sizes.positive(Quantities.scale(units, "The demand of " + this), "The demand of " + this),
                penalty);
    }

    /** Its demand. */
    public BigDecimal demand() {
        return Quantities.toDecimal(demand);
    }

    /** The same, allowed to go unserved at this cost for its whole demand. */
    public Customer penalty(double cost) {
        return new Customer(id, position, demand, Inputs.cost(cost, "The penalty of " + this));
    }

    /** The cost of leaving its whole demand unserved; empty if it must be served. */
    public OptionalDouble penalty() {
        return Double.isNaN(penalty) ? OptionalDouble.empty() : OptionalDouble.of(penalty);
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
