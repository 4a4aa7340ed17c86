package dev.headstart.report.internal.location;

import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.location.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A plan of any location problem, as places and what flows between them. Places are numbered as they are added. */
public final class Network {
    final List<Depot> depots = new ArrayList<>();
    final List<Client> clients = new ArrayList<>();
    final List<Flow> flows = new ArrayList<>();
    final Map<Trunk, Double> trunks = new LinkedHashMap<>();
    final List<String> remarks = new ArrayList<>();
    final String unit;

    /**
     * A site.
     *
     * @param level the name of its level, or empty if there is only one
     * @param isUpstream whether it supplies sites rather than customers
     * @param capacity NaN for none
     */
    record Depot(
            String id, Optional<Position> position, boolean isOpen, String level, boolean isUpstream, double capacity) {
        /** Sites of two plans are the same if this is. */
        List<Object> identity() {
            return List.of(id, level, position);
        }
    }

    record Client(String id, Optional<Position> position, double demand) {}

    /** A delivery to a customer, with the sites before the last one in words. Its distance may be unknown. */
    record Flow(int client, int depot, double quantity, double distance, String upstream) {}

    record Trunk(int from, int to) {}

    /** An empty network, whose distances are measured in this way. */
    public Network(Optional<Distance> distance) {
        unit = distance.filter(way -> way.metric() == Metric.GREAT_CIRCLE)
                .map(way -> way.inMiles() ? "miles" : "km")
                .orElse("");
    }

    /** Adds a site without a capacity that supplies customers. */
    public void addSite(String id, Optional<Position> position, boolean isOpen) {
        depots.add(new Depot(id, position, isOpen, "", false, Double.NaN));
    }

    /** Adds a customer. */
    public void addCustomer(String id, Optional<Position> position, double demand) {
        clients.add(new Client(id, position, demand));
    }

    /** Adds a delivery along a route of sites, over the straight line from the last of them. */
    public void deliver(int client, double quantity, List<Integer> route) {
        int last = route.get(route.size() - 1);
        StringBuilder upstream = new StringBuilder();
        for (int leg = 1; leg < route.size(); leg++) {
            trunks.merge(new Trunk(route.get(leg - 1), route.get(leg)), quantity, Double::sum);
            upstream.append(depots.get(route.get(leg - 1)).id()).append(" → ");
        }
        double distance =
                straight(depots.get(last).position(), clients.get(client).position());
        flows.add(new Flow(client, last, quantity, distance, upstream.toString()));
    }

    private double straight(Optional<Position> from, Optional<Position> to) {
        if (from.orElse(null) instanceof Position.Point one && to.orElse(null) instanceof Position.Point other) {
            return Math.hypot(one.x() - other.x(), one.y() - other.y());
        }
        if (!unit.isEmpty()
                && from.orElse(null) instanceof Position.LatLon one
                && to.orElse(null) instanceof Position.LatLon other) {
            double north = Math.sin(Math.toRadians(one.latitude() - other.latitude()) / 2);
            double east = Math.sin(Math.toRadians(one.longitude() - other.longitude()) / 2);
            double narrowing = Math.cos(Math.toRadians(one.latitude())) * Math.cos(Math.toRadians(other.latitude()));
            double km = 2 * 6371.0088 * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
            return unit.equals("km") ? km : km / 1.609344;
        }
        return Double.NaN;
    }

    /** What each site sends out. */
    double[] loads() {
        double[] loads = new double[depots.size()];
        flows.forEach(flow -> loads[flow.depot()] += flow.quantity());
        trunks.forEach((trunk, quantity) -> loads[trunk.from()] += quantity);
        return loads;
    }

    /** The open sites: the upstream ones first, and then the busiest. */
    List<Integer> openDepots() {
        double[] loads = loads();
        return IntStream.range(0, depots.size())
                .filter(depot -> depots.get(depot).isOpen())
                .boxed()
                .sorted((one, other) ->
                        depots.get(one).isUpstream() == depots.get(other).isUpstream()
                                ? Double.compare(loads[other], loads[one])
                                : depots.get(one).isUpstream() ? -1 : 1)
                .toList();
    }

    /** The deliveries of each customer. */
    List<List<Flow>> flowsByClient() {
        List<List<Flow>> all = new ArrayList<>();
        clients.forEach(client -> all.add(new ArrayList<>(1)));
        flows.forEach(flow -> all.get(flow.client()).add(flow));
        return all;
    }

    /** How much of a customer's demand these deliveries leave unmet. */
    double unmet(int client, List<Flow> deliveries) {
        double demand = clients.get(client).demand();
        double unmet = demand - deliveries.stream().mapToDouble(Flow::quantity).sum();
        return unmet > 1e-12 * demand ? unmet : 0;
    }
}
