package dev.headstart.report.internal.location;

import dev.headstart.location.Position;
import dev.headstart.report.internal.chart.Legend;
import dev.headstart.report.internal.chart.Stroke;
import dev.headstart.report.internal.location.Network.Depot;
import dev.headstart.report.internal.location.Spots.Spot;
import dev.headstart.report.internal.map.Projection;
import dev.headstart.report.internal.map.Projection.Pixel;
import dev.headstart.report.internal.text.Names;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Drawing;
import dev.headstart.report.spi.Figure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sites, customers and the flows between them, on a map or in the plane. */
final class NetworkMap {
    private static final int MOST_OPEN = 1200;
    private static final int MOST_CLOSED = 300;
    private static final int MOST_LABELS = 60;
    private static final int MOST_TRUNKS = 400;
    private static final int MOST_SOURCES = 4;
    private static final int FEW_CUSTOMERS = 60;

    private final Figure figure = Figure.titled("Sites and flows");
    private final Network network;
    private final Differences differences;
    private final boolean onEarth;
    private final Projection projection;
    private final List<Integer> open;
    private final double[] loads;
    private final Map<Integer, Integer> colours = new HashMap<>();
    private final double markSize;

    private NetworkMap(Network network, Differences differences, List<Position> places, boolean onEarth) {
        this.network = network;
        this.differences = differences;
        this.onEarth = onEarth;
        projection = new Projection(places);
        loads = network.loads();
        open = network.openDepots().stream()
                .filter(this::isDrawable)
                .limit(MOST_OPEN)
                .toList();
        markSize = open.size() > 300 ? 2.2 : open.size() > 80 ? 3.5 : 6;
        open.forEach(this::chooseColour);
    }

    /** The map, if some site and some customer have coordinates. */
    static Optional<Figure> of(Network network, Differences differences) {
        List<Position> customers = network.clients.stream()
                .flatMap(client -> client.position().stream())
                .toList();
        boolean onEarth = customers.stream().anyMatch(Position.LatLon.class::isInstance);
        List<Position> sites = Stream.concat(network.depots.stream(), differences.closed.stream())
                .flatMap(depot -> depot.position().stream())
                .filter(place -> fits(place, onEarth))
                .toList();
        List<Position> places = Stream.concat(sites.stream(), customers.stream())
                .filter(place -> fits(place, onEarth))
                .toList();
        return sites.isEmpty() || places.size() == sites.size()
                ? Optional.empty()
                : Optional.of(new NetworkMap(network, differences, places, onEarth).draw());
    }

    private static boolean fits(Position place, boolean onEarth) {
        return onEarth ? place instanceof Position.LatLon : place instanceof Position.Point;
    }

    private boolean isDrawable(Optional<Position> position) {
        return position.filter(place -> fits(place, onEarth)).isPresent();
    }

    private boolean isDrawable(int depot) {
        return depot >= 0 && isDrawable(network.depots.get(depot).position());
    }

    private Pixel pixel(int depot) {
        return projection.of(network.depots.get(depot).position().orElseThrow());
    }

    /** Takes the colour whose nearest use is farthest away, so that neighbours differ. */
    private void chooseColour(int depot) {
        if (network.depots.get(depot).isUpstream()) {
            return;
        }
        double[] nearest = new double[Legend.COLOURS];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        Pixel here = pixel(depot);
        colours.forEach((other, colour) -> nearest[colour] = Math.min(nearest[colour], here.to(pixel(other))));
        int best = 0;
        for (int colour = 1; colour < nearest.length; colour++) {
            best = nearest[colour] > nearest[best] ? colour : best;
        }
        colours.put(depot, best);
    }

    private String colour(int depot) {
        Integer colour = colours.get(depot);
        return colour == null ? "grey" : Legend.colour(colour);
    }

    private Figure draw() {
        List<Integer> shown = IntStream.range(0, network.clients.size())
                .filter(client -> isDrawable(network.clients.get(client).position()))
                .boxed()
                .toList();
        Spots spots = new Spots(
                network,
                shown,
                client -> projection.of(network.clients.get(client).position().orElseThrow()));
        figure.caption(
                spots.side == 0
                        ? "A customer has the colour of its site, and a larger dot for a larger demand."
                        : "The " + Numbers.count(shown.size(), "customer") + " are gathered in the squares of a grid."
                                + " A dot stands for all in its square, grows with their demand, and has the colour of the"
                                + " site that supplies most of it.");
        network.remarks.forEach(figure::caption);
        omit(network.clients.size() - shown.size(), "customer", "without coordinates");
        omit(network.openDepots().size() - open.size(), "open site", "without coordinates or among the least busy");
        Drawing drawing = projection.background(
                "Map of " + Numbers.count(open.size(), "open site") + " and " + Numbers.count(shown.size(), "customer")
                        + ". The tables below give its figures.",
                figure);
        figure.key(Legend.sample("Open site").rectangle(6, 2, 12, 12, "c0 fill site"));
        drawFlows(drawing, spots);
        drawUnused(drawing);
        drawCustomers(drawing, spots);
        drawTrunks(drawing);
        drawSites(drawing);
        if (open.size() <= 80) {
            labelCustomers(labelSites(drawing, 13, "wide"), spots);
            labelSites(drawing, 28, "narrow");
        }
        return figure.add(drawing);
    }

    private void omit(int count, String noun, String reason) {
        if (count > 0) {
            figure.caption("Not drawn: " + Numbers.count(count, noun) + " " + reason + ".");
        }
    }

    private void drawFlows(Drawing drawing, Spots spots) {
        Map<String, Stroke> strokes = new TreeMap<>();
        int omitted = 0;
        for (Spot spot : spots.all) {
            List<Integer> sources = spots.side > 0 || spot.supply.size() > MOST_SOURCES
                    ? List.of(spot.mainSource())
                    : List.copyOf(spot.supply.keySet());
            omitted += spots.side > 0 ? 0 : spot.supply.size() - sources.size();
            sources.stream()
                    .filter(this::isDrawable)
                    .forEach(depot ->
                            link(strokes.computeIfAbsent(colour(depot), key -> new Stroke()), pixel(depot), spot.at()));
        }
        omit(omitted, "minor flow", "to customers with many sources");
        String style = spots.all.size() <= FEW_CUSTOMERS ? " line faint" : " line thin faint";
        strokes.forEach((colour, stroke) -> drawing.path(stroke.toString(), colour + style));
    }

    /** Goes the short way around the Earth, which may leave at one edge and come back at the other. */
    private Stroke link(Stroke stroke, Pixel from, Pixel to) {
        double across = to.x() - from.x();
        if (Math.abs(across) <= projection.turn() / 2) {
            return stroke.from(from.x(), from.y()).to(to.x(), to.y());
        }
        double shift = Math.signum(across) * projection.turn();
        stroke.from(from.x(), from.y()).to(to.x() - shift, to.y());
        return stroke.from(from.x() + shift, from.y()).to(to.x(), to.y());
    }

    private void drawUnused(Drawing drawing) {
        List<Depot> unused = network.depots.stream()
                .filter(depot -> !depot.isOpen() && isDrawable(depot.position()))
                .toList();
        if (unused.size() > MOST_CLOSED) {
            omit(unused.size(), "unused site", "that would crowd the map");
        } else if (!unused.isEmpty()) {
            figure.key(Legend.sample("Unused site").rectangle(8, 4, 8, 8, "grey line thin hollow"));
            for (Depot depot : unused) {
                Pixel at = projection.of(depot.position().orElseThrow());
                drawing.rectangle(at.x() - 4, at.y() - 4, 8, 8, "grey line thin hollow")
                        .tip(depot.id() + ": not used");
            }
        }
    }

    private void drawCustomers(Drawing drawing, Spots spots) {
        double most = spots.all.get(0).demand;
        double typical = spots.all.get(spots.all.size() / 2).demand;
        double usual = spots.side > 0 ? 0.36 * spots.side : spots.all.size() > 150 ? 2.6 : 4.5;
        double largest =
                Math.min(spots.side > 0 ? 0.8 * spots.side : 10, usual * Math.sqrt(typical > 0 ? most / typical : 9));
        Stroke crosses = new Stroke();
        for (Spot spot : spots.all) {
            Pixel at = spot.at();
            double radius = Math.max(1.6, most > 0 ? largest * Math.sqrt(spot.demand / most) : 0);
            drawing.circle(at.x(), at.y(), radius, colour(spot.mainSource()) + " fill dot")
                    .tip(spot.describe(network));
            if (spot.isShort) {
                cross(crosses, at, 3.5);
            }
        }
        figure.key(Legend.dot("c0 fill", spots.side == 0 ? "Customer" : "Customers"));
        if (!crosses.toString().isEmpty()) {
            drawing.path(crosses.toString(), "ink line thin");
            figure.key(Legend.sample("Not served in full")
                    .path(cross(new Stroke(), new Pixel(12, 8), 4).toString(), "ink line thin"));
        }
    }

    private static Stroke cross(Stroke stroke, Pixel at, double reach) {
        stroke.from(at.x() - reach, at.y() - reach).to(at.x() + reach, at.y() + reach);
        return stroke.from(at.x() - reach, at.y() + reach).to(at.x() + reach, at.y() - reach);
    }

    private void drawTrunks(Drawing drawing) {
        List<Map.Entry<Network.Trunk, Double>> trunks = network.trunks.entrySet().stream()
                .filter(trunk -> isDrawable(trunk.getKey().from())
                        && isDrawable(trunk.getKey().to()))
                .sorted(Map.Entry.<Network.Trunk, Double>comparingByValue().reversed())
                .limit(MOST_TRUNKS)
                .toList();
        for (Map.Entry<Network.Trunk, Double> trunk : trunks) {
            int from = trunk.getKey().from();
            int to = trunk.getKey().to();
            drawing.path(link(new Stroke(), pixel(from), pixel(to)).toString(), "ink line")
                    .tip(network.depots.get(from).id() + " → "
                            + network.depots.get(to).id() + ": " + Numbers.plain(trunk.getValue()));
        }
        if (!trunks.isEmpty()) {
            omit(network.trunks.size() - trunks.size(), "flow", "between sites");
            figure.key(Legend.line("ink line", "Flow between sites"));
        }
    }

    private static String diamond(Pixel at, double reach) {
        Stroke stroke = new Stroke().from(at.x() - reach, at.y()).to(at.x(), at.y() - reach);
        return stroke.to(at.x() + reach, at.y())
                .to(at.x(), at.y() + reach)
                .close()
                .toString();
    }

    private void drawSites(Drawing drawing) {
        List<Depot> closing = differences.closed.stream()
                .filter(depot -> isDrawable(depot.position()))
                .toList();
        for (Depot depot : closing.subList(0, Math.min(MOST_CLOSED, closing.size()))) {
            Pixel at = projection.of(depot.position().orElseThrow());
            drawClosing(drawing, at, markSize).tip(depot.id() + ": open today, to close");
        }
        omit(closing.size() - MOST_CLOSED, "further site", "to close");
        for (int number : open) {
            Depot depot = network.depots.get(number);
            Pixel at = pixel(number);
            if (differences.opened.contains(depot)) {
                drawing.circle(at.x(), at.y(), 2.1 * markSize, "ink line thin");
            }
            if (depot.isUpstream()) {
                drawing.path(diamond(at, 1.7 * markSize), "ink fill parted");
            } else {
                String style = colour(number) + " fill site" + (markSize < 6 ? " thin" : "");
                drawing.rectangle(at.x() - markSize, at.y() - markSize, 2 * markSize, 2 * markSize, style);
            }
            drawing.tip(depot.id() + (depot.level().isEmpty() ? "" : " (" + depot.level() + ")") + ": sends "
                    + Numbers.plain(loads[number]));
        }
        if (open.stream().anyMatch(depot -> network.depots.get(depot).isUpstream())) {
            figure.key(Legend.sample("Site that supplies sites").path(diamond(new Pixel(12, 8), 8), "ink fill"));
        }
        if (!differences.opened.isEmpty()) {
            figure.key(Legend.sample("To open")
                    .circle(12, 8, 7.5, "ink line thin")
                    .rectangle(8.5, 4.5, 7, 7, "c0 fill site thin"));
        }
        if (!closing.isEmpty()) {
            figure.key(drawClosing(Legend.sample("To close"), new Pixel(12, 8), 6));
        }
    }

    private static Drawing drawClosing(Drawing drawing, Pixel at, double reach) {
        drawing.rectangle(at.x() - reach, at.y() - reach, 2 * reach, 2 * reach, "ink line thin hollow");
        return drawing.path(cross(new Stroke(), at, reach).toString(), "ink line thin");
    }

    /** Names the busiest sites, and those to close, wherever the name covers neither another name nor a site. */
    private Labels labelSites(Drawing drawing, double size, String screen) {
        List<Depot> sites = Stream.concat(open.stream().map(network.depots::get), differences.closed.stream())
                .filter(depot -> isDrawable(depot.position()))
                .toList();
        Labels labels = new Labels(drawing, size);
        sites.forEach(site -> labels.avoid(projection.of(site.position().orElseThrow()), markSize));
        for (Depot site : sites.subList(0, Math.min(MOST_LABELS, sites.size()))) {
            labels.place(
                    projection.of(site.position().orElseThrow()),
                    differences.opened.contains(site) ? 15 : 11,
                    Names.shortened(site.id(), 24),
                    "halo " + screen + (differences.closed.contains(site) ? " muted" : " strong"));
        }
        return labels;
    }

    private static void labelCustomers(Labels labels, Spots spots) {
        if (spots.side == 0 && spots.all.size() <= FEW_CUSTOMERS) {
            spots.all.forEach(spot -> labels.avoid(spot.at(), 4));
            spots.all.forEach(
                    spot -> labels.place(spot.at(), 9, Names.shortened(spot.name, 24), "halo wide small muted"));
        }
    }
}
