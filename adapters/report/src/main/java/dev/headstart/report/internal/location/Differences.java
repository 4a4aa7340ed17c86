package dev.headstart.report.internal.location;

import dev.headstart.report.internal.location.Network.Depot;
import dev.headstart.report.internal.location.Network.Flow;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What changes from today's network to the planned one. Both have the same customers. */
final class Differences {
    final Set<Depot> opened;
    final Set<Depot> closed;
    private final Network today;
    private final Network planned;

    Differences(Network today, Network planned) {
        this.today = today;
        this.planned = planned;
        opened = openOnlyIn(planned, today);
        closed = openOnlyIn(today, planned);
    }

    private static Set<Depot> openOnlyIn(Network one, Network other) {
        Set<List<Object>> there =
                other.depots.stream().filter(Depot::isOpen).map(Depot::identity).collect(Collectors.toSet());
        return one.depots.stream()
                .filter(depot -> depot.isOpen() && !there.contains(depot.identity()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    void show(Page<?> page) {
        List<List<Flow>> before = today.flowsByClient();
        List<List<Flow>> after = planned.flowsByClient();
        List<Integer> moved = IntStream.range(0, after.size())
                .filter(client -> !supply(today, before.get(client)).equals(supply(planned, after.get(client))))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        client -> -planned.clients.get(client).demand()))
                .toList();
        Table sites = Table.titled("Changes from today’s plan: sites", "Site", "Change", "Sends today", "Will send");
        addSites(sites, planned, opened, true);
        addSites(sites, today, closed, false);
        page.add(sites);
        page.add(Table.titled(
                        "Changes from today’s plan: customers", "Customer", "Demand", "Today from", "In this plan from")
                .caption(Numbers.count(moved.size(), "customer") + " of " + Numbers.plain(after.size())
                        + " to serve differently, the largest first.")
                .rows(
                        moved,
                        client -> List.of(
                                Cell.text(planned.clients.get(client).id()),
                                Cell.number(planned.clients.get(client).demand()),
                                Cell.text(sources(today, before.get(client))),
                                Cell.text(sources(planned, after.get(client))))));
    }

    private static void addSites(Table table, Network network, Set<Depot> changed, boolean opens) {
        double[] loads = network.loads();
        table.rows(
                network.openDepots().stream()
                        .filter(depot -> changed.contains(network.depots.get(depot)))
                        .toList(),
                depot -> List.of(
                        Cell.text(network.depots.get(depot).id()),
                        Cell.text(opens ? "open" : "close"),
                        Cell.number(opens ? 0 : loads[depot]),
                        Cell.number(opens ? loads[depot] : 0)));
    }

    private static Map<List<Object>, Double> supply(Network network, List<Flow> flows) {
        Map<List<Object>, Double> supply = new HashMap<>();
        flows.forEach(flow -> supply.merge(
                List.of(flow.upstream(), network.depots.get(flow.depot()).identity()), flow.quantity(), Double::sum));
        return supply;
    }

    private static String sources(Network network, List<Flow> flows) {
        return flows.isEmpty()
                ? "not served"
                : flows.stream()
                        .map(flow -> flow.upstream()
                                + network.depots.get(flow.depot()).id()
                                + (flow.quantity()
                                                == network.clients
                                                        .get(flow.client())
                                                        .demand()
                                        ? ""
                                        : " (" + Numbers.plain(flow.quantity()) + ")"))
                        .collect(Collectors.joining(" + "));
    }
}
