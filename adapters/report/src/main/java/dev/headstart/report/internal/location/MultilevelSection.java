package dev.headstart.report.internal.location;

import dev.headstart.location.multilevel.Customer;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.location.multilevel.Site;
import dev.headstart.problem.ProblemType;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.ReportSection;
import java.util.List;
import java.util.stream.IntStream;

/** The section of {@code multilevel-location}. A soft capacity is shown for all open copies of its site together. */
public final class MultilevelSection implements ReportSection<MultilevelLocation, Routing> {
    @Override
    public ProblemType<MultilevelLocation, Routing> problemType() {
        return MultilevelLocation.TYPE;
    }

    @Override
    public void show(MultilevelLocation problem, Routing plan, Page<Routing> page) {
        NetworkView.show(plan, shown -> network(problem, shown.on(problem)), page);
    }

    private static Network network(MultilevelLocation problem, Routing plan) {
        Network network = new Network(problem.distance());
        for (int level = 0; level < problem.levelCount(); level++) {
            for (Site site : problem.levels().get(level).sites()) {
                long copies = plan.copies(network.depots.size());
                double capacity = site.softCapacity()
                        .map(each -> each.doubleValue() * (double) copies)
                        .orElse(Double.NaN);
                String name = problem.levels().get(level).id();
                boolean isUpstream = level < problem.levelCount() - 1;
                network.depots.add(
                        new Network.Depot(site.id(), site.position(), copies > 0, name, isUpstream, capacity));
            }
        }
        for (Customer customer : problem.customers()) {
            int number = network.clients.size();
            double demand = customer.demand().doubleValue();
            network.addCustomer(customer.id(), customer.position(), demand);
            List<Integer> route = IntStream.range(0, problem.levelCount())
                    .mapToObj(level -> plan.siteOf(number, level))
                    .toList();
            if (!route.contains(-1)) {
                network.deliver(number, demand, route);
            }
        }
        return network;
    }
}
