package dev.headstart.location.multilevel;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.location.internal.Separations;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place where a plant, depot or other facility of one level may open. Immutable: each setter returns a changed copy.
 */
public final class Site {
    private final String id;
    private final @Nullable Position position;
    private final double openingCost;
    private final double handlingCost;
    private final long softCapacity;

    private Site(String id, @Nullable Position position, double openingCost, double handlingCost, long softCapacity) {
        this.id = id;
        this.position = position;
        this.openingCost = openingCost;
        this.handlingCost = handlingCost;
        this.softCapacity = softCapacity;
    }

    /** A site that costs nothing and can carry any demand. */
    public static Site named(String id) {
        return new Site(Inputs.id(id, "site"), null, 0, 0, MultilevelLocation.UNLIMITED);
    }

    /** The same at a position. */
    public Site at(Position place) {
        return new Site(id, Separations.ofSite(id, place), openingCost, handlingCost, softCapacity);
    }

    /** The same with this cost for being open. */
    public Site openingCost(double cost) {
        return new Site(id, position, Inputs.cost(cost, "The openingCost of " + this), handlingCost, softCapacity);
    }

    /** The cost of being open. */
    public double openingCost() {
        return openingCost;
    }

    /** The same with this cost for each unit that passes through it. */
    public Site handlingCost(double cost) {
        return new Site(id, position, openingCost, Inputs.cost(cost, "The handlingCost of " + this), softCapacity);
    }

    /** The cost of each unit that passes through it. */
    public double handlingCost() {
        return handlingCost;
    }

    /** The same, opened in as many copies as it needs. Each carries this much and costs the opening cost. */
    public Site softCapacity(double units) {
        return new Site(
                id,
                position,
                openingCost,
                handlingCost,
                Sizes.positive(Quantities.scale(units, "The softCapacity of " + this), "The softCapacity of " + this));
    }

    /** The same, opened in as many copies as it needs. Each carries this much and costs the opening cost. */
    public Site softCapacity(BigDecimal units) {
        return new Site(
                id,
                position,
                openingCost,
                handlingCost,
                Sizes.positive(Quantities.scale(units, "The softCapacity of " + this), "The softCapacity of " + this));
    }

    /** What one copy carries. */
    public Optional<BigDecimal> softCapacity() {
        return softCapacity == MultilevelLocation.UNLIMITED
                ? Optional.empty()
                : Optional.of(Quantities.toDecimal(softCapacity));
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** Where it is. */
    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    long scaledSoftCapacity() {
        return softCapacity;
    }

    Separations.Place place() {
        return new Separations.Place(id, position);
    }

    @Override
    public String toString() {
        return "site " + Wording.quote(id);
    }
}
