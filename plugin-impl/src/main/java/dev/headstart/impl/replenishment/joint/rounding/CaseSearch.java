package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.replenishment.joint.CaseTree;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tree of {@link FairBranching}, which lasts from turn to turn. */
final class CaseSearch {
    private static final long MOST_PRICES = 300_000;
    private static final int MOST_LEAVES = 500;
    /** Under a quarter of what the checker takes, as one more split can at most quadruple them. */
    private static final double MOST_SUMS = 1.2e8;

    private static final double WHOLE = 1e-5;

    private static final class Case {
        final List<CaseTree.Split> splits;
        final List<Boolean> sides;
        final int number;
        final Fractions fractions;
        final CaseTree.Leaf prices;
        final double bound;
        final List<Case> children = new ArrayList<>(0);

        Case(List<CaseTree.Split> splits, List<Boolean> sides, int number, Fractions fractions, RequestProgram solved) {
            this.splits = splits;
            this.sides = sides;
            this.number = number;
            this.fractions = fractions;
            prices = solved.prices();
            bound = solved.value();
        }
    }

    private final Requests requests;
    private final PriorityQueue<Case> leaves = new PriorityQueue<>(
            Comparator.<Case>comparingDouble(leaf -> leaf.bound).thenComparingInt(leaf -> -leaf.number));
    private @Nullable Case root;
    private int made;

    CaseSearch(Requests requests) {
        this.requests = requests;
    }

    void takeTurn(long work, Run<OrderPlan> run) {
        if (root == null) {
            root = solve(List.of(), List.of(), run).orElse(null);
            if (root == null) {
                return;
            }
            leaves.add(root);
            offer(new FairPlan(root.fractions, run).round(), run);
        }
        Case top = root;
        long limit = run.spent() + work;
        boolean growing = true;
        while (growing && run.spent() < limit) {
            growing = leaves.size() < MOST_LEAVES
                    && (long) leaves.size() * requests.count() < MOST_PRICES
                    && leaves.stream().mapToDouble(this::sumsToCheck).sum() < MOST_SUMS
                    && leaves.element().bound < run.bestCost() * (1 - 0.9 * run.gapTarget())
                    && split(run);
        }
        FairRounding.offer(leaves.element().fractions, run);
        List<CaseTree.Node> nodes = new ArrayList<>();
        list(top, nodes);
        run.offer(CaseTree.of(nodes));
        if (growing) {
            run.again();
        }
    }

    /** The checker goes over all services once for a leaf, and once more for each split on dear ones above it. */
    private double sumsToCheck(Case leaf) {
        double passes = 1.0
                + (double) leaf.splits.stream()
                        .filter(split -> split.count() instanceof CaseTree.DearServices)
                        .count();
        return requests.periods * (passes * (requests.count() + requests.items) + leaf.splits.size());
    }

    private static void offer(Optional<Service> found, Run<OrderPlan> run) {
        found.filter(service -> service.cost() < run.bestCost()).ifPresent(service -> run.offer(service.plan()));
    }

    private Optional<Case> solve(List<CaseTree.Split> splits, List<Boolean> sides, Run<?> run) {
        try (RequestProgram program = new RequestProgram(requests, RequestProgram.Scope.WHOLE, run)) {
            double dear = 1000 * (requests.scale + (root == null ? 0 : root.bound));
            for (int depth = 0; depth < splits.size(); depth++) {
                program.restrict(splits.get(depth), sides.get(depth), dear);
            }
            return program.solve(run).map(fractions -> new Case(splits, sides, made++, fractions, program));
        }
    }

    /** Splits the leaf with the least bound, and says whether it could. */
    private boolean split(Run<OrderPlan> run) {
        Case leaf = leaves.element();
        Optional<CaseTree.Split> chosen = choices(leaf.fractions)
                .filter(split -> !leaf.splits.contains(split))
                .findFirst();
        if (chosen.isEmpty()) {
            return false;
        }
        List<Case> children = Stream.of(false, true)
                .flatMap(side -> solve(with(leaf.splits, chosen.get()), with(leaf.sides, side), run).stream())
                .toList();
        if (children.size() < 2) {
            return false;
        }
        leaves.remove();
        leaf.children.addAll(children);
        leaves.addAll(children);
        children.forEach(child -> offer(child.fractions.roundUp(), run));
        if (Integer.bitCount(leaves.size()) == 1 || leaves.size() % 16 == 0) {
            offer(new FairPlan(leaves.element().fractions, run).round(), run);
        }
        return true;
    }

    private static <T> List<T> with(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /**
     * First whether the dearest item is ordered at all, and whether any service costs over half the dearest one: after
     * those the bound has paid for one of each thing that is rounded up. Then counts and single variables.
     */
    private Stream<CaseTree.Split> choices(Fractions point) {
        List<CaseTree.Split> choices = new ArrayList<>();
        IntStream.range(0, requests.items)
                .filter(item -> Arrays.stream(point.ordered[item]).sum() > 0)
                .boxed()
                .max(Comparator.comparingDouble(item -> requests.itemCost(item, 0)))
                .filter(item -> Arrays.stream(point.ordered[item]).sum() < 1 - WHOLE)
                .ifPresent(
                        item -> choices.add(new CaseTree.Split(new CaseTree.ItemOrders(item, 1, requests.periods), 0)));
        double half = 0.5000123 * point.dearestService(); // off any round figure, so that the checker counts the same
        if (half > 0 && point.sumOverServices(cost -> cost > half ? 1 : 0) < 1 - WHOLE) {
            choices.add(new CaseTree.Split(new CaseTree.DearServices(half), 0));
        }
        double orders = Arrays.stream(point.joint).sum();
        if (doubt(orders) > WHOLE && point.jointCost() > 0) {
            choices.add(new CaseTree.Split(new CaseTree.JointOrders(1, requests.periods), (int) orders));
        }
        TreeMap<Double, CaseTree.Count> singles = new TreeMap<>();
        for (int period = 0; period < requests.periods; period++) {
            note(
                    singles,
                    point.joint[period],
                    requests.jointCost(period),
                    new CaseTree.JointOrders(period + 1, period + 1));
            for (int item = 0; item < requests.items; item++) {
                CaseTree.Count count = new CaseTree.ItemOrders(item, period + 1, period + 1);
                note(singles, point.ordered[item][period], requests.itemCost(item, period), count);
            }
        }
        for (int number = 0; number < requests.count(); number++) {
            note(singles, point.rejected[number], 1e-3 * requests.scale, new CaseTree.Rejection(number));
        }
        return Stream.concat(choices.stream(), singles.values().stream().map(count -> new CaseTree.Split(count, 0)));
    }

    private static void note(Map<Double, CaseTree.Count> singles, double value, double cost, CaseTree.Count count) {
        if (doubt(value) > 0) {
            singles.putIfAbsent(-doubt(value) * cost, count);
        }
    }

    private static double doubt(double value) {
        return Math.abs(value - Math.rint(value));
    }

    private static void list(Case node, List<CaseTree.Node> nodes) {
        if (node.children.isEmpty()) {
            nodes.add(node.prices);
        } else {
            nodes.add(node.children.get(0).splits.get(node.splits.size()));
            node.children.forEach(child -> list(child, nodes));
        }
    }
}
