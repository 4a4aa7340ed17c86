package com.example.depots;

/** A place that can supply shops. Its rent is in euros a week, and its capacity in pallets a week. */
public record Depot(String name, double x, double y, long rent, long capacity) {
    @Override
    public String toString() {
        return name;
    }
}
