package dev.headstart.it.catalogue;

import dev.headstart.benchmark.continuous.Partitions;
import dev.headstart.benchmark.continuous.TinyMaps;
import dev.headstart.impl.location.facility.BruteForce;
import dev.headstart.impl.location.facility.TinyNetworks;
import dev.headstart.impl.location.facility.ascent.Sample;
import dev.headstart.impl.location.facility.capacitated.tree.TreeRoundingTest;
import dev.headstart.impl.packing.bins.Problems;
import dev.headstart.impl.replenishment.joint.EveryPlan;
import dev.headstart.impl.replenishment.joint.TinyProblems;
import dev.headstart.it.echelon.JointTruth;
import dev.headstart.it.echelon.Truth;
import dev.headstart.it.layers.TinyMultilevel;
import dev.headstart.it.layers.TinyProfit;
import dev.headstart.location.facility.FacilityLocation;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** A generator of tiny problems with their optima. A new problem type needs at least one. */
record Source(String name, int count, Function<SplittableRandom, Known> generator) {
    static List<Source> all() {
        return List.of(
                network("networks with any rules", 40, random -> TinyNetworks.withAnyRules(random.nextLong())),
                network(
                        "metric networks",
                        20,
                        random -> Sample.metric(random, 6, 8)
                                .demands(random, 4)
                                .statuses(random, 1)
                                .build()),
                network(
                        "squared networks",
                        10,
                        random -> Sample.metric(random, 6, 8).squared().build()),
                network(
                        "redundant networks",
                        10,
                        random -> Sample.metric(random, 5, 7)
                                .customers(customer -> customer.redundancy(2))
                                .build()),
                network("capacitated networks", 20, Source::capacitated),
                network(
                        "trees",
                        20,
                        random -> TreeRoundingTest.random(random.nextInt(), 4, 3, 4, random.nextBoolean())),
                new Source(
                        "levels", 30, random -> Known.exactly(TinyMultilevel.random(random), TinyMultilevel::optimum)),
                new Source("profits", 30, random -> Known.exactly(TinyProfit.random(random), TinyProfit::optimum)),
                new Source("maps", 20, Source::map),
                new Source("orders with any rules", 40, Source::ordersWithAnyRules),
                new Source(
                        "deadlines",
                        15,
                        random -> Known.exactly(JointTruth.windows(random, false), JointTruth::optimum)),
                new Source(
                        "rejections",
                        15,
                        random -> Known.exactly(JointTruth.windows(random, true), JointTruth::optimum)),
                new Source(
                        "trucks",
                        15,
                        random -> Known.exactly(JointTruth.capacitated(random), JointTruth::capacitatedOptimum)),
                new Source(
                        "warehouses",
                        30,
                        random -> Known.exactly(Truth.warehouse(random, random.nextBoolean()), Truth::optimum)),
                new Source(
                        "distribution",
                        24,
                        random -> Known.exactly(
                                Truth.distribution(random, random.nextInt(4) > 0, random.nextBoolean()),
                                Truth::optimum)),
                new Source("bins", 60, random -> Known.exactly(Problems.tiny(random), Problems::optimum)),
                new Source("equal circles in bins", 10, KnownCircles::equalInBins),
                new Source("large and small circles", 5, KnownCircles::largeAndSmall),
                new Source("circles in a narrow strip", 5, KnownCircles::zigzag));
    }

    private static Source network(String name, int count, Function<SplittableRandom, FacilityLocation> generator) {
        return new Source(name, count, random -> Known.exactly(generator.apply(random), BruteForce::optimum));
    }

    private static FacilityLocation capacitated(SplittableRandom random) {
        return Sample.metric(random, 4, random.nextInt(1, 5))
                .demands(random, 3)
                .capacities(random.ints(4, 1, 6).asDoubleStream().toArray())
                .build();
    }

    private static Known map(SplittableRandom random) {
        return Known.between(TinyMaps.draw(random), problem -> {
            Partitions.Enclosure optimum = Partitions.optimum(problem);
            return new double[] {optimum.lower(), optimum.upper()};
        });
    }

    /** That search tries only small whole quantities, so a plan may beat it. */
    private static Known ordersWithAnyRules(SplittableRandom random) {
        return Known.between(
                TinyProblems.mixed(random.nextLong()), problem -> new double[] {0, new EveryPlan(problem).optimum()});
    }
}
