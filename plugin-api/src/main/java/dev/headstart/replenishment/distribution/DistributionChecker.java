package dev.headstart.replenishment.distribution;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Inputs;
import dev.headstart.internal.Threads;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Quantities;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.echelon.internal.Network;
import dev.headstart.replenishment.echelon.internal.PriceCheck;
import dev.headstart.replenishment.echelon.internal.RetailerStock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The checker of production and distribution. */
final class DistributionChecker implements Checker<DistributionPlan>, Threads.Borrower {
    private final ProductionDistribution problem;
    private final Network network;
    private final PriceCheck priceCheck;

    DistributionChecker(ProductionDistribution problem) {
        this.problem = problem;
        List<PeriodCosts> orderCosts =
                problem.warehouses().stream().map(Warehouse::orderCost).toList();
        network = new Network(problem.periods(), orderCosts, null, problem.retailers(), problem::transportCost);
        priceCheck = new PriceCheck(network);
    }

    @Override
    public void borrow(Threads lent) {
        priceCheck.borrow(lent);
    }

    @Override
    public Evaluation evaluate(DistributionPlan plan) {
        List<String> violations = new ArrayList<>();
        boolean[][] placed = new boolean[problem.warehouses().size()][problem.periods()];
        RetailerStock retailers = new RetailerStock(problem.retailers(), problem.periods());
        DirectedSum ordering = new DirectedSum();
        DirectedSum transport = new DirectedSum();
        for (DistributionPlan.Shipment shipment : plan.shipments()) {
            int warehouse = Inputs.find(problem.warehousePositions(), shipment.warehouse(), "warehouse", "The plan");
            int retailer = Inputs.find(problem.retailerPositions(), shipment.retailer(), "retailer", "The plan");
            long quantity = retailers.receive(retailer, shipment.period(), shipment.quantity());
            if (quantity == 0) {
                continue;
            }
            int index = shipment.period() - 1;
            if (!placed[warehouse][index]) {
                placed[warehouse][index] = true;
                ordering.add(network.orderCosts().get(warehouse).at(index));
            }
            double rate = problem.transportCost(retailer, warehouse);
            if (rate == ProductionDistribution.FORBIDDEN) {
                violations.add("Warehouse " + Wording.quote(shipment.warehouse()) + " ships to retailer "
                        + Wording.quote(shipment.retailer()) + " in period " + shipment.period()
                        + ", but that lane is forbidden.");
            } else {
                transport.addProduct(Quantities.toDouble(quantity), rate);
            }
        }
        retailers.settle(violations);
        Map<String, Double> breakdown = new LinkedHashMap<>();
        breakdown.put("warehouseOrdering", ordering.nearest());
        breakdown.put("transport", transport.nearest());
        breakdown.put("retailerOrdering", retailers.ordering());
        breakdown.put("retailerHolding", retailers.holding());
        return RetailerStock.verdict(breakdown, violations);
    }

    @Override
    public Proof prove(Witness witness) {
        if (!(witness instanceof UnreachableRetailer unreachable)) {
            return priceCheck.prove(witness, problem.type().id());
        }
        String id = unreachable.retailer();
        if (!isStranded(Inputs.find(problem.retailerPositions(), id, "retailer", "The witness"))) {
            throw new InvalidInputException("The witness calls retailer " + Wording.quote(id)
                    + " unreachable, but it has a lane or no demand.");
        }
        return new Proof.Infeasible("Retailer " + Wording.quote(id) + " cannot be served: it has demand, but all its "
                + "transportCosts are forbidden. Maybe allow a lane from one of the warehouses.");
    }

    @Override
    public Witness firstWitness() {
        for (int retailer = 0; retailer < problem.retailers().size(); retailer++) {
            if (isStranded(retailer)) {
                return UnreachableRetailer.of(problem.retailers().get(retailer).id());
            }
        }
        return network.leastPrices();
    }

    private boolean isStranded(int retailer) {
        return !problem.retailers().get(retailer).demand().isZero()
                && IntStream.range(0, problem.warehouses().size())
                        .allMatch(from -> problem.transportCost(retailer, from) == ProductionDistribution.FORBIDDEN);
    }
}
