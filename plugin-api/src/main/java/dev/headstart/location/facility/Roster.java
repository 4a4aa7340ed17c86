package dev.headstart.location.facility;

import dev.headstart.internal.Inputs;
import java.util.List;
import java.util.Map;

/** A problem's sites and customers with their numbers. Plans hold this, rather than the problem and its costs. */
final class Roster {
    final List<Site> sites;
    final List<Customer> customers;
    private final Map<String, Integer> siteNumbers;
    private final Map<String, Integer> customerNumbers;

    Roster(List<Site> sites, List<Customer> customers) {
        this.sites = List.copyOf(sites);
        this.customers = List.copyOf(customers);
        siteNumbers = Inputs.index(sites, Site::id, "site");
        customerNumbers = Inputs.index(customers, Customer::id, "customer");
    }

    int site(String id, String referrer) {
        return Inputs.find(siteNumbers, id, "site", referrer);
    }

    int customer(String id, String referrer) {
        return Inputs.find(customerNumbers, id, "customer", referrer);
    }
}
