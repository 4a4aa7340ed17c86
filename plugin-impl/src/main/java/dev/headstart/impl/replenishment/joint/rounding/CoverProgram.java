package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.FlowCovers;
import dev.headstart.spi.Context;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The LP of lot sizing under one capacity, with the flow covers found so far. Quantities count in capacities. */
final class CoverProgram implements AutoCloseable {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /**
     * The periods and requests of a flow cover.
     *
     * @param from the first period
     * @param to the period after the last
     * @param members the requests
     */
    record Cover(int from, int to, List<Integer> members) {}

    /** By period, from the last solve. */
    final double[] orders;

    /** By request and period, from the last solve: the part of it that the order meets. */
    final double[][] served;

    private final Requests requests;
    private final long capacity;
    private final LinearProgram program = LinearProgram.continuous(500_000);
    private final int[] firstService;
    private final Map<Cover, Integer> coverRows = new LinkedHashMap<>();

    /** The order of a period has that period's number, and so has its capacity row. */
    CoverProgram(Requests requests, long capacity, Context context) {
        this.requests = requests;
        this.capacity = capacity;
        orders = new double[requests.periods];
        for (int period = 0; period < orders.length; period++) {
            int order = program.addVariable(
                    0, requests.isOpen(period) ? 1 : 0, requests.jointCost(period) / requests.scale);
            program.set(program.addRow(-INFINITY, 0), order, -1);
        }
        firstService = new int[requests.count()];
        served = new double[requests.count()][];
        for (int number = 0; number < served.length && !context.shouldStop(); number++) {
            served[number] = new double[Math.max(0, requests.all.get(number).last() + 1)];
            firstService[number] = program.variableCount();
            int row = program.addRow(1, 1);
            for (int period = 0; period < served[number].length; period++) {
                boolean open = requests.isOpen(period);
                int service = program.addVariable(
                        0, open ? INFINITY : 0, open ? requests.serviceCost(number, period) / requests.scale : 0);
                program.set(row, service, 1);
                program.set(period, service, (double) requests.all.get(number).quantity() / capacity);
            }
        }
    }

    boolean solve(Run<?> run) {
        if (program.solve(run) != LinearProgram.Result.OPTIMAL) {
            return false;
        }
        run.spend((500 + program.pivots() / 2) * program.variableCount());
        Arrays.setAll(orders, period -> Fractions.snap(program.value(period)));
        for (int number = 0; number < served.length; number++) {
            int first = firstService[number];
            Arrays.setAll(served[number], period -> program.value(first + period));
        }
        return true;
    }

    private long demand(Cover cover) {
        return cover.members().stream()
                .mapToLong(number -> requests.all.get(number).quantity())
                .sum();
    }

    /** Adds a cover if it is new and the last solve breaks it, and says so. */
    boolean add(Cover cover) {
        long demand = demand(cover);
        long fullOrders = (demand - 1) / capacity;
        long remainder = demand - fullOrders * capacity;
        double most = (double) (fullOrders * (capacity - remainder)) / demand;
        double taken = -(double) remainder
                / demand
                * Arrays.stream(orders, cover.from(), cover.to()).sum();
        for (int number : cover.members()) {
            for (int period = cover.from(); period < Math.min(cover.to(), served[number].length); period++) {
                taken += served[number][period] * requests.all.get(number).quantity() / demand;
            }
        }
        if (taken <= most + 1e-9 || coverRows.containsKey(cover)) {
            return false;
        }
        int row = program.addRow(-INFINITY, most);
        for (int period = cover.from(); period < cover.to(); period++) {
            program.set(row, period, -(double) remainder / demand);
            for (int number : cover.members()) {
                if (period < served[number].length) {
                    program.set(
                            row,
                            firstService[number] + period,
                            (double) requests.all.get(number).quantity() / demand);
                }
            }
        }
        coverRows.put(cover, row);
        return true;
    }

    /** Adds the broken covers of one request and one period, which say that a service needs as much of an order. */
    boolean addSingles() {
        boolean added = false;
        for (int number = 0; number < served.length; number++) {
            for (int period = 0; period < served[number].length; period++) {
                added |= served[number][period] > orders[period] + 1e-6
                        && add(new Cover(period, period + 1, List.of(number)));
            }
        }
        return added;
    }

    /** The value of the last solve, with the holding that no plan avoids. Ask before adding a cover. */
    double value() {
        return program.objectiveValue() * requests.scale + requests.idleHolding;
    }

    /** The prices of the last solve. Ask before adding a cover. */
    FlowCovers prices() {
        double[] capacityPrices = new double[orders.length];
        Arrays.setAll(capacityPrices, period -> price(period, capacity));
        List<FlowCovers.Cover> covers = new ArrayList<>();
        coverRows.forEach((cover, row) -> {
            double price = price(row, demand(cover));
            if (price > 0) {
                covers.add(new FlowCovers.Cover(cover.from() + 1, cover.to(), cover.members(), price));
            }
        });
        return FlowCovers.of(capacityPrices, covers);
    }

    private double price(int row, long unit) {
        return Math.max(0, -program.dual(row)) * requests.scale / Quantities.toDouble(unit);
    }

    @Override
    public void close() {
        program.close();
    }
}
