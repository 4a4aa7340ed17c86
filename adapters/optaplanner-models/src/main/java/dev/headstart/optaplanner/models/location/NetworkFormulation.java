package dev.headstart.optaplanner.models.location;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.optaplanner.models.Formulation;
import dev.headstart.optaplanner.models.Search;
import dev.headstart.optaplanner.models.internal.Configurations;
import dev.headstart.optaplanner.models.internal.CostScale;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.config.solver.SolverConfig;

/** Turns a network and its plans into parcels, and back. */
final class NetworkFormulation implements Formulation<Assignment, Network> {
    private static final int PARCELS_PER_DEPOT = 10;
    private static final int MOST_PARCELS_PER_CUSTOMER = 100;

    private final FacilityLocation problem;
    private final CostScale scale;
    private final Map<Integer, Depot> depotOfSite = new HashMap<>();
    private final List<Depot> depots;
    private final List<Order> orders = new ArrayList<>();
    private final long largestParcel;
    private final Tuning tuning;

    NetworkFormulation(FacilityLocation problem) {
        this.problem = problem;
        scale = new CostSurvey(problem).scale();
        depots = new DepotRange(IntStream.range(0, problem.siteCount())
                .filter(site -> problem.sites().get(site).status() != SiteStatus.CLOSED)
                .mapToObj(site -> new Depot(problem, site, scale.toScore(problem.openingCost(site), 1)))
                .toList());
        depots.forEach(depot -> depotOfSite.put(depot.index(), depot));
        double[] row = new double[problem.siteCount()];
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            problem.serviceCosts(customer, row);
            List<Depot> reachable = depots.stream()
                    .filter(depot -> row[depot.index()] != FacilityLocation.FORBIDDEN)
                    .toList();
            List<Depot> range = reachable.size() == depots.size() ? depots : new DepotRange(reachable);
            orders.add(new Order(problem, scale, customer, range));
        }
        largestParcel = splits(problem) ? Math.max(1, medianCapacity() / PARCELS_PER_DEPOT) : Long.MAX_VALUE;
        tuning = new Tuning(unsolved());
    }

    static boolean hasCapacities(FacilityLocation problem) {
        return problem.sites().stream().anyMatch(site -> site.capacity().isPresent());
    }

    /** Without capacities nothing is gained by splitting. */
    static boolean splits(FacilityLocation problem) {
        return problem.sourcing() == Sourcing.SPLIT && hasCapacities(problem);
    }

    private long medianCapacity() {
        long[] capacities = depots.stream()
                .mapToLong(Depot::scaledCapacity)
                .filter(capacity -> capacity > 0 && capacity != FacilityLocation.UNLIMITED)
                .sorted()
                .toArray();
        return capacities.length == 0 ? Long.MAX_VALUE : capacities[capacities.length / 2];
    }

    @Override
    public Network unsolved() {
        List<Parcel> parcels = new ArrayList<>();
        for (Order order : orders) {
            boolean isFixed = order.customer().fixedSite().isPresent()
                    && !order.reachable().isEmpty();
            for (int copy = 0; copy < order.customer().redundancy(); copy++) {
                cut(order, order.scaledDemand(), isFixed ? order.reachable().get(0) : null, parcels);
            }
        }
        return new Network(problem, scale.factor(), depots, parcels);
    }

    @Override
    public Network solutionOf(Assignment given) {
        Assignment plan = given.on(problem);
        List<Parcel> parcels = new ArrayList<>();
        int delivery = 0;
        for (Order order : orders) {
            int first = delivery;
            long unserved = order.scaledDemand();
            for (; delivery < plan.deliveryCount() && plan.customer(delivery) == order.index(); delivery++) {
                cut(order, plan.scaledQuantity(delivery), depotOfSite.get(plan.site(delivery)), parcels);
                unserved -= plan.scaledQuantity(delivery);
            }
            if (unserved > 0 || delivery == first) {
                cut(order, unserved, null, parcels);
            }
        }
        return new Network(problem, scale.factor(), depots, parcels);
    }

    /** Adds a quantity as parcels of nearly equal size. */
    private void cut(Order order, long quantity, @Nullable Depot depot, List<Parcel> parcels) {
        long size = Math.max(largestParcel, order.scaledDemand() / MOST_PARCELS_PER_CUSTOMER + 1);
        long left = quantity;
        for (long count = 1 + Math.max(0, quantity - 1) / size; count > 0; count--) {
            Parcel parcel = new Parcel(parcels.size(), order, left / count, depot);
            parcel.setPinned(depot != null && order.customer().fixedSite().isPresent());
            parcels.add(parcel);
            left -= parcel.scaledQuantity();
        }
    }

    @Override
    public Assignment planOf(Network solution) {
        record Pair(int customer, int site) {}
        Assignment.Builder plan = Assignment.builder(problem);
        depots.stream().filter(Depot::isForcedOpen).forEach(depot -> plan.open(depot.index()));
        Map<Pair, Long> parts = new LinkedHashMap<>();
        for (Parcel parcel : solution.getParcels()) {
            Depot depot = parcel.getDepot();
            if (depot == null) {
                continue;
            }
            plan.open(depot.index());
            if (problem.sourcing() == Sourcing.SINGLE) {
                plan.assign(parcel.order().index(), depot.index());
            } else {
                parts.merge(new Pair(parcel.order().index(), depot.index()), parcel.scaledQuantity(), Long::sum);
            }
        }
        parts.forEach((pair, quantity) -> plan.assignScaled(pair.customer(), pair.site(), quantity));
        return plan.build();
    }

    @Override
    public SolverConfig solverConfig(Search search) {
        return Configurations.solver(Network.class, Parcel.class, NetworkConstraints.class, tuning.localSearch(search));
    }

    @Override
    public String describe(Search search) {
        String description = Configurations.describe(tuning.describe(search));
        if (splits(problem)) {
            description += " Split demand is modelled as parcels of about a tenth of a site's capacity at most, which"
                    + " the solver moves whole; on the seeded side they are cut along the seed's deliveries.";
        }
        return description + scale.remark();
    }
}
