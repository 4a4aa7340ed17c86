package dev.headstart.testkit;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.InvalidInputException;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Facility location in which each customer has one site or pays its penalty. */
final class NetworkTruth implements Truth<FacilityLocation, Assignment> {
    /** Half of the networks lie on a line, so that algorithms for metric costs apply. */
    @Override
    public FacilityLocation problem(SplittableRandom random) {
        int[] sites = random.ints(random.nextInt(1, 4), 0, 20).toArray();
        int[] customers = random.ints(random.nextInt(1, 6), 0, 20).toArray();
        boolean metric = random.nextBoolean();
        boolean capacitated = random.nextInt(3) == 0;
        boolean penalties = random.nextInt(4) == 0;
        FacilityLocation.Builder network = FacilityLocation.builder();
        for (int site = 0; site < sites.length; site++) {
            Site next = Site.named("s" + site).openingCost(random.nextInt(30));
            network.site(capacitated ? next.capacity(random.nextInt(2, 9)) : next);
        }
        double[][] costs = new double[customers.length][sites.length];
        for (int customer = 0; customer < customers.length; customer++) {
            Customer next = Customer.named("c" + customer).demand(capacitated ? random.nextInt(1, 4) : 1);
            network.customer(penalties && random.nextBoolean() ? next.penalty(random.nextInt(30)) : next);
            for (int site = 0; site < sites.length; site++) {
                double arbitrary = random.nextInt(8) == 0 ? FacilityLocation.FORBIDDEN : random.nextInt(20);
                costs[customer][site] = metric ? Math.abs(customers[customer] - sites[site]) : arbitrary;
            }
        }
        return network.serviceCosts(costs).build();
    }

    @Override
    public Stream<Assignment> plans(FacilityLocation problem) {
        if (problem.sourcing() != Sourcing.SINGLE
                || problem.maxOpen().isPresent()
                || !problem.commodities().isEmpty()
                || problem.sites().stream()
                        .anyMatch(site -> site.status() == SiteStatus.OPEN || site.status() == SiteStatus.CLOSED)
                || problem.customers().stream()
                        .anyMatch(customer -> customer.redundancy() > 1
                                || customer.fixedSite().isPresent())) {
            throw new InvalidInputException("This kit knows no split sourcing, maxOpen, commodities, forced sites,"
                    + " redundancy or fixed sites. For those, give TestKit.of a Truth of your own.");
        }
        long count = (long) Math.pow(problem.siteCount() + 1, problem.customerCount());
        return LongStream.range(0, count).mapToObj(number -> plan(problem, number));
    }

    /** Each digit of the number is a customer's site, or none. */
    private static Assignment plan(FacilityLocation problem, long number) {
        Assignment.Builder plan = Assignment.builder(problem);
        long rest = number;
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            int site = (int) (rest % (problem.siteCount() + 1)) - 1;
            rest /= problem.siteCount() + 1;
            if (site >= 0) {
                plan.open(site).assign(customer, site);
            }
        }
        return plan.build();
    }

    @Override
    public OptionalDouble cost(FacilityLocation problem, Assignment plan) {
        double cost = 0;
        long[] loads = new long[problem.siteCount()];
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            int site = plan.siteOf(customer);
            if (site < 0) {
                cost += problem.penalty(customer);
                continue;
            }
            loads[site] += problem.scaledDemand(customer);
            if (!plan.isOpen(site) || loads[site] > problem.scaledCapacity(site)) {
                return OptionalDouble.empty();
            }
            cost += problem.serviceCost(customer, site);
        }
        for (int site = 0; site < problem.siteCount(); site++) {
            cost += plan.isOpen(site) ? problem.openingCost(site) : 0;
        }
        return Double.isFinite(cost) ? OptionalDouble.of(cost) : OptionalDouble.empty();
    }
}
