package dev.headstart.location.facility;

import dev.headstart.internal.Wording;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import dev.headstart.problem.InvalidInputException;
import java.util.Arrays;
import java.util.Optional;

/** Distances computed from positions, with the same result on every platform. */
abstract class Geometry {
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
            case EUCLIDEAN, SQUARED_EUCLIDEAN, GREAT_CIRCLE -> new Space(distance, roster);
            case TREE -> new Paths(distance, roster);
            case TABLE -> NONE;
        };
    }

    /** The position of a place, where the sites are numbered first and the customers after them. */
    static <T extends Position> T position(Roster roster, int place, Class<T> kind, String members) {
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
