package dev.headstart.replenishment.echelon;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.PeriodQuantities;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place that meets demand from its own stock. Immutable: each setter returns a changed copy. */
public final class Retailer {
    private final String id;
    private final PeriodCosts orderCost;
    private final PeriodCosts holdingCost;
    private final PeriodQuantities demand;
    private final @Nullable Position position;

    private Retailer(
            String id,
            PeriodCosts orderCost,
            PeriodCosts holdingCost,
            PeriodQuantities demand,
            @Nullable Position position) {
        this.id = id;
        this.orderCost = orderCost;
        this.holdingCost = holdingCost;
        this.demand = demand;
        this.position = position;
    }

    /** A retailer with no costs and no demand. */
    public static Retailer named(String id) {
        return new Retailer(Inputs.id(id, "retailer"), PeriodCosts.ZERO, PeriodCosts.ZERO, PeriodQuantities.ZERO, null);
    }

    /** The same with this cost in each period in which it receives anything. */
    public Retailer orderCost(double cost) {
        return orderCost(PeriodCosts.of(cost, "The orderCost of " + this));
    }

    /** The same with one order cost for each period. */
    public Retailer orderCost(double... costs) {
        return orderCost(PeriodCosts.of(costs, "The orderCost of " + this));
    }

    /** The same with these order costs. */
    public Retailer orderCost(PeriodCosts costs) {
        return new Retailer(id, costs, holdingCost, demand, position);
    }

    /** The cost of each period in which it receives anything. */
    public PeriodCosts orderCost() {
        return orderCost;
    }

    /** The same with this cost for each unit in its stock at a period's end. */
    public Retailer holdingCost(double cost) {
        return holdingCost(PeriodCosts.of(cost, "The holdingCost of " + this));
    }

    /** The same with one holding cost for each period. */
    public Retailer holdingCost(double... costs) {
        return holdingCost(PeriodCosts.of(costs, "The holdingCost of " + this));
    }

    /** The same with these holding costs. */
    public Retailer holdingCost(PeriodCosts costs) {
        return new Retailer(id, orderCost, costs, demand, position);
    }

    /** The cost of each unit in its stock at a period's end. */
    public PeriodCosts holdingCost() {
        return holdingCost;
    }

    /** The same with one demand for each period. */
    public Retailer demand(double... units) {
        return demand(PeriodQuantities.of(units, "The demand of " + this));
    }

    /** The same with one demand for each period. */
    public Retailer demand(List<BigDecimal> units) {
        return demand(PeriodQuantities.of(units, "The demand of " + this));
    }

    /** The same with this demand. */
    public Retailer demand(PeriodQuantities units) {
        return new Retailer(id, orderCost, holdingCost, units, position);
    }

    /** What it must have in stock in each period. */
    public PeriodQuantities demand() {
        return demand;
    }

    /** The same at a position, which matters only where transport costs come from distances. */
    public Retailer at(Position place) {
        return new Retailer(id, orderCost, holdingCost, demand, place);
    }

    /** Where it is. */
    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    /** Its name. */
    public String id() {
        return id;
    }

    @Override
    public String toString() {
        return "retailer " + Wording.quote(id);
    }
}
