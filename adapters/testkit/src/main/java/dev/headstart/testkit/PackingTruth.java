package dev.headstart.testkit;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.Pattern;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Bin packing, with all of its rules. */
final class PackingTruth implements Truth<BinPacking, Packing> {
    /** Half of the problems are classical: one dimension, and one type of bin in unlimited supply. */
    @Override
    public BinPacking problem(SplittableRandom random) {
        boolean classical = random.nextBoolean();
        int dimensions = classical ? 1 : random.nextInt(1, 3);
        BinPacking.Builder problem = BinPacking.builder();
        for (int type = classical ? 1 : random.nextInt(1, 3); type > 0; type--) {
            BinType bin = BinType.named("b" + type).capacity(measure(random, dimensions, 8, 13));
            problem.bin(classical ? bin : bin.cost(random.nextInt(6)).count(random.nextInt(1, 5)));
        }
        for (int item = random.nextInt(1, classical ? 6 : 5); item > 0; item--) {
            problem.item(Item.named("i" + item)
                    .size(measure(random, dimensions, 1, 9))
                    .count(item == 1 ? 2 : 1));
        }
        return problem.build();
    }

    private static List<BigDecimal> measure(SplittableRandom random, int dimensions, int least, int past) {
        return random.longs(dimensions, least, past)
                .mapToObj(BigDecimal::valueOf)
                .toList();
    }

    @Override
    public Stream<Packing> plans(BinPacking problem) {
        Stream<List<Pattern>> plans = Stream.of(List.of());
        for (Item item : problem.items()) {
            for (int piece = 0; piece < item.count(); piece++) {
                plans = plans.flatMap(bins -> withOneMore(problem, bins, item.id()).stream());
            }
        }
        return plans.map(Packing::of);
    }

    /** A piece goes into any bin that is in use, or into a new bin of any type. */
    private static List<List<Pattern>> withOneMore(BinPacking problem, List<Pattern> bins, String item) {
        List<List<Pattern>> plans = new ArrayList<>();
        for (int bin = 0; bin < bins.size(); bin++) {
            Map<String, Integer> contents = new LinkedHashMap<>(bins.get(bin).items());
            contents.merge(item, 1, Integer::sum);
            List<Pattern> plan = new ArrayList<>(bins);
            plan.set(bin, Pattern.of(bins.get(bin).type(), 1, contents));
            plans.add(plan);
        }
        for (BinType type : problem.bins()) {
            List<Pattern> plan = new ArrayList<>(bins);
            plan.add(Pattern.of(type.id(), 1, Map.of(item, 1)));
            plans.add(plan);
        }
        return plans;
    }

    @Override
    public OptionalDouble cost(BinPacking problem, Packing plan) {
        double cost = 0;
        Map<String, Integer> packed = new HashMap<>();
        for (int type = 0; type < problem.bins().size(); type++) {
            BinType bin = problem.bins().get(type);
            int used = 0;
            for (Pattern pattern : plan.patterns()) {
                if (pattern.type().equals(bin.id()) && pattern.count() > 0) {
                    used += pattern.count();
                    pattern.items()
                            .forEach((item, pieces) -> packed.merge(item, pieces * pattern.count(), Integer::sum));
                    if (used > bin.count().orElse(used) || !fits(problem, pattern, type)) {
                        return OptionalDouble.empty();
                    }
                }
            }
            cost += used * bin.cost();
        }
        return problem.items().stream().allMatch(item -> packed.getOrDefault(item.id(), 0) == item.count())
                ? OptionalDouble.of(cost)
                : OptionalDouble.empty();
    }

    private static boolean fits(BinPacking problem, Pattern pattern, int type) {
        for (int dimension = 0; dimension < problem.dimensions(); dimension++) {
            long load = 0;
            for (int item = 0; item < problem.items().size(); item++) {
                int pieces =
                        pattern.items().getOrDefault(problem.items().get(item).id(), 0);
                load += pieces * problem.scaledSize(item, dimension);
            }
            if (load > problem.scaledCapacity(type, dimension)) {
                return false;
            }
        }
        return true;
    }
}
