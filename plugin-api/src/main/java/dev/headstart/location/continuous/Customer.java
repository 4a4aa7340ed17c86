package dev.headstart.location.continuous;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A demand at one place. Immutable: each setter returns a changed copy. */
public final class Customer {
    private final String id;
    private final @Nullable Coordinates place;
    private final long demand;

    private Customer(String id, @Nullable Coordinates place, long demand) {
        this.id = id;
        this.place = place;
        this.demand = demand;
    }

    /** A customer with a demand of 1, who has yet to be given a position. */
    public static Customer named(String id) {
        return new Customer(Inputs.id(id, "customer"), null, Quantities.ONE);
    }

    /** The same at a point in the plane or on Earth. */
    public Customer at(Position position) {
        return new Customer(id, Coordinates.of(position, toString()), demand);
    }

    /** The same at a point in any dimension. */
    public Customer at(double... coordinates) {
        return new Customer(id, new Coordinates(coordinates, false, toString()), demand);
    }

    /** The same with this demand. A customer with no demand is still assigned to a site. */
    public Customer demand(double units) {
        return new Customer(id, place, Quantities.scale(units, "The demand of " + this));
    }

    /** The same with this demand. */
    public Customer demand(BigDecimal units) {
        return new Customer(id, place, Quantities.scale(units, "The demand of " + this));
    }

    /** The demand. */
    public BigDecimal demand() {
        return Quantities.toDecimal(demand);
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** Where it is; on Earth, latitude and then longitude. Empty if it has no position yet. */
    public List<Double> coordinates() {
        return place == null ? List.of() : place.asList();
    }

    Coordinates place() {
        if (place == null) {
            throw new InvalidInputException(
                    "The " + this + " has no position. Give it x and y, lat and lon, or coordinates.");
        }
        return place;
    }

    long scaledDemand() {
        return demand;
    }

    @Override
    public String toString() {
        return "customer " + Wording.quote(id);
    }
}
