package dev.headstart.files.internal.facility;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.TableMapping;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.internal.tables.Fields;
import dev.headstart.files.internal.tables.Ids;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.table.Sheet;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Commodity;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Lane;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The tables of {@code facility-location}. */
public final class NetworkTables implements TableMapping<FacilityLocation, Assignment> {
    /** The names of the table that makes a problem one of facility location. */
    public static final List<String> SITES = List.of("sites", "site", "facilities", "warehouses", "depots");

    static final Column SITE = Column.text("site", "site id", "facility", "warehouse", "depot", "from", "origin");
    static final Column CUSTOMER = Column.text("customer", "customer id", "client", "store", "to", "destination");
    static final Column DEMAND = Column.number("demand", "annual demand", "total demand", "quantity", "qty", "volume")
            .optional();
    static final Column FIXED_SITE = Column.text("fixed site").optional();
    static final Column COMMODITY = Column.text("commodity").optional();
    static final Column RATE = Column.number("rate", "transport rate");
    static final Fields<Site> SITE_FIELDS = Fields.of(
                    Column.text(
                            "site",
                            "site id",
                            "id",
                            "facility",
                            "warehouse",
                            "depot",
                            "site name",
                            "name",
                            "location",
                            "city"),
                    Site::id)
            .filled(
                    Column.number("opening cost", "fixed cost", "annual fixed cost", "open cost", "setup cost", "cost"),
                    (site, cell) -> site.openingCost(cell.number()),
                    Site::openingCost)
            .sparse(
                    Column.number("capacity", "max capacity", "annual capacity"),
                    (site, cell) -> site.capacity(cell.decimal()),
                    Site::capacity)
            .sparse(
                    Column.number("handling cost", "variable cost"),
                    (site, cell) -> site.handlingCost(cell.number()),
                    site -> site.handlingCost() == 0 ? null : site.handlingCost())
            .sparse(
                    Column.text("status"),
                    (site, cell) -> site.status(SiteStatus.valueOf(
                            cell.choice("open", "closed", "free").toUpperCase(Locale.ROOT))),
                    site -> site.status() == SiteStatus.FREE ? null : word(site.status()));
    static final Fields<Customer> CUSTOMER_FIELDS = Fields.of(
                    Column.text(
                            "customer",
                            "customer id",
                            "id",
                            "client",
                            "store",
                            "customer name",
                            "name",
                            "location",
                            "city"),
                    Customer::id)
            .filled(DEMAND, (customer, cell) -> customer.demand(cell.decimal()), Customer::demand)
            .sparse(
                    Column.number("penalty", "penalty cost"),
                    (customer, cell) -> customer.penalty(cell.number()),
                    Customer::penalty)
            .sparse(
                    Column.number("redundancy"),
                    (customer, cell) -> customer.redundancy(cell.integer()),
                    customer -> customer.redundancy() == 1 ? null : customer.redundancy())
            .sparse(FIXED_SITE, (customer, cell) -> customer.fixedSite(cell.text()), Customer::fixedSite)
            .sparse(COMMODITY, (customer, cell) -> customer.commodity(cell.text()), Customer::commodity);
    static final Fields<Commodity> COMMODITY_FIELDS = Fields.of(Column.text("commodity", "id", "name"), Commodity::id)
            .sparse(RATE, (commodity, cell) -> commodity.atRate(cell.number()), Commodity::rate);

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public ProblemType<FacilityLocation, Assignment> problemType() {
        return FacilityLocation.TYPE;
    }

    @Override
    public boolean recognises(Tables tables) {
        return tables.has(SITES) && (tables.has(NetworkTableReader.CUSTOMERS) || tables.has(List.of("sites")));
    }

    @Override
    public FacilityLocation readProblem(Tables tables) {
        return new NetworkTableReader(tables).read();
    }

    @Override
    public List<Sheet> writeProblem(FacilityLocation problem) {
        return NetworkTableWriter.write(problem);
    }

    @Override
    public List<Sheet> template() {
        return writeProblem(FacilityLocation.builder()
                .distance(Distance.greatCircleKm().atRate(0.08).withDetour(1.25))
                .maxOpen(3)
                .site(Site.named("Lyon")
                        .at(Position.latLon(45.76, 4.84))
                        .openingCost(24_000)
                        .capacity(2400)
                        .status(SiteStatus.OPEN))
                .site(Site.named("Orléans")
                        .at(Position.latLon(47.9, 1.9))
                        .openingCost(21_500)
                        .capacity(3000)
                        .handlingCost(1.5))
                .site(Site.named("Nîmes")
                        .at(Position.latLon(43.84, 4.36))
                        .openingCost(17_000)
                        .capacity(1500))
                .site(Site.named("Metz").at(Position.latLon(49.12, 6.18)).openingCost(15_000))
                .customer(customer("Paris", 48.86, 2.35, 1800))
                .customer(customer("Marseille", 43.3, 5.37, 760))
                .customer(customer("Toulouse", 43.6, 1.44, 540.5))
                .customer(customer("Besançon", 47.24, 6.02, 210))
                .customer(customer("Grenoble", 45.19, 5.72, 330))
                .customer(customer("Nantes", 47.22, -1.55, 480))
                .customer(customer("Strasbourg", 48.57, 7.75, 390))
                .customer(customer("Bastia", 42.7, 9.45, 60).penalty(2500))
                .lane(Lane.between("Lyon", "Grenoble").distance(112))
                .lane(Lane.between("Nîmes", "Bastia").tariff(55.5))
                .lane(Lane.between("Metz", "Bastia").forbidden())
                .build());
    }

    private static Customer customer(String id, double latitude, double longitude, double demand) {
        return Customer.named(id).at(Position.latLon(latitude, longitude)).demand(demand);
    }

    @Override
    public List<Sheet> writePlan(FacilityLocation problem, Assignment plan) {
        Sheet assignments = Sheet.named("assignments", "customer", "site", "quantity", "distance", "cost");
        long[] loads = new long[problem.siteCount()];
        long[] served = new long[problem.customerCount()];
        int[] counts = new int[problem.siteCount()];
        List<Assignment.Delivery> deliveries = plan.deliveries();
        for (Assignment.Delivery delivery : deliveries) {
            int customer = problem.customerIndex(delivery.customer());
            int site = problem.siteIndex(delivery.site());
            long quantity = Quantities.scale(delivery.quantity(), "The quantity");
            double distance = problem.distance(customer, site);
            loads[site] += quantity;
            served[customer] += quantity;
            counts[site]++;
            assignments.row(
                    delivery.customer(),
                    delivery.site(),
                    delivery.quantity(),
                    Double.isFinite(distance) ? shown(distance) : null,
                    shown(delivery.share() * problem.serviceCost(customer, site)));
        }
        for (int customer = 0; customer < served.length; customer++) {
            long demand = problem.scaledDemand(customer);
            if (served[customer] < demand) {
                long rest = demand - served[customer];
                assignments.row(
                        problem.customers().get(customer).id(),
                        null,
                        Quantities.toDecimal(rest),
                        null,
                        shown(problem.penalty(customer) * ((double) rest / (double) demand)));
            }
        }
        Sheet open = Sheet.named("open sites", "site", "opening cost", "customers", "load", "capacity");
        for (String id : plan.openSites()) {
            int site = problem.siteIndex(id);
            open.row(
                    id,
                    problem.openingCost(site),
                    counts[site],
                    Quantities.toDecimal(loads[site]),
                    problem.sites().get(site).capacity());
            if (counts[site] == 0) {
                assignments.row(null, id, null, null, null);
            }
        }
        return List.of(assignments, open);
    }

    private static BigDecimal shown(double figure) {
        return new BigDecimal(Phrases.number(figure));
    }

    @Override
    public Assignment readPlan(FacilityLocation problem, Tables tables) {
        Ids sites = Ids.of("site", problem.sites(), Site::id);
        Ids customers = Ids.of("customer", problem.customers(), Customer::id);
        Column quantity = Column.number("quantity", "qty").optional();
        Assignment.Builder plan = Assignment.builder(problem);
        tables.get(List.of("assignments", "plan"), List.of(CUSTOMER, SITE, quantity))
                .ignoring("distance", "cost")
                .forEach(row -> row.find(SITE).map(sites::index).ifPresent(site -> {
                    plan.open(site);
                    row.find(CUSTOMER).map(customers::index).ifPresent(customer -> {
                        Optional<Cell> part = row.find(quantity).filter(cell -> problem.sourcing() == Sourcing.SPLIT);
                        plan.assignScaled(
                                customer,
                                site,
                                part.map(cell -> Quantities.scale(cell.decimal(), "The quantity"))
                                        .orElse(problem.scaledDemand(customer)));
                    });
                }));
        return plan.build();
    }
}
