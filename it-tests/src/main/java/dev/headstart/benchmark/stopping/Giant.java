package dev.headstart.benchmark.stopping;

import dev.headstart.benchmark.continuous.Towns;
import dev.headstart.benchmark.echelon.Generated;
import dev.headstart.benchmark.layers.Networks;
import dev.headstart.benchmark.layers.ProfitMarkets;
import dev.headstart.benchmark.scale.Country;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.problem.Problem;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Very large problems of every type. */
enum Giant {
    NETWORK(
            "10,000 sites, 1,000,000 customers",
            () -> Country.TOWNS.network(10_000, 1_000_000, 300, false).build()),
    CAPACITATED(
            "2,000 sites with capacities, 200,000 customers",
            () -> Country.TOWNS
                    .network(2_000, 200_000, 100, true)
                    .sourcing(Sourcing.SPLIT)
                    .build()),
    SINGLE_SOURCE(
            "500 sites with capacities, 5,000 customers, single source",
            () -> Country.UNIFORM
                    .network(500, 5_000, 50, true)
                    .sourcing(Sourcing.SINGLE)
                    .build()),
    MATRIX(
            "a matrix of 2,000 sites and 10,000 customers",
            () -> dev.headstart.benchmark.Generated.network(2_000, 10_000, false)),
    MULTILEVEL("50 plants, 500 depots, 20,000 customers", () -> Networks.inSquare(1, 50, 500, 20_000, 0.5)),
    PROFIT("10 hubs, 200 sites, 10,000 customers", () -> ProfitMarkets.inSquare(1, 10, 200, 10_000)),
    CONTINUOUS("200,000 customers in the plane", () -> Towns.draw(new SplittableRandom(1), 200_000, 2, 1, 100)),
    TERMS("5,000 items with packs and minimums, 365 periods", () -> Orders.withTerms(5_000, 365)),
    LONG_HORIZON("20 items, 10,000 periods", () -> dev.headstart.benchmark.Generated.supplier(20, 10_000)),
    TRUCK("1,000 items that share a truck, 365 periods", () -> Orders.withTruck(1_000, 365)),
    REJECTIONS("50,000 demands with rejection budgets", () -> Orders.withRejections(200, 365, 50_000)),
    WAREHOUSE("5,000 retailers, 365 periods", () -> Generated.warehouse(5_000, 365, 5, 1)),
    DISTRIBUTION("50 warehouses, 2,000 retailers, 104 periods", () -> Generated.distribution(50, 2_000, 104, true, 1)),
    BINS("200,000 different pieces", () -> Loads.pieces(200_000, 1, 1)),
    FLEET("100,000 different pieces in 3 dimensions, 3 types of bin", () -> Loads.pieces(100_000, 3, 3)),
    CIRCLE_BINS(
            "100,000 circles into bins",
            () -> Loads.circles(100_000, CirclePacking.builder().bin(10, 10))),
    CIRCLE_STRIP(
            "100,000 circles into a strip",
            () -> Loads.circles(100_000, CirclePacking.builder().strip(200)));

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // the generators keep no state
    private final Supplier<Problem<?>> generator;

    Giant(String title, Supplier<Problem<?>> generator) {
        this.title = title;
        this.generator = generator;
    }

    Problem<?> problem() {
        return generator.get();
    }
}
