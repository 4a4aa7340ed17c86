package dev.headstart.benchmark.revealing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds how far the budgets of some customers can exceed what it costs to serve them all from one site, the hub.
 *
 * <p>The variables are the hub's opening cost and, for the customers in the order in which they are served, their
 * budgets and their costs at the hub. The rows say what any run obeys: the hub is never offered more than it costs, and
 * no budget passes a site that is open. Square roots are enforced by tangents, added as they are needed. Jain, Mahdian,
 * Markakis, Saberi and Vazirani (2003), as in Pedrosa (2014), sections 2.3 to 2.5.
 */
public final class RevealingProgram {
    /**
     * A solved program.
     *
     * @param value the optimum, by the LP solver
     * @param provenLimit what the optimum cannot exceed, by an exact check of the duals
     */
    public record Result(double value, BigDecimal provenLimit) {}

    private enum Form {
        /** Holds for this number of customers. */
        LOWER,
        /** Leaves out each customer's own offer at the moment when it is served, and so holds for any number. */
        UPPER,
        /** The lower one, where each customer stays with a site of its own. */
        BUILDABLE
    }

    /** The first variable is at most the way round over the other three. */
    private record Triangle(int direct, int first, int second, int third) {}

    /** Where hub and service cost 1 together, no variable can pass 9. A weighted hub needs more room. */
    private static final double BOX = 100;

    private static final double TOLERANCE = 1e-7;
    private static final int MOST_ROUNDS = 300;

    private final Maximisation program;
    private final Greedy greedy;
    private final Costs costs;
    private final Form form;
    private final int opening;
    private final int[] budgets;
    private final int[] distances;

    /** By earlier and later customer: what the earlier pays for its site just before the later is served. */
    private final int[][] levels;

    private final List<Triangle> triangles = new ArrayList<>();

    private RevealingProgram(Maximisation program, Greedy greedy, Costs costs, Form form, int size, double hubWeight) {
        if (size < 2) {
            throw new IllegalArgumentException("A program needs at least 2 customers, but has " + size + ".");
        }
        this.program = program;
        this.greedy = greedy;
        this.costs = costs;
        this.form = form;
        opening = program.addVariable(-hubWeight);
        budgets =
                IntStream.range(0, size).map(customer -> program.addVariable(1)).toArray();
        distances =
                IntStream.range(0, size).map(customer -> program.addVariable(0)).toArray();
        levels = new int[size][size];
        int[] spent = hubWeight > 0
                ? distances
                : IntStream.concat(IntStream.of(opening), Arrays.stream(distances))
                        .toArray();
        program.addRow(1, spent, Arrays.stream(spent).mapToDouble(variable -> 1).toArray());
        for (int later = 0; later < size; later++) {
            if (later > 0) {
                addOrder(budgets[later - 1], budgets[later]);
            }
            for (int earlier = 0; earlier < later; earlier++) {
                levels[earlier][later] = addLevel(earlier, later);
                triangles.add(
                        new Triangle(budgets[later], levels[earlier][later], distances[earlier], distances[later]));
            }
            addOffers(later);
        }
    }

    /** The worst ratio with this many customers, which the algorithm's factor cannot be below. */
    public static Result lower(Greedy greedy, Costs costs, int size) {
        return result(greedy, costs, Form.LOWER, size);
    }

    /** A factor for any number of customers, which improves with the size of the program. */
    public static Result upper(Greedy greedy, Costs costs, int size) {
        return result(greedy, costs, Form.UPPER, size);
    }

    /**
     * The factor on service costs that goes with this factor on opening costs, for the switching greedy.
     *
     * @throws IllegalArgumentException if the program is unbounded, as it is for opening factors near 1
     */
    public static double serviceFactor(Costs costs, int size, double openingFactor) {
        if (!(openingFactor >= 1)) {
            throw new IllegalArgumentException("The opening factor must be at least 1, but is " + openingFactor + ".");
        }
        try (Maximisation program = new Maximisation(BOX)) {
            RevealingProgram built =
                    new RevealingProgram(program, Greedy.SWITCHING, costs, Form.UPPER, size, openingFactor);
            // The program is convex, so a box that its optimum does not touch cuts off nothing better.
            if (built.solve()[built.opening] > BOX / 2) {
                throw new IllegalArgumentException("The opening factor " + openingFactor
                        + " is too low for a program of " + size + " customers to bound the service costs.");
            }
            return program.value();
        }
    }

    /** The worst network of a hub and this many customers, each with a site of its own. */
    public static WorstCase worstCase(Greedy greedy, Costs costs, int size) {
        try (Maximisation program = new Maximisation(BOX)) {
            RevealingProgram built = new RevealingProgram(program, greedy, costs, Form.BUILDABLE, size, 0);
            double[] values = built.solve();
            List<WorstCase.Spoke> spokes = new ArrayList<>();
            for (int customer = 0; customer < size; customer++) {
                int level = customer + 1 < size ? built.levels[customer][customer + 1] : built.budgets[customer];
                spokes.add(new WorstCase.Spoke(
                        values[built.budgets[customer]], values[level], values[built.distances[customer]]));
            }
            return new WorstCase(greedy, costs, spokes);
        }
    }

    private static Result result(Greedy greedy, Costs costs, Form form, int size) {
        try (Maximisation program = new Maximisation(BOX)) {
            new RevealingProgram(program, greedy, costs, form, size, 0).solve();
            return new Result(program.value(), program.provenLimit());
        }
    }

    private void addOrder(int lesser, int greater) {
        program.addRow(0, new int[] {lesser, greater}, 1, -1);
    }

    private int addLevel(int earlier, int later) {
        boolean isFirst = later == earlier + 1;
        if (greedy == Greedy.PLAIN) {
            return budgets[earlier];
        }
        if (form == Form.BUILDABLE && !isFirst) {
            return levels[earlier][later - 1];
        }
        int level = program.addVariable(0);
        if (!isFirst) {
            addOrder(level, levels[earlier][later - 1]);
        } else if (form == Form.BUILDABLE) {
            addOrder(level, budgets[earlier]);
        }
        return level;
    }

    /** What the hub is offered at the moment when a customer is served does not exceed its cost. */
    private void addOffers(int served) {
        IntStream.Builder members = IntStream.builder().add(opening);
        for (int customer = greedy == Greedy.PLAIN ? served : 0; customer < budgets.length; customer++) {
            if (customer != served || form != Form.UPPER) {
                int offer = program.addVariable(0);
                int level = customer < served ? levels[customer][served] : budgets[served];
                program.addRow(0, new int[] {level, distances[customer], offer}, 1, -1, -1);
                members.add(offer);
            }
        }
        int[] row = members.build().toArray();
        program.addRow(
                0,
                row,
                Arrays.stream(row)
                        .mapToDouble(member -> member == opening ? -1 : 1)
                        .toArray());
    }

    private double[] solve() {
        double weight = costs == Costs.METRIC ? 1 : 3;
        triangles.forEach(triangle -> addTangent(triangle, weight, weight, weight));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] values = program.solve();
            boolean holds = true;
            for (Triangle triangle : triangles) {
                holds &= costs == Costs.METRIC || !cutOff(triangle, values);
            }
            if (holds) {
                return values;
            }
        }
        throw new IllegalStateException("The tangents did not converge in " + MOST_ROUNDS + " rounds.");
    }

    /** (√a + √b + √c)² is the least of a/p + b/q + c/r over the positive shares p, q and r that add up to 1. */
    private boolean cutOff(Triangle triangle, double[] values) {
        double first = Math.sqrt(values[triangle.first()]);
        double second = Math.sqrt(values[triangle.second()]);
        double third = Math.sqrt(values[triangle.third()]);
        double length = first + second + third;
        if (values[triangle.direct()] <= length * length + TOLERANCE) {
            return false;
        }
        // A little of the excess on each root keeps the shares positive, and still cuts the point off.
        double pad = (Math.sqrt(values[triangle.direct()]) - length) / 30;
        // The last factor outweighs all rounding, so that the tangent is valid in exact arithmetic.
        double total = (length + 3 * pad) * (1 + 1e-14);
        addTangent(triangle, total / (first + pad), total / (second + pad), total / (third + pad));
        return true;
    }

    private void addTangent(Triangle triangle, double first, double second, double third) {
        int[] members = {triangle.direct(), triangle.first(), triangle.second(), triangle.third()};
        program.addRow(0, members, 1, -first, -second, -third);
    }
}
