package dev.headstart.replenishment.echelon.internal;

import dev.headstart.internal.CostUnit;
import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Effort;
import dev.headstart.internal.Preorder;
import dev.headstart.internal.Threads;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Quantities;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.replenishment.echelon.OrderTree;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.internal.Horizon;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Turns prices, or a tree of them, into a bound.
 *
 * <p>Some best plan fills each shipment from one warehouse order, and sends a retailer at most one shipment a period.
 * Its cost is the sum of the prices, less what each of its orders earns beyond its own cost. No order earns more than
 * {@link Earnings} allows.
 */
public final class PriceCheck implements Threads.Borrower {
    /** Up to this horizon, one set of prices is checked whatever it takes: good prices can be as laborious as any. */
    private static final int USUAL_PERIODS = 1_000;

    private enum Decision {
        FREE,
        NOT_PLACED,
        PLACED
    }

    private final Network network;
    private final long mostSteps;
    private final CostUnit unit = new CostUnit();
    private Threads threads = Threads.NONE;

    /** A check for one network. */
    public PriceCheck(Network network) {
        this(network, Effort.MOST_STEPS);
    }

    PriceCheck(Network network, long mostSteps) {
        this.network = network;
        this.mostSteps = mostSteps;
        network.orderCosts().forEach(this::include);
        if (network.warehouseHolding() != null) {
            include(network.warehouseHolding());
        }
        for (int retailer = 0; retailer < network.retailers().size() && unit.exists(); retailer++) {
            Retailer place = network.retailers().get(retailer);
            include(place.orderCost());
            include(place.holdingCost());
            for (int warehouse = 0; warehouse < network.orderCosts().size(); warehouse++) {
                double transport = network.transport().cost(retailer, warehouse);
                unit.include(Double.isFinite(transport) ? transport : 0);
            }
            for (int index = 0; index < network.periods(); index++) {
                if (place.demand().scaledAt(index) % Quantities.ONE != 0) {
                    unit.include(0.5); // a fraction of a unit makes a fraction of a cost
                }
            }
        }
    }

    @Override
    public void borrow(Threads lent) {
        threads = lent;
    }

    private void include(PeriodCosts costs) {
        for (int index = 0; index < network.periods(); index++) {
            unit.include(costs.at(index));
        }
    }

    /** What the witness proves for a problem of the type with this id. */
    public Proof prove(Witness witness, String type) {
        if (witness instanceof DemandPrices prices) {
            return prove(OrderTree.of(List.of(new OrderTree.Leaf(prices))), type);
        }
        if (witness instanceof OrderTree tree) {
            return new Proof.Bound(unit.roundUp(Math.max(0, least(tree))));
        }
        throw new InvalidInputException("A witness of the kind " + Wording.quote(witness.kind()) + " ("
                + witness.getClass().getName() + ") gives no bound for " + type + ".");
    }

    private double least(OrderTree tree) {
        Earnings earnings = new Earnings(network, allowance(Preorder.leafCount(tree.nodes())));
        Decision[][] decisions = new Decision[network.orderCosts().size()][network.periods()];
        for (Decision[] row : decisions) {
            Arrays.fill(row, Decision.FREE);
        }
        Deque<OrderTree.Split> path = new ArrayDeque<>();
        double least = Double.POSITIVE_INFINITY;
        for (OrderTree.Node node : tree.nodes()) {
            if (node instanceof OrderTree.Split split) {
                requireFree(split, decisions);
                decisions[split.warehouse()][split.period() - 1] = Decision.NOT_PLACED;
                path.push(split);
                continue;
            }
            least = Math.min(least, bound(((OrderTree.Leaf) node).prices(), decisions, earnings));
            while (!path.isEmpty()) {
                OrderTree.Split last = path.getFirst();
                Decision[] row = decisions[last.warehouse()];
                if (row[last.period() - 1] == Decision.NOT_PLACED) {
                    row[last.period() - 1] = Decision.PLACED;
                    break;
                }
                row[last.period() - 1] = Decision.FREE;
                path.pop();
            }
        }
        return least;
    }

    /**
     * Refuses at once a tree that would be too much work at high prices. What is left to count during the check is the
     * shipments that stay in the running together. One plain pass is free, as any prices may need it.
     */
    private Effort allowance(int leaves) {
        Preorder.requireAffordable(leaves, (long) network.retailers().size() * network.periods());
        if (leaves == 1 && network.periods() <= USUAL_PERIODS) {
            return Effort.FREE;
        }
        double plain = Earnings.plainEffort(network);
        double least = (leaves - 1) * Earnings.leastEffort(network);
        Effort.upTo(mostSteps).spend(least + (leaves - 1) * plain);
        Effort effort = Effort.upTo(mostSteps);
        effort.spend(least - plain);
        return effort;
    }

    private void requireFree(OrderTree.Split split, Decision[][] decisions) {
        Horizon.requireWithin(split.period(), network.periods(), "The period of a split in the witness");
        if (split.warehouse() < 0 || split.warehouse() >= decisions.length) {
            throw new InvalidInputException("The witness splits on the warehouse with the index " + split.warehouse()
                    + ", but the problem has " + Wording.count(decisions.length, "warehouse") + ".");
        }
        if (decisions[split.warehouse()][split.period() - 1] != Decision.FREE) {
            throw new InvalidInputException(
                    "The witness splits twice on the same order in period " + split.period() + ".");
        }
    }

    /** The bound on plans that pay for the placed orders, whether or not they use them, and use no order ruled out. */
    private double bound(DemandPrices prices, Decision[][] decisions, Earnings earnings) {
        if (prices.retailerCount() != network.retailers().size()) {
            throw new InvalidInputException("The witness has " + Wording.count(prices.retailerCount(), "row")
                    + " of prices, but the problem has "
                    + Wording.count(network.retailers().size(), "retailer") + ".");
        }
        DirectedSum bound = new DirectedSum();
        double[][] income = new double[decisions.length][network.periods()];
        for (int retailer = 0; retailer < prices.retailerCount(); retailer++) {
            Retailer place = network.retailers().get(retailer);
            double[] row = prices.row(retailer);
            if (row.length != network.periods()) {
                throw new InvalidInputException("The witness has " + Wording.count(row.length, "price") + " for "
                        + place + ", but the problem has " + Wording.count(network.periods(), "period") + ".");
            }
            for (int index = 0; index < row.length; index++) {
                bound.add(place.demand().scaledAt(index) > 0 ? row[index] : 0);
            }
            threads.checkpoint();
            earnings.addTo(income, retailer, row);
        }
        for (int warehouse = 0; warehouse < decisions.length; warehouse++) {
            for (int index = 0; index < network.periods(); index++) {
                Decision decision = decisions[warehouse][index];
                double cost = network.orderCosts().get(warehouse).at(index);
                if (decision == Decision.PLACED || (decision == Decision.FREE && income[warehouse][index] > cost)) {
                    bound.add(cost).add(-income[warehouse][index]);
                }
            }
        }
        return bound.below();
    }
}
