package dev.headstart.optaplanner.retail;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ScoreLevel;
import java.util.OptionalDouble;

public class ChainBinding implements FacilityLocationBinding<Chain, Store, Warehouse> {
    @Override
    public ScoreLevel costLevel() {
        return ScoreLevel.MEDIUM;
    }

    @Override
    public CertificateHolder holder(Chain chain) {
        return chain.holder;
    }

    @Override
    public double openingCost(Chain chain, Warehouse warehouse) {
        return chain.weights.rent.mediumScore() * warehouse.rent;
    }

    @Override
    public double serviceCost(Chain chain, Store store, Warehouse warehouse) {
        return chain.weights.distance.mediumScore() * store.distances[warehouse.id];
    }

    @Override
    public double demand(Chain chain, Store store) {
        return store.demand;
    }

    @Override
    public OptionalDouble capacity(Chain chain, Warehouse warehouse) {
        return OptionalDouble.of(warehouse.capacity);
    }
}
