package dev.headstart.files.internal.facility;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Grid;
import dev.headstart.files.internal.spreadsheet.Pairs;
import dev.headstart.files.internal.spreadsheet.Row;
import dev.headstart.files.internal.spreadsheet.Table;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.internal.tables.Fields;
import dev.headstart.files.internal.tables.Ids;
import dev.headstart.files.internal.tables.Settings;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import dev.headstart.location.facility.Commodity;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Lane;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.Sourcing;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads a network from tables. */
final class NetworkTableReader {
    static final List<String> CUSTOMERS = List.of("customers", "customer", "clients", "stores");
    static final Column SOURCING = Column.text("sourcing");
    static final Column MAX_OPEN = Column.number("max open", "max open sites", "max sites");
    static final Column MAX_DISTANCE = Column.number("max distance");
    static final Column METRIC = Column.text("metric", "distance");
    static final Column UNIT = Column.text("unit", "distance unit");
    static final Column DETOUR = Column.number("detour", "detour factor");

    private static final Column LAT = Column.degrees("lat", "latitude").optional();
    private static final Column LON =
            Column.degrees("lon", "longitude", "lng", "long").optional();
    private static final Column X = Column.number("x").optional();
    private static final Column Y = Column.number("y").optional();
    private static final Column NODE = Column.text("node").optional();
    private static final Column DISTANCE = Column.number("distance", "km", "miles", "distance km", "length");
    private static final Column SITE = NetworkTables.SITE;
    private static final Column CUSTOMER = NetworkTables.CUSTOMER;

    private final Tables tables;
    private final Settings settings;
    private final FacilityLocation.Builder builder = FacilityLocation.builder();
    private final Ids sites = new Ids("site");
    private final Ids customers = new Ids("customer");
    private final Ids commodities = new Ids("commodity");
    /** By customer, then site, so that the shape of the tables does not show in the problem. */
    private final Map<Long, Lane> lanes = new TreeMap<>();

    private final Table siteTable;
    private final Table customerTable;
    private boolean hasDistances;

    NetworkTableReader(Tables tables) {
        this.tables = tables;
        settings = new Settings(tables, SOURCING, MAX_OPEN, MAX_DISTANCE, METRIC, NetworkTables.RATE, UNIT, DETOUR);
        siteTable = tables.get(NetworkTables.SITES, NetworkTables.SITE_FIELDS.columns(LAT, LON, X, Y, NODE));
        customerTable = tables.get(CUSTOMERS, NetworkTables.CUSTOMER_FIELDS.columns(LAT, LON, X, Y, NODE));
    }

    FacilityLocation read() {
        siteTable.forEach(row -> sites.add(row.get(NetworkTables.SITE_FIELDS.id())));
        customerTable.forEach(row -> customers.add(row.get(NetworkTables.CUSTOMER_FIELDS.id())));
        if (sites.size() == 0 || customers.size() == 0) {
            throw (sites.size() == 0 ? siteTable : customerTable).empty();
        }
        Optional<Pairs> distances = tables.find(List.of("distances", "distance", "distance matrix"), grid(DISTANCE));
        Optional<Pairs> costs =
                tables.find(List.of("service costs", "costs"), grid(Column.number("service cost", "cost")));
        readLanes();
        distances.ifPresent(this::readDistances);
        costs.ifPresent(this::readCosts);
        lanes.values().forEach(builder::lane);
        String metric = settings.find(METRIC)
                .map(cell -> cell.choice("great-circle", "euclidean", "squared-euclidean", "tree", "table", "none"))
                .orElseGet(() -> likelyMetric(costs.isPresent()));
        if (!metric.equals("none")) {
            builder.distance(distance(metric, costs.isPresent()));
        }
        readCommodities();
        readPlaces(metric);
        settings.apply(
                SOURCING,
                cell -> builder.sourcing(
                        cell.choice("single", "split").equals("split") ? Sourcing.SPLIT : Sourcing.SINGLE));
        settings.apply(MAX_OPEN, cell -> builder.maxOpen(cell.integer()));
        settings.apply(MAX_DISTANCE, cell -> builder.maxDistance(cell.number()));
        return builder.build();
    }

    private void readCommodities() {
        Fields<Commodity> fields = NetworkTables.COMMODITY_FIELDS;
        tables.find(List.of("commodities"), fields.columns())
                .ifPresent(table -> table.forEach(row ->
                        builder.commodity(fields.read(row, Commodity.named(commodities.add(row.get(fields.id())))))));
    }

    private Grid grid(Column value) {
        return Grid.of(CUSTOMER, SITE, sites::knows, value).orTurned(customers::knows);
    }

    private void readPlaces(String metric) {
        if (!customerTable.has(NetworkTables.DEMAND)) {
            customerTable.note("There is no column \"demand\", so each customer's is 1.");
        }
        siteTable.forEach(row -> {
            Site site = Site.named(row.get(NetworkTables.SITE_FIELDS.id()).text());
            builder.site(NetworkTables.SITE_FIELDS.read(
                    row, position(row, metric).map(site::at).orElse(site)));
        });
        customerTable.forEach(row -> {
            Customer customer =
                    Customer.named(row.get(NetworkTables.CUSTOMER_FIELDS.id()).text());
            customer = NetworkTables.CUSTOMER_FIELDS.read(
                    row, position(row, metric).map(customer::at).orElse(customer));
            customer = row.find(NetworkTables.FIXED_SITE)
                    .map(sites::id)
                    .map(customer::fixedSite)
                    .orElse(customer);
            builder.customer(row.find(NetworkTables.COMMODITY)
                    .filter(cell -> commodities.size() > 0)
                    .map(commodities::id)
                    .map(customer::commodity)
                    .orElse(customer));
        });
    }

    /** The position that the metric needs; without such a metric, any that there is, for the map. */
    private static Optional<Position> position(Row row, String metric) {
        boolean isFree = metric.equals("none") || metric.equals("table");
        if (isFree ? row.find(LAT).isPresent() || row.find(LON).isPresent() : metric.equals("great-circle")) {
            return Optional.of(
                    Position.latLon(row.get(LAT).degrees(), row.get(LON).degrees()));
        } else if (isFree ? row.find(X).isPresent() || row.find(Y).isPresent() : metric.endsWith("euclidean")) {
            return Optional.of(Position.xy(row.get(X).number(), row.get(Y).number()));
        }
        return (isFree ? row.find(NODE) : Optional.of(row.get(NODE))).map(cell -> Position.node(cell.text()));
    }

    private String likelyMetric(boolean hasCosts) {
        if (hasCosts && !hasDistances && settings.find(MAX_DISTANCE).isEmpty()) {
            return "none";
        }
        List<String> metrics = Map.of("great-circle", LAT, "euclidean", X, "tree", NODE).entrySet().stream()
                .filter(entry -> siteTable.has(entry.getValue()) && customerTable.has(entry.getValue()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        if (metrics.size() > 1) {
            throw settings.missing(METRIC, ", and the columns allow " + String.join(" or ", metrics));
        } else if (metrics.isEmpty() && lanes.isEmpty() && !hasCosts) {
            throw tables.error("Nothing says what transport costs. Maybe give both sites and customers the columns lat"
                    + " and lon, or x and y; or add a table \"distances\" or \"service costs\".");
        }
        return !metrics.isEmpty() ? metrics.get(0) : hasDistances ? "table" : "none";
    }

    private Distance distance(String metric, boolean hasCosts) {
        boolean inMiles = settings.find(UNIT)
                .map(cell -> !cell.choice("km", "miles").equals("km"))
                .orElse(false);
        if (metric.equals("great-circle")) {
            tables.assumeUnit(inMiles ? "miles" : "km", "the setting \"unit\", which is km unless it is given");
        }
        Distance distance =
                switch (metric) {
                    case "great-circle" -> inMiles ? Distance.greatCircleMiles() : Distance.greatCircleKm();
                    case "euclidean" -> Distance.euclidean();
                    case "squared-euclidean" -> Distance.squaredEuclidean();
                    case "tree" -> Distance.along(tree());
                    default -> Distance.table();
                };
        if (settings.stated(NetworkTables.RATE).isEmpty() && !hasCosts) {
            siteTable.note("There is no setting \"rate\", so a unit of demand costs 1 for each unit of distance.");
        }
        Distance priced = settings.stated(NetworkTables.RATE)
                .map(cell -> cell.to(rate -> distance.atRate(rate.number())))
                .orElse(distance);
        return settings.find(DETOUR)
                .map(cell -> cell.to(factor -> priced.withDetour(factor.number())))
                .orElse(priced);
    }

    private Tree tree() {
        Column from = Column.text("from");
        Column to = Column.text("to");
        Tree.Builder tree = Tree.builder();
        tables.get(List.of("edges"), List.of(from, to, DISTANCE))
                .forEach(row -> tree.edge(
                        row.get(from).text(),
                        row.get(to).text(),
                        row.get(DISTANCE).number()));
        return tree.build();
    }

    private long pair(Cell customer, Cell site) {
        return (long) customers.index(customer) * sites.size() + sites.index(site);
    }

    private void readLanes() {
        Column distance = DISTANCE.optional();
        Column tariff = Column.number("tariff", "unit cost", "cost per unit").optional();
        Column forbidden = Column.text("forbidden").optional();
        tables.find(List.of("lanes"), List.of(SITE, CUSTOMER, distance, tariff, forbidden))
                .ifPresent(table -> table.forEach(row -> {
                    Lane lane = Lane.between(sites.id(row.get(SITE)), customers.id(row.get(CUSTOMER)));
                    lane = row.find(distance)
                            .map(Cell::number)
                            .map(lane::distance)
                            .orElse(lane);
                    lane = row.find(tariff).map(Cell::number).map(lane::tariff).orElse(lane);
                    lane = row.find(forbidden).map(Cell::bool).orElse(false) ? lane.forbidden() : lane;
                    hasDistances |= lane.distance().isPresent();
                    if (lanes.put(pair(row.get(CUSTOMER), row.get(SITE)), lane) != null) {
                        throw row.error("An earlier row has this pair too. Maybe merge them.");
                    }
                }));
    }

    private void readDistances(Pairs pairs) {
        hasDistances = true;
        pairs.forEach((row, customer, site, value) -> {
            if (!pairs.isGrid() || !value.isEmpty()) {
                Lane known = lanes.get(pair(customer, site));
                if (known != null && known.distance().isPresent()) {
                    throw value.error("is a second distance for its pair. Maybe delete one of them.");
                }
                Lane lane = known == null ? Lane.between(sites.id(site), customers.id(customer)) : known;
                lanes.put(pair(customer, site), value.to(cell -> lane.distance(cell.number())));
            }
        });
        noteGaps(
                pairs,
                lanes.size(),
                "distance. Their positions give one if the metric allows; otherwise they are not connected.");
    }

    private void readCosts(Pairs pairs) {
        double[][] costs = new double[customers.size()][sites.size()];
        Arrays.stream(costs).forEach(row -> Arrays.fill(row, FacilityLocation.FORBIDDEN));
        pairs.forEach((row, customer, site, value) -> {
            double[] ofCustomer = costs[customers.index(customer)];
            if (!pairs.isGrid() || !value.isEmpty()) {
                if (ofCustomer[sites.index(site)] != FacilityLocation.FORBIDDEN) {
                    throw value.error("is a second cost for its pair. Maybe delete one of them.");
                } else if (value.number() < 0) {
                    throw value.error("is negative, but a cost must be 0 or more.");
                }
                ofCustomer[sites.index(site)] = value.number();
            }
        });
        builder.serviceCosts(costs);
        noteGaps(
                pairs,
                Arrays.stream(costs)
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .count(),
                "cost, and may not be used.");
    }

    private void noteGaps(Pairs pairs, long given, String consequence) {
        pairs.checkComplete(customers.size(), sites.size());
        long all = (long) sites.size() * customers.size();
        if (given < all) {
            pairs.table().note((all - given) + " of " + all + " pairs have no " + consequence);
        }
    }
}
