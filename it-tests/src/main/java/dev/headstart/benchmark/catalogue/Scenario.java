package dev.headstart.benchmark.catalogue;

import dev.headstart.benchmark.continuous.Towns;
import dev.headstart.benchmark.echelon.Generated;
import dev.headstart.benchmark.layers.ProfitMarkets;
import dev.headstart.benchmark.scale.Country;
import dev.headstart.problem.Problem;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/** Seeded instances that meet the preconditions of some algorithms, and on which those are compared. */
public enum Scenario {
    UNCAPACITATED("No capacities: 50 sites and 200 customers in a square", seed -> Networks.uncapacitated(1, seed)),
    REDUNDANT(
            "Two sites for each customer: 50 sites and 200 customers in a square",
            seed -> Networks.uncapacitated(2, seed)),
    CAPACITATED(
            "Equal capacities and opening costs, split demand: 15 sites and 50 customers in a square",
            Networks::capacitated),
    ONE_CUSTOMER("One customer whose demand is split: 20 sites of different sizes", Networks::oneCustomer),
    TREE(
            "Equal capacities on a tree with four branches: 20 sites and 40 customers",
            seed -> Networks.tree(false, seed)),
    TREE_COMMODITIES("The same with two commodities", seed -> Networks.tree(true, seed)),
    LARGE_NETWORK(
            "Many pairs: 1,000 sites and 30,000 customers in towns",
            seed -> Country.TOWNS.network(1_000, 30_000, 20 + (int) seed, false).build()),
    MULTILEVEL("5 plants, 15 depots and 80 customers in a square", seed -> Networks.multilevel(false, false, seed)),
    MULTILEVEL_CAPACITIES("The same with soft capacities", seed -> Networks.multilevel(true, false, seed)),
    MULTILEVEL_PENALTIES("The same with penalties instead", seed -> Networks.multilevel(false, true, seed)),
    PROFIT("30 sites and 120 customers in a square", seed -> ProfitMarkets.inSquare(seed, 0, 30, 120)),
    PROFIT_HUBS("4 hubs, 15 sites and 60 customers in a square", seed -> ProfitMarkets.inSquare(seed, 4, 15, 60)),
    CONTINUOUS(
            "100 customers in the plane, for about 6 sites",
            seed -> Towns.draw(new SplittableRandom(seed), 100, 2, 1, 6)),
    JOINT("20 items over 24 periods", seed -> Orders.items(20, 0, seed)),
    JOINT_TREE("20 items in 4 families over 24 periods", seed -> Orders.items(20, 4, seed)),
    ONE_ITEM("One item over 24 periods", seed -> Orders.items(1, 0, seed)),
    DEADLINES("80 demands with time windows, for 6 items over 24 periods", seed -> Orders.windows(80, false, seed)),
    REJECTIONS(
            "30 demands in 2 groups with rejection budgets, for 6 items over 24 periods",
            seed -> Orders.windows(30, true, seed)),
    TRUCKS("5 items that share a capacity, over 24 periods", Orders::capacitated),
    WAREHOUSE("20 retailers over 24 periods", seed -> Generated.warehouse(20, 24, 3, seed)),
    DISTRIBUTION(
            "4 warehouses and 15 retailers who order for free, over 12 periods",
            seed -> Generated.distribution(4, 15, 12, false, seed)),
    DISTRIBUTION_PAID(
            "The same where retailers pay for their orders", seed -> Generated.distribution(4, 15, 12, true, seed)),
    BINS("Equal bins: 100 pieces of 20% to 50% of a bin", seed -> Loads.bins(100, 1, 1, seed)),
    VECTOR_BINS("Equal bins in 3 dimensions: 16 such pieces", seed -> Loads.bins(16, 3, 1, seed)),
    MIXED_BINS("Three types of bin: 40 such pieces", seed -> Loads.bins(40, 1, 3, seed)),
    CIRCLE_BINS("Square bins: 24 circles of 4 sizes", seed -> Loads.circles(false, seed)),
    CIRCLE_STRIP("A strip: 24 circles of 4 sizes", seed -> Loads.circles(true, seed));

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // the generators keep no state
    private final LongFunction<Problem<?>> generator;

    Scenario(String title, LongFunction<Problem<?>> generator) {
        this.title = title;
        this.generator = generator;
    }

    String title() {
        return title;
    }

    /** One of its instances. */
    public Problem<?> instance(long seed) {
        return generator.apply(seed);
    }
}
