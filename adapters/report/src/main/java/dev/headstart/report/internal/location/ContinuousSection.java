package dev.headstart.report.internal.location;

import dev.headstart.location.Position;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Customer;
import dev.headstart.location.continuous.Siting;
import dev.headstart.problem.ProblemType;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.ReportSection;
import dev.headstart.report.spi.Table;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The section of {@code continuous-location}. */
public final class ContinuousSection implements ReportSection<ContinuousLocation, Siting> {
    private static final int MOST_AXES = 12;

    @Override
    public ProblemType<ContinuousLocation, Siting> problemType() {
        return ContinuousLocation.TYPE;
    }

    @Override
    public void show(ContinuousLocation problem, Siting plan, Page<Siting> page) {
        page.add(Table.titled(
                        "Where the sites are", "Site", problem.isOnEarth() ? "Latitude; longitude" : "Coordinates")
                .rows(plan.sites(), site -> List.of(Cell.text(site.id()), Cell.text(written(site.coordinates())))));
        NetworkView.show(plan, shown -> network(problem, shown.on(problem)), page);
    }

    private static String written(List<Double> coordinates) {
        return coordinates.stream()
                .limit(MOST_AXES)
                .map(value -> Numbers.rounded(value, 7, RoundingMode.HALF_EVEN))
                .collect(Collectors.joining("; ", "", coordinates.size() > MOST_AXES ? "; …" : ""));
    }

    private static Network network(ContinuousLocation problem, Siting plan) {
        Network network = new Network(Optional.of(problem.distance()));
        if (!problem.isOnEarth() && problem.dimensions() > 2) {
            network.remarks.add("Only the first two of " + problem.dimensions() + " dimensions are drawn.");
        }
        plan.sites().forEach(site -> network.addSite(site.id(), position(problem, site.coordinates()), true));
        for (Customer customer : problem.customers()) {
            int number = network.clients.size();
            double demand = customer.demand().doubleValue();
            network.addCustomer(customer.id(), position(problem, customer.coordinates()), demand);
            int site = plan.siteOf(number);
            if (site != Siting.UNSERVED) {
                double length = problem.length(number, plan.sites().get(site));
                network.flows.add(new Network.Flow(number, site, demand, length, ""));
            }
        }
        return network;
    }

    private static Optional<Position> position(ContinuousLocation problem, List<Double> coordinates) {
        double first = coordinates.get(0);
        double second = coordinates.size() > 1 ? coordinates.get(1) : 0;
        return Optional.of(problem.isOnEarth() ? Position.latLon(first, second) : Position.xy(first, second));
    }
}
