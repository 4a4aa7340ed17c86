package dev.headstart.location.facility;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A demand at one place. Immutable: each setter returns a changed copy. */
public final class Customer {
    private final String id;
    private final @Nullable Position position;
    private final long demand;
    private final double penalty;
    private final int redundancy;
    private final @Nullable String fixedSite;
    private final @Nullable String commodity;

    private Customer(
            String id,
            @Nullable Position position,
            long demand,
            double penalty,
            int redundancy,
            @Nullable String fixedSite,
            @Nullable String commodity) {
        this.id = id;
        this.position = position;
        this.demand = demand;
        this.penalty = penalty;
        this.redundancy = redundancy;
        this.fixedSite = fixedSite;
        this.commodity = commodity;
    }

    /** A customer with a demand of 1 that one site must serve. */
    public static Customer named(String id) {
        return new Customer(Inputs.id(id, "customer"), null, Quantities.ONE, Double.POSITIVE_INFINITY, 1, null, null);
    }

    /** The same at a position. */
    public Customer at(Position place) {
        Position checked = Positions.checked(place, toString());
        return new Customer(id, checked, demand, penalty, redundancy, fixedSite, commodity);
    }

    /** The same with this demand. A customer with no demand is still assigned to a site. */
    public Customer demand(double units) {
        long scaled = Quantities.scale(units, "The demand of " + this);
        return new Customer(id, position, scaled, penalty, redundancy, fixedSite, commodity);
    }

    /** The same with this demand. */
    public Customer demand(BigDecimal units) {
        long scaled = Quantities.scale(units, "The demand of " + this);
        return new Customer(id, position, scaled, penalty, redundancy, fixedSite, commodity);
    }

    /** The demand. */
    public BigDecimal demand() {
        return Quantities.toDecimal(demand);
    }

    /** The same, but it may go unserved at this cost for its whole demand; pro rata under split sourcing. */
    public Customer penalty(double cost) {
        double checked = Inputs.cost(cost, "The penalty of " + this);
        return new Customer(id, position, demand, checked, redundancy, fixedSite, commodity);
    }

    /** The cost of leaving its whole demand unserved; empty if it must be served. */
    public OptionalDouble penalty() {
        return Double.isFinite(penalty) ? OptionalDouble.of(penalty) : OptionalDouble.empty();
    }

    /** The same, served by this many distinct sites that each carry, and charge for, its whole demand. */
    public Customer redundancy(int sites) {
        int checked = Inputs.atLeast(1, sites, "The redundancy of " + this);
        return new Customer(id, position, demand, penalty, checked, fixedSite, commodity);
    }

    /** The number of distinct sites that serve it. */
    public int redundancy() {
        return redundancy;
    }

    /** The same, served by this site and no other. */
    public Customer fixedSite(String siteId) {
        return new Customer(id, position, demand, penalty, redundancy, siteId, commodity);
    }

    /** The only site that may serve it. */
    public Optional<String> fixedSite() {
        return Optional.ofNullable(fixedSite);
    }

    /** The same, wanting this commodity. A place that wants several commodities is one customer for each. */
    public Customer commodity(String commodityId) {
        return new Customer(id, position, demand, penalty, redundancy, fixedSite, commodityId);
    }

    /** The commodity that it wants. */
    public Optional<String> commodity() {
        return Optional.ofNullable(commodity);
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

    double penaltyOrInfinity() {
        return penalty;
    }

    @Override
    public String toString() {
        return "customer " + Wording.quote(id);
    }
}
