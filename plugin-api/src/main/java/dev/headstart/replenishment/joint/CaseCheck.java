package dev.headstart.replenishment.joint;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Effort;
import dev.headstart.internal.Preorder;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.replenishment.internal.Horizon;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Turns a {@link CaseTree} into a bound. At each leaf the requests, the budgets and the splits above it are priced, and
 * what remains falls apart by period: an order is placed if it earns more than it costs.
 */
final class CaseCheck {
    /** A leaf takes a pass over all items and periods, however few its prices are. */
    private static final int MOST_LEAVES = 2_000;

    private static final double STEPS_PER_SUM = 10;

    /** A split with the side that was taken. */
    private record Side(CaseTree.Split split, boolean isMore) {}

    private final JointReplenishment problem;
    private final RequestTable table;
    private final int periods;

    CaseCheck(JointReplenishment problem) {
        this.problem = problem;
        table = new RequestTable(problem);
        periods = problem.periods();
    }

    double bound(CaseTree tree) {
        int leaves = Preorder.leafCount(tree.nodes());
        if (leaves > MOST_LEAVES) {
            throw new InvalidInputException(
                    "The witness tree has " + leaves + " leaves, past the limit of " + MOST_LEAVES + ".");
        }
        requireAffordable(tree);
        DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();
        forEachLeaf(tree, (leaf, path) -> {
            double bound = new Prices(leaf, path).bound();
            bounds.accept(Double.isFinite(bound) ? Math.max(0, bound) : 0);
        });
        return bounds.getMin();
    }

    /** One pass is free. Each split adds to the passes below it, and one on dear services adds the most. */
    private void requireAffordable(CaseTree tree) {
        double services = table.services();
        double pass =
                STEPS_PER_SUM * (services + (double) periods * problem.items().size());
        Effort effort = Effort.upTo(Effort.MOST_STEPS);
        effort.spend(pass * (Preorder.leafCount(tree.nodes()) - 1));
        forEachLeaf(
                tree,
                (leaf, path) -> path.forEach(side -> effort.spend(
                        STEPS_PER_SUM * (side.split().count() instanceof CaseTree.DearServices ? services : periods))));
    }

    private static void forEachLeaf(CaseTree tree, BiConsumer<CaseTree.Leaf, List<Side>> action) {
        List<Side> path = new ArrayList<>();
        for (CaseTree.Node node : tree.nodes()) {
            if (node instanceof CaseTree.Split split) {
                path.add(new Side(split, false));
                continue;
            }
            action.accept((CaseTree.Leaf) node, path);
            while (!path.isEmpty()) {
                Side last = path.remove(path.size() - 1);
                if (!last.isMore()) {
                    path.add(new Side(last.split(), true));
                    break;
                }
            }
        }
    }

    private static double sumBelow(double first, double second) {
        return DirectedSum.differenceBelow(first, -second);
    }

    /** One leaf. Every figure in it is rounded down. */
    private final class Prices {
        private final DirectedSum total = new DirectedSum();
        private final double[] requestPrices;
        private final double[] groupPrices;
        private final double[] jointCosts = problem.orderCost().toArray(periods);
        private final double[][] itemCosts;
        private final double[] rejectionCosts = new double[table.requests.size()];

        /** What a service pays on top, by the cost that it must pass. */
        private final List<double[]> surcharges = new ArrayList<>();

        Prices(CaseTree.Leaf leaf, List<Side> path) {
            requestPrices = RequestTable.row(leaf.requestPrices(), table.requests.size(), "requestPrices");
            groupPrices = RequestTable.row(leaf.groupPrices(), problem.groups().size(), "groupPrices");
            itemCosts = problem.items().stream()
                    .map(item -> item.orderCost().toArray(periods))
                    .toArray(double[][]::new);
            double[] splitPrices = RequestTable.row(leaf.splitPrices(), path.size(), "splitPrices");
            for (int depth = 0; depth < splitPrices.length; depth++) {
                Side side = path.get(depth);
                double charge = side.isMore() ? -splitPrices[depth] : splitPrices[depth];
                total.addProduct(-charge, side.split().atMost() + (side.isMore() ? 1.0 : 0.0));
                charge(side.split().count(), charge);
            }
        }

        private void charge(CaseTree.Count count, double charge) {
            if (count instanceof CaseTree.JointOrders orders) {
                charge(jointCosts, orders.from(), orders.to(), charge);
            } else if (count instanceof CaseTree.ItemOrders orders) {
                int item = RequestTable.number(orders.item(), itemCosts.length, "item");
                charge(itemCosts[item], orders.from(), orders.to(), charge);
            } else if (count instanceof CaseTree.Rejection rejection) {
                int request = RequestTable.number(rejection.request(), rejectionCosts.length, "request");
                rejectionCosts[request] = sumBelow(rejectionCosts[request], charge);
            } else {
                surcharges.add(new double[] {((CaseTree.DearServices) count).above(), charge});
            }
        }

        private void charge(double[] costs, int from, int to, double charge) {
            Horizon.requireWithin(from, periods, "The first period of a split in the witness");
            Horizon.requireWithin(to, periods, "The last period of a split in the witness");
            for (int index = from - 1; index < to; index++) {
                costs[index] = sumBelow(costs[index], charge);
            }
        }

        double bound() {
            total.add(table.idleHolding());
            for (int group = 0; group < groupPrices.length; group++) {
                total.addProduct(
                        -groupPrices[group],
                        RequestTable.above(problem.groups().get(group).scaledRejectionBudget()));
            }
            double[] costs = new double[periods];
            for (int number = 0; number < requestPrices.length; number++) {
                total.add(requestPrices[number]).add(Math.min(0, rejection(number)));
                serve(number, costs);
            }
            for (int index = 0; index < periods; index++) {
                DirectedSum order = new DirectedSum().add(jointCosts[index]);
                for (double[] row : itemCosts) {
                    order.add(Math.min(0, row[index]));
                }
                total.add(problem.timeline().scaledCapacity(index) > 0 ? Math.min(0, order.below()) : 0);
            }
            return total.below();
        }

        /** What rejecting a request costs beyond its price. */
        private double rejection(int number) {
            RequestTable.Request request = table.requests.get(number);
            Demand demand = request.single();
            if (demand == null) {
                return 0;
            }
            DirectedSum cost = new DirectedSum().add(demand.penalty().orElse(0)).add(rejectionCosts[number]);
            if (request.group() != JointReplenishment.NONE) {
                cost.addProduct(groupPrices[request.group()], RequestTable.below(demand.scaledWeight()));
            }
            return cost.add(-requestPrices[number]).below();
        }

        /** Takes what a request would pay each order off that order's cost. */
        private void serve(int number, double[] costs) {
            RequestTable.Request request = table.requests.get(number);
            table.serviceCosts(request, costs);
            double[] row = itemCosts[request.item()];
            for (int index = request.first(); index <= request.last(); index++) {
                if (costs[index] < Double.POSITIVE_INFINITY) {
                    double loss = DirectedSum.differenceBelow(costs[index], requestPrices[number]);
                    for (double[] surcharge : surcharges) {
                        loss = costs[index] > surcharge[0] ? sumBelow(loss, surcharge[1]) : loss;
                    }
                    row[index] = sumBelow(row[index], Math.min(0, loss));
                }
            }
        }
    }
}
