package dev.headstart.report.internal.location;

import dev.headstart.report.internal.location.Network.Client;
import dev.headstart.report.internal.location.Network.Flow;
import dev.headstart.report.internal.map.Projection.Pixel;
import dev.headstart.report.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The customers of a map: one spot for each, or where they are too many, one for all in a square of a grid. */
final class Spots {
    static final int MOST_SINGLE = 1500;
    private static final int MOST_SQUARES = 2400;

    /** The side of a square; 0 if customers are shown singly. */
    final double side;

    final List<Spot> all;

    static final class Spot {
        final Map<Integer, Double> supply = new TreeMap<>();
        double demand;
        boolean isShort;
        String name = "";
        private int customers;
        private double sumX;
        private double sumY;

        Pixel at() {
            return new Pixel(sumX / customers, sumY / customers);
        }

        /** The site that supplies most, or -1. */
        int mainSource() {
            return supply.isEmpty()
                    ? -1
                    : Collections.max(supply.entrySet(), Map.Entry.comparingByValue())
                            .getKey();
        }

        String describe(Network network) {
            String sources = customers == 1
                    ? "from "
                            + supply.keySet().stream()
                                    .limit(5)
                                    .map(depot -> network.depots.get(depot).id())
                                    .collect(Collectors.joining(", "))
                            + (supply.size() > 5 ? " and others" : "")
                    : supply.isEmpty()
                            ? ""
                            : "most from " + network.depots.get(mainSource()).id();
            return (customers == 1 ? name : Numbers.count(customers, "customer")) + ": demand " + Numbers.plain(demand)
                    + (supply.isEmpty() ? ", not served" : ", " + sources + (isShort ? ", not served in full" : ""));
        }
    }

    /** Gathers the customers with these numbers. */
    Spots(Network network, List<Integer> shown, IntFunction<Pixel> place) {
        List<Pixel> pixels = shown.stream().map(place::apply).toList();
        side = shown.size() <= MOST_SINGLE ? 0 : side(pixels);
        List<List<Flow>> flows = network.flowsByClient();
        Map<Long, Spot> spots = new LinkedHashMap<>();
        for (int index = 0; index < shown.size(); index++) {
            int number = shown.get(index);
            Client client = network.clients.get(number);
            Pixel pixel = pixels.get(index);
            Spot spot = spots.computeIfAbsent(side == 0 ? index : square(pixel, side), key -> new Spot());
            spot.name = client.id();
            spot.customers++;
            spot.sumX += pixel.x();
            spot.sumY += pixel.y();
            spot.demand += client.demand();
            spot.isShort |= flows.get(number).isEmpty() || network.unmet(number, flows.get(number)) > 0;
            flows.get(number).forEach(flow -> spot.supply.merge(flow.depot(), flow.quantity(), Double::sum));
        }
        all = new ArrayList<>(spots.values());
        all.sort((one, other) -> Double.compare(other.demand, one.demand));
    }

    private static double side(List<Pixel> pixels) {
        double side = 8;
        while (squares(pixels, side) > MOST_SQUARES) {
            side += 2;
        }
        return side;
    }

    private static long squares(List<Pixel> pixels, double side) {
        return pixels.stream()
                .mapToLong(pixel -> square(pixel, side))
                .distinct()
                .count();
    }

    private static long square(Pixel pixel, double side) {
        return ((long) (pixel.x() / side)) * 1000 + (long) (pixel.y() / side);
    }
}
