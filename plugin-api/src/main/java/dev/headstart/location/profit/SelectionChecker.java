package dev.headstart.location.profit;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Wording;
import dev.headstart.location.internal.Cases;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Judges the plans and witnesses of one problem. Every rounding in a bound is upwards. */
final class SelectionChecker implements Checker<Selection> {
    private static final int STEPS_PER_PROFIT = 3;
    private static final int STEPS_PER_PLACE = 30;

    private final ProfitLocation problem;
    private final int hubRows;
    private final double[] bestProfits;
    private boolean isWhole = true;

    SelectionChecker(ProfitLocation problem) {
        this.problem = problem;
        hubRows = Math.max(1, problem.hubCount());
        bestProfits = new double[problem.customerCount()];
        for (int customer = 0; customer < bestProfits.length; customer++) {
            bestProfits[customer] = survey(customer);
        }
        for (List<Site> level : List.of(problem.sites(), problem.hubs())) {
            for (Site site : level) {
                isWhole &= site.openingCost() == Math.rint(site.openingCost());
            }
        }
    }

    private double survey(int customer) {
        double best = 0;
        for (int hub = 0; hub < hubRows; hub++) {
            for (int site = 0; site < problem.siteCount(); site++) {
                double profit = problem.profit(customer, hub, site);
                best = profit > best ? profit : best;
                isWhole = isWhole && (profit <= 0 || profit == Math.rint(profit));
            }
        }
        return best;
    }

    @Override
    public Evaluation evaluate(Selection offered) {
        Selection plan = offered.on(problem);
        List<String> violations = new ArrayList<>();
        DirectedSum total = new DirectedSum();
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            if (plan.siteOf(customer) >= 0) {
                total.add(earned(plan, customer, violations));
            }
        }
        Map<String, Double> breakdown = new LinkedHashMap<>();
        breakdown.put("earnings", total.nearest());
        DirectedSum opening = new DirectedSum();
        for (int place = 0; place < problem.siteCount() + problem.hubCount(); place++) {
            int hub = place - problem.siteCount();
            if (hub < 0 ? plan.isOpen(place) : plan.isHubOpen(hub)) {
                double cost =
                        (hub < 0 ? problem.sites().get(place) : problem.hubs().get(hub)).openingCost();
                opening.add(-cost);
                total.add(-cost);
            }
        }
        breakdown.put("opening", opening.nearest());
        return Evaluation.of(total.nearest(), breakdown, violations);
    }

    private double earned(Selection plan, int customer, List<String> violations) {
        Customer who = problem.customers().get(customer);
        int site = plan.siteOf(customer);
        int hub = plan.hubOf(customer);
        if (!plan.isOpen(site)) {
            violations.add("The " + who + " is served from " + problem.sites().get(site) + ", which is not open.");
        }
        if (hub < 0 && problem.hubCount() > 0) {
            violations.add("The " + who + " is served without a hub.");
            return 0;
        }
        if (hub >= 0 && !plan.isHubOpen(hub)) {
            violations.add("The " + who + " is served through hub "
                    + Wording.quote(problem.hubs().get(hub).id()) + ", which is not open.");
        }
        double profit = problem.profit(customer, Math.max(0, hub), site);
        if (profit == ProfitLocation.FORBIDDEN) {
            violations.add(
                    "The " + who + " is served from " + problem.sites().get(site) + " by a way that is forbidden.");
            return 0;
        }
        return profit;
    }

    @Override
    public Proof prove(Witness witness) {
        int places = problem.hubCount() + problem.siteCount();
        double profits = (double) problem.customerCount() * hubRows * problem.siteCount();
        double steps = STEPS_PER_PROFIT * profits + (double) STEPS_PER_PLACE * places;
        double most = Cases.bounds(witness, Margins.class, places, steps, this::bound)
                .max()
                .orElseThrow();
        return new Proof.Bound(isWhole ? Math.floor(most) : most);
    }

    /** A plan either serves nobody and earns at most 0, or opens at least one site, and one hub if there are any. */
    private double bound(Margins margins, Cases decided) {
        if (margins.customerCount() != problem.customerCount()
                || (margins.hubCount() != 0 && margins.hubCount() != problem.hubCount())) {
            throw new InvalidInputException("The witness is for " + Wording.count(margins.customerCount(), "customer")
                    + " and " + Wording.count(margins.hubCount(), "hub") + ", but the problem has "
                    + problem.customerCount() + " and " + problem.hubCount() + ".");
        }
        DirectedSum bound = new DirectedSum();
        DirectedSum[] sites = balances(problem.sites());
        DirectedSum[] hubs = balances(problem.hubs());
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            bound.add(margins.margin(customer));
            for (int hub = 0; hub < margins.hubCount(); hub++) {
                hubs[hub].add(margins.toll(customer, hub));
            }
            if (margins.margin(customer) < bestProfits[customer]) {
                credit(customer, margins, decided, sites);
            }
        }
        addBestChoice(sites, problem.hubCount(), decided, bound);
        addBestChoice(hubs, 0, decided, bound);
        return Math.max(0, bound.above());
    }

    private static DirectedSum[] balances(List<Site> sites) {
        DirectedSum[] balances = new DirectedSum[sites.size()];
        for (int site = 0; site < balances.length; site++) {
            balances[site] = new DirectedSum().add(-sites.get(site).openingCost());
        }
        return balances;
    }

    private void credit(int customer, Margins margins, Cases decided, DirectedSum[] sites) {
        double margin = margins.margin(customer);
        for (int site = 0; site < sites.length; site++) {
            double most = margin;
            for (int hub = 0; hub < hubRows; hub++) {
                double profit = problem.profit(customer, hub, site);
                if (profit > most && !(hub < problem.hubCount() && decided.isClosed(hub))) {
                    most = Math.max(most, DirectedSum.differenceAbove(profit, margins.toll(customer, hub)));
                }
            }
            if (most > margin) {
                sites[site].add(DirectedSum.differenceAbove(most, margin));
            }
        }
    }

    /** Adds every balance that is positive or must be open, or else the least negative one that may be. */
    private static void addBestChoice(DirectedSum[] balances, int firstNumber, Cases decided, DirectedSum bound) {
        double best = Double.NEGATIVE_INFINITY;
        boolean any = false;
        for (int place = 0; place < balances.length; place++) {
            double balance = balances[place].above();
            if (!decided.isClosed(firstNumber + place)) {
                boolean opens = balance > 0 || decided.isOpen(firstNumber + place);
                bound.add(opens ? balance : 0);
                any |= opens;
                best = Math.max(best, balance);
            }
        }
        if (!any && best > Double.NEGATIVE_INFINITY) {
            bound.add(best);
        }
    }

    @Override
    public Witness firstWitness() {
        return Margins.of(bestProfits);
    }
}
