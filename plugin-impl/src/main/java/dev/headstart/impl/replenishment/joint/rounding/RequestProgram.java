package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.CaseTree;
import dev.headstart.spi.Context;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The LP with a variable for each joint order, item order, service and rejection. GLOP gives a vertex of it. */
final class RequestProgram implements AutoCloseable {
    private static final long MOST_PIVOTS = 500_000;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /**
     * What the LP may use, and what it pays.
     *
     * @param mayOrder whether an item may be ordered in a period
     * @param dearestService the most that meeting one request may cost
     * @param share by request, the factor on its costs and its weight
     * @param paysJointOrders whether joint orders have to be paid for
     */
    record Scope(Orders mayOrder, double dearestService, IntToDoubleFunction share, boolean paysJointOrders) {
        static final Scope WHOLE = new Scope((item, period) -> true, Double.MAX_VALUE, request -> 1, true);
    }

    /** A set of item orders. */
    interface Orders {
        boolean has(int item, int period);
    }

    private record ServiceVariable(int variable, double cost) {}

    private final Requests requests;
    private final LinearProgram program = LinearProgram.continuous(MOST_PIVOTS);
    private final int[] joint;
    private final int[][] ordered;
    private final int[] rejected;
    private final int[] requestRows;
    private final int[] groupRows;
    private final double[] groupUnits;
    private final List<ServiceVariable> services = new ArrayList<>();
    private final List<Integer> splitRows = new ArrayList<>();

    RequestProgram(Requests requests, Scope scope, Context context) {
        this.requests = requests;
        joint = new int[requests.periods];
        ordered = new int[requests.items][requests.periods];
        for (int period = 0; period < joint.length; period++) {
            double cost = scope.paysJointOrders() ? requests.jointCost(period) : 0;
            joint[period] = add(requests.isOpen(period), cost);
            for (int item = 0; item < ordered.length; item++) {
                boolean allowed = requests.isOpen(period) && scope.mayOrder().has(item, period);
                ordered[item][period] = add(allowed, requests.itemCost(item, period));
                if (scope.paysJointOrders()) {
                    link(ordered[item][period], joint[period]);
                }
            }
        }
        groupUnits = new double[requests.groups];
        Arrays.fill(groupUnits, 1);
        requests.all.stream()
                .filter(request -> request.group() != Requests.NONE)
                .forEach(request ->
                        groupUnits[request.group()] = Math.max(groupUnits[request.group()], (double) request.weight()));
        groupRows = new int[requests.groups];
        Arrays.setAll(groupRows, group -> program.addRow(-INFINITY, requests.budget(group) / groupUnits[group]));
        rejected = new int[requests.count()];
        requestRows = new int[requests.count()];
        for (int number = 0; number < rejected.length && !context.shouldStop(); number++) {
            addRequest(number, scope);
        }
    }

    private int add(boolean allowed, double cost) {
        return program.addVariable(0, allowed ? 1 : 0, allowed ? cost / requests.scale : 0);
    }

    private void link(int lesser, int greater) {
        int row = program.addRow(-INFINITY, 0);
        program.set(row, lesser, 1);
        program.set(row, greater, -1);
    }

    private void addRequest(int number, Scope scope) {
        Requests.Request request = requests.all.get(number);
        double share = scope.share().applyAsDouble(number);
        requestRows[number] = program.addRow(1, 1);
        rejected[number] = add(request.isRejectable(), share * request.penalty());
        program.set(requestRows[number], rejected[number], 1);
        if (request.group() != Requests.NONE) {
            program.set(
                    groupRows[request.group()],
                    rejected[number],
                    share * request.weight() / groupUnits[request.group()]);
        }
        for (int period = request.first(); period <= request.last(); period++) {
            double cost = requests.serviceCost(number, period);
            if (cost <= scope.dearestService() && scope.mayOrder().has(request.item(), period)) {
                int variable = program.addVariable(0, INFINITY, share * cost / requests.scale);
                program.set(requestRows[number], variable, 1);
                link(variable, ordered[request.item()][period]);
                services.add(new ServiceVariable(variable, cost));
            }
        }
    }

    /** Keeps to one side of a split. The row may be broken at a cost, so that an empty case still has prices. */
    void restrict(CaseTree.Split split, boolean isMore, double costOfBreaking) {
        int row = isMore ? program.addRow(split.atMost() + 1, INFINITY) : program.addRow(-INFINITY, split.atMost());
        program.set(row, program.addVariable(0, INFINITY, costOfBreaking / requests.scale), isMore ? 1 : -1);
        if (split.count() instanceof CaseTree.JointOrders orders) {
            count(row, joint, orders.from() - 1, orders.to());
        } else if (split.count() instanceof CaseTree.ItemOrders orders) {
            count(row, ordered[orders.item()], orders.from() - 1, orders.to());
        } else if (split.count() instanceof CaseTree.Rejection rejection) {
            program.set(row, rejected[rejection.request()], 1);
        } else if (split.count() instanceof CaseTree.DearServices dear) {
            services.stream()
                    .filter(service -> service.cost() > dear.above())
                    .forEach(service -> program.set(row, service.variable(), 1));
        }
        splitRows.add(row);
    }

    /** Limits an item's orders from one period to before another. */
    void limitOrders(int item, int from, int to, double least, double most) {
        count(program.addRow(least, most), ordered[item], from, to);
    }

    void fixOrder(int item, int period, double value) {
        program.setBounds(ordered[item][period], value, value);
    }

    private void count(int row, int[] variables, int from, int to) {
        for (int period = from; period < to; period++) {
            program.set(row, variables[period], 1);
        }
    }

    /** A best vertex, if one was found. */
    Optional<Fractions> solve(Run<?> run) {
        if (program.solve(run) != LinearProgram.Result.OPTIMAL) {
            return Optional.empty();
        }
        run.spend(1_000_000 + (2000 + program.pivots() / 2) * program.variableCount());
        return Optional.of(new Fractions(
                requests,
                values(joint),
                Arrays.stream(ordered).map(this::values).toArray(double[][]::new),
                values(rejected)));
    }

    private double[] values(int[] variables) {
        return Arrays.stream(variables)
                .mapToDouble(variable -> Fractions.snap(program.value(variable)))
                .toArray();
    }

    /** The value of the last solve, with the holding that no plan avoids. */
    double value() {
        return program.objectiveValue() * requests.scale + requests.idleHolding;
    }

    /** The prices of the last solve. */
    CaseTree.Leaf prices() {
        double[] groupPrices = new double[groupRows.length];
        Arrays.setAll(groupPrices, group -> Math.max(0, -price(groupRows[group])) * Quantities.ONE / groupUnits[group]);
        return CaseTree.Leaf.of(
                Arrays.stream(requestRows).mapToDouble(this::price).toArray(),
                groupPrices,
                splitRows.stream().mapToDouble(row -> Math.abs(price(row))).toArray());
    }

    private double price(int row) {
        return program.dual(row) * requests.scale;
    }

    @Override
    public void close() {
        program.close();
    }
}
