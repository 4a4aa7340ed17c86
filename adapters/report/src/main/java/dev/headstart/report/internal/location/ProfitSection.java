package dev.headstart.report.internal.location;

import dev.headstart.location.profit.Customer;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.location.profit.Site;
import dev.headstart.problem.ProblemType;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.ReportSection;
import java.util.List;

/** The section of {@code profit-location}. */
public final class ProfitSection implements ReportSection<ProfitLocation, Selection> {
    @Override
    public ProblemType<ProfitLocation, Selection> problemType() {
        return ProfitLocation.TYPE;
    }

    @Override
    public void show(ProfitLocation problem, Selection plan, Page<Selection> page) {
        NetworkView.show(plan, shown -> network(problem, shown.on(problem)), page);
    }

    private static Network network(ProfitLocation problem, Selection plan) {
        Network network = new Network(problem.distance());
        int firstHub = problem.siteCount();
        String level = problem.hubCount() == 0 ? "" : "site";
        for (Site site : problem.sites()) {
            boolean isOpen = plan.isOpen(network.depots.size());
            network.depots.add(new Network.Depot(site.id(), site.position(), isOpen, level, false, Double.NaN));
        }
        for (Site hub : problem.hubs()) {
            boolean isOpen = plan.isHubOpen(network.depots.size() - firstHub);
            network.depots.add(new Network.Depot(hub.id(), hub.position(), isOpen, "hub", true, Double.NaN));
        }
        for (Customer customer : problem.customers()) {
            int number = network.clients.size();
            network.addCustomer(
                    customer.id(), customer.position(), customer.demand().doubleValue());
            int site = plan.siteOf(number);
            int hub = problem.hubCount() == 0 ? -1 : plan.hubOf(number);
            if (site >= 0) {
                network.deliver(
                        number,
                        customer.demand().doubleValue(),
                        hub < 0 ? List.of(site) : List.of(firstHub + hub, site));
            }
        }
        return network;
    }
}
