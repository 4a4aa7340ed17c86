package dev.headstart.planner.internal.probing;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.Pattern;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A learnt model without assignment costs, as bin packing. Alike entities are one item, and alike values one type of
 * bin; the first one gives the id. A forbidden pair becomes a resource that the entity needs and the value lacks.
 */
final class BinStatement implements Statement<Packing> {
    private static final String OUTSIDE = "outside";
    private static final int MOST_BARS = 256;

    private record Bin(double cost, List<BigDecimal> capacity) {}

    private final Learnt learnt;
    private final List<Capacity> resources;
    private final Map<String, List<Integer>> items;
    private final Map<String, List<Integer>> bins;
    private final BinPacking problem;
    private final OptionalDouble offset;

    BinStatement(Learnt learnt, boolean isShort) {
        this.learnt = learnt;
        resources = new ArrayList<>(learnt.rules().capacities());
        addBars();
        if (isShort || IntStream.range(0, learnt.entities()).anyMatch(this::takesNothing)) {
            resources.add(new Capacity(column(learnt.entities(), 1), column(learnt.values(), learnt.entities())));
        }
        // An entity that may stay out, and costs no more there, is left out.
        int[] wanted = IntStream.range(0, learnt.entities())
                .filter(entity -> !learnt.isOptional(entity) || learnt.costs().usual(entity) < 0)
                .toArray();
        items = alike(IntStream.of(wanted), this::size);
        bins = alike(IntStream.range(0, learnt.values()), this::bin);
        BinPacking.Builder builder = BinPacking.builder();
        items.forEach(
                (id, all) -> builder.item(Item.named(id).size(size(all.get(0))).count(all.size())));
        bins.forEach((id, all) -> {
            Bin bin = bin(all.get(0));
            builder.bin(
                    BinType.named(id).capacity(bin.capacity()).cost(bin.cost()).count(all.size()));
        });
        problem = (isShort ? builder.bin(outside()) : builder).build();
        offset = isShort || IntStream.of(wanted).anyMatch(learnt::isOptional)
                ? OptionalDouble.empty()
                : OptionalDouble.of(learnt.gauge().emptyCost()
                        + IntStream.of(wanted)
                                .mapToDouble(learnt.costs()::usual)
                                .sum());
    }

    /** One resource for each set of entities that some values bar, unless the capacities keep them out anyway. */
    private void addBars() {
        Map<BitSet, double[]> bars = new LinkedHashMap<>();
        for (int value = 0; value < learnt.values(); value++) {
            BitSet barred = new BitSet();
            boolean matters = false;
            for (int entity = 0; entity < learnt.entities(); entity++) {
                if (!learnt.rules().allowed().has(entity, value) && fitsAlone(entity, value)) {
                    barred.set(entity);
                    matters = true;
                }
            }
            if (matters) {
                bars.computeIfAbsent(barred, key -> column(learnt.values(), Double.POSITIVE_INFINITY))[value] = 0;
            }
        }
        if (bars.size() > MOST_BARS) {
            throw new Refusal("The model has several capacities, and its values bar " + bars.size() + " different sets"
                    + " of entities, past the limit of " + MOST_BARS + ".");
        }
        bars.forEach((barred, limits) -> resources.add(new Capacity(
                IntStream.range(0, learnt.entities())
                        .mapToDouble(entity -> barred.get(entity) ? 1 : 0)
                        .toArray(),
                limits)));
    }

    private boolean fitsAlone(int entity, int value) {
        return resources.stream().allMatch(resource -> resource.holds(value, resource.size(entity)));
    }

    private boolean takesNothing(int entity) {
        return size(entity).stream().allMatch(amount -> amount.signum() == 0);
    }

    /** A bin for any one piece that finds no room, dearer than all others together. The last resource counts pieces. */
    private BinType outside() {
        List<BigDecimal> capacity = resources.stream()
                .map(resource -> IntStream.range(0, learnt.entities())
                        .mapToObj(resource::statedSize)
                        .reduce(BigDecimal.ZERO, BigDecimal::max))
                .toList();
        double all = IntStream.range(0, learnt.values())
                .mapToDouble(learnt.costs()::fixed)
                .sum();
        return BinType.named(OUTSIDE).capacity(capacity).cost(all + 1);
    }

    private List<BigDecimal> size(int entity) {
        return resources.stream().map(resource -> resource.statedSize(entity)).toList();
    }

    private Bin bin(int value) {
        return new Bin(
                learnt.costs().fixed(value),
                resources.stream().map(resource -> resource.statedLimit(value)).toList());
    }

    private static double[] column(int length, double entry) {
        return IntStream.range(0, length).mapToDouble(index -> entry).toArray();
    }

    private static Map<String, List<Integer>> alike(IntStream numbers, IntFunction<Object> likeness) {
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        numbers.forEach(number -> groups.computeIfAbsent(likeness.apply(number), key -> new ArrayList<>())
                .add(number));
        Map<String, List<Integer>> byId = new LinkedHashMap<>();
        groups.values().forEach(group -> byId.put(group.get(0).toString(), group));
        return byId;
    }

    @Override
    public BinPacking problem() {
        return problem;
    }

    @Override
    public Packing planOf(int[] placement) {
        Map<Integer, Map<String, Integer>> contents = new TreeMap<>();
        items.forEach(
                (id, all) -> all.forEach(entity -> contents.computeIfAbsent(placement[entity], key -> new TreeMap<>())
                        .merge(id, 1, Integer::sum)));
        List<Pattern> patterns = new ArrayList<>();
        bins.forEach((id, all) -> all.stream()
                .map(contents::get)
                .filter(Objects::nonNull)
                .forEach(content -> patterns.add(Pattern.of(id, 1, content))));
        return Packing.of(patterns);
    }

    @Override
    public int[] placementOf(Packing plan) {
        int[] placement = Board.nowhere(learnt.entities());
        Map<String, Iterator<Integer>> entities = new HashMap<>();
        Map<String, Iterator<Integer>> values = new HashMap<>();
        for (Pattern pattern : plan.patterns()) {
            for (int copy = 0; copy < pattern.count() && !pattern.type().equals(OUTSIDE); copy++) {
                int value = next(pattern.type(), bins, values);
                pattern.items().forEach((item, pieces) -> {
                    for (int piece = 0; piece < pieces; piece++) {
                        placement[next(item, items, entities)] = value;
                    }
                });
            }
        }
        return placement;
    }

    private static int next(String id, Map<String, List<Integer>> groups, Map<String, Iterator<Integer>> unused) {
        return unused.computeIfAbsent(
                        id, key -> Objects.requireNonNull(groups.get(key)).iterator())
                .next();
    }

    @Override
    public OptionalDouble offset() {
        return offset;
    }
}
