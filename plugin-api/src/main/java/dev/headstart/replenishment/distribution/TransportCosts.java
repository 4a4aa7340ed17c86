package dev.headstart.replenishment.distribution;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.replenishment.echelon.Retailer;
import java.util.List;
import java.util.Optional;

/** Makes the table of costs per unit, with a row for each retailer and a column for each warehouse. */
final class TransportCosts {
    private TransportCosts() {}

    static double[][] checked(double[][] rows, List<Warehouse> warehouses, List<Retailer> retailers) {
        if (rows.length != retailers.size()) {
            throw new InvalidInputException("The transportCosts have " + Wording.count(rows.length, "row")
                    + ", but the problem has " + Wording.count(retailers.size(), "retailer") + ".");
        }
        for (int retailer = 0; retailer < rows.length; retailer++) {
            double[] row = rows[retailer];
            if (row.length != warehouses.size()) {
                throw new InvalidInputException("The transportCosts of " + retailers.get(retailer) + " have "
                        + Wording.count(row.length, "value") + ", but the problem has "
                        + Wording.count(warehouses.size(), "warehouse") + ".");
            }
            for (int warehouse = 0; warehouse < row.length; warehouse++) {
                if (row[warehouse] != ProductionDistribution.FORBIDDEN && !Inputs.isCost(row[warehouse])) {
                    Inputs.cost(
                            row[warehouse],
                            "The entry of transportCosts from " + warehouses.get(warehouse) + " to "
                                    + retailers.get(retailer));
                }
            }
        }
        return rows;
    }

    /** Measures exactly as facility location does, with a site for each warehouse and a customer for each retailer. */
    static double[][] measured(Distance distance, List<Warehouse> warehouses, List<Retailer> retailers) {
        if (distance.metric() == Metric.TABLE) {
            throw new InvalidInputException("The distance's metric is a table. Give transportCosts in its place.");
        }
        FacilityLocation.Builder map = FacilityLocation.builder().distance(distance);
        for (Warehouse place : warehouses) {
            map.site(Site.named(place.id()).at(position(place, place.position(), distance.metric())));
        }
        for (Retailer place : retailers) {
            map.customer(Customer.named(place.id()).at(position(place, place.position(), distance.metric())));
        }
        FacilityLocation network = map.build();
        double[][] rows = new double[retailers.size()][warehouses.size()];
        for (int retailer = 0; retailer < rows.length; retailer++) {
            network.serviceCosts(retailer, rows[retailer]);
        }
        return checked(rows, warehouses, retailers);
    }

    private static Position position(Object owner, Optional<Position> given, Metric metric) {
        Class<? extends Position> kind = metric == Metric.GREAT_CIRCLE
                ? Position.LatLon.class
                : metric == Metric.TREE ? Position.Node.class : Position.Point.class;
        String members = metric == Metric.GREAT_CIRCLE ? "lat and lon" : metric == Metric.TREE ? "node" : "x and y";
        return given.filter(kind::isInstance)
                .orElseThrow(() -> new InvalidInputException(
                        "The " + owner + " has no " + members + ", which the distance's metric needs."));
    }
}
