package dev.headstart.planner.internal.translation;

import static dev.headstart.planner.internal.translation.Choices.NONE;

import dev.headstart.binding.BinPackingBinding;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.Pattern;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A model as a {@link BinPacking}.
 *
 * <p>A bin with pinned items is paid for already, so it is a free bin with the room that is left. A value range is one
 * more dimension, in which its items have size 1 and only its bins have room. Only the commonest ranges are stated so;
 * without the others the problem is a relaxation.
 */
final class BinTariff<S> implements Tariff<Packing> {
    private static final int MOST_RANGES = 8;

    private record Shape(List<BigDecimal> room, double cost, boolean isUsable) {}

    private final Choices choices;
    private final long[][] sizes;
    private final long[][] capacities;
    private final double[] costs;
    private final int dimensions;
    private final String[] itemIds;
    private final String[] typeIds;
    private final Map<String, Integer> entityOfItem = new HashMap<>();
    private final Map<String, List<Integer>> binsOfType = new HashMap<>();
    private final BitSet paid = new BitSet();
    private final BinPacking problem;

    BinTariff(Choices choices, S solution, BinPackingBinding<S, Object, Object> binding) {
        this.choices = choices;
        if (choices.valueCount() == 0) {
            throw new InvalidInputException("The value range holds no bin. Add at least one.");
        }
        dimensions = Math.max(1, binding.capacity(solution, choices.value(0)).length);
        sizes = new long[choices.entityCount()][];
        capacities = new long[choices.valueCount()][];
        costs = new double[choices.valueCount()];
        for (int bin = 0; bin < costs.length; bin++) {
            Object value = choices.value(bin);
            capacities[bin] = measure(binding.capacity(solution, value), Amounts::capacity, "capacity", value);
            costs[bin] = Amounts.cost(binding.cost(solution, value), "cost", value);
        }
        long[] totals = new long[dimensions];
        for (int entity = 0; entity < sizes.length; entity++) {
            Object item = choices.entity(entity);
            long[] size = measure(binding.size(solution, item), Amounts::size, "size", item);
            Arrays.setAll(totals, dimension -> Amounts.add(totals[dimension], size[dimension]));
            sizes[entity] = size;
        }
        itemIds = new String[sizes.length];
        typeIds = new String[costs.length];
        problem = build();
    }

    private long[] measure(double[] amounts, DoubleUnaryOperator rounding, String method, Object owner) {
        if (amounts.length != dimensions) {
            throw new InvalidInputException("The binding's " + method + " of \"" + owner + "\" has " + amounts.length
                    + " numbers, but needs " + dimensions + ". Give every size and capacity one for each resource.");
        }
        return Arrays.stream(amounts)
                .mapToLong(amount -> Amounts.quantity(rounding.applyAsDouble(amount), method, owner))
                .toArray();
    }

    private BinPacking build() {
        long[][] room = Arrays.stream(capacities).map(long[]::clone).toArray(long[][]::new);
        Map<BitSet, Integer> rangeCounts = new LinkedHashMap<>();
        for (int entity = 0; entity < sizes.length; entity++) {
            int bin = choices.original(entity);
            if (!choices.isPinned(entity)) {
                rangeCounts.merge(choices.range(entity), 1, Integer::sum);
            } else if (bin != NONE) {
                paid.set(bin);
                long[] size = sizes[entity];
                Arrays.setAll(room[bin], dimension -> Math.max(0, room[bin][dimension] - size[dimension]));
            }
        }
        BitSet usable = new BitSet();
        rangeCounts.keySet().forEach(usable::or);
        List<Map.Entry<BitSet, Integer>> ranges = rangeCounts.entrySet().stream()
                .filter(range -> !range.getKey().equals(usable))
                .sorted(Comparator.comparingInt(range -> -range.getValue()))
                .limit(MOST_RANGES)
                .toList();
        BinPacking.Builder builder = BinPacking.builder();
        Map<Shape, List<Integer>> alike = new LinkedHashMap<>();
        for (int bin = 0; bin < room.length; bin++) {
            List<BigDecimal> measure = decimals(room[bin]);
            for (Map.Entry<BitSet, Integer> range : ranges) {
                measure.add(BigDecimal.valueOf(range.getKey().get(bin) ? range.getValue() : 0));
            }
            Shape shape = new Shape(measure, paid.get(bin) ? 0 : costs[bin], usable.get(bin));
            alike.computeIfAbsent(shape, key -> new ArrayList<>()).add(bin);
        }
        Set<String> typeNames = new HashSet<>();
        alike.forEach((shape, bins) -> {
            String id = Choices.uniqueName(choices.value(bins.get(0)), typeNames);
            bins.forEach(bin -> typeIds[bin] = id);
            binsOfType.put(id, bins);
            builder.bin(BinType.named(id)
                    .capacity(shape.room())
                    .cost(shape.cost())
                    .count(shape.isUsable() ? bins.size() : 0));
        });
        addItems(builder, ranges.stream().map(Map.Entry::getKey).toList());
        return builder.build();
    }

    private void addItems(BinPacking.Builder builder, List<BitSet> ranges) {
        Set<String> names = new HashSet<>();
        for (int entity = 0; entity < sizes.length; entity++) {
            itemIds[entity] = Choices.uniqueName(choices.entity(entity), names);
            if (!choices.isPinned(entity)) {
                List<BigDecimal> measure = decimals(sizes[entity]);
                for (BitSet range : ranges) {
                    measure.add(range.equals(choices.range(entity)) ? BigDecimal.ONE : BigDecimal.ZERO);
                }
                entityOfItem.put(itemIds[entity], entity);
                builder.item(Item.named(itemIds[entity]).size(measure));
            }
        }
    }

    private static List<BigDecimal> decimals(long[] scaled) {
        return new ArrayList<>(
                Arrays.stream(scaled).mapToObj(Quantities::toDecimal).toList());
    }

    @Override
    public BinPacking problem() {
        return problem;
    }

    @Override
    public BigDecimal sunkCost() {
        return paid.stream().mapToObj(bin -> new BigDecimal(costs[bin])).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Override
    public Packing planOf(int[] placement) {
        Map<Integer, Map<String, Integer>> contents = new TreeMap<>();
        IntStream.range(0, placement.length)
                .filter(entity -> !choices.isPinned(entity))
                .forEach(entity -> contents.computeIfAbsent(placement[entity], bin -> new LinkedHashMap<>())
                        .put(itemIds[entity], 1));
        return Packing.of(contents.entrySet().stream()
                .map(bin -> Pattern.of(typeIds[bin.getKey()], 1, bin.getValue()))
                .toList());
    }

    @Override
    public int[] placementOf(Packing plan) {
        int[] placement = choices.pins();
        BitSet taken = new BitSet();
        for (Pattern pattern : plan.patterns()) {
            int[] entities = pattern.items().entrySet().stream()
                    .filter(item -> item.getValue() > 0)
                    .mapToInt(item -> Objects.requireNonNull(entityOfItem.get(item.getKey())))
                    .toArray();
            // Each item is one piece, so a pattern that holds any is used once at most.
            if (pattern.count() > 0 && entities.length > 0) {
                int bin = bestBin(Objects.requireNonNull(binsOfType.get(pattern.type())), taken, entities);
                taken.set(bin);
                Arrays.stream(entities).forEach(entity -> placement[entity] = bin);
            }
        }
        return placement;
    }

    /** The free bin that most of the entities may take. */
    private int bestBin(List<Integer> bins, BitSet taken, int[] entities) {
        int best = NONE;
        long most = -1;
        for (int index = 0; index < bins.size() && most < entities.length; index++) {
            int bin = bins.get(index);
            long welcome = taken.get(bin)
                    ? -1
                    : Arrays.stream(entities)
                            .filter(entity -> choices.mayTake(entity, bin))
                            .count();
            if (welcome > most) {
                best = bin;
                most = welcome;
            }
        }
        return best;
    }

    @Override
    public double cost(int entity, int bin) {
        return bin == NONE && !choices.isPinned(entity) ? FORBIDDEN : 0;
    }

    @Override
    public double openingCost(int bin) {
        return costs[bin];
    }

    @Override
    public int dimensions() {
        return dimensions;
    }

    @Override
    public long size(int entity, int dimension) {
        return sizes[entity][dimension];
    }

    @Override
    public long capacity(int bin, int dimension) {
        return capacities[bin][dimension];
    }

    @Override
    public String noun() {
        return "bin";
    }

    @Override
    public String entityName(int entity) {
        return "item \"" + itemIds[entity] + "\"";
    }
}
