package com.example.depots;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ScoreLevel;
import java.util.OptionalDouble;

/** Tells Headstart what {@link SupplyConstraints} charge and forbid. */
public class SupplyBinding implements FacilityLocationBinding<SupplyPlan, Shop, Depot> {
    @Override
    public ScoreLevel costLevel() {
        return ScoreLevel.SOFT;
    }

    @Override
    public double openingCost(SupplyPlan plan, Depot depot) {
        return depot.rent();
    }

    @Override
    public double serviceCost(SupplyPlan plan, Shop shop, Depot depot) {
        return shop.transportCost(depot);
    }

    @Override
    public double demand(SupplyPlan plan, Shop shop) {
        return shop.getPallets();
    }

    @Override
    public OptionalDouble capacity(SupplyPlan plan, Depot depot) {
        return OptionalDouble.of(depot.capacity());
    }

    @Override
    public CertificateHolder holder(SupplyPlan plan) {
        return plan.getHolder();
    }
}
