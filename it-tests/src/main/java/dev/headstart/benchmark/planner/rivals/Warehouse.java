package dev.headstart.benchmark.planner.rivals;

/** The planning value. */
public record Warehouse(int number, int capacity, int rent) {}
