package dev.headstart.benchmark.planner.rivals;

import java.util.Random;

/**
 * A kind of generated instance: warehouses and stores at random in a square, and one pair of stores in 25 rivals.
 *
 * @param capacity the mean capacity, where a store takes 10 on average
 * @param rent the mean rent
 * @param crossing the cost of carrying a unit from one side of the square to the other
 */
public record Shape(int warehouses, int stores, int capacity, int rent, int crossing) {
    private static final int PAIRS_PER_RIVALRY = 25;

    /** The same instance for the same seed. */
    public Supply generate(long seed) {
        Random random = new Random(seed);
        Supply supply = new Supply();
        double[] east = random.doubles(warehouses).toArray();
        double[] north = random.doubles(warehouses).toArray();
        for (int number = 0; number < warehouses; number++) {
            supply.warehouses.add(new Warehouse(number, around(capacity, random), around(rent, random)));
        }
        for (int number = 0; number < stores; number++) {
            Store store = new Store();
            store.number = number;
            store.goods = around(10, random);
            store.unitCosts = new int[warehouses];
            double x = random.nextDouble();
            double y = random.nextDouble();
            for (int from = 0; from < warehouses; from++) {
                store.unitCosts[from] = (int) Math.ceil(crossing * Math.hypot(x - east[from], y - north[from]));
            }
            for (Store other : supply.stores) {
                if (random.nextInt(PAIRS_PER_RIVALRY) == 0) {
                    store.rivals.set(other.number);
                    other.rivals.set(number);
                }
            }
            supply.stores.add(store);
        }
        return supply;
    }

    private static int around(int mean, Random random) {
        return (int) Math.round(mean * (0.5 + random.nextDouble()));
    }
}
