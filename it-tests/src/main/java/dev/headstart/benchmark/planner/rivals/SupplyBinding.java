package dev.headstart.benchmark.planner.rivals;

import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.binding.ScoreRelation;
import java.util.OptionalDouble;

/** What Headstart is told: nothing of rivals, and of the balance only that the score may charge more. */
public final class SupplyBinding implements FacilityLocationBinding<Supply, Store, Warehouse> {
    /** The binding. It has no state. */
    public SupplyBinding() {}

    @Override
    public ScoreLevel costLevel() {
        return ScoreLevel.SOFT;
    }

    @Override
    public ScoreRelation relation() {
        return ScoreRelation.AT_LEAST;
    }

    @Override
    public double openingCost(Supply supply, Warehouse warehouse) {
        return warehouse.rent();
    }

    @Override
    public double serviceCost(Supply supply, Store store, Warehouse warehouse) {
        return store.supplyCost(warehouse);
    }

    @Override
    public double demand(Supply supply, Store store) {
        return store.goods;
    }

    @Override
    public OptionalDouble capacity(Supply supply, Warehouse warehouse) {
        return OptionalDouble.of(warehouse.capacity());
    }
}
