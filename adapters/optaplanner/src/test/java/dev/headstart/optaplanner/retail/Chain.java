package dev.headstart.optaplanner.retail;

import dev.headstart.binding.CertificateHolder;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.optaplanner.core.api.domain.constraintweight.ConstraintConfigurationProvider;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;

/** A user's model with its cost on the medium level, weights set at run time, and a value range for each entity. */
@PlanningSolution
public class Chain {
    public final CertificateHolder holder = new CertificateHolder();

    @ConstraintConfigurationProvider
    public Weights weights = new Weights();

    @PlanningEntityCollectionProperty
    public List<Warehouse> warehouses = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Store> stores = new ArrayList<>();

    @PlanningScore
    public HardMediumSoftScore score;

    /** Four warehouses, any two of which can supply the seven stores. */
    public static Chain random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Chain chain = new Chain();
        for (int id = 0; id < 4; id++) {
            Warehouse warehouse = new Warehouse();
            warehouse.id = id;
            warehouse.rent = random.nextInt(200, 300);
            warehouse.capacity = 16;
            chain.warehouses.add(warehouse);
        }
        for (int id = 0; id < 7; id++) {
            Store store = new Store();
            store.id = id;
            store.demand = random.nextInt(3, 5);
            store.distances = random.ints(4, 1, 30).toArray();
            store.candidates = new ArrayList<>(chain.warehouses);
            chain.stores.add(store);
        }
        return chain;
    }

    public void assign(int store, int warehouse) {
        stores.get(store).warehouse = warehouses.get(warehouse);
        warehouses.get(warehouse).stores.add(stores.get(store));
    }

    /** The least cost of a feasible solution, by trying them all. */
    public int optimum() {
        return cheapest(0, new int[warehouses.size()]);
    }

    private int cheapest(int next, int[] loads) {
        if (next == stores.size()) {
            return 0;
        }
        Store store = stores.get(next);
        int least = Integer.MAX_VALUE / 2;
        for (Warehouse warehouse : store.pinned ? List.of(store.warehouse) : store.candidates) {
            int cost = weights.distance.mediumScore() * store.distances[warehouse.id]
                    + (loads[warehouse.id] == 0 ? weights.rent.mediumScore() * warehouse.rent : 0);
            loads[warehouse.id] += store.demand;
            if (loads[warehouse.id] <= warehouse.capacity) {
                least = Math.min(least, cost + cheapest(next + 1, loads));
            }
            loads[warehouse.id] -= store.demand;
        }
        return least;
    }
}
