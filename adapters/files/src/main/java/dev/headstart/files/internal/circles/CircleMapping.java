package dev.headstart.files.internal.circles;

import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Value;
import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.ClassPrices;
import dev.headstart.packing.circles.Layout;
import dev.headstart.packing.circles.Misfit;
import dev.headstart.packing.circles.Placement;
import dev.headstart.packing.circles.RuleBound;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON of {@code circle-packing}. Lengths and coordinates are read and written digit for digit. */
public final class CircleMapping implements JsonMapping<CirclePacking, Layout> {
    @Override
    public ProblemType<CirclePacking, Layout> problemType() {
        return CirclePacking.TYPE;
    }

    @Override
    public CirclePacking readProblem(Value json) {
        Members members = json.object("bin", "strip", "clearance", "circles");
        CirclePacking.Builder builder = CirclePacking.builder();
        members.find("bin").ifPresent(value -> {
            Members bin = value.object("width", "height", "payload");
            BigDecimal width = bin.get("width").decimal();
            BigDecimal height = bin.get("height").decimal();
            builder.bin(width, height);
            bin.find("payload").map(Value::decimal).ifPresent(builder::payload);
        });
        members.find("strip")
                .map(value -> value.object("width").get("width").decimal())
                .ifPresent(builder::strip);
        members.stated("clearance").map(Value::decimal).ifPresent(builder::clearance);
        for (Value circle : members.get("circles").elements()) {
            builder.circle(readCircle(circle));
        }
        return builder.build();
    }

    private static Circle readCircle(Value json) {
        Members members = json.object("id", "radius", "count", "weight");
        String id = members.get("id").text();
        BigDecimal radius = members.get("radius").decimal();
        int count = members.stated("count").map(Value::integer).orElse(1);
        BigDecimal weight = members.stated("weight").map(Value::decimal).orElse(BigDecimal.ZERO);
        return json.locate(() -> Circle.named(id).radius(radius).count(count).weight(weight));
    }

    @Override
    public void writeProblem(CirclePacking problem, JsonOutput out) {
        out.startObject(problem.isStrip() ? "strip" : "bin").put("width", problem.width());
        problem.height().ifPresent(height -> out.put("height", height));
        problem.payload().ifPresent(payload -> out.put("payload", payload));
        out.end();
        if (problem.clearance().signum() > 0) {
            out.put("clearance", problem.clearance());
        }
        out.objects("circles", problem.circles(), circle -> {
            out.put("id", circle.id()).put("radius", circle.radius());
            if (circle.count() != 1) {
                out.put("count", circle.count());
            }
            if (circle.scaledWeight() > 0) {
                out.put("weight", circle.weight());
            }
        });
    }

    @Override
    public Layout readPlan(CirclePacking problem, Value json) {
        List<Placement> placements = new ArrayList<>();
        for (Value element : json.object("placements").get("placements").elements()) {
            Members members = element.object("circle", "bin", "x", "y");
            String circle = members.get("circle").text();
            int bin = problem.isStrip() && !members.has("bin")
                    ? 1
                    : members.get("bin").integer();
            BigDecimal x = members.get("x").decimal();
            BigDecimal y = members.get("y").decimal();
            placements.add(element.locate(() -> new Placement(circle, bin, x, y)));
        }
        return Layout.of(placements);
    }

    @Override
    public void writePlan(CirclePacking problem, Layout plan, JsonOutput out) {
        out.objects(
                "placements",
                plan.placements(),
                at -> out.put("circle", at.circle())
                        .put("bin", at.bin())
                        .put("x", at.x())
                        .put("y", at.y()));
    }

    @Override
    public Witness readWitness(CirclePacking problem, Value kind, Value json) {
        Map<String, RuleBound.Rule> rules = new LinkedHashMap<>();
        for (RuleBound.Rule rule : RuleBound.Rule.values()) {
            rules.put(rule.kind(), rule);
        }
        List<String> kinds = new ArrayList<>(rules.keySet());
        kinds.addAll(List.of(ClassPrices.KIND, Misfit.KIND));
        String chosen = kind.choice(kinds.toArray(String[]::new));
        RuleBound.Rule rule = rules.get(chosen);
        if (rule != null) {
            return RuleBound.of(rule, json.object("circle").get("circle").text());
        }
        if (chosen.equals(Misfit.KIND)) {
            return Misfit.of(json.object("circles").get("circles").elements().stream()
                    .map(Value::text)
                    .toList());
        }
        List<ClassPrices.Entry> classes = new ArrayList<>();
        for (Value element : json.object("classes").get("classes").elements()) {
            Members members = element.object("radius", "weight", "price");
            BigDecimal radius = members.get("radius").decimal();
            BigDecimal weight = members.stated("weight").map(Value::decimal).orElse(BigDecimal.ZERO);
            int price = members.get("price").integer();
            classes.add(element.locate(() -> new ClassPrices.Entry(radius, weight, price)));
        }
        return ClassPrices.of(classes);
    }

    @Override
    public void writeWitness(CirclePacking problem, Witness witness, JsonOutput out) {
        if (witness instanceof RuleBound rule) {
            out.put("circle", rule.circle());
        } else if (witness instanceof Misfit misfit) {
            out.array("circles", misfit.circles(), out::add);
        } else if (witness instanceof ClassPrices prices) {
            out.objects("classes", prices.classes(), entry -> {
                out.put("radius", entry.radius());
                if (entry.weight().signum() > 0) {
                    out.put("weight", entry.weight());
                }
                out.put("price", entry.price());
            });
        } else {
            throw new InvalidInputException(
                    "Circle packing has no witness of the kind " + Phrases.quote(witness.kind()) + ".");
        }
    }
}
