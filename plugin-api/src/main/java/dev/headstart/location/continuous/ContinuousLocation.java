package dev.headstart.location.continuous;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A greenfield study: how many sites to open, and where, if they can go anywhere and all cost the same.
 *
 * <p>Serving a customer costs demand × rate × detour × distance to the {@link #power()}. Customers are numbered from 0
 * in the order given.
 */
public final class ContinuousLocation implements Problem<Siting> {
    /** The type of these problems. */
    public static final ProblemType<ContinuousLocation, Siting> TYPE = new ContinuousLocationType();

    private static final double POWER_LIMIT = 8;

    private final List<Customer> customers;
    private final Map<String, Integer> numbers;
    private final Distance distance;
    private final double power;
    private final double openingCost;
    private final OptionalInt maxOpen;
    private final int dimension;
    private final Geometry geometry;

    private ContinuousLocation(Builder builder, Distance distance) {
        this.distance = distance;
        customers = List.copyOf(builder.customers);
        numbers = Inputs.index(customers, Customer::id, "customer");
        power = builder.power.orElse(distance.metric() == Metric.SQUARED_EUCLIDEAN ? 2 : 1);
        openingCost = builder.openingCost.orElse(0);
        maxOpen = builder.maxOpen;
        boolean onEarth = distance.metric() == Metric.GREAT_CIRCLE;
        dimension = customers.isEmpty() || onEarth ? 2 : customers.get(0).place().values.length;
        long total = 0;
        for (Customer customer : customers) {
            customer.place().require(onEarth, dimension, customer.toString());
            total = Inputs.total(total, customer.scaledDemand(), "The total demand");
        }
        geometry = new Geometry(customers, dimension, distance, power);
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public ProblemType<ContinuousLocation, Siting> type() {
        return TYPE;
    }

    /** The customers. */
    public List<Customer> customers() {
        return customers;
    }

    /** The number of customers. */
    public int customerCount() {
        return customers.size();
    }

    /** The number of the customer with this id. Throws {@link InvalidInputException} if there is none. */
    public int customerIndex(String id) {
        return customerIndex(id, "The request");
    }

    int customerIndex(String id, String referrer) {
        return Inputs.find(numbers, id, "customer", referrer);
    }

    /** How distances are measured and priced. */
    public Distance distance() {
        return distance;
    }

    /** The power to which lengths are raised: 2 for squared distances. */
    public double power() {
        return power;
    }

    /** The cost of each site. */
    public double openingCost() {
        return openingCost;
    }

    /** The most sites that may open. */
    public OptionalInt maxOpen() {
        return maxOpen;
    }

    /** The number of coordinates of a place; 2 on Earth. */
    public int dimensions() {
        return dimension;
    }

    /** Whether coordinates are latitude and longitude. */
    public boolean isOnEarth() {
        return distance.metric() == Metric.GREAT_CIRCLE;
    }

    /** One coordinate of a customer. */
    public double coordinate(int customer, int axis) {
        return customers.get(customer).place().values[axis];
    }

    /** A customer's demand in the form of {@link Quantities}. */
    public long scaledDemand(int customer) {
        return customers.get(customer).scaledDemand();
    }

    /** The length of the straight line or great circle from a customer to a site, before power and detour. */
    public double length(int customer, Siting.Site site) {
        return geometry.length(customer, embedded(site));
    }

    double[] embedded(Siting.Site site) {
        site.place()
                .require(isOnEarth(), customers.isEmpty() ? site.place().values.length : dimension, site.toString());
        return geometry.embed(site.place().values);
    }

    Geometry geometry() {
        return geometry;
    }

    /** Collects a problem. It needs a distance, and an opening cost, a limit on the number of sites, or both. */
    public static final class Builder {
        private final List<Customer> customers = new ArrayList<>();
        private @Nullable Distance distance;
        private OptionalDouble power = OptionalDouble.empty();
        private OptionalDouble openingCost = OptionalDouble.empty();
        private OptionalInt maxOpen = OptionalInt.empty();

        private Builder() {}

        /** Adds a customer. */
        public Builder customer(Customer customer) {
            customers.add(customer);
            return this;
        }

        /** Measures distances in this way: Euclidean in any dimension, squared, or along great circles. */
        public Builder distance(Distance value) {
            if (value.metric() == Metric.TREE || value.metric() == Metric.TABLE) {
                throw new InvalidInputException(
                        "The metric of the distance is "
                                + (value.metric() == Metric.TREE ? "\"tree\"" : "\"table\"")
                                + ", but sites that can go anywhere need \"euclidean\", \"squared-euclidean\" or \"great-circle\".");
            }
            distance = value;
            return this;
        }

        /** Raises each length to this power, from 1 to 8. The higher it is, the more the far customers count. */
        public Builder power(double exponent) {
            if (!(exponent >= 1 && exponent <= POWER_LIMIT)) {
                throw new InvalidInputException("The power of the distance is " + Wording.number(exponent)
                        + ", but must lie between 1 and the limit of 8.");
            }
            power = OptionalDouble.of(exponent);
            return this;
        }

        /** Charges this for each site. */
        public Builder openingCost(double cost) {
            openingCost = OptionalDouble.of(Inputs.cost(cost, "The openingCost of the problem"));
            return this;
        }

        /** Opens at most this many sites. With no opening cost this is the k-median problem, or k-means if squared. */
        public Builder maxOpen(int count) {
            maxOpen = OptionalInt.of(Inputs.atLeast(1, count, "The maxOpen of the problem"));
            return this;
        }

        /**
         * The problem, which always has a plan.
         *
         * @throws InvalidInputException naming the first thing that is wrong
         */
        public ContinuousLocation build() {
            if (distance == null) {
                throw new InvalidInputException("The problem has no transport costs. Give it a distance.");
            }
            if (openingCost.isEmpty() && maxOpen.isEmpty()) {
                throw new InvalidInputException("The problem has neither an openingCost nor a maxOpen, so every"
                        + " customer would get a site of its own. Give it one of them, or both.");
            }
            if (distance.metric() == Metric.SQUARED_EUCLIDEAN && power.orElse(2) != 2) {
                throw new InvalidInputException("The power of the distance is " + Wording.number(power.orElse(2))
                        + ", but the metric \"squared-euclidean\" has the power 2. Maybe use \"euclidean\".");
            }
            return new ContinuousLocation(this, distance);
        }
    }
}
