package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Blocks;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Lane;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a network with one customer for each cell, and carries prices between it and the real one. */
final class Merger {
    private static final double LARGEST_COST = 1e100;

    final List<Cell> cells;

    /** Under capacities its demand may be split, as a cell's members can part ways. */
    final FacilityLocation merged;

    private final Network network;
    private final int[] order;

    /** The sites stand for the network's own, one for one. */
    Merger(Network network, Partition partition, List<Cell> cells, List<Site> sites, Context context) {
        this.network = network;
        this.cells = cells;
        order = partition.order;
        FacilityLocation problem = network.problem;
        FacilityLocation.Builder builder = FacilityLocation.builder()
                .distance(problem.distance().orElseThrow())
                .sourcing(network.isCapacitated() ? Sourcing.SPLIT : problem.sourcing());
        problem.maxOpen().ifPresent(builder::maxOpen);
        problem.maxDistance().ifPresent(builder::maxDistance);
        sites.forEach(builder::site);
        problem.commodities().forEach(builder::commodity);
        Customer[] customers = new Customer[cells.size()];
        Blocks.forEach(context, customers.length, index -> customers[index] = merge(index));
        Map<String, String> renamed = new HashMap<>();
        for (int index = 0; index < customers.length; index++) {
            builder.customer(customers[index]);
            int first = order[cells.get(index).from];
            if (network.places().listedSites[first].length > 0) {
                renamed.put(problem.customers().get(first).id(), customers[index].id());
            }
        }
        problem.lanes().forEach(lane -> builder.lane(copy(lane, renamed.getOrDefault(lane.customer(), ""))));
        merged = builder.build();
    }

    private Customer merge(int index) {
        Cell cell = cells.get(index);
        Customer first = network.problem.customers().get(order[cell.from]);
        Customer customer = Customer.named(Integer.toString(index))
                .at(
                        cell.radius == 0
                                ? first.position().orElseThrow()
                                : network.places().position(cell.centre[0], cell.centre[1], cell.centre[2]))
                .demand(Quantities.toDecimal(cell.demand));
        customer = first.redundancy() > 1 ? customer.redundancy(first.redundancy()) : customer;
        customer = first.commodity().map(customer::commodity).orElse(customer);
        customer = first.fixedSite().map(customer::fixedSite).orElse(customer);
        return first.penalty().isEmpty()
                ? customer
                : customer.penalty(Math.min(LARGEST_COST, total(cell, network.penalties)));
    }

    private static Lane copy(Lane lane, String customer) {
        Lane copy = Lane.between(lane.site(), customer);
        copy = lane.distance().isPresent() ? copy.distance(lane.distance().getAsDouble()) : copy;
        copy = lane.tariff().isPresent() ? copy.tariff(lane.tariff().getAsDouble()) : copy;
        return lane.isForbidden() ? copy.forbidden() : copy;
    }

    /** The sum over a cell's members of a figure that is given by customer. */
    double total(Cell cell, double[] figures) {
        double total = 0;
        for (int place = cell.from; place < cell.to; place++) {
            total += figures[order[place]];
        }
        return total;
    }

    /** The customers' prices, added up by cell. */
    double[] gather(double[] prices, Context context) {
        double[] totals = new double[cells.size()];
        Blocks.forEach(context, totals.length, index -> totals[index] = total(cells.get(index), prices));
        return totals;
    }

    /** Shares each cell's price among its members by demand. If it pays its whole penalty, each pays its own. */
    double[] spread(double[] cellPrices, Context context) {
        double[] prices = new double[network.customerCount];
        Blocks.forEach(context, cells.size(), index -> {
            Cell cell = cells.get(index);
            boolean paysPenalty = cellPrices[index] >= merged.penalty(index);
            for (int place = cell.from; place < cell.to; place++) {
                int customer = order[place];
                double share = cell.demand > 0 ? (double) network.demands[customer] / cell.demand : 1.0 / cell.size();
                double penalty = network.penalties[customer];
                prices[customer] = paysPenalty ? penalty : Math.min(penalty, share * cellPrices[index]);
            }
        });
        return prices;
    }
}
