package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Value;
import dev.headstart.location.facility.Commodity;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Lane;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.InvalidInputException;
import java.util.List;
import java.util.Locale;

/** Reads a network from JSON. The model's builders check the values; this checks the shape. */
final class NetworkReader {
    private NetworkReader() {}

    static FacilityLocation read(Value json) {
        Members network = json.object(
                "sourcing",
                "maxOpen",
                "maxDistance",
                "distance",
                "commodities",
                "sites",
                "customers",
                "serviceCosts",
                "lanes");
        FacilityLocation.Builder builder = FacilityLocation.builder();
        network.find("sourcing")
                .ifPresent(word -> builder.sourcing(Sourcing.valueOf(constant(word.choice("single", "split")))));
        network.find("maxOpen").ifPresent(count -> builder.maxOpen(count.integer()));
        network.find("maxDistance").ifPresent(limit -> builder.maxDistance(limit.number()));
        network.find("distance").ifPresent(distance -> builder.distance(PlaceJson.readDistance(distance)));
        network.list("commodities").forEach(entry -> builder.commodity(entry.locate(() -> commodity(entry))));
        network.get("sites").elements().forEach(entry -> builder.site(entry.locate(() -> site(entry))));
        List<Value> customers = network.get("customers").elements();
        customers.forEach(entry -> builder.customer(entry.locate(() -> customer(entry))));
        network.list("lanes").forEach(entry -> builder.lane(entry.locate(() -> lane(entry))));
        network.find("serviceCosts").ifPresent(rows -> builder.serviceCosts(matrix(rows.elements(), customers)));
        return builder.build();
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    private static double[][] matrix(List<Value> rows, List<Value> customers) {
        double[][] matrix = new double[rows.size()][];
        for (int row = 0; row < matrix.length; row++) {
            try {
                matrix[row] = rows.get(row).numbersOr(FacilityLocation.FORBIDDEN);
            } catch (InvalidInputException wrong) {
                if (row >= customers.size()) {
                    throw wrong;
                }
                String id = customers.get(row).openObject().get("id").text();
                throw new InvalidInputException(
                        wrong.getMessage() + " That is the row of customer " + Phrases.quote(id) + ".", wrong);
            }
        }
        return matrix;
    }

    private static Commodity commodity(Value json) {
        Members members = json.object("id", "rate");
        Commodity commodity = Commodity.named(members.get("id").text());
        return members.find("rate").map(Value::number).map(commodity::atRate).orElse(commodity);
    }

    private static Site site(Value json) {
        Members members =
                json.object("id", "openingCost", "handlingCost", "capacity", "status", "x", "y", "lat", "lon", "node");
        Site site = Site.named(members.get("id").text());
        site = PlaceJson.readPosition(members).map(site::at).orElse(site);
        site = members.stated("handlingCost")
                .map(Value::number)
                .map(site::handlingCost)
                .orElse(site);
        if (members.has("capacity")) {
            site = site.capacity(members.get("capacity").decimal());
        }
        if (members.has("status")) {
            site = site.status(SiteStatus.valueOf(constant(members.get("status").choice("open", "closed", "free"))));
        }
        return site.openingCost(members.get("openingCost").number());
    }

    private static Customer customer(Value json) {
        Members members = json.object(
                "id", "demand", "penalty", "redundancy", "fixedSite", "commodity", "x", "y", "lat", "lon", "node");
        Customer customer = Customer.named(members.get("id").text());
        customer = PlaceJson.readPosition(members).map(customer::at).orElse(customer);
        if (members.stated("demand").isPresent()) {
            customer = customer.demand(members.get("demand").decimal());
        }
        customer = members.find("penalty")
                .map(Value::number)
                .map(customer::penalty)
                .orElse(customer);
        customer = members.stated("redundancy")
                .map(Value::integer)
                .map(customer::redundancy)
                .orElse(customer);
        customer = members.find("fixedSite")
                .map(Value::text)
                .map(customer::fixedSite)
                .orElse(customer);
        return members.find("commodity")
                .map(Value::text)
                .map(customer::commodity)
                .orElse(customer);
    }

    private static Lane lane(Value json) {
        Members members = json.object("site", "customer", "distance", "tariff", "forbidden");
        Lane lane =
                Lane.between(members.get("site").text(), members.get("customer").text());
        lane = members.find("distance").map(Value::number).map(lane::distance).orElse(lane);
        lane = members.find("tariff").map(Value::number).map(lane::tariff).orElse(lane);
        return members.find("forbidden").map(Value::bool).orElse(false) ? lane.forbidden() : lane;
    }
}
