package com.example.depots;

import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.entity.PlanningPin;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** A shop that gets all its pallets from one depot. */
@PlanningEntity
public class Shop {
    private String name;
    private double x;
    private double y;
    private long pallets;

    @PlanningPin
    private boolean pinned;

    @PlanningVariable(valueRangeProviderRefs = "depots")
    private Depot depot;

    Shop() {}

    public Shop(String name, double x, double y, long pallets) {
        this.name = name;
        this.x = x;
        this.y = y;
        this.pallets = pallets;
    }

    /** Euros a week, at one euro a pallet and kilometre. */
    public long transportCost(Depot source) {
        return Math.round(pallets * Math.hypot(x - source.x(), y - source.y()));
    }

    public void pinTo(Depot source) {
        depot = source;
        pinned = true;
    }

    public long getPallets() {
        return pallets;
    }

    public Depot getDepot() {
        return depot;
    }

    @Override
    public String toString() {
        return name;
    }
}
