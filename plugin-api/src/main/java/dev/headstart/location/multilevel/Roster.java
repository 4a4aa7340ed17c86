package dev.headstart.location.multilevel;

import dev.headstart.internal.Inputs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A problem's sites and customers with their numbers. Plans hold this, rather than the problem and its costs. */
final class Roster {
    final List<Site> sites;
    final List<Customer> customers;
    final List<String> levelIds;
    final int[] firstSite;
    final int[] levelOf;
    private final Map<String, Integer> siteNumbers;
    private final Map<String, Integer> customerNumbers;

    Roster(List<Level> levels, List<Customer> customers) {
        Inputs.index(levels, Level::id, "level");
        levelIds = levels.stream().map(Level::id).toList();
        sites = levels.stream().flatMap(level -> level.sites().stream()).toList();
        this.customers = List.copyOf(customers);
        siteNumbers = Inputs.index(sites, Site::id, "site");
        customerNumbers = Inputs.index(customers, Customer::id, "customer");
        firstSite = new int[levels.size() + 1];
        levelOf = new int[sites.size()];
        for (int level = 0; level < levels.size(); level++) {
            firstSite[level + 1] = firstSite[level] + levels.get(level).sites().size();
            Arrays.fill(levelOf, firstSite[level], firstSite[level + 1], level);
        }
    }

    int site(String id, String referrer) {
        return Inputs.find(siteNumbers, id, "site", referrer);
    }

    int customer(String id, String referrer) {
        return Inputs.find(customerNumbers, id, "customer", referrer);
    }

    boolean numbersAlike(Roster other) {
        return siteNumbers.equals(other.siteNumbers)
                && customerNumbers.equals(other.customerNumbers)
                && Arrays.equals(firstSite, other.firstSite);
    }
}
