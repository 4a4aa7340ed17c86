package dev.headstart.files.internal.facility;

import dev.headstart.files.internal.tables.Series;
import dev.headstart.files.internal.tables.Settings;
import dev.headstart.files.table.Sheet;
import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.location.Position;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a network as tables, leaving out those that would be empty. */
final class NetworkTableWriter {
    private static final List<String> POSITIONS = List.of("lat", "lon", "x", "y", "node");

    private NetworkTableWriter() {}

    static List<Sheet> write(FacilityLocation problem) {
        Sheet lanes = Sheet.named("lanes", "site", "customer", "distance", "tariff", "forbidden");
        problem.lanes()
                .forEach(lane -> lanes.row(
                        lane.site(),
                        lane.customer(),
                        lane.distance(),
                        lane.tariff(),
                        lane.isForbidden() ? true : null));
        Sheet edges = Sheet.named("edges", "from", "to", "length");
        problem.distance()
                .flatMap(Distance::tree)
                .ifPresent(tree -> tree.edges().forEach(edge -> edges.row(edge.from(), edge.to(), edge.length())));
        Stream<Sheet> lists = Stream.of(
                        settings(problem),
                        NetworkTables.SITE_FIELDS.write(
                                "sites", problem.sites(), POSITIONS, site -> cells(site.position())),
                        NetworkTables.CUSTOMER_FIELDS.write(
                                "customers", problem.customers(), POSITIONS, customer -> cells(customer.position())),
                        lanes,
                        edges,
                        NetworkTables.COMMODITY_FIELDS.write("commodities", problem.commodities()))
                .filter(sheet -> !sheet.isEmpty())
                .map(Sheet::withoutEmptyColumns);
        return Stream.concat(
                        lists,
                        Stream.of(problem)
                                .filter(FacilityLocation::hasCostMatrix)
                                .map(NetworkTableWriter::costs))
                .toList();
    }

    private static Sheet settings(FacilityLocation problem) {
        Optional<Distance> distance = problem.distance();
        Sheet sheet = Settings.sheet()
                .row(
                        NetworkTableReader.METRIC.name(),
                        distance.map(known -> NetworkTables.word(known.metric()))
                                .orElse("none"),
                        "great-circle on lat and lon / euclidean on x and y / table for listed distances alone");
        distance.ifPresent(known -> sheet.row(
                        NetworkTables.RATE.name(),
                        known.rate(),
                        "The cost for each unit of demand and unit of distance")
                .row(
                        NetworkTableReader.UNIT.name(),
                        known.metric() == Metric.GREAT_CIRCLE ? (known.inMiles() ? "miles" : "km") : null,
                        "km / miles")
                .row(
                        NetworkTableReader.DETOUR.name(),
                        known.detour() == 1 ? null : known.detour(),
                        "A factor on computed distances"));
        return sheet.row(
                        NetworkTableReader.SOURCING.name(),
                        NetworkTables.word(problem.sourcing()),
                        "single for one site a customer / split")
                .row(
                        NetworkTableReader.MAX_OPEN.name(),
                        problem.maxOpen(),
                        "The most sites that may open. Empty for no limit")
                .row(
                        NetworkTableReader.MAX_DISTANCE.name(),
                        problem.maxDistance(),
                        "The longest delivery. Empty for no limit");
    }

    private static List<?> cells(Optional<Position> known) {
        Position position = known.orElse(null);
        if (position instanceof Position.LatLon place) {
            return Arrays.asList(place.latitude(), place.longitude(), null, null, null);
        } else if (position instanceof Position.Point point) {
            return Arrays.asList(null, null, point.x(), point.y(), null);
        }
        return Arrays.asList(null, null, null, null, position instanceof Position.Node node ? node.id() : null);
    }

    private static Sheet costs(FacilityLocation problem) {
        Sheet sheet = Series.grid(
                "service costs",
                NetworkTables.CUSTOMER,
                problem.sites().stream().map(Site::id).toList());
        IntStream.range(0, problem.customerCount())
                .forEach(customer -> Series.addRow(
                        sheet,
                        problem.customers().get(customer).id(),
                        problem.siteCount(),
                        site -> Optional.of(problem.costMatrixEntry(customer, site))
                                .filter(Double::isFinite)));
        return sheet;
    }
}
