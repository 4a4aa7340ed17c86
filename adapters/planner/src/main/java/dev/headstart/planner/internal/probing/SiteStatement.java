package dev.headstart.planner.internal.probing;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A learnt model with at most one capacity, as facility location. Each row of costs is shifted to be non-negative. */
final class SiteStatement implements Statement<Assignment> {
    private final FacilityLocation problem;
    private final OptionalDouble offset;

    SiteStatement(Learnt learnt, boolean isShort) {
        learnt.costs().requireRoomForTable();
        List<Capacity> capacities = learnt.rules().capacities();
        FacilityLocation.Builder builder = FacilityLocation.builder();
        double dearest = 1;
        for (int value = 0; value < learnt.values(); value++) {
            Site site = Site.named("value " + value).openingCost(learnt.costs().fixed(value));
            boolean binds = !capacities.isEmpty() && capacities.get(0).binds(value);
            builder.site(binds ? site.capacity(capacities.get(0).statedLimit(value)) : site);
            dearest += site.openingCost();
        }
        double[][] costs = new double[learnt.entities()][learnt.values()];
        double[] shifts = new double[costs.length];
        for (int entity = 0; entity < costs.length; entity++) {
            shifts[entity] = fill(costs[entity], learnt, entity);
            dearest +=
                    Arrays.stream(costs[entity]).filter(Double::isFinite).max().orElse(0) - shifts[entity];
        }
        double leastGain = IntStream.range(0, costs.length)
                .mapToDouble(learnt.gauge()::gain)
                .filter(gain -> gain > 0)
                .min()
                .orElse(1);
        for (int entity = 0; entity < costs.length; entity++) {
            Customer customer = Customer.named("entity " + entity);
            if (!capacities.isEmpty()) {
                customer = customer.demand(capacities.get(0).statedSize(entity));
            }
            double penalty = dearest * (learnt.gauge().gain(entity) / leastGain) - shifts[entity];
            builder.customer(isShort || learnt.isOptional(entity) ? customer.penalty(penalty) : customer);
        }
        problem = builder.serviceCosts(costs).build();
        offset = isShort
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        learnt.gauge().emptyCost() + Arrays.stream(shifts).sum());
    }

    /** Fills in an entity's costs, less the shift that it returns. */
    private static double fill(double[] row, Learnt learnt, int entity) {
        Pairs allowed = learnt.rules().allowed();
        Costs costs = learnt.costs();
        double shift = allowed.valuesOf(entity)
                .mapToDouble(value -> costs.of(entity, value))
                .reduce(0, Math::min);
        Arrays.setAll(
                row,
                value -> allowed.has(entity, value) ? costs.of(entity, value) - shift : FacilityLocation.FORBIDDEN);
        return shift;
    }

    @Override
    public FacilityLocation problem() {
        return problem;
    }

    @Override
    public Assignment planOf(int[] placement) {
        Assignment.Builder plan = Assignment.builder(problem);
        for (int entity = 0; entity < placement.length; entity++) {
            plan.open(placement[entity]).assign(entity, placement[entity]);
        }
        return plan.build();
    }

    @Override
    public int[] placementOf(Assignment plan) {
        int[] placement = Board.nowhere(problem.customerCount());
        for (int delivery = 0; delivery < plan.deliveryCount(); delivery++) {
            placement[plan.customer(delivery)] = plan.site(delivery);
        }
        return placement;
    }

    @Override
    public OptionalDouble offset() {
        return offset;
    }
}
