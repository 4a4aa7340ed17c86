package dev.headstart.binding;

import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.SiteStatus;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Describes a model in which each entity, a customer, has one planning variable: the site that serves it.
 *
 * <p>Entities, value ranges and pins are read from the model. Costs are in the units of the score, weighted and rounded
 * as the constraints do it. Each rule that is stated here must be a constraint on a level above {@link #costLevel()}.
 *
 * @param <S> the planning solution
 * @param <C> the planning entity
 * @param <V> the planning value
 */
public non-sealed interface FacilityLocationBinding<S, C, V> extends Binding<S> {
    /** The cost of a pair that a hard constraint forbids. */
    double FORBIDDEN = FacilityLocation.FORBIDDEN;

    /** What a site costs once any customer uses it. */
    double openingCost(S solution, V site);

    /** What it costs to serve the whole customer from the site, handling included, or {@link #FORBIDDEN}. */
    double serviceCost(S solution, C customer, V site);

    /** How much of a site's capacity the customer takes. */
    default double demand(S solution, C customer) {
        return 1;
    }

    /** The most demand that a site may carry. */
    default OptionalDouble capacity(S solution, V site) {
        return OptionalDouble.empty();
    }

    /** {@code OPEN} for a site that is paid for even if nobody uses it, {@code CLOSED} for one that nobody may use. */
    default SiteStatus status(S solution, V site) {
        return SiteStatus.FREE;
    }

    /** The most sites that may be open. */
    default OptionalInt maxOpen(S solution) {
        return OptionalInt.empty();
    }

    /** What it costs to leave the customer's nullable variable null; empty if it must be served. */
    default OptionalDouble penalty(S solution, C customer) {
        return OptionalDouble.empty();
    }

    /**
     * For redundancy, where one real customer is several entities that need distinct sites: an object that is equal for
     * those entities and no others. They must have the same demand, costs and value range, and no penalty.
     */
    default @Nullable Object redundancyGroup(S solution, C customer) {
        return null;
    }

    /** Sites to consider besides those in the value ranges. This matters only for those that are forced open. */
    default Collection<? extends V> sites(S solution) {
        return List.of();
    }
}
