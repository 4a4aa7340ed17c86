package dev.headstart.files.internal.multilevel;

import dev.headstart.files.internal.facility.PlaceJson;
import dev.headstart.files.internal.layers.SiteTreeJson;
import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.location.SiteTree;
import dev.headstart.location.multilevel.Customer;
import dev.headstart.location.multilevel.Level;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.location.multilevel.Site;
import dev.headstart.location.multilevel.Tolls;
import dev.headstart.location.multilevel.UnreachableCustomer;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The JSON of {@code multilevel-location}. */
public final class MultilevelMapping implements JsonMapping<MultilevelLocation, Routing> {
    private static final long MOST_TOLLS = 16_000_000;

    @Override
    public ProblemType<MultilevelLocation, Routing> problemType() {
        return MultilevelLocation.TYPE;
    }

    @Override
    public MultilevelLocation readProblem(Value json) {
        Members network = json.object("distance", "levels", "customers", "serviceCosts");
        MultilevelLocation.Builder builder = MultilevelLocation.builder();
        network.find("distance").ifPresent(distance -> builder.distance(PlaceJson.readDistance(distance)));
        network.get("levels").elements().forEach(entry -> builder.level(level(entry)));
        network.get("customers").elements().forEach(entry -> builder.customer(entry.locate(() -> customer(entry))));
        network.find("serviceCosts").ifPresent(rows -> builder.serviceCosts(matrix(rows)));
        return builder.build();
    }

    private static double[][] matrix(Value rows) {
        return PlaceJson.readMatrix(rows, MultilevelLocation.FORBIDDEN);
    }

    private static Level level(Value json) {
        Members members = json.object("id", "rate", "sites", "transferCosts");
        List<Site> sites = members.get("sites").elements().stream()
                .map(entry -> entry.locate(() -> site(entry)))
                .toList();
        Level level = json.locate(() -> Level.named(members.get("id").text())).sites(sites);
        level = members.stated("rate").map(Value::number).map(level::atRate).orElse(level);
        return members.find("transferCosts")
                .map(MultilevelMapping::matrix)
                .map(level::transferCosts)
                .orElse(level);
    }

    private static Site site(Value json) {
        Members members =
                json.object("id", "openingCost", "handlingCost", "softCapacity", "x", "y", "lat", "lon", "node");
        Site site = Site.named(members.get("id").text())
                .openingCost(members.get("openingCost").number());
        site = PlaceJson.readPosition(members).map(site::at).orElse(site);
        site = members.stated("handlingCost")
                .map(Value::number)
                .map(site::handlingCost)
                .orElse(site);
        return members.has("softCapacity")
                ? site.softCapacity(members.get("softCapacity").decimal())
                : site;
    }

    private static Customer customer(Value json) {
        Members members = json.object("id", "demand", "penalty", "x", "y", "lat", "lon", "node");
        Customer customer = Customer.named(members.get("id").text());
        customer = PlaceJson.readPosition(members).map(customer::at).orElse(customer);
        customer = members.find("penalty")
                .map(Value::number)
                .map(customer::penalty)
                .orElse(customer);
        return members.stated("demand").isPresent()
                ? customer.demand(members.get("demand").decimal())
                : customer;
    }

    @Override
    public void writeProblem(MultilevelLocation problem, JsonOutput out) {
        problem.distance().ifPresent(distance -> PlaceJson.write(distance, out));
        out.objects("levels", numbers(0, problem.levelCount()), number -> writeLevel(problem, number, out));
        out.objects("customers", problem.customers(), customer -> {
            out.put("id", customer.id()).put("demand", customer.demand());
            customer.position().ifPresent(position -> PlaceJson.write(position, out));
            customer.penalty().ifPresent(penalty -> out.put("penalty", penalty));
        });
        if (problem.hasCostMatrix()) {
            out.array(
                    "serviceCosts",
                    numbers(0, problem.customerCount()),
                    customer -> out.add(sites(problem, problem.levelCount() - 1)
                            .mapToDouble(site -> problem.serviceCost(customer, site))
                            .toArray()));
        }
    }

    private static void writeLevel(MultilevelLocation problem, int number, JsonOutput out) {
        Level level = problem.levels().get(number);
        out.put("id", level.id());
        level.rate().ifPresent(rate -> out.put("rate", rate));
        out.objects("sites", level.sites(), site -> {
            out.put("id", site.id()).put("openingCost", site.openingCost());
            if (site.handlingCost() != 0) {
                out.put("handlingCost", site.handlingCost());
            }
            site.softCapacity().ifPresent(capacity -> out.put("softCapacity", capacity));
            site.position().ifPresent(position -> PlaceJson.write(position, out));
        });
        if (level.hasTransferCosts()) {
            out.array(
                    "transferCosts",
                    sites(problem, number).boxed().toList(),
                    to -> out.add(sites(problem, number - 1)
                            .mapToDouble(from -> problem.transferCost(from, to))
                            .toArray()));
        }
    }

    private static IntStream sites(MultilevelLocation problem, int level) {
        return IntStream.range(problem.firstSite(level), problem.firstSite(level + 1));
    }

    private static List<Integer> numbers(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    @Override
    public Routing readPlan(MultilevelLocation problem, Value json) {
        Members members = json.object("open", "copies", "routes");
        Routing.Builder plan = Routing.builder(problem);
        List<String> open =
                members.get("open").elements().stream().map(Value::text).toList();
        open.forEach(plan::open);
        members.find("copies")
                .ifPresent(copies -> copies.entries().forEach((site, count) -> {
                    if (!open.contains(site) || count.longInteger() < 1) {
                        throw count.error("must be at least 1, and belong to a site that is listed as open.");
                    }
                    plan.open(site, count.longInteger());
                }));
        for (Value entry : members.get("routes").elements()) {
            Members route = entry.object("customer", "sites");
            List<String> sites =
                    route.get("sites").elements().stream().map(Value::text).toList();
            entry.locate(() -> plan.route(route.get("customer").text(), sites));
        }
        return plan.build();
    }

    @Override
    public void writePlan(MultilevelLocation problem, Routing plan, JsonOutput out) {
        out.array("open", plan.openSites(), out::add);
        List<String> repeated =
                plan.openSites().stream().filter(site -> plan.copies(site) > 1).toList();
        if (!repeated.isEmpty()) {
            out.startObject("copies");
            repeated.forEach(site -> out.put(site, plan.copies(site)));
            out.end();
        }
        List<String> served = problem.customers().stream()
                .map(Customer::id)
                .filter(id -> !plan.routeOf(id).isEmpty())
                .toList();
        out.objects("routes", served, id -> out.put("customer", id).array("sites", plan.routeOf(id), out::add));
    }

    @Override
    public Witness readWitness(MultilevelLocation problem, Value kind, Value json) {
        String word = kind.choice(Tolls.KIND, SiteTree.KIND, UnreachableCustomer.KIND);
        if (word.equals(UnreachableCustomer.KIND)) {
            return UnreachableCustomer.of(
                    json.object("customer").get("customer").text());
        }
        if (word.equals(SiteTree.KIND)) {
            checkSize(problem, json.object("nodes").get("nodes"));
            return treeJson(problem).read(json, leaf -> tolls(problem, leaf));
        }
        return tolls(problem, json);
    }

    private static SiteTreeJson treeJson(MultilevelLocation problem) {
        return new SiteTreeJson(
                List.of(), problem.sites().stream().map(Site::id).toList());
    }

    /** A file leaves out the tolls of 0, so a small one could fill the heap. */
    private static void checkSize(MultilevelLocation problem, Value nodes) {
        long tolls = (long) (nodes.elements().size() / 2) * problem.customerCount() * problem.siteCount();
        if (tolls > MOST_TOLLS) {
            throw nodes.error("has " + tolls + " tolls after its first leaf, past the limit of " + MOST_TOLLS + ".");
        }
    }

    private static Tolls tolls(MultilevelLocation problem, Value json) {
        Members members = json.object("tolls", "surcharges");
        List<Value> rows = members.get("tolls").elements();
        if (rows.size() != problem.customerCount()) {
            throw members.get("tolls").error("must have one entry for each customer: " + problem.customerCount() + ".");
        }
        return Tolls.of(
                rows.stream().map(row -> bySite(problem, row)).toArray(double[][]::new),
                bySite(problem, members.get("surcharges")));
    }

    private static double[] bySite(MultilevelLocation problem, Value json) {
        double[] amounts = new double[problem.siteCount()];
        json.entries()
                .forEach((site, amount) -> amounts[amount.locate(() -> problem.siteIndex(site))] = amount.number());
        return amounts;
    }

    @Override
    public void writeWitness(MultilevelLocation problem, Witness witness, JsonOutput out) {
        if (witness instanceof UnreachableCustomer claim) {
            out.put("customer", claim.customer());
            return;
        }
        if (witness instanceof SiteTree tree) {
            treeJson(problem).write(tree, out, leaf -> writeWitness(problem, leaf, out));
            return;
        }
        Tolls tolls = (Tolls) witness;
        out.objects(
                "tolls",
                numbers(0, problem.customerCount()),
                customer -> writeBySite(problem, site -> tolls.toll(customer, site), out));
        writeBySite(problem, tolls::surcharge, out.startObject("surcharges"));
        out.end();
    }

    private static void writeBySite(MultilevelLocation problem, IntToDoubleFunction amounts, JsonOutput out) {
        for (int site = 0; site < problem.siteCount(); site++) {
            if (amounts.applyAsDouble(site) > 0) {
                out.put(problem.sites().get(site).id(), amounts.applyAsDouble(site));
            }
        }
    }
}
