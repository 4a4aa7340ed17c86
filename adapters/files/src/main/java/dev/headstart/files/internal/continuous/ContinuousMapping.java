package dev.headstart.files.internal.continuous;

import dev.headstart.files.internal.facility.PlaceJson;
import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Value;
import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.location.Position;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Customer;
import dev.headstart.location.continuous.Prices;
import dev.headstart.location.continuous.Siting;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The JSON of {@code continuous-location}. */
public final class ContinuousMapping implements JsonMapping<ContinuousLocation, Siting> {
    @Override
    public ProblemType<ContinuousLocation, Siting> problemType() {
        return ContinuousLocation.TYPE;
    }

    @Override
    public ContinuousLocation readProblem(Value json) {
        Members members = json.object("openingCost", "maxOpen", "distance", "customers");
        ContinuousLocation.Builder builder = ContinuousLocation.builder();
        members.stated("openingCost").map(Value::number).ifPresent(builder::openingCost);
        members.find("maxOpen").map(Value::integer).ifPresent(builder::maxOpen);
        Value distance = members.get("distance");
        Members parts = distance.object("metric", "rate", "power", "unit", "detour");
        parts.get("metric").choice("euclidean", "squared-euclidean", "great-circle");
        parts.stated("power").map(Value::number).ifPresent(builder::power);
        builder.distance(PlaceJson.readDistance(distance.without("power")));
        for (Value entry : members.get("customers").elements()) {
            builder.customer(readCustomer(entry));
        }
        return builder.build();
    }

    private static Customer readCustomer(Value json) {
        Members members = json.object("id", "demand", "x", "y", "lat", "lon", "coordinates");
        String id = members.get("id").text();
        Customer named = json.locate(() -> Customer.named(id));
        Customer placed = position(members)
                .map(named::at)
                .orElseGet(() -> named.at(members.get("coordinates").numbers()));
        return members.stated("demand").map(Value::decimal).map(placed::demand).orElse(placed);
    }

    /** The position of a place, or none if it has {@code coordinates} instead. */
    private static Optional<Position> position(Members place) {
        Optional<Position> position = PlaceJson.readPosition(place);
        if (position.isPresent() == place.has("coordinates")) {
            throw place.error((position.isPresent() ? "has more than one position. Keep" : "has no position. Give it")
                    + " x and y, or lat and lon, or coordinates.");
        }
        return position;
    }

    @Override
    public void writeProblem(ContinuousLocation problem, JsonOutput out) {
        out.put("openingCost", problem.openingCost());
        problem.maxOpen().ifPresent(count -> out.put("maxOpen", count));
        Distance distance = problem.distance();
        PlaceJson.start(distance, out);
        if (problem.power() != 1 && distance.metric() != Metric.SQUARED_EUCLIDEAN) {
            out.put("power", problem.power());
        }

        out.end();
        out.objects("customers", problem.customers(), customer -> {
            out.put("id", customer.id()).put("demand", customer.demand());
            writePlace(problem, customer.coordinates(), out);
        });
    }

    private static void writePlace(ContinuousLocation problem, List<Double> place, JsonOutput out) {
        double[] values = place.stream().mapToDouble(value -> value).toArray();
        if (values.length == 2) {
            out.put(problem.isOnEarth() ? "lat" : "x", values[0]).put(problem.isOnEarth() ? "lon" : "y", values[1]);
        } else {
            out.put("coordinates", values);
        }
    }

    @Override
    public Siting readPlan(ContinuousLocation problem, Value json) {
        return asWritten(problem, json).build();
    }

    /** A start may name the sites alone. */
    @Override
    public Siting readStart(ContinuousLocation problem, Value json) {
        return asWritten(problem, json).assignRestToNearest().build();
    }

    private static Siting.Builder asWritten(ContinuousLocation problem, Value json) {
        Members members = json.object("sites", "assignments");
        Siting.Builder plan = Siting.builder(problem);
        for (Value entry : members.get("sites").elements()) {
            Members site = entry.object("id", "x", "y", "lat", "lon", "coordinates");
            String id = site.get("id").text();
            position(site)
                    .ifPresentOrElse(
                            place -> plan.open(id, place),
                            () -> plan.open(id, site.get("coordinates").numbers()));
        }
        for (Value entry : members.list("assignments")) {
            Members pair = entry.object("customer", "site");
            plan.assign(pair.get("customer").text(), pair.get("site").text());
        }
        return plan;
    }

    @Override
    public void writePlan(ContinuousLocation problem, Siting plan, JsonOutput out) {
        out.objects("sites", plan.sites(), site -> writePlace(problem, site.coordinates(), out.put("id", site.id())));
        Siting numbered = plan.on(problem);
        out.startArray("assignments");
        for (Customer customer : problem.customers()) {
            numbered.siteOf(customer.id())
                    .ifPresent(site -> out.startObject()
                            .put("customer", customer.id())
                            .put("site", site.id())
                            .end());
        }
        out.end();
    }

    @Override
    public Witness readWitness(ContinuousLocation problem, Value kind, Value json) {
        if (kind.choice(Prices.KIND, Prices.BOXED_KIND).equals(Prices.KIND)) {
            return Prices.of(json.object("prices").get("prices").numbers());
        }
        Members members = json.object("ceiling", "boxes", "prices");
        return Prices.withCeiling(
                members.get("prices").numbers(),
                members.get("ceiling").number(),
                members.get("boxes").integer());
    }

    @Override
    public void writeWitness(ContinuousLocation problem, Witness witness, JsonOutput out) {
        if (!(witness instanceof Prices prices)) {
            throw new InvalidInputException(
                    "Continuous location has no witness of the kind " + Phrases.quote(witness.kind()) + ".");
        }
        prices.ceiling().ifPresent(ceiling -> out.put("ceiling", ceiling).put("boxes", prices.boxes()));
        double[] values = new double[prices.customerCount()];
        Arrays.setAll(values, prices::price);
        out.put("prices", values);
    }
}
