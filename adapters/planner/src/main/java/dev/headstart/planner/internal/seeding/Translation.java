package dev.headstart.planner.internal.seeding;

import dev.headstart.binding.Binding;
import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.planner.internal.model.Variable;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A working solution as the {@link FacilityLocation} that its binding states, and the way back.
 *
 * <p>A value outside an entity's range is a forbidden pair, and a pinned entity is a customer with a fixed site. The
 * unpinned entities of a redundancy group are one customer, who may not use the sites of the pinned ones.
 *
 * <p>A <em>placement</em> is an array with each entity's site number, or {@link #UNASSIGNED}.
 */
public final class Translation<S> {
    static final int UNASSIGNED = -1;

    private final Variable model;
    private final FacilityLocationBinding<S, Object, Object> binding;
    private final S solution;
    private final List<Object> values = new ArrayList<>();
    private final Map<Object, Integer> siteNumbers = new HashMap<>();
    private final BitSet[] ranges;
    private final BitSet pinned = new BitSet();
    private final int[] original;
    private final int[] current;
    private final int[] customerOfEntity;
    private final List<int[]> entitiesOfCustomer = new ArrayList<>();
    private final Set<String> customerNames = new HashSet<>();
    private final List<Site> sites = new ArrayList<>();
    private final List<double[]> costs = new ArrayList<>();
    private final FacilityLocation problem;

    Translation(WorkingModel<S> working, FacilityLocationBinding<S, Object, Object> binding) {
        List<Variable> variables = working.variables();
        if (variables.size() != 1 || variables.get(0).kind() != Variable.Kind.BASIC) {
            throw new InvalidInputException(
                    "Headstart needs a model with one planning variable, neither a list nor" + " chained. This one has "
                            + variables.stream().map(Variable::name).toList()
                            + ". Maybe make the others shadow variables, or remove the phase.");
        }
        model = variables.get(0);
        this.binding = binding;
        solution = working.solution();
        ranges = new BitSet[model.entityCount()];
        original = new int[ranges.length];
        customerOfEntity = new int[ranges.length];
        readEntities();
        current = original.clone();
        try {
            problem = readProblem();
        } catch (ClassCastException cause) {
            throw misfit(binding, cause);
        }
        costs.clear();
    }

    /** The error for a binding that was written for other classes. */
    public static InvalidInputException misfit(Binding<?> binding, ClassCastException cause) {
        return new InvalidInputException(
                "The binding " + binding.getClass().getName() + " does not fit the model: " + cause.getMessage()
                        + ". Its type arguments must be the solution, the entity and the value, in that order.",
                cause);
    }

    private void readEntities() {
        for (int entity = 0; entity < ranges.length; entity++) {
            if (entity > 0 && model.hasOneRangeForAll()) {
                ranges[entity] = ranges[0];
            } else {
                ranges[entity] = new BitSet();
                for (Object value : model.range(entity)) {
                    ranges[entity].set(number(value));
                }
            }
            Object value = model.value(entity);
            original[entity] = value == null ? UNASSIGNED : number(value);
            pinned.set(entity, model.isPinned(entity));
        }
    }

    private int number(Object value) {
        Integer known = siteNumbers.putIfAbsent(value, values.size());
        if (known != null) {
            return known;
        }
        values.add(value);
        return values.size() - 1;
    }

    private FacilityLocation readProblem() {
        for (Object value : binding.sites(solution)) {
            number(value);
        }
        FacilityLocation.Builder builder = FacilityLocation.builder();
        Set<String> siteNames = new HashSet<>();
        for (Object value : values) {
            Site site = Site.named(uniqueName(value, siteNames))
                    .openingCost(binding.openingCost(solution, value))
                    .status(binding.status(solution, value));
            OptionalDouble capacity = binding.capacity(solution, value);
            sites.add(capacity.isPresent() ? site.capacity(capacity.getAsDouble()) : site);
        }
        sites.forEach(builder::site);
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        for (int entity = 0; entity < ranges.length; entity++) {
            Object group = binding.redundancyGroup(solution, model.entity(entity));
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
            if (pinned.get(entity)) {
                builder.customer(readPinned(entity));
                if (original[entity] != UNASSIGNED) {
                    taken.set(original[entity]);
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
        int site = original[entity];
        BitSet only = new BitSet();
        if (site != UNASSIGNED) {
            only.set(site);
        }
        Customer customer = newCustomer(new int[] {entity}, row(entity, only));
        return site == UNASSIGNED
                ? customer.penalty(penalty(entity).orElse(0))
                : customer.fixedSite(sites.get(site).id());
    }

    private Customer readMovable(int[] copies, BitSet taken) {
        int first = copies[0];
        double[] row = row(first, ranges[first]);
        for (int copy : Arrays.copyOfRange(copies, 1, copies.length)) {
            if (demand(copy) != demand(first) || !Arrays.equals(row(copy, ranges[copy]), row)) {
                throw new InvalidInputException("The entities " + model.entity(first) + " and " + model.entity(copy)
                        + " are in one redundancyGroup, but differ in demand, costs or value range. Make them alike,"
                        + " or state no group and leave that rule to the solver.");
            }
        }
        taken.stream().forEach(site -> row[site] = FacilityLocation.FORBIDDEN);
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
        return Customer.named(uniqueName(model.entity(entities[0]), customerNames))
                .demand(demand(entities[0]));
    }

    private double[] row(int entity, BitSet allowed) {
        double[] row = new double[values.size()];
        Arrays.fill(row, FacilityLocation.FORBIDDEN);
        for (int site = allowed.nextSetBit(0); site >= 0; site = allowed.nextSetBit(site + 1)) {
            row[site] = binding.serviceCost(solution, model.entity(entity), values.get(site));
        }
        return row;
    }

    private double demand(int entity) {
        return binding.demand(solution, model.entity(entity));
    }

    private OptionalDouble penalty(int entity) {
        OptionalDouble penalty = binding.penalty(solution, model.entity(entity));
        if (penalty.isPresent() && !model.isNullable()) {
            throw new InvalidInputException("The binding gives " + model.entity(entity) + " a penalty for going"
                    + " unserved, but " + model.name() + " may not be null. Add nullable = true to its"
                    + " @PlanningVariable, or remove the penalty.");
        }
        return penalty;
    }

    /** Messages name things as the user's classes do, but those names need not be unique. */
    private static String uniqueName(Object object, Set<String> used) {
        String text = object.toString();
        String name = text == null || text.isBlank() ? object.getClass().getName() : text;
        while (!used.add(name)) {
            name += " #" + (used.size() + 1);
        }
        return name;
    }

    FacilityLocation problem() {
        return problem;
    }

    /** The placement that the working solution had when it was read. */
    int[] original() {
        return original.clone();
    }

    int customerOf(int entity) {
        return customerOfEntity[entity];
    }

    int[] entitiesOf(int customer) {
        return entitiesOfCustomer.get(customer);
    }

    /** Whether the solver itself could give the entity this site, or none. */
    boolean mayTake(int entity, int site) {
        if (pinned.get(entity)) {
            return site == original[entity];
        }
        return site == UNASSIGNED ? model.isNullable() : ranges[entity].get(site);
    }

    Assignment planOf(int[] placement) {
        Assignment.Builder plan = Assignment.builder(problem);
        for (int site = 0; site < sites.size(); site++) {
            if (sites.get(site).status() == SiteStatus.OPEN) {
                plan.open(site);
            }
        }
        for (int entity = 0; entity < placement.length; entity++) {
            if (placement[entity] != UNASSIGNED) {
                plan.open(placement[entity]).assign(customerOfEntity[entity], placement[entity]);
            }
        }
        return plan.build();
    }

    /** The placement of a feasible plan. */
    int[] placementOf(Assignment plan) {
        int[] placement = new int[ranges.length];
        Arrays.fill(placement, UNASSIGNED);
        int[] placed = new int[problem.customerCount()];
        for (int delivery = 0; delivery < plan.deliveryCount(); delivery++) {
            int customer = plan.customer(delivery);
            placement[entitiesOf(customer)[placed[customer]++]] = plan.site(delivery);
        }
        return placement;
    }

    /** Gives the working solution this placement. */
    void write(int[] placement) {
        for (int entity = 0; entity < placement.length; entity++) {
            write(entity, placement[entity]);
        }
    }

    void write(int entity, int site) {
        if (current[entity] != site) {
            model.assign(entity, valueOf(site));
            current[entity] = site;
        }
    }

    private @Nullable Object valueOf(int site) {
        return site == UNASSIGNED ? null : values.get(site);
    }
}
