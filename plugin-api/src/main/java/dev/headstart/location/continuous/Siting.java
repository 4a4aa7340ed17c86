package dev.headstart.location.continuous;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A plan for {@link ContinuousLocation}: where the sites are, and which of them serves each customer. Immutable. */
public final class Siting implements Plan {
    /** The site number of a customer whom no site serves. */
    public static final int UNSERVED = -1;

    /** A site with its place. */
    public static final class Site {
        private final String id;
        private final Coordinates place;

        private Site(String id, Coordinates place) {
            this.id = id;
            this.place = place;
        }

        /** Its name. */
        public String id() {
            return id;
        }

        /** Where it is; on Earth, latitude and then longitude. */
        public List<Double> coordinates() {
            return place.asList();
        }

        /** The same as a position, as a candidate site of facility location takes it. Only in two dimensions. */
        public Optional<Position> position() {
            double[] values = place.values;
            if (values.length != 2) {
                return Optional.empty();
            }
            return Optional.of(
                    place.onEarth ? Position.latLon(values[0], values[1]) : Position.xy(values[0], values[1]));
        }

        Coordinates place() {
            return place;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Site site
                    && id.equals(site.id)
                    && place.onEarth == site.place.onEarth
                    && Arrays.equals(place.values, site.place.values);
        }

        @Override
        public int hashCode() {
            return 31 * id.hashCode() + Arrays.hashCode(place.values);
        }

        @Override
        public String toString() {
            return "site " + Wording.quote(id);
        }
    }

    private final ContinuousLocation problem;
    private final List<Site> sites;
    private final int[] siteOf;

    private Siting(ContinuousLocation problem, List<Site> sites, int[] siteOf) {
        this.problem = problem;
        this.sites = List.copyOf(sites);
        this.siteOf = siteOf.clone();
    }

    /** Starts a plan with no sites. */
    public static Builder builder(ContinuousLocation problem) {
        return new Builder(problem);
    }

    /** The sites, numbered from 0 in this order. */
    public List<Site> sites() {
        return sites;
    }

    /** The site that serves a customer. */
    public Optional<Site> siteOf(String customerId) {
        int site = siteOf[problem.customerIndex(customerId)];
        return site == UNSERVED ? Optional.empty() : Optional.of(sites.get(site));
    }

    /** The number of the site that serves a customer, or {@link #UNSERVED}. */
    public int siteOf(int customer) {
        return siteOf[customer];
    }

    /**
     * The same plan in the numbering of another problem, matched by the customers' ids.
     *
     * @throws InvalidInputException if that problem lacks a customer who is served here, or has another kind of place
     */
    public Siting on(ContinuousLocation other) {
        if (other == problem) {
            return this;
        }
        Builder plan = new Builder(other);
        sites.forEach(plan::add);
        for (int customer = 0; customer < siteOf.length; customer++) {
            if (siteOf[customer] != UNSERVED) {
                plan.assign(
                        other.customerIndex(problem.customers().get(customer).id(), "The plan"), siteOf[customer]);
            }
        }
        return plan.build();
    }

    private List<String> customerIds() {
        return problem.customers().stream().map(Customer::id).toList();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Siting plan
                && sites.equals(plan.sites)
                && Arrays.equals(siteOf, plan.siteOf)
                && customerIds().equals(plan.customerIds());
    }

    @Override
    public int hashCode() {
        return 31 * sites.hashCode() + Arrays.hashCode(siteOf);
    }

    @Override
    public String toString() {
        return Wording.count(sites.size(), "site") + " for " + Wording.count(siteOf.length, "customer");
    }

    /** Collects a plan. Open a site before assigning to it. Whether the plan obeys the rules is for the checker. */
    public static final class Builder {
        private final ContinuousLocation problem;
        private final List<Site> sites = new ArrayList<>();
        private final List<double[]> points = new ArrayList<>();
        private final Map<String, Integer> numbers = new HashMap<>();
        private final int[] siteOf;

        private Builder(ContinuousLocation problem) {
            this.problem = problem;
            siteOf = new int[problem.customerCount()];
            Arrays.fill(siteOf, UNSERVED);
        }

        /** Opens a site at a point in the plane or on Earth. */
        public Builder open(String site, Position position) {
            return add(new Site(Inputs.id(site, "site"), Coordinates.of(position, "site " + Wording.quote(site))));
        }

        /** Opens a site at these coordinates; on Earth, latitude and then longitude. */
        public Builder open(String site, double... coordinates) {
            Coordinates place = new Coordinates(coordinates, problem.isOnEarth(), "site " + Wording.quote(site));
            return add(new Site(Inputs.id(site, "site"), place));
        }

        private Builder add(Site site) {
            double[] point = problem.embedded(site);
            if (numbers.putIfAbsent(site.id, sites.size()) != null) {
                throw new InvalidInputException("The plan opens " + site + " twice. Give each site its own id.");
            }
            sites.add(site);
            points.add(point);
            return this;
        }

        /** Serves a customer from a site. */
        public Builder assign(String customer, String site) {
            Integer number = numbers.get(site);
            if (number == null) {
                throw new InvalidInputException("The plan assigns customer " + Wording.quote(customer) + " to site "
                        + Wording.quote(site) + ", which it does not open.");
            }
            return assign(problem.customerIndex(customer, "The plan"), number);
        }

        /** The same by numbers. */
        public Builder assign(int customer, int site) {
            if (customer < 0 || customer >= siteOf.length || site < 0 || site >= sites.size()) {
                throw new InvalidInputException("The plan assigns customer number " + customer + " to site number "
                        + site + ", but has " + Wording.count(siteOf.length, "customer") + " and "
                        + Wording.count(sites.size(), "site") + ", numbered from 0.");
            }
            if (siteOf[customer] != UNSERVED) {
                throw new InvalidInputException(
                        "The plan assigns " + problem.customers().get(customer) + " twice.");
            }
            siteOf[customer] = site;
            return this;
        }

        /** Serves each customer who has no site yet from the nearest one that is open by now. */
        public Builder assignRestToNearest() {
            for (int customer = 0; customer < siteOf.length; customer++) {
                double least = siteOf[customer] == UNSERVED ? Double.POSITIVE_INFINITY : 0;
                for (int site = 0; site < points.size() && least > 0; site++) {
                    double chord = Geometry.chord(problem.geometry().points[customer], points.get(site));
                    if (chord < least) {
                        least = chord;
                        siteOf[customer] = site;
                    }
                }
            }
            return this;
        }

        /** The plan. */
        public Siting build() {
            return new Siting(problem, sites, siteOf);
        }
    }
}
