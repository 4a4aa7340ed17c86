package dev.headstart.location.continuous;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Effort;
import dev.headstart.internal.Threads;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The checker of continuous location.
 *
 * <p>A site earns, from each customer, what its price exceeds its cost by. If no site anywhere earns more than a
 * ceiling, a plan with k sites costs at least the sum of the prices, plus k times the opening cost less the ceiling.
 */
final class SitingChecker implements Checker<Siting>, Threads.Borrower {
    private final ContinuousLocation problem;
    private final Geometry geometry;
    private Threads threads = Threads.NONE;

    SitingChecker(ContinuousLocation problem) {
        this.problem = problem;
        geometry = problem.geometry();
    }

    @Override
    public void borrow(Threads lent) {
        threads = lent;
    }

    @Override
    public Evaluation evaluate(Siting given) {
        Siting plan = given.on(problem);
        List<double[]> sites = plan.sites().stream().map(problem::embedded).toList();
        List<String> violations = new ArrayList<>();
        if (sites.size() > problem.maxOpen().orElse(Integer.MAX_VALUE)) {
            violations.add("The plan opens " + Wording.count(sites.size(), "site") + ", but maxOpen is "
                    + problem.maxOpen().getAsInt() + ".");
        }
        DirectedSum service = new DirectedSum();
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            int site = plan.siteOf(customer);
            if (site == Siting.UNSERVED) {
                violations.add("No site serves " + problem.customers().get(customer) + ".");
                continue;
            }
            double cost = geometry.cost(customer, sites.get(site));
            if (!(cost <= 1e250)) {
                throw new InvalidInputException(
                        "The cost of serving " + problem.customers().get(customer) + " from "
                                + plan.sites().get(site) + " is past the limit of 1e250.");
            }
            service.add(cost);
        }
        Map<String, Double> breakdown = new LinkedHashMap<>();
        breakdown.put("opening", sites.size() * problem.openingCost());
        breakdown.put("service", service.nearest());
        return Evaluation.of(
                service.addProduct(sites.size(), problem.openingCost()).nearest(), breakdown, violations);
    }

    /** With no prices at all, one site must still open. */
    @Override
    public Witness firstWitness() {
        return Prices.of(new double[problem.customerCount()]);
    }

    @Override
    public Proof prove(Witness witness) {
        if (!(witness instanceof Prices prices)) {
            throw new InvalidInputException("A witness of the kind " + Wording.quote(witness.kind()) + " ("
                    + witness.getClass().getName() + ") gives no bound for continuous location.");
        }
        if (prices.customerCount() != problem.customerCount()) {
            throw new InvalidInputException("The witness has " + Wording.count(prices.customerCount(), "price")
                    + ", but the problem has " + Wording.count(problem.customerCount(), "customer") + ".");
        }
        int[] payers = IntStream.range(0, prices.customerCount())
                .filter(customer -> prices.price(customer) > 0)
                .toArray();
        if (payers.length == 0) {
            return new Proof.Bound(problem.customerCount() == 0 ? 0 : problem.openingCost());
        }
        DirectedSum payments = new DirectedSum();
        for (int customer : payers) {
            payments.add(prices.price(customer));
        }
        double ceiling = prices.ceiling().isPresent()
                ? new BoxCheck(geometry, prices, payers).ceiling(threads)
                : ceilingFromCustomers(prices, payers);
        return new Proof.Bound(bound(payments.below(), Math.min(ceiling, payments.above())));
    }

    private double bound(double payments, double ceiling) {
        double opening = problem.openingCost();
        int most = Math.min(problem.customerCount(), problem.maxOpen().orElse(Integer.MAX_VALUE));
        int worst = ceiling > opening ? most : 1;
        double direct = new DirectedSum()
                .add(payments)
                .addProduct(worst, opening)
                .addProduct(-worst, ceiling)
                .below();
        // Prices scaled by opening / ceiling let no site earn more than it costs.
        double scaled = ceiling > opening ? Math.nextDown(payments * Math.nextDown(opening / ceiling)) : 0;
        return Math.max(opening, Math.max(direct, scaled));
    }

    /** Whoever pays a site anywhere would pay as much to a site on one of them, if costs were lower by the loss. */
    private double ceilingFromCustomers(Prices prices, int[] payers) {
        double stepsPerPair = 1 + 0.5 * problem.dimensions() + geometry.extraWork();
        Effort.upTo(Effort.MOST_STEPS).spend(stepsPerPair * payers.length * payers.length);
        double discount = (1 - 2 * geometry.doubt) / geometry.lossOnCustomers();
        double[] reaches = new double[prices.customerCount()];
        for (int customer : payers) {
            reaches[customer] = geometry.reach(customer, prices.price(customer) / discount);
        }
        double[] floor = new double[2];
        double ceiling = 0;
        for (int host : payers) {
            threads.checkpoint();
            double earnings = 0;
            for (int customer : payers) {
                double chord = Geometry.chord(geometry.points[host], geometry.points[customer]);
                if (chord <= reaches[customer]) {
                    geometry.floor(customer, chord, floor);
                    earnings += Math.max(0, prices.price(customer) - discount * floor[0]);
                }
            }
            ceiling = Math.max(ceiling, Math.nextUp(earnings * (1 + geometry.doubt)));
        }
        return ceiling;
    }
}
