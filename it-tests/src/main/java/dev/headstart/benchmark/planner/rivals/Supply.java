package dev.headstart.benchmark.planner.rivals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.score.buildin.hardsoft.HardSoftScore;

/** The planning solution: each store gets all its goods from one warehouse. */
@PlanningSolution
public final class Supply {
    @ProblemFactCollectionProperty
    @ValueRangeProvider(id = "warehouses")
    List<Warehouse> warehouses = new ArrayList<>();

    @PlanningEntityCollectionProperty
    List<Store> stores = new ArrayList<>();

    @PlanningScore
    @Nullable
    HardSoftScore score;

    /** For OptaPlanner's cloner. */
    public Supply() {}

    /** Reads a MiniZinc file of the MESS 2020+1 competition, which may be compressed. */
    public static Supply read(Path file) {
        String text;
        try (InputStream raw = Files.newInputStream(file);
                InputStream plain = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            text = new String(plain.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Supply supply = new Supply();
        int[] capacities = numbers(text, "Capacity");
        int[] rents = numbers(text, "FixedCost");
        int count = capacities.length;
        for (int number = 0; number < count; number++) {
            supply.warehouses.add(new Warehouse(number, capacities[number], rents[number]));
        }
        int[] costs = numbers(text, "SupplyCost");
        for (int goods : numbers(text, "Goods")) {
            Store store = new Store();
            store.number = supply.stores.size();
            store.goods = goods;
            store.unitCosts = Arrays.copyOfRange(costs, store.number * count, (store.number + 1) * count);
            supply.stores.add(store);
        }
        int[] pairs = numbers(text, "IncompatiblePairs");
        for (int index = 0; index < pairs.length; index++) {
            supply.stores.get(pairs[index] - 1).rivals.set(pairs[index ^ 1] - 1);
        }
        return supply;
    }

    private static int[] numbers(String text, String name) {
        Matcher array = Pattern.compile("\\b" + name + "\\s*=([^;]*);").matcher(text);
        if (!array.find()) {
            throw new IllegalArgumentException("The file has no " + name + ".");
        }
        return Pattern.compile("\\d+")
                .matcher(array.group(1))
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }

    /** The mean of what each store would cost at its best warehouse, with its share of the rent if that were full. */
    public double costPerStore() {
        return stores.stream()
                .mapToDouble(store -> warehouses.stream()
                        .mapToDouble(
                                from -> store.supplyCost(from) + (double) from.rent() * store.goods / from.capacity())
                        .min()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    /** The cost, worked out without the constraints; empty if a rule is broken. */
    public OptionalDouble checkedCost(boolean isBalanced) {
        Map<Warehouse, Integer> loads = new HashMap<>();
        long cost = 0;
        for (Store store : stores) {
            Warehouse warehouse = store.warehouse;
            if (warehouse == null
                    || store.rivals.stream().anyMatch(rival -> warehouse.equals(stores.get(rival).warehouse))) {
                return OptionalDouble.empty();
            }
            loads.merge(warehouse, store.goods, Integer::sum);
            cost += store.supplyCost(warehouse);
        }
        for (Map.Entry<Warehouse, Integer> load : loads.entrySet()) {
            if (load.getValue() > load.getKey().capacity()) {
                return OptionalDouble.empty();
            }
            cost += load.getKey().rent() + (isBalanced ? SupplyConstraints.imbalance(load.getValue()) : 0);
        }
        return OptionalDouble.of((double) cost);
    }
}
