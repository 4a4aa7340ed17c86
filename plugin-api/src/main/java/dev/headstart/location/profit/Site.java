package dev.headstart.location.profit;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.location.internal.Separations;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place that may open, to serve customers or as a hub that supplies other sites. Immutable: each setter returns a
 * changed copy.
 */
public final class Site {
    private final String id;
    private final @Nullable Position position;
    private final double openingCost;
    private final double handlingCost;

    private Site(String id, @Nullable Position position, double openingCost, double handlingCost) {
        this.id = id;
        this.position = position;
        this.openingCost = openingCost;
        this.handlingCost = handlingCost;
    }

    /** A site that costs nothing. */
    public static Site named(String id) {
        return new Site(Inputs.id(id, "site"), null, 0, 0);
    }

    /** The same at a position. */
    public Site at(Position place) {
        return new Site(id, Separations.ofSite(id, place), openingCost, handlingCost);
    }

    /** The same with this cost for being open. */
    public Site openingCost(double cost) {
        return new Site(id, position, Inputs.cost(cost, "The openingCost of " + this), handlingCost);
    }

    /** The cost of being open. */
    public double openingCost() {
        return openingCost;
    }

    /** The same with this cost for each unit that passes through it. */
    public Site handlingCost(double cost) {
        return new Site(id, position, openingCost, Inputs.cost(cost, "The handlingCost of " + this));
    }

    /** The cost of each unit that passes through it. */
    public double handlingCost() {
        return handlingCost;
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** Where it is. */
    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    Separations.Place place() {
        return new Separations.Place(id, position);
    }

    @Override
    public String toString() {
        return "site " + Wording.quote(id);
    }
}
