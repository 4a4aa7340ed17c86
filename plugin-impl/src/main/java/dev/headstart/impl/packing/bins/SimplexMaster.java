package dev.headstart.impl.packing.bins;

import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.List;

/** The master on OR-Tools. A piece may also stay uncovered at a high cost, so there is always a solution. */
final class SimplexMaster extends Master {
    private static final int NO_ROW = -1;
    private static final double DEAREST = 1e5;

    /** In typical bins, since the solver's tolerances are absolute. */
    private final double[] costs;

    private final int[] kindRows;
    private final int[] typeRows;

    private LinearProgram program;
    private int firstColumn;
    private int entries;
    private int piecesAtBuild;

    SimplexMaster(Layout rest, Seed seed) {
        this(rest, seed, rest.instance.costs);
    }

    /** A master with other costs. If they are all 0, it only asks whether the supply suffices. */
    SimplexMaster(Layout rest, Seed seed, double[] binCosts) {
        super(rest, seed);
        costs = Arrays.stream(binCosts)
                .map(cost -> Math.min(DEAREST, cost / unit))
                .toArray();
        kindRows = new int[instance.kinds];
        typeRows = new int[instance.types];
        program = newProgram(instance);
        build(seed.loads());
    }

    private static LinearProgram newProgram(Instance instance) {
        return LinearProgram.master(1000 + 20L * (instance.kinds + instance.types));
    }

    private void build(List<Load> loads) {
        entries = 0;
        piecesAtBuild = rest.piecesLeft();
        for (int kind = 0; kind < instance.kinds; kind++) {
            kindRows[kind] = NO_ROW;
            if (rest.demand[kind] > 0) {
                kindRows[kind] = program.addRow(rest.demand[kind], Double.POSITIVE_INFINITY);
                program.set(kindRows[kind], program.addVariable(0, Double.POSITIVE_INFINITY, uncovered(kind)), 1);
            }
        }
        firstColumn = program.variableCount();
        for (int type = 0; type < instance.types; type++) {
            boolean scarce = rest.supply[type] < rest.piecesLeft();
            typeRows[type] = scarce ? program.addRow(Double.NEGATIVE_INFINITY, rest.supply[type]) : NO_ROW;
        }
        loads.forEach(this::add);
    }

    private double uncovered(int kind) {
        for (int type = 0; type < costs.length; type++) {
            if (rest.supply[type] >= rest.piecesLeft() && instance.fits(kind, instance.capacities[type])) {
                return 0.1 + 1.1 * costs[type];
            }
        }
        return 100 * Math.max(1, costs[costs.length - 1]);
    }

    @Override
    boolean add(Load offered) {
        if (!super.add(offered)) {
            return false;
        }
        Load load = columns.get(columns.size() - 1);
        int column = program.addVariable(0, Double.POSITIVE_INFINITY, costs[load.type]);
        for (int entry = 0; entry < load.length(); entry++) {
            program.set(kindRows[load.kind(entry)], column, load.amount(entry));
        }
        if (typeRows[load.type] != NO_ROW) {
            program.set(typeRows[load.type], column, 1);
        }
        entries += load.length() + 2;
        return true;
    }

    @Override
    void follow() {
        if (rest.piecesLeft() < 0.7 * piecesAtBuild) {
            rebuild();
            return;
        }
        for (int kind = 0; kind < instance.kinds; kind++) {
            if (kindRows[kind] != NO_ROW) {
                program.setSides(kindRows[kind], rest.demand[kind], Double.POSITIVE_INFINITY);
            }
        }
        for (int type = 0; type < instance.types; type++) {
            if (typeRows[type] != NO_ROW) {
                program.setSides(typeRows[type], Double.NEGATIVE_INFINITY, rest.supply[type]);
            }
        }
    }

    private void rebuild() {
        List<Load> kept = seed().loads();
        LinearProgram fresh = newProgram(instance);
        program.close();
        program = fresh;
        forgetColumns();
        build(kept);
    }

    @Override
    boolean solve(Run<Packing> run) {
        if (columns.size() > 1000 + 14 * rows()) {
            rebuild();
        }
        LinearProgram.Result result = program.solve(run);
        if (result != LinearProgram.Result.OPTIMAL && !run.shouldStop()) {
            rebuild();
            result = program.solve(run);
        }
        if (run.shouldStop()) {
            return false;
        }
        run.spend(300_000 + 200L * entries + program.pivots() * (2L * entries + (long) rows() * (200 + rows())));
        if (result != LinearProgram.Result.OPTIMAL) {
            return false;
        }
        objective = program.objectiveValue() * unit;
        values = new double[columns.size()];
        Arrays.setAll(values, column -> program.value(firstColumn + column));
        for (int kind = 0; kind < instance.kinds; kind++) {
            prices[kind] = rest.demand[kind] > 0 ? Math.max(0, program.dual(kindRows[kind])) * unit : 0;
        }
        for (int type = 0; type < instance.types; type++) {
            double rent = typeRows[type] == NO_ROW ? 0 : Math.max(0, -program.dual(typeRows[type]));
            asked[type] = (costs[type] + rent) * unit;
        }
        return true;
    }

    @Override
    double doubt() {
        return 0;
    }

    @Override
    boolean isSimplex() {
        return true;
    }

    @Override
    public void close() {
        program.close();
    }
}
