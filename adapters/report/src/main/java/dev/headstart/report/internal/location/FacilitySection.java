package dev.headstart.report.internal.location;

import dev.headstart.location.Metric;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.ReportSection;
import java.math.BigDecimal;
import java.util.List;

/** The section of {@code facility-location}. */
public final class FacilitySection implements ReportSection<FacilityLocation, Assignment> {
    @Override
    public ProblemType<FacilityLocation, Assignment> problemType() {
        return FacilityLocation.TYPE;
    }

    @Override
    public void show(FacilityLocation problem, Assignment plan, Page<Assignment> page) {
        NetworkView.show(plan, shown -> network(problem, shown.on(problem)), page);
    }

    private static Network network(FacilityLocation problem, Assignment plan) {
        Network network = new Network(problem.distance());
        for (Site site : problem.sites()) {
            double capacity = site.capacity().map(BigDecimal::doubleValue).orElse(Double.NaN);
            boolean isOpen = plan.isOpen(network.depots.size());
            network.depots.add(new Network.Depot(site.id(), site.position(), isOpen, "", false, capacity));
        }
        for (int number = 0; number < problem.customerCount(); number++) {
            network.addCustomer(
                    problem.customers().get(number).id(),
                    problem.customers().get(number).position(),
                    Quantities.toDouble(problem.scaledDemand(number)));
        }
        // A squared distance is a way to price, and no length that a reader could picture.
        boolean hasLengths = problem.distance()
                .filter(way -> way.metric() != Metric.SQUARED_EUCLIDEAN)
                .isPresent();
        for (int delivery = 0; delivery < plan.deliveryCount(); delivery++) {
            int customer = plan.customer(delivery);
            int site = plan.site(delivery);
            double quantity = Quantities.toDouble(plan.scaledQuantity(delivery));
            if (hasLengths) {
                network.flows.add(new Network.Flow(customer, site, quantity, problem.distance(customer, site), ""));
            } else {
                network.deliver(customer, quantity, List.of(site));
            }
        }
        return network;
    }
}
