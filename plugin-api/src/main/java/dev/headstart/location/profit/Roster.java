package dev.headstart.location.profit;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import java.util.List;
import java.util.Map;

/** A problem's sites, hubs and customers with their numbers. Plans hold this, rather than the problem's profits. */
final class Roster {
    final List<Site> sites;
    final List<Site> hubs;
    final List<Customer> customers;
    private final Map<String, Integer> siteNumbers;
    private final Map<String, Integer> hubNumbers;
    private final Map<String, Integer> customerNumbers;

    Roster(List<Site> sites, List<Site> hubs, List<Customer> customers) {
        this.sites = List.copyOf(sites);
        this.hubs = List.copyOf(hubs);
        this.customers = List.copyOf(customers);
        siteNumbers = Inputs.index(sites, Site::id, "site");
        hubNumbers = Inputs.index(hubs, Site::id, "hub");
        customerNumbers = Inputs.index(customers, Customer::id, "customer");
        for (Site hub : hubs) {
            if (siteNumbers.containsKey(hub.id())) {
                throw new InvalidInputException("The id " + Wording.quote(hub.id())
                        + " is repeated: it names a site and a hub. Give each its own id.");
            }
        }
    }

    int site(String id, String referrer) {
        return Inputs.find(siteNumbers, id, "site", referrer);
    }

    int hub(String id, String referrer) {
        return Inputs.find(hubNumbers, id, "hub", referrer);
    }

    int customer(String id, String referrer) {
        return Inputs.find(customerNumbers, id, "customer", referrer);
    }

    boolean numbersAlike(Roster other) {
        return siteNumbers.equals(other.siteNumbers)
                && hubNumbers.equals(other.hubNumbers)
                && customerNumbers.equals(other.customerNumbers);
    }
}
