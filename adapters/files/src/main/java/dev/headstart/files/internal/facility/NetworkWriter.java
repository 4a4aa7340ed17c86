package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.JsonOutput;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Lane;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import java.util.Locale;

/** Writes a network as JSON, leaving out the rules that it does not use. */
final class NetworkWriter {
    private NetworkWriter() {}

    static void write(FacilityLocation problem, JsonOutput out) {
        out.put("sourcing", word(problem.sourcing()));
        problem.maxOpen().ifPresent(count -> out.put("maxOpen", count));
        problem.maxDistance().ifPresent(limit -> out.put("maxDistance", limit));
        problem.distance().ifPresent(distance -> PlaceJson.write(distance, out));
        if (!problem.commodities().isEmpty()) {
            out.objects("commodities", problem.commodities(), commodity -> {
                out.put("id", commodity.id());
                commodity.rate().ifPresent(rate -> out.put("rate", rate));
            });
        }
        out.objects("sites", problem.sites(), site -> site(site, out));
        out.objects("customers", problem.customers(), customer -> customer(customer, out));
        if (!problem.lanes().isEmpty()) {
            out.objects("lanes", problem.lanes(), lane -> lane(lane, out));
        }
        if (problem.hasCostMatrix()) {
            out.startArray("serviceCosts");
            for (int customer = 0; customer < problem.customerCount(); customer++) {
                out.startArray();
                for (int site = 0; site < problem.siteCount(); site++) {
                    out.add(problem.costMatrixEntry(customer, site));
                }
                out.end();
            }
            out.end();
        }
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static void site(Site site, JsonOutput out) {
        out.put("id", site.id()).put("openingCost", site.openingCost());
        if (site.handlingCost() != 0) {
            out.put("handlingCost", site.handlingCost());
        }
        site.capacity().ifPresent(capacity -> out.put("capacity", capacity));
        site.position().ifPresent(position -> PlaceJson.write(position, out));
        if (site.status() != SiteStatus.FREE) {
            out.put("status", word(site.status()));
        }
    }

    private static void customer(Customer customer, JsonOutput out) {
        out.put("id", customer.id()).put("demand", customer.demand());
        customer.position().ifPresent(position -> PlaceJson.write(position, out));
        customer.penalty().ifPresent(penalty -> out.put("penalty", penalty));
        if (customer.redundancy() != 1) {
            out.put("redundancy", customer.redundancy());
        }
        customer.fixedSite().ifPresent(site -> out.put("fixedSite", site));
        customer.commodity().ifPresent(commodity -> out.put("commodity", commodity));
    }

    private static void lane(Lane lane, JsonOutput out) {
        out.put("site", lane.site()).put("customer", lane.customer());
        lane.distance().ifPresent(length -> out.put("distance", length));
        lane.tariff().ifPresent(tariff -> out.put("tariff", tariff));
        if (lane.isForbidden()) {
            out.put("forbidden", true);
        }
    }
}
