package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import java.util.Locale;
import java.util.Optional;

/** The JSON of distances and positions, for every type that has them. */
public final class PlaceJson {
    private PlaceJson() {}

    /** Reads the value of a {@code distance} member. */
    public static Distance readDistance(Value json) {
        Members members = json.object("metric", "rate", "unit", "detour", "edges");
        String metric = members.get("metric").choice("euclidean", "squared-euclidean", "great-circle", "tree", "table");
        if (members.has("unit") && !metric.equals("great-circle")) {
            throw members.get("unit").error("belongs to the metric \"great-circle\" alone. Remove it.");
        }
        if (members.has("edges") && !metric.equals("tree")) {
            throw members.get("edges").error("belongs to the metric \"tree\" alone. Remove it.");
        }
        String unit =
                members.find("unit").map(word -> word.choice("km", "miles")).orElse("km");
        Distance distance =
                switch (metric) {
                    case "euclidean" -> Distance.euclidean();
                    case "squared-euclidean" -> Distance.squaredEuclidean();
                    case "great-circle" -> unit.equals("km") ? Distance.greatCircleKm() : Distance.greatCircleMiles();
                    case "tree" -> Distance.along(tree(members.get("edges")));
                    default -> Distance.table();
                };
        distance =
                members.stated("rate").map(Value::number).map(distance::atRate).orElse(distance);
        return members.stated("detour")
                .map(Value::number)
                .map(distance::withDetour)
                .orElse(distance);
    }

    private static Tree tree(Value edges) {
        Tree.Builder tree = Tree.builder();
        for (Value entry : edges.elements()) {
            Members edge = entry.object("from", "to", "length");
            tree.edge(
                    edge.get("from").text(),
                    edge.get("to").text(),
                    edge.get("length").number());
        }
        return tree.build();
    }

    /** Reads rows of numbers, in which {@code null} stands for the value that forbids a pair. */
    public static double[][] readMatrix(Value rows, double forbidden) {
        return rows.elements().stream().map(row -> row.numbersOr(forbidden)).toArray(double[][]::new);
    }

    /** Reads {@code x} and {@code y}, {@code lat} and {@code lon}, or {@code node}. */
    public static Optional<Position> readPosition(Members place) {
        boolean inPlane = place.has("x") || place.has("y");
        boolean onEarth = place.has("lat") || place.has("lon");
        if ((inPlane && onEarth) || (place.has("node") && (inPlane || onEarth))) {
            throw place.error("has more than one position. Keep x and y, or lat and lon, or node.");
        } else if (inPlane) {
            return Optional.of(
                    Position.xy(place.get("x").number(), place.get("y").number()));
        } else if (onEarth) {
            return Optional.of(
                    Position.latLon(place.get("lat").number(), place.get("lon").number()));
        }
        return place.find("node").map(node -> Position.node(node.text()));
    }

    /** Writes the member {@code distance}. */
    public static void write(Distance distance, JsonOutput out) {
        start(distance, out).end();
    }

    /** The same, leaving the object open for more members. */
    public static JsonOutput start(Distance distance, JsonOutput out) {
        String metric = distance.metric().name().toLowerCase(Locale.ROOT).replace('_', '-');
        out.startObject("distance").put("metric", metric).put("rate", distance.rate());
        if (distance.inMiles()) {
            out.put("unit", "miles");
        }
        if (distance.detour() != 1) {
            out.put("detour", distance.detour());
        }
        distance.tree()
                .ifPresent(tree -> out.objects("edges", tree.edges(), edge -> {
                    out.put("from", edge.from()).put("to", edge.to()).put("length", edge.length());
                }));
        return out;
    }

    /** Writes the members of a position. */
    public static void write(Position position, JsonOutput out) {
        if (position instanceof Position.Point point) {
            out.put("x", point.x()).put("y", point.y());
        } else if (position instanceof Position.LatLon place) {
            out.put("lat", place.latitude()).put("lon", place.longitude());
        } else if (position instanceof Position.Node node) {
            out.put("node", node.id());
        }
    }
}
