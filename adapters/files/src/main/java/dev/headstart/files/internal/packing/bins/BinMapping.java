package dev.headstart.files.internal.packing.bins;

import dev.headstart.files.internal.ids.Numbering;
import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Enumeration;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.bins.ItemPrices;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.Pattern;
import dev.headstart.packing.bins.PriceSets;
import dev.headstart.packing.bins.ResourcePrices;
import dev.headstart.packing.bins.Shortage;
import dev.headstart.packing.bins.SizeThreshold;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON of {@code bin-packing}. */
public final class BinMapping implements JsonMapping<BinPacking, Packing> {
    @Override
    public ProblemType<BinPacking, Packing> problemType() {
        return BinPacking.TYPE;
    }

    @Override
    public BinPacking readProblem(Value json) {
        Members problem = json.object("bins", "items");
        BinPacking.Builder builder = BinPacking.builder();
        problem.get("bins").elements().forEach(bin -> builder.bin(readBin(bin)));
        problem.get("items").elements().forEach(item -> builder.item(readItem(item)));
        return builder.build();
    }

    private static BinType readBin(Value json) {
        Members members = json.object("id", "capacity", "cost", "count");
        String id = members.get("id").text();
        List<BigDecimal> capacity = measure(members.get("capacity"));
        double cost = members.stated("cost").map(Value::number).orElse(1.0);
        BinType bin = json.locate(() -> BinType.named(id).capacity(capacity).cost(cost));
        return members.find("count")
                .map(Value::integer)
                .map(count -> json.locate(() -> bin.count(count)))
                .orElse(bin);
    }

    private static Item readItem(Value json) {
        Members members = json.object("id", "size", "count");
        String id = members.get("id").text();
        List<BigDecimal> size = measure(members.get("size"));
        int count = members.stated("count").map(Value::integer).orElse(1);
        return json.locate(() -> Item.named(id).size(size).count(count));
    }

    /** One dimension needs no brackets. */
    private static List<BigDecimal> measure(Value json) {
        return json.isNumber() ? List.of(json.decimal()) : json.decimals();
    }

    @Override
    public void writeProblem(BinPacking problem, JsonOutput out) {
        out.objects("bins", problem.bins(), bin -> {
            out.put("id", bin.id()).array("capacity", bin.capacity(), out::add).put("cost", bin.cost());
            bin.count().ifPresent(count -> out.put("count", count));
        });
        out.objects("items", problem.items(), item -> {
            out.put("id", item.id()).array("size", item.size(), out::add);
            if (item.count() != 1) {
                out.put("count", item.count());
            }
        });
    }

    @Override
    public Packing readPlan(BinPacking problem, Value json) {
        return Packing.of(json.object("bins").get("bins").elements().stream()
                .map(BinMapping::readPattern)
                .toList());
    }

    private static Pattern readPattern(Value json) {
        Members members = json.object("type", "count", "items");
        String type = members.get("type").text();
        int count = members.stated("count").map(Value::integer).orElse(1);
        Map<String, Integer> items = new LinkedHashMap<>();
        members.get("items").entries().forEach((id, pieces) -> items.put(id, pieces.integer()));
        return json.locate(() -> Pattern.of(type, count, items));
    }

    @Override
    public void writePlan(BinPacking problem, Packing plan, JsonOutput out) {
        out.objects("bins", plan.patterns(), pattern -> {
            out.put("type", pattern.type()).put("count", pattern.count()).startObject("items");
            pattern.items().forEach((id, pieces) -> out.put(id, pieces.longValue()));
            out.end();
        });
    }

    @Override
    public Witness readWitness(BinPacking problem, Value kind, Value json) {
        return switch (kind.choice(
                ItemPrices.KIND,
                PriceSets.KIND,
                ResourcePrices.KIND,
                SizeThreshold.KIND,
                Enumeration.KIND,
                Shortage.KIND)) {
            case ItemPrices.KIND ->
                ItemPrices.of(json.object("prices").get("prices").integers());
            case PriceSets.KIND ->
                PriceSets.of(json.object("sets").get("sets").elements().stream()
                        .map(set -> ItemPrices.of(set.integers()))
                        .toList());
            case ResourcePrices.KIND ->
                ResourcePrices.of(json.object("prices").get("prices").numbers());
            case SizeThreshold.KIND -> readThreshold(problem, json.object("dimension", "threshold"));
            case Shortage.KIND -> readShortage(problem, json.object("items").get("items"));
            default -> {
                json.object();
                yield Enumeration.ofAllPackings();
            }
        };
    }

    private static SizeThreshold readThreshold(BinPacking problem, Members members) {
        int dimension = members.get("dimension").integer();
        if (dimension < 1 || dimension > problem.dimensions()) {
            throw members.get("dimension")
                    .error("is " + dimension + ", but must lie between 1 and " + problem.dimensions() + ".");
        }
        return SizeThreshold.of(dimension - 1, members.get("threshold").decimal());
    }

    private static Shortage readShortage(BinPacking problem, Value ids) {
        return Shortage.of(ids.elements().stream()
                .mapToInt(new Numbering("item", problem.items(), Item::id)::number)
                .toArray());
    }

    @Override
    public void writeWitness(BinPacking problem, Witness witness, JsonOutput out) {
        if (witness instanceof ItemPrices prices) {
            out.put("prices", prices.prices());
        } else if (witness instanceof PriceSets prices) {
            out.array("sets", prices.sets(), set -> out.add(set.prices()));
        } else if (witness instanceof ResourcePrices prices) {
            out.put("prices", prices.prices());
        } else if (witness instanceof SizeThreshold threshold) {
            out.put("dimension", threshold.dimension() + 1L).put("threshold", threshold.threshold());
        } else if (witness instanceof Shortage shortage) {
            List<Item> items = Arrays.stream(shortage.items())
                    .mapToObj(problem.items()::get)
                    .toList();
            out.array("items", items, item -> out.add(item.id()));
        } else if (!(witness instanceof Enumeration)) {
            throw new IllegalArgumentException("Bin packing has no witness of the kind " + witness.kind() + ".");
        }
    }
}
