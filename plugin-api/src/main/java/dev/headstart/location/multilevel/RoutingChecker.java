package dev.headstart.location.multilevel;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Quantities;
import dev.headstart.problem.Witness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Judges the plans and witnesses of one network. */
final class RoutingChecker implements Checker<Routing> {
    private final MultilevelLocation problem;
    private final TollCheck tollCheck;

    RoutingChecker(MultilevelLocation problem) {
        this.problem = problem;
        tollCheck = new TollCheck(problem);
    }

    @Override
    public Evaluation evaluate(Routing offered) {
        Routing plan = offered.on(problem);
        List<String> violations = new ArrayList<>();
        DirectedSum transfer = new DirectedSum();
        DirectedSum service = new DirectedSum();
        DirectedSum penalties = new DirectedSum();
        long[] loads = new long[problem.siteCount()];
        int last = problem.levelCount() - 1;
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            Customer who = problem.customers().get(customer);
            if (plan.siteOf(customer, 0) < 0) {
                if (who.penalty().isEmpty()) {
                    violations.add("The " + who + " is not served, and has no penalty.");
                }
                penalties.add(who.penalty().orElse(0));
                continue;
            }
            for (int level = 0; level <= last; level++) {
                int site = plan.siteOf(customer, level);
                int next = level == last ? -1 : plan.siteOf(customer, level + 1);
                loads[site] += who.scaledDemand();
                double cost = next < 0 ? problem.serviceCost(customer, site) : problem.transferCost(site, next);
                if (cost == MultilevelLocation.FORBIDDEN) {
                    violations.add("The route of " + who + " uses a forbidden lane from "
                            + problem.sites().get(site) + " to "
                            + (next < 0 ? who : problem.sites().get(next)) + ".");
                } else if (next < 0) {
                    service.add(cost);
                } else {
                    transfer.addProduct(Quantities.toDouble(who.scaledDemand()), cost);
                }
            }
        }
        DirectedSum opening = new DirectedSum();
        DirectedSum handling = new DirectedSum();
        for (int site = 0; site < loads.length; site++) {
            opening.addProduct((double) plan.copies(site), problem.openingCost(site));
            handling.addProduct(Quantities.toDouble(loads[site]), problem.handlingCost(site));
            checkLoad(problem.sites().get(site), loads[site], plan.copies(site), violations);
        }
        Map<String, Double> breakdown = new LinkedHashMap<>();
        breakdown.put("opening", opening.nearest());
        breakdown.put("transfer", transfer.nearest());
        breakdown.put("service", service.nearest());
        if (handling.nearest() > 0) {
            breakdown.put("handling", handling.nearest());
        }
        if (penalties.nearest() > 0) {
            breakdown.put("penalty", penalties.nearest());
        }
        DirectedSum total = new DirectedSum();
        breakdown.values().forEach(total::add);
        return Evaluation.of(total.nearest(), breakdown, violations);
    }

    private static void checkLoad(Site site, long load, long copies, List<String> violations) {
        if (copies > 1 && site.scaledSoftCapacity() == MultilevelLocation.UNLIMITED) {
            violations.add("The " + site + " is opened " + copies + " times, but has no softCapacity.");
        } else if (load > 0 && copies == 0) {
            violations.add("The " + site + " carries " + Quantities.format(load) + ", but is not open.");
        } else if (load > 0 && (load - 1) / site.scaledSoftCapacity() >= copies) {
            violations.add("The " + site + " carries " + Quantities.format(load) + ", which is too much for " + copies
                    + " of its copies with a softCapacity of " + Quantities.format(site.scaledSoftCapacity()) + ".");
        }
    }

    @Override
    public Proof prove(Witness witness) {
        if (witness instanceof UnreachableCustomer claim) {
            int customer = problem.roster().customer(claim.customer(), "The witness");
            if (!isStranded(customer, suppliedSites())) {
                throw new InvalidInputException("The witness proves nothing: "
                        + problem.customers().get(customer) + " has a route or a penalty.");
            }
            return new Proof.Infeasible("Customer " + Wording.quote(claim.customer()) + " cannot be served: every route"
                    + " to it from " + problem.levels().get(0) + " has a forbidden lane. Maybe allow a lane, add a"
                    + " site, or give the customer a penalty.");
        }
        return new Proof.Bound(tollCheck.bound(witness));
    }

    @Override
    public Witness firstWitness() {
        boolean[] supplied = suppliedSites();
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            if (isStranded(customer, supplied)) {
                return UnreachableCustomer.of(problem.customers().get(customer).id());
            }
        }
        return Tolls.of(new double[problem.customerCount()][problem.siteCount()], new double[problem.siteCount()]);
    }

    private boolean[] suppliedSites() {
        boolean[] supplied = new boolean[problem.siteCount()];
        Arrays.fill(supplied, 0, problem.firstSite(1), true);
        for (int level = 1; level < problem.levelCount(); level++) {
            for (int site = problem.firstSite(level); site < problem.firstSite(level + 1); site++) {
                for (int from = problem.firstSite(level - 1); from < problem.firstSite(level); from++) {
                    supplied[site] |= supplied[from] && problem.transferCost(from, site) < MultilevelLocation.FORBIDDEN;
                }
            }
        }
        return supplied;
    }

    private boolean isStranded(int customer, boolean[] supplied) {
        for (int site = problem.firstSite(problem.levelCount() - 1); site < supplied.length; site++) {
            if (supplied[site] && problem.serviceCost(customer, site) < MultilevelLocation.FORBIDDEN) {
                return false;
            }
        }
        return problem.customers().get(customer).penalty().isEmpty();
    }
}
