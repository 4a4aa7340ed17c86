package dev.headstart.replenishment.joint;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Effort;
import dev.headstart.replenishment.internal.Horizon;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns {@link FlowCovers} into a bound. Each inequality is worked out anew from the exact quantities and the largest
 * capacity. Then each request takes its cheapest order at these prices, and an order is placed if it earns its cost.
 */
final class CoverCheck {
    private static final double STEPS_PER_SUM = 10;

    private CoverCheck() {}

    static double bound(JointReplenishment problem, FlowCovers witness) {
        RequestTable table = new RequestTable(problem);
        validate(problem, table, witness);
        int periods = problem.periods();
        double[] capacityPrices = RequestTable.row(witness.capacityPrices(), periods, "capacityPrices");
        DirectedSum total = new DirectedSum().add(table.idleHolding());
        DirectedSum[] orders = new DirectedSum[periods];
        long largest = 1;
        for (int index = 0; index < periods; index++) {
            long capacity = problem.timeline().scaledCapacity(index);
            largest = Math.max(largest, capacity);
            orders[index] = new DirectedSum()
                    .add(problem.orderCost().at(index))
                    .addProduct(-capacityPrices[index], RequestTable.above(capacity));
        }
        List<List<FlowCovers.Cover>> covering = new ArrayList<>();
        table.requests.forEach(request -> covering.add(new ArrayList<>()));
        for (FlowCovers.Cover cover : witness.covers()) {
            long demand = 0;
            for (int number : cover.requests()) {
                demand += table.requests.get(number).quantity();
                covering.get(number).add(cover);
            }
            long fullOrders = Math.max(0, demand - 1) / largest;
            long remainder = demand - fullOrders * largest;
            // What the cover's periods bring for its requests, less the remainder for each order there, is at most
            // this:
            total.addProduct(-cover.price(), RequestTable.above(fullOrders * (largest - remainder)));
            for (int index = cover.from() - 1; index < cover.to(); index++) {
                orders[index].addProduct(-cover.price(), RequestTable.above(remainder));
            }
        }
        for (DirectedSum order : orders) {
            total.add(Math.min(0, order.below()));
        }
        double[] costs = new double[periods];
        for (int number = 0; number < covering.size(); number++) {
            table.serviceCosts(table.requests.get(number), costs);
            total.add(cheapest(table.requests.get(number), costs, capacityPrices, covering.get(number)));
        }
        return Double.isFinite(total.below()) ? Math.max(0, total.below()) : 0;
    }

    /** Refuses covers that do not fit, or are too much work: a sum for each period, and each service of a request. */
    private static void validate(JointReplenishment problem, RequestTable table, FlowCovers witness) {
        Effort effort = Effort.upTo(Effort.MOST_STEPS);
        for (FlowCovers.Cover cover : witness.covers()) {
            Horizon.requireWithin(cover.from(), problem.periods(), "The first period of a cover in the witness");
            Horizon.requireWithin(cover.to(), problem.periods(), "The last period of a cover in the witness");
            effort.spend(STEPS_PER_SUM * Math.max(0, cover.to() - cover.from() + 1));
            for (int number : cover.requests()) {
                RequestTable.number(number, table.requests.size(), "request");
                effort.spend(STEPS_PER_SUM * table.requests.get(number).window());
            }
        }
    }

    /** A request that nothing can meet is left to {@link ShortageCheck}. */
    private static double cheapest(
            RequestTable.Request request, double[] costs, double[] capacityPrices, List<FlowCovers.Cover> covers) {
        double units = RequestTable.below(request.quantity());
        Demand single = request.single();
        double least =
                single == null ? Double.POSITIVE_INFINITY : single.penalty().orElse(0);
        for (int index = request.last(); index >= request.first(); index--) {
            if (costs[index] < least) {
                DirectedSum cost = new DirectedSum().add(costs[index]).addProduct(units, capacityPrices[index]);
                for (FlowCovers.Cover cover : covers) {
                    cost.addProduct(units, cover.from() <= index + 1 && index < cover.to() ? cover.price() : 0);
                }
                least = Math.min(least, cost.below());
            }
        }
        return least < Double.POSITIVE_INFINITY ? least : 0;
    }
}
