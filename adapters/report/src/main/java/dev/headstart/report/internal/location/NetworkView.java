package dev.headstart.report.internal.location;

import dev.headstart.problem.Plan;
import dev.headstart.report.internal.chart.Axis;
import dev.headstart.report.internal.chart.Bars;
import dev.headstart.report.internal.chart.Legend;
import dev.headstart.report.internal.location.Network.Depot;
import dev.headstart.report.internal.location.Network.Flow;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Figure;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The picture and the tables that all location problems share. */
public final class NetworkView {
    private static final int MOST_BARS = 50;
    private static final int MOST_BANDS = 10;

    private NetworkView() {}

    /** Shows a plan, and today's plan beside it, each made into a network in the same way. */
    public static <L extends Plan> void show(L plan, Function<L, Network> asNetwork, Page<L> page) {
        Network network = asNetwork.apply(plan);
        Optional<Network> today = page.start().map(asNetwork);
        Differences differences = new Differences(today.orElse(network), network);
        NetworkMap.of(network, differences).or(() -> loadChart(network)).ifPresent(page::add);
        page.add(utilisation(network));
        page.add(bands(network, today));
        page.add(unserved(network));
        if (today.isPresent()) {
            differences.show(page);
        }
    }

    /** In place of a map: each site as a bar that is filled with its customers. */
    private static Optional<Figure> loadChart(Network network) {
        List<Integer> open = network.openDepots();
        if (open.isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, List<Bars.Part>> parts = new HashMap<>();
        for (Flow flow : network.flows) {
            parts.computeIfAbsent(flow.depot(), depot -> new ArrayList<>())
                    .add(new Bars.Part(network.clients.get(flow.client()).id(), 1, flow.quantity(), "c0"));
        }
        network.trunks.forEach((trunk, quantity) -> parts.computeIfAbsent(trunk.from(), depot -> new ArrayList<>())
                .add(new Bars.Part(network.depots.get(trunk.to()).id(), 1, quantity, "c4")));
        double[] loads = network.loads();
        List<Integer> shown = open.subList(0, Math.min(MOST_BARS, open.size()));
        double busiest = Arrays.stream(loads).max().orElse(0);
        // A capacity that stands for "unlimited" would shrink every bar to nothing.
        Function<Integer, Double> outline = depot -> network.depots.get(depot).capacity() <= 10 * busiest
                ? network.depots.get(depot).capacity()
                : Double.NaN;
        double scale = shown.stream().map(outline).filter(Double::isFinite).reduce(busiest, Math::max);
        List<Bars.Bar> bars = shown.stream()
                .map(depot -> new Bars.Bar(
                        network.depots.get(depot).id(),
                        parts.getOrDefault(depot, List.of()),
                        outline.apply(depot),
                        scale,
                        Numbers.plain(loads[depot])
                                + (Double.isNaN(network.depots.get(depot).capacity())
                                        ? ""
                                        : " of "
                                                + Numbers.brief(
                                                        network.depots
                                                                .get(depot)
                                                                .capacity(),
                                                        6))))
                .toList();
        Figure figure = Figure.titled("Who supplies whom")
                .caption("There are no coordinates for a map. Each bar is an open site, filled with what it sends.")
                .key(Legend.patch("c0 tint", "To a customer"))
                .add(Bars.draw("What each open site sends. The tables below give its figures.", bars));
        if (!network.trunks.isEmpty()) {
            figure.key(Legend.patch("c4 tint", "To a site"));
        }
        if (bars.stream().anyMatch(bar -> Double.isFinite(bar.capacity()))) {
            figure.key(Legend.patch("ink line thin", "Capacity"));
        }
        return Optional.of(
                shown.size() == open.size()
                        ? figure
                        : figure.caption("Only the first " + MOST_BARS + " of "
                                + Numbers.count(open.size(), "open site") + " are drawn."));
    }

    private static Table utilisation(Network network) {
        double[] loads = network.loads();
        int[] customers = new int[loads.length];
        double[] carried = new double[loads.length];
        for (Flow flow : network.flows) {
            customers[flow.depot()]++;
            carried[flow.depot()] += flow.quantity() * flow.distance();
        }
        double total = network.flows.stream().mapToDouble(Flow::quantity).sum();
        boolean hasCapacities = network.depots.stream().anyMatch(depot -> depot.isOpen() && depot.capacity() >= 0);
        String distance = "Mean distance" + (network.unit.isEmpty() ? "" : ", " + network.unit);
        return Table.titled(
                        "Utilisation of the open sites",
                        "Site",
                        "Level",
                        "Customers",
                        distance,
                        "Sends",
                        "Capacity",
                        hasCapacities ? "Utilisation" : "Share of all deliveries")
                .rows(network.openDepots(), number -> {
                    Depot depot = network.depots.get(number);
                    boolean isMeasured = customers[number] > 0 && Double.isFinite(carried[number]);
                    return List.of(
                            Cell.text(depot.id()),
                            Cell.text(depot.level()),
                            Cell.number(depot.isUpstream() ? Double.NaN : customers[number]),
                            Cell.number(isMeasured ? Numbers.rough(carried[number] / loads[number]) : ""),
                            Cell.number(loads[number]),
                            Cell.number(depot.capacity()),
                            Cell.share(loads[number], hasCapacities ? depot.capacity() : total));
                });
    }

    private static Table bands(Network network, Optional<Network> today) {
        String heading = "Distance" + (network.unit.isEmpty() ? "" : ", " + network.unit);
        Table table = Table.titled(
                        "Demand by distance band", heading, "Today", "Delivered", "Share", "Within this distance")
                .caption("From the supplying site to the customer.");
        double farthest = Stream.concat(network.flows.stream(), today.stream().flatMap(start -> start.flows.stream()))
                .filter(flow -> flow.quantity() > 0)
                .mapToDouble(Flow::distance)
                .filter(Double::isFinite)
                .max()
                .orElse(-1);
        if (farthest < 0) {
            return table;
        }
        double step = farthest > 1e-300 ? Axis.roundStep(farthest / MOST_BANDS) : 1;
        int count = band(farthest, step) + 1;
        double[] planned = byBand(network, step, count);
        Optional<double[]> before = today.map(start -> byBand(start, step, count));
        double total = Arrays.stream(planned).sum();
        for (int band = 0; band <= count; band++) {
            int place = band;
            if (band < count
                    || planned[band] > 0
                    || before.filter(sums -> sums[place] > 0).isPresent()) {
                String range = (band == 0 ? "up" : "over " + Numbers.plain(band * step)) + " to "
                        + Numbers.plain((band + 1) * step);
                double within = Arrays.stream(planned, 0, band + 1).sum();
                table.row(
                        Cell.text(band < count ? range : "not known"),
                        Cell.number(before.map(sums -> sums[place]).orElse(Double.NaN)),
                        Cell.number(planned[band]),
                        Cell.share(planned[band], total),
                        Cell.number(band < count && total > 0 ? Numbers.percent(within / total) : ""));
            }
        }
        return table;
    }

    private static int band(double distance, double step) {
        return (int) Math.max(0, Math.ceil(distance / step) - 1);
    }

    /** The quantity in each band, and after them that of unknown distance. */
    private static double[] byBand(Network network, double step, int count) {
        double[] sums = new double[count + 1];
        network.flows.stream()
                .filter(flow -> flow.quantity() > 0)
                .forEach(flow -> sums[Double.isFinite(flow.distance()) ? band(flow.distance(), step) : count] +=
                        flow.quantity());
        return sums;
    }

    private static Table unserved(Network network) {
        List<List<Flow>> flows = network.flowsByClient();
        List<Integer> clients = IntStream.range(0, flows.size())
                .filter(client -> flows.get(client).isEmpty() || network.unmet(client, flows.get(client)) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(client -> -network.unmet(client, flows.get(client))))
                .toList();
        return Table.titled("Customers not served in full", "Customer", "Demand", "Not served")
                .rows(
                        clients,
                        client -> List.of(
                                Cell.text(network.clients.get(client).id()),
                                Cell.number(network.clients.get(client).demand()),
                                Cell.number(network.unmet(client, flows.get(client)))));
    }
}
