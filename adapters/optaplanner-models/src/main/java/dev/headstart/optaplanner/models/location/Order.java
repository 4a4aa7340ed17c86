package dev.headstart.optaplanner.models.location;

import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.optaplanner.models.internal.CostScale;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the parcels of one customer have in common. */
final class Order {
    private final FacilityLocation problem;
    private final CostScale scale;
    private final int index;
    private final List<Depot> reachable;
    private final double penalty;
    private final boolean mustBeServed;

    Order(FacilityLocation problem, CostScale scale, int index, List<Depot> reachable) {
        this.problem = problem;
        this.scale = scale;
        this.index = index;
        this.reachable = reachable;
        mustBeServed = customer().penalty().isEmpty();
        penalty = customer().penalty().orElse(0);
    }

    int index() {
        return index;
    }

    Customer customer() {
        return problem.customers().get(index);
    }

    List<Depot> reachable() {
        return reachable;
    }

    boolean mustBeServed() {
        return mustBeServed;
    }

    long scaledDemand() {
        return problem.scaledDemand(index);
    }

    double share(long quantity) {
        long demand = scaledDemand();
        return demand == 0 ? 1 : (double) quantity / (double) demand;
    }

    long cost(@Nullable Depot depot, double share) {
        return scale.toScore(depot == null ? penalty : problem.serviceCost(index, depot.index()), share);
    }
}
