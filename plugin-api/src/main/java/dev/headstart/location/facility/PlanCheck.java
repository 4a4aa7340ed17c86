package dev.headstart.location.facility;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tests one plan against every rule, and adds up its cost. */
final class PlanCheck {
    /** Loads stop growing here, which is past any capacity and far from overflow. */
    private static final long FULL = 4 * Quantities.LIMIT;

    private final FacilityLocation problem;
    private final Assignment plan;
    private final List<String> violations = new ArrayList<>();
    private final long[] loads;
    private final int[] lastCustomer;
    private final DirectedSum opening = new DirectedSum();
    private final DirectedSum service = new DirectedSum();
    private final DirectedSum handling = new DirectedSum();
    private final DirectedSum penalties = new DirectedSum();

    PlanCheck(FacilityLocation problem, Assignment plan) {
        this.problem = problem;
        this.plan = plan;
        loads = new long[problem.siteCount()];
        lastCustomer = new int[problem.siteCount()];
        Arrays.fill(lastCustomer, -1);
    }

    Evaluation evaluate() {
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            checkCustomer(customer);
        }
        checkSites();
        Map<String, Double> breakdown = new LinkedHashMap<>();
        breakdown.put("opening", opening.nearest());
        breakdown.put("service", Math.max(0, service.nearest() - handling.nearest()));
        if (problem.sites().stream().anyMatch(site -> site.handlingCost() > 0)) {
            breakdown.put("handling", handling.nearest());
        }
        if (problem.customers().stream().anyMatch(customer -> customer.penalty().isPresent())) {
            breakdown.put("penalty", penalties.nearest());
        }
        double cost = service.add(opening.nearest()).add(penalties.nearest()).nearest();
        return Evaluation.of(cost, breakdown, violations);
    }

    private void checkCustomer(int index) {
        Customer customer = problem.customers().get(index);
        long demand = customer.scaledDemand();
        int deliveries = plan.firstDelivery(index + 1) - plan.firstDelivery(index);
        long delivered = 0;
        for (int delivery = plan.firstDelivery(index); delivery < plan.firstDelivery(index + 1); delivery++) {
            checkDelivery(index, plan.site(delivery), plan.scaledQuantity(delivery));
            delivered = Math.min(FULL, delivered + plan.scaledQuantity(delivery));
        }
        boolean mayGoWithout = customer.penalty().isPresent();
        if (deliveries == 0 && mayGoWithout) {
            penalties.add(problem.penalty(index));
        } else if (deliveries == 0) {
            violations.add("The " + customer + " is not served, and has no penalty.");
        } else if (problem.sourcing() == Sourcing.SINGLE || demand == 0) {
            if (deliveries != customer.redundancy()) {
                violations.add("The " + customer + " is served by " + Wording.count(deliveries, "site")
                        + ", but must be served by " + customer.redundancy() + ".");
            }
        } else if (delivered < demand && mayGoWithout) {
            penalties.add(problem.penalty(index) * share(demand - delivered, demand));
        } else if (delivered != demand) {
            violations.add("The " + customer + " gets " + Quantities.format(delivered) + ", but its demand is "
                    + Quantities.format(demand) + ".");
        }
    }

    private void checkDelivery(int customer, int site, long quantity) {
        long demand = problem.scaledDemand(customer);
        if (!plan.isOpen(site)) {
            violations.add(pair(customer, site) + ", which is not open.");
        }
        if (lastCustomer[site] == customer) {
            violations.add(pair(customer, site) + " more than once.");
        }
        if (quantity != demand && (problem.sourcing() == Sourcing.SINGLE || demand == 0)) {
            violations.add(pair(customer, site) + " with " + Quantities.format(quantity) + ", but must get its whole"
                    + " demand of " + Quantities.format(demand) + " from it.");
        }
        lastCustomer[site] = customer;
        loads[site] = Math.min(FULL, loads[site] + quantity);
        double cost = problem.serviceCost(customer, site);
        if (cost == FacilityLocation.FORBIDDEN) {
            violations.add(pair(customer, site) + ", but " + problem.pairCosts().whyForbidden(customer, site) + ".");
            cost = problem.pairCosts().costIgnoringLimits(customer, site);
        }
        if (cost < FacilityLocation.FORBIDDEN) {
            service.add(cost * share(quantity, demand));
            handling.add(problem.pairCosts().handling(customer, site) * share(quantity, demand));
        }
    }

    private static double share(long quantity, long demand) {
        return demand == 0 ? 1 : (double) quantity / (double) demand;
    }

    private String pair(int customer, int site) {
        return "The " + problem.customers().get(customer) + " is served by "
                + problem.sites().get(site);
    }

    private void checkSites() {
        int openCount = 0;
        for (int index = 0; index < problem.siteCount(); index++) {
            Site site = problem.sites().get(index);
            if (plan.isOpen(index)) {
                openCount++;
                opening.add(site.openingCost());
            }
            if (site.status() == (plan.isOpen(index) ? SiteStatus.CLOSED : SiteStatus.OPEN)) {
                violations.add("The " + site
                        + (plan.isOpen(index) ? " is open, but is forced closed." : " is closed, but is forced open."));
            }
            if (loads[index] > site.scaledCapacity()) {
                violations.add("The " + site + " carries " + Quantities.format(loads[index]) + ", but its capacity is "
                        + Quantities.format(site.scaledCapacity()) + ".");
            }
        }
        if (openCount > problem.maxOpen().orElse(openCount)) {
            violations.add("The plan opens " + Wording.count(openCount, "site") + ", but maxOpen is "
                    + problem.maxOpen().getAsInt() + ".");
        }
    }
}
