package dev.headstart.location.facility;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place where a facility may open. Immutable: each setter returns a changed copy. */
public final class Site {
    private final String id;
    private final @Nullable Position position;
    private final double openingCost;
    private final double handlingCost;
    private final long capacity;
    private final SiteStatus status;

    private Site(
            String id,
            @Nullable Position position,
            double openingCost,
            double handlingCost,
            long capacity,
            SiteStatus status) {
        this.id = id;
        this.position = position;
        this.openingCost = openingCost;
        this.handlingCost = handlingCost;
        this.capacity = capacity;
        this.status = status;
    }

    /** A site that costs nothing and has no capacity limit. */
    public static Site named(String id) {
        return new Site(Inputs.id(id, "site"), null, 0, 0, FacilityLocation.UNLIMITED, SiteStatus.FREE);
    }

    /** The same at a position. */
    public Site at(Position place) {
        return new Site(id, Positions.checked(place, toString()), openingCost, handlingCost, capacity, status);
    }

    /** The same with this cost for being open. */
    public Site openingCost(double cost) {
        return new Site(id, position, Inputs.cost(cost, "The openingCost of " + this), handlingCost, capacity, status);
    }

    /** The cost of being open. */
    public double openingCost() {
        return openingCost;
    }

    /** The same with this cost for each unit that passes through it. */
    public Site handlingCost(double cost) {
        return new Site(id, position, openingCost, Inputs.cost(cost, "The handlingCost of " + this), capacity, status);
    }

    /** The cost of each unit that passes through it. */
    public double handlingCost() {
        return handlingCost;
    }

    /** The same with a hard limit on the demand that it carries. */
    public Site capacity(double units) {
        long scaled = Quantities.scale(units, "The capacity of " + this);
        return new Site(id, position, openingCost, handlingCost, scaled, status);
    }

    /** The same with a hard limit on the demand that it carries. */
    public Site capacity(BigDecimal units) {
        long scaled = Quantities.scale(units, "The capacity of " + this);
        return new Site(id, position, openingCost, handlingCost, scaled, status);
    }

    /** The limit on the demand that it carries. */
    public Optional<BigDecimal> capacity() {
        return capacity == FacilityLocation.UNLIMITED ? Optional.empty() : Optional.of(Quantities.toDecimal(capacity));
    }

    /** The same, forced open or closed, or left to the plan. */
    public Site status(SiteStatus forced) {
        return new Site(id, position, openingCost, handlingCost, capacity, forced);
    }

    /** Whether its opening is already decided. */
    public SiteStatus status() {
        return status;
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** Where it is. */
    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    long scaledCapacity() {
        return capacity;
    }

    @Override
    public String toString() {
        return "site " + Wording.quote(id);
    }
}
