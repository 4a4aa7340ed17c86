package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Tokens;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** OR-Library's p-median graphs (Beasley 1985). Every node is a site and a customer; costs are shortest paths. */
public final class PMedianFormat implements TextFormat {
    private static final int MOST_NODES = 20_000;

    private static final class Arcs {
        final int[] ends;
        final double[] lengths;

        Arcs(Map<Integer, Double> lengthByEnd) {
            ends = lengthByEnd.keySet().stream().mapToInt(Integer::intValue).toArray();
            lengths = lengthByEnd.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
        }
    }

    private record Reached(int node, double distance) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return Double.compare(distance, other.distance);
        }
    }

    @Override
    public String name() {
        return "orlib-pmed";
    }

    @Override
    public String description() {
        return "OR-Library p-median graph; p overrides the file's";
    }

    @Override
    public List<String> parameters() {
        return List.of("p");
    }

    @Override
    public Match detect(TextFile file) {
        List<List<String>> lines = file.firstLines();
        if (lines.size() < 2
                || !Outline.isCounts(lines.get(0), 3)
                || !lines.subList(1, lines.size() - 1).stream().allMatch(line -> line.size() == 3)) {
            return Match.NO;
        }
        long edges = Long.parseLong(lines.get(0).get(1));
        return file.tokens().remaining() == 3 * edges + 3 ? Match.CERTAIN : Match.POSSIBLE;
    }

    @Override
    public FacilityLocation read(TextFile file, Reading reading) {
        Tokens tokens = file.tokens();
        int nodes = tokens.nextCount("the number of nodes");
        int edges = tokens.nextCount("the number of edges");
        int medians = reading.count("p").orElse(tokens.nextCount("the number of medians"));
        if (nodes > MOST_NODES) {
            throw tokens.error("there are " + nodes + " nodes, past the limit of " + MOST_NODES + ".");
        }
        // The matrix, and the problem's own copy of it.
        long needed = 2L * Double.BYTES * nodes * nodes;
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw tokens.error("the distances between " + nodes + " nodes need " + (needed >> 20)
                    + " MiB, past the heap limit of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB. Maybe raise it with -Xmx.");
        }
        List<Arcs> graph = readGraph(tokens, nodes, edges, reading);
        tokens.finish(reading);
        FacilityLocation.Builder builder = FacilityLocation.builder().maxOpen(medians);
        double[][] costs = new double[nodes][];
        for (int node = 0; node < nodes; node++) {
            String id = Integer.toString(node + 1);
            builder.site(Site.named(id)).customer(Customer.named(id));
            costs[node] = distancesFrom(node, graph);
        }
        return builder.serviceCosts(costs).build();
    }

    private static List<Arcs> readGraph(Tokens tokens, int nodes, int edges, Reading reading) {
        List<Map<Integer, Double>> neighbours = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            neighbours.add(new HashMap<>());
        }
        int repeats = 0;
        for (int edge = 0; edge < edges; edge++) {
            int from = node(tokens, nodes);
            int to = node(tokens, nodes);
            double length = tokens.nextCost("the length of an edge");
            repeats += neighbours.get(from).put(to, length) == null ? 0 : 1;
            neighbours.get(to).put(from, length);
        }
        if (repeats > 0) {
            reading.note("Found " + Phrases.count(repeats, "repeated edge") + ". The last listing of an edge counts.");
        }
        return neighbours.stream().map(Arcs::new).toList();
    }

    private static int node(Tokens tokens, int nodes) {
        int node = tokens.nextCount("an end of an edge");
        if (node < 1 || node > nodes) {
            throw tokens.error(
                    "an edge ends at node " + node + ", but the nodes are numbered from 1 to " + nodes + ".");
        }
        return node - 1;
    }

    /** Dijkstra's algorithm. A node that cannot be reached stays forbidden. */
    private static double[] distancesFrom(int source, List<Arcs> graph) {
        double[] distances = new double[graph.size()];
        Arrays.fill(distances, FacilityLocation.FORBIDDEN);
        distances[source] = 0;
        PriorityQueue<Reached> frontier = new PriorityQueue<>(List.of(new Reached(source, 0)));
        while (!frontier.isEmpty()) {
            Reached nearest = frontier.remove();
            if (nearest.distance() > distances[nearest.node()]) {
                continue;
            }
            Arcs arcs = graph.get(nearest.node());
            for (int arc = 0; arc < arcs.ends.length; arc++) {
                double distance = nearest.distance() + arcs.lengths[arc];
                if (distance < distances[arcs.ends[arc]]) {
                    distances[arcs.ends[arc]] = distance;
                    frontier.add(new Reached(arcs.ends[arc], distance));
                }
            }
        }
        return distances;
    }
}
