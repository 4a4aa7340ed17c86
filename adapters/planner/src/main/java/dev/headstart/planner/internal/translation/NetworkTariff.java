package dev.headstart.planner.internal.translation;

import static dev.headstart.planner.internal.translation.Choices.NONE;

import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model as a {@link FacilityLocation}, exactly.
 *
 * <p>A value outside an entity's range is a forbidden pair, and a pinned entity is a customer with a fixed site. The
 * unpinned entities of a redundancy group are one customer, who may not use the sites of the pinned ones.
 */
final class NetworkTariff<S> implements Tariff<Assignment> {
    private final Choices choices;
    private final FacilityLocationBinding<S, Object, Object> binding;
    private final S solution;
    private final int[] customerOfEntity;
    private final List<int[]> entitiesOfCustomer = new ArrayList<>();
    private final Set<String> customerNames = new HashSet<>();
    private final List<Site> sites = new ArrayList<>();
    private final List<double[]> costs = new ArrayList<>();
    private final FacilityLocation problem;

    NetworkTariff(Choices choices, S solution, FacilityLocationBinding<S, Object, Object> binding) {
        this.choices = choices;
        this.binding = binding;
        this.solution = solution;
        customerOfEntity = new int[choices.entityCount()];
        problem = readProblem();
        costs.clear();
    }

    private FacilityLocation readProblem() {
        binding.sites(solution).forEach(choices::number);
        FacilityLocation.Builder builder = FacilityLocation.builder();
        Set<String> siteNames = new HashSet<>();
        for (int number = 0; number < choices.valueCount(); number++) {
            Object value = choices.value(number);
            Site site = Site.named(Choices.uniqueName(value, siteNames))
                    .openingCost(binding.openingCost(solution, value))
                    .status(binding.status(solution, value));
            OptionalDouble capacity = binding.capacity(solution, value);
            sites.add(capacity.isPresent() ? site.capacity(Amounts.capacity(capacity.getAsDouble())) : site);
        }
        sites.forEach(builder::site);
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        for (int entity = 0; entity < choices.entityCount(); entity++) {
            Object group = binding.redundancyGroup(solution, choices.entity(entity));
            groups.computeIfAbsent(group == null ? new Object() : group, key -> new ArrayList<>())
                    .add(entity);
        }
        groups.values().forEach(group -> readGroup(group, builder));
        binding.maxOpen(solution).ifPresent(builder::maxOpen);
        return builder.serviceCosts(costs.toArray(double[][]::new)).build();
    }

    private void readGroup(List<Integer> group, FacilityLocation.Builder builder) {
        BitSet taken = new BitSet();
        IntStream.Builder movable = IntStream.builder();
        for (int entity : group) {
            if (choices.isPinned(entity)) {
                builder.customer(readPinned(entity));
                if (choices.original(entity) != NONE) {
                    taken.set(choices.original(entity));
                }
            } else {
                movable.add(entity);
            }
        }
        int[] copies = movable.build().toArray();
        if (copies.length > 0) {
            builder.customer(readMovable(copies, taken));
        }
    }

    private Customer readPinned(int entity) {
        int site = choices.original(entity);
        BitSet only = new BitSet();
        if (site != NONE) {
            only.set(site);
        }
        Customer customer = newCustomer(new int[] {entity}, row(entity, only));
        return site == NONE
                ? customer.penalty(penalty(entity).orElse(0))
                : customer.fixedSite(sites.get(site).id());
    }

    private Customer readMovable(int[] copies, BitSet taken) {
        int first = copies[0];
        double[] row = row(first, choices.range(first));
        for (int copy : Arrays.copyOfRange(copies, 1, copies.length)) {
            if (demand(copy) != demand(first) || !Arrays.equals(row(copy, choices.range(copy)), row)) {
                throw new InvalidInputException("The entities " + choices.entity(first) + " and " + choices.entity(copy)
                        + " are in one redundancyGroup, but differ in demand, costs or value range. Make them alike,"
                        + " or state no group and leave that rule to the solver.");
            }
        }
        taken.stream().forEach(site -> row[site] = FORBIDDEN);
        Customer customer = newCustomer(copies, row).redundancy(copies.length);
        for (int copy : copies) {
            OptionalDouble penalty = penalty(copy);
            customer = penalty.isPresent() ? customer.penalty(penalty.getAsDouble()) : customer;
        }
        return customer;
    }

    private Customer newCustomer(int[] entities, double[] row) {
        for (int entity : entities) {
            customerOfEntity[entity] = entitiesOfCustomer.size();
        }
        entitiesOfCustomer.add(entities);
        costs.add(row);
        return Customer.named(Choices.uniqueName(choices.entity(entities[0]), customerNames))
                .demand(demand(entities[0]));
    }

    private double[] row(int entity, BitSet allowed) {
        double[] row = new double[choices.valueCount()];
        Arrays.fill(row, FORBIDDEN);
        for (int site = allowed.nextSetBit(0); site >= 0; site = allowed.nextSetBit(site + 1)) {
            row[site] = binding.serviceCost(solution, choices.entity(entity), choices.value(site));
        }
        return row;
    }

    private double demand(int entity) {
        return Amounts.size(binding.demand(solution, choices.entity(entity)));
    }

    private OptionalDouble penalty(int entity) {
        return choices.checkPenalty(entity, binding.penalty(solution, choices.entity(entity)));
    }

    @Override
    public FacilityLocation problem() {
        return problem;
    }

    @Override
    public Assignment planOf(int[] placement) {
        Assignment.Builder plan = Assignment.builder(problem);
        IntStream.range(0, sites.size()).filter(this::isAlwaysOpen).forEach(plan::open);
        for (int entity = 0; entity < placement.length; entity++) {
            if (placement[entity] != NONE) {
                plan.open(placement[entity]).assign(customerOfEntity[entity], placement[entity]);
            }
        }
        return plan.build();
    }

    @Override
    public int[] placementOf(Assignment plan) {
        int[] placement = choices.pins();
        int[] placed = new int[problem.customerCount()];
        for (int delivery = 0; delivery < plan.deliveryCount(); delivery++) {
            int customer = plan.customer(delivery);
            placement[entitiesOfCustomer.get(customer)[placed[customer]++]] = plan.site(delivery);
        }
        return placement;
    }

    @Override
    public double cost(int entity, int site) {
        int customer = customerOfEntity[entity];
        return site == NONE ? problem.penalty(customer) : problem.serviceCost(customer, site);
    }

    @Override
    public double openingCost(int site) {
        return problem.openingCost(site);
    }

    @Override
    public long size(int entity, int dimension) {
        return problem.scaledDemand(customerOfEntity[entity]);
    }

    @Override
    public long capacity(int site, int dimension) {
        return problem.scaledCapacity(site);
    }

    @Override
    public boolean isAlwaysOpen(int site) {
        return sites.get(site).status() == SiteStatus.OPEN;
    }

    @Override
    public int maxOpen() {
        return problem.maxOpen().orElse(Integer.MAX_VALUE);
    }

    @Override
    public @Nullable String ban(int entity, int site, int[] placement) {
        if (sites.get(site).status() == SiteStatus.CLOSED) {
            return "uses a site whose status is CLOSED.";
        }
        for (int copy : entitiesOfCustomer.get(customerOfEntity[entity])) {
            if (copy != entity && placement[copy] == site) {
                return "gives two entities of its redundancyGroup one site.";
            }
        }
        return null;
    }

    @Override
    public String noun() {
        return "site";
    }

    @Override
    public String entityName(int entity) {
        return problem.customers().get(customerOfEntity[entity]).toString();
    }
}
