package dev.headstart.files.internal.profit;

import dev.headstart.files.internal.facility.PlaceJson;
import dev.headstart.files.internal.layers.SiteTreeJson;
import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.location.SiteTree;
import dev.headstart.location.profit.Customer;
import dev.headstart.location.profit.Margins;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.location.profit.Site;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import java.util.List;
import java.util.stream.IntStream;

/** The JSON of {@code profit-location}. */
public final class ProfitMapping implements JsonMapping<ProfitLocation, Selection> {
    @Override
    public ProblemType<ProfitLocation, Selection> problemType() {
        return ProfitLocation.TYPE;
    }

    @Override
    public ProfitLocation readProblem(Value json) {
        Members members = json.object("distance", "hubRate", "hubs", "sites", "customers", "profits");
        ProfitLocation.Builder builder = ProfitLocation.builder();
        members.find("distance").ifPresent(distance -> builder.distance(PlaceJson.readDistance(distance)));
        members.stated("hubRate").ifPresent(rate -> builder.hubRate(rate.number()));
        members.list("hubs").forEach(entry -> builder.hub(entry.locate(() -> site(entry))));
        members.get("sites").elements().forEach(entry -> builder.site(entry.locate(() -> site(entry))));
        members.get("customers").elements().forEach(entry -> builder.customer(entry.locate(() -> customer(entry))));
        if (members.has("profits") && members.list("hubs").isEmpty()) {
            builder.profits(matrix(members.get("profits")));
        } else if (members.has("profits")) {
            builder.profits(
                    members.list("profits").stream().map(ProfitMapping::matrix).toArray(double[][][]::new));
        }
        return builder.build();
    }

    private static double[][] matrix(Value rows) {
        return PlaceJson.readMatrix(rows, ProfitLocation.FORBIDDEN);
    }

    private static Site site(Value json) {
        Members members = json.object("id", "openingCost", "handlingCost", "x", "y", "lat", "lon", "node");
        Site site = Site.named(members.get("id").text())
                .openingCost(members.get("openingCost").number());
        site = PlaceJson.readPosition(members).map(site::at).orElse(site);
        return members.stated("handlingCost")
                .map(Value::number)
                .map(site::handlingCost)
                .orElse(site);
    }

    private static Customer customer(Value json) {
        Members members = json.object("id", "demand", "revenue", "x", "y", "lat", "lon", "node");
        Customer customer = Customer.named(members.get("id").text());
        customer = PlaceJson.readPosition(members).map(customer::at).orElse(customer);
        customer = members.find("revenue")
                .map(Value::number)
                .map(customer::revenue)
                .orElse(customer);
        return members.stated("demand").isPresent()
                ? customer.demand(members.get("demand").decimal())
                : customer;
    }

    @Override
    public void writeProblem(ProfitLocation problem, JsonOutput out) {
        problem.distance().ifPresent(distance -> PlaceJson.write(distance, out));
        problem.hubRate().ifPresent(rate -> out.put("hubRate", rate));
        if (problem.hubCount() > 0) {
            out.objects("hubs", problem.hubs(), hub -> write(hub, out));
        }
        out.objects("sites", problem.sites(), site -> write(site, out));
        out.objects("customers", problem.customers(), customer -> {
            out.put("id", customer.id()).put("demand", customer.demand());
            customer.revenue().ifPresent(revenue -> out.put("revenue", revenue));
            customer.position().ifPresent(position -> PlaceJson.write(position, out));
        });
        if (problem.hasProfitMatrix()) {
            out.array("profits", numbers(problem.customerCount()), customer -> {
                if (problem.hubCount() == 0) {
                    out.add(row(problem, customer, 0));
                } else {
                    out.startArray();
                    numbers(problem.hubCount()).forEach(hub -> out.add(row(problem, customer, hub)));
                    out.end();
                }
            });
        }
    }

    private static double[] row(ProfitLocation problem, int customer, int hub) {
        return IntStream.range(0, problem.siteCount())
                .mapToDouble(site -> problem.profit(customer, hub, site))
                .toArray();
    }

    private static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static void write(Site site, JsonOutput out) {
        out.put("id", site.id()).put("openingCost", site.openingCost());
        if (site.handlingCost() != 0) {
            out.put("handlingCost", site.handlingCost());
        }
        site.position().ifPresent(position -> PlaceJson.write(position, out));
    }

    @Override
    public Selection readPlan(ProfitLocation problem, Value json) {
        Members members = json.object("open", "openHubs", "assignments");
        Selection.Builder plan = Selection.builder(problem);
        members.get("open").elements().forEach(site -> plan.open(site.text()));
        members.list("openHubs").forEach(hub -> plan.openHub(hub.text()));
        for (Value entry : members.get("assignments").elements()) {
            Members assignment = entry.object("customer", "hub", "site");
            String customer = assignment.get("customer").text();
            String site = assignment.get("site").text();
            entry.locate(() -> assignment.has("hub")
                    ? plan.assign(customer, assignment.get("hub").text(), site)
                    : plan.assign(customer, site));
        }
        return plan.build();
    }

    @Override
    public void writePlan(ProfitLocation problem, Selection plan, JsonOutput out) {
        out.array("open", plan.openSites(), out::add);
        if (problem.hubCount() > 0) {
            out.array("openHubs", plan.openHubs(), out::add);
        }
        List<String> served = problem.customers().stream()
                .map(Customer::id)
                .filter(id -> plan.siteOf(id).isPresent())
                .toList();
        out.objects("assignments", served, id -> {
            out.put("customer", id);
            plan.hubOf(id).ifPresent(hub -> out.put("hub", hub));
            out.put("site", plan.siteOf(id).orElseThrow());
        });
    }

    @Override
    public Witness readWitness(ProfitLocation problem, Value kind, Value json) {
        if (kind.choice(Margins.KIND, SiteTree.KIND).equals(SiteTree.KIND)) {
            return treeJson(problem).read(json, ProfitMapping::margins);
        }
        return margins(json);
    }

    private static SiteTreeJson treeJson(ProfitLocation problem) {
        return new SiteTreeJson(
                problem.hubs().stream().map(Site::id).toList(),
                problem.sites().stream().map(Site::id).toList());
    }

    private static Margins margins(Value json) {
        Members members = json.object("margins", "tolls");
        double[] margins = members.get("margins").numbers();
        if (!members.has("tolls")) {
            return Margins.of(margins);
        }
        return Margins.of(
                margins, members.list("tolls").stream().map(Value::numbers).toArray(double[][]::new));
    }

    @Override
    public void writeWitness(ProfitLocation problem, Witness witness, JsonOutput out) {
        if (witness instanceof SiteTree tree) {
            treeJson(problem).write(tree, out, leaf -> writeWitness(problem, leaf, out));
            return;
        }
        Margins margins = (Margins) witness;
        out.put(
                "margins",
                IntStream.range(0, margins.customerCount())
                        .mapToDouble(margins::margin)
                        .toArray());
        if (margins.hubCount() > 0) {
            out.array(
                    "tolls",
                    numbers(margins.customerCount()),
                    customer -> out.add(IntStream.range(0, margins.hubCount())
                            .mapToDouble(hub -> margins.toll(customer, hub))
                            .toArray()));
        }
    }
}
