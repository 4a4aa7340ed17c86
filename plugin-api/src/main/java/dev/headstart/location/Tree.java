package dev.headstart.location;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A network with exactly one path between any two nodes, such as a river system or a radial grid.
 *
 * <p>Nodes are numbered in depth-first order from the first node named, so a parent comes before its children.
 */
public final class Tree {
    /**
     * A connection that can be used in both directions.
     *
     * @param from one end
     * @param to the other end
     * @param length not negative
     */
    public record Edge(String from, String to, double length) {}

    private final List<Edge> edges;
    private final List<String> nodes = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final int[] parents;
    private final double[] lengths;

    private Tree(List<Edge> edges) {
        this.edges = List.copyOf(edges);
        parents = new int[edges.size() + 1];
        lengths = new double[edges.size() + 1];
        Map<String, List<Integer>> edgesAt = new HashMap<>();
        for (int index = 0; index < edges.size(); index++) {
            edgesAt.computeIfAbsent(edges.get(index).from(), id -> new ArrayList<>())
                    .add(index);
            edgesAt.computeIfAbsent(edges.get(index).to(), id -> new ArrayList<>())
                    .add(index);
        }
        number(edgesAt);
        for (Edge edge : edges) {
            if (!numbers.containsKey(edge.from())) {
                throw new InvalidInputException("The tree is not connected: no path leads from "
                        + Wording.quote(nodes.get(0)) + " to " + Wording.quote(edge.from()) + ". Maybe add an edge.");
            }
        }
    }

    private void number(Map<String, List<Integer>> edgesAt) {
        record Visit(String node, int parent, int edge) {}
        List<Visit> pending = new ArrayList<>(List.of(new Visit(edges.get(0).from(), -1, -1)));
        while (!pending.isEmpty()) {
            Visit visit = pending.remove(pending.size() - 1);
            int number = nodes.size();
            if (numbers.put(visit.node(), number) != null) {
                throw new InvalidInputException("The tree has a cycle through the node " + Wording.quote(visit.node())
                        + ". Remove an edge, or list the distances pair by pair.");
            }
            nodes.add(visit.node());
            parents[number] = visit.parent();
            lengths[number] = visit.edge() < 0 ? 0 : edges.get(visit.edge()).length();
            for (int index : edgesAt.getOrDefault(visit.node(), List.of())) {
                Edge edge = edges.get(index);
                if (index != visit.edge()) {
                    pending.add(new Visit(edge.from().equals(visit.node()) ? edge.to() : edge.from(), number, index));
                }
            }
        }
    }

    /** Starts a tree. */
    public static Builder builder() {
        return new Builder();
    }

    /** The edges, as given. */
    public List<Edge> edges() {
        return edges;
    }

    /** The number of nodes. */
    public int nodeCount() {
        return nodes.size();
    }

    /** The number of the node with this id, or -1. */
    public int nodeIndex(String id) {
        return numbers.getOrDefault(id, -1);
    }

    /** The number of a node's parent; -1 for node 0. */
    public int parent(int node) {
        return parents[node];
    }

    /** The lengths of the paths from one node to every node. */
    public double[] distancesFrom(int node) {
        double[] distances = new double[nodeCount()];
        Arrays.fill(distances, -1);
        distances[node] = 0;
        for (int below = node; below > 0; below = parents[below]) {
            distances[parents[below]] = distances[below] + lengths[below];
        }
        for (int other = 1; other < distances.length; other++) {
            if (distances[other] < 0) {
                distances[other] = distances[parents[other]] + lengths[other];
            }
        }
        return distances;
    }

    /** Collects edges. */
    public static final class Builder {
        private final List<Edge> edges = new ArrayList<>();

        private Builder() {}

        /** Adds an edge between two nodes, which need no other declaration. */
        public Builder edge(String from, String to, double length) {
            String what = "The length of the edge from " + Wording.quote(from) + " to " + Wording.quote(to);
            edges.add(new Edge(Inputs.id(from, "node"), Inputs.id(to, "node"), Inputs.cost(length, what)));
            return this;
        }

        /**
         * The tree.
         *
         * @throws InvalidInputException if it is empty, has a cycle or falls into parts
         */
        public Tree build() {
            if (edges.isEmpty()) {
                throw new InvalidInputException("The tree is empty: it needs at least one edge.");
            }
            return new Tree(edges);
        }
    }
}
