package dev.headstart.location.facility;

import dev.headstart.internal.Wording;
import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import dev.headstart.problem.InvalidInputException;
import java.util.Arrays;
import java.util.Optional;

/** Distances computed from positions, with the same result on every platform. */
abstract class Geometry {
    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final double KM_PER_MILE = 1.609344;

    /** No pair has a distance. */
    static final Geometry NONE = new Geometry() {
        @Override
        double between(int customer, int site) {
            return Double.POSITIVE_INFINITY;
        }
    };

    abstract double between(int customer, int site);

    /** Fills in the distances from a customer to all sites. */
    void from(int customer, int siteCount, double[] distances) {
        for (int site = 0; site < siteCount; site++) {
            distances[site] = between(customer, site);
        }
    }

    static Geometry of(Distance distance, Roster roster) {
        return switch (distance.metric()) {
            case EUCLIDEAN, SQUARED_EUCLIDEAN -> new Plane(distance, roster);
            case GREAT_CIRCLE -> new Sphere(distance, roster);
            case TREE -> new Paths(distance, roster);
            case TABLE -> NONE;
        };
    }

    /** The position of a place, where the sites are numbered first and the customers after them. */
    private static <T extends Position> T position(Roster roster, int place, Class<T> kind, String members) {
        int customer = place - roster.sites.size();
        Optional<Position> position = customer < 0
                ? roster.sites.get(place).position()
                : roster.customers.get(customer).position();
        return position.filter(kind::isInstance)
                .map(kind::cast)
                .orElseThrow(() -> new InvalidInputException(
                        "The " + owner(roster, place) + " has no " + members + ", which the distance's metric needs."));
    }

    private static Object owner(Roster roster, int place) {
        return place < roster.sites.size()
                ? roster.sites.get(place)
                : roster.customers.get(place - roster.sites.size());
    }

    private static final class Plane extends Geometry {
        private final int firstCustomer;
        private final double[] x;
        private final double[] y;
        private final boolean squared;
        private final double detour;

        Plane(Distance distance, Roster roster) {
            firstCustomer = roster.sites.size();
            x = new double[firstCustomer + roster.customers.size()];
            y = new double[x.length];
            squared = distance.metric() == Metric.SQUARED_EUCLIDEAN;
            detour = distance.detour();
            for (int place = 0; place < x.length; place++) {
                Position.Point point = position(roster, place, Position.Point.class, "x and y");
                x[place] = point.x();
                y[place] = point.y();
            }
        }

        @Override
        double between(int customer, int site) {
            double across = x[site] - x[firstCustomer + customer];
            double along = y[site] - y[firstCustomer + customer];
            double square = across * across + along * along;
            return detour * (squared ? square : Math.sqrt(square));
        }
    }

    /** Points are unit vectors, so a distance takes one arcsine, of half the chord. */
    private static final class Sphere extends Geometry {
        private final int firstCustomer;
        private final double[] x;
        private final double[] y;
        private final double[] z;
        private final double diameter;

        Sphere(Distance distance, Roster roster) {
            firstCustomer = roster.sites.size();
            x = new double[firstCustomer + roster.customers.size()];
            y = new double[x.length];
            z = new double[x.length];
            diameter = 2 * EARTH_RADIUS_KM / (distance.inMiles() ? KM_PER_MILE : 1) * distance.detour();
            for (int place = 0; place < x.length; place++) {
                Position.LatLon point = position(roster, place, Position.LatLon.class, "lat and lon");
                double latitude = StrictMath.toRadians(point.latitude());
                double longitude = StrictMath.toRadians(point.longitude());
                x[place] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
                y[place] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
                z[place] = StrictMath.sin(latitude);
            }
        }

        @Override
        double between(int customer, int site) {
            double across = x[site] - x[firstCustomer + customer];
            double along = y[site] - y[firstCustomer + customer];
            double up = z[site] - z[firstCustomer + customer];
            double chord = Math.sqrt(across * across + along * along + up * up);
            return diameter * StrictMath.asin(Math.min(1, chord / 2));
        }
    }

    private static final class Paths extends Geometry {
        private final int firstCustomer;
        private final int[] nodes;
        private final double[][] fromSite;
        private final double detour;

        Paths(Distance distance, Roster roster) {
            Tree tree = distance.tree().orElseThrow();
            firstCustomer = roster.sites.size();
            nodes = new int[firstCustomer + roster.customers.size()];
            detour = distance.detour();
            for (int place = 0; place < nodes.length; place++) {
                String id = position(roster, place, Position.Node.class, "node").id();
                nodes[place] = tree.nodeIndex(id);
                if (nodes[place] < 0) {
                    throw new InvalidInputException("The node of " + owner(roster, place) + " is " + Wording.quote(id)
                            + ", which no edge of the tree touches.");
                }
            }
            fromSite = new double[firstCustomer][];
            Arrays.setAll(fromSite, site -> tree.distancesFrom(nodes[site]));
        }

        @Override
        double between(int customer, int site) {
            return detour * fromSite[site][nodes[firstCustomer + customer]];
        }
    }
}
