package com.example.depots;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Made-up data: 30 depots and 300 shops. */
final class Region {
    private Region() {}

    static SupplyPlan unsolved() {
        Random random = new Random(1);
        List<Depot> depots = new ArrayList<>();
        for (int number = 1; number <= 30; number++) {
            long rent = random.nextInt(8_000, 14_000);
            depots.add(new Depot("Depot " + number, random.nextInt(400), random.nextInt(400), rent, 300));
        }
        List<Shop> shops = new ArrayList<>();
        for (int number = 1; number <= 300; number++) {
            shops.add(new Shop("Shop " + number, random.nextInt(400), random.nextInt(400), random.nextInt(1, 10)));
        }
        shops.get(0).pinTo(depots.get(0));
        return new SupplyPlan(depots, shops);
    }
}
