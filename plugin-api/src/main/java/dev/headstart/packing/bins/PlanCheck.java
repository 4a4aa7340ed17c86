package dev.headstart.packing.bins;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Quantities;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Tests one plan against capacities, supplies and counts, in exact arithmetic. */
final class PlanCheck {
    /** Counts stop growing here, far above any that is right, so that they cannot overflow. */
    private static final long TOO_MANY = 1L << 61;

    private static final int MOST_OVERLOADS = 100;

    private final BinPacking problem;
    private final long[] packed;
    private final long[] used;
    private final List<String> violations = new ArrayList<>();

    private PlanCheck(BinPacking problem) {
        this.problem = problem;
        packed = new long[problem.items().size()];
        used = new long[problem.bins().size()];
    }

    static Evaluation evaluate(BinPacking problem, Packing plan) {
        PlanCheck check = new PlanCheck(problem);
        int number = 0;
        for (Pattern pattern : plan.patterns()) {
            check.add(pattern, ++number);
        }
        check.compareCounts();
        double cost = check.priceBins();
        return Evaluation.of(cost, Map.of("bins", cost), check.violations);
    }

    private void add(Pattern pattern, int number) {
        int type = problem.binNumber(pattern.type(), "The plan");
        used[type] += pattern.count();
        long[] room = problem.bins().get(type).scaledCapacity().clone();
        boolean overfull = false;
        for (Map.Entry<String, Integer> entry : pattern.items().entrySet()) {
            int item = problem.itemNumber(entry.getKey(), "The plan");
            int pieces = entry.getValue();
            packed[item] = Math.min(TOO_MANY, packed[item] + (long) pieces * pattern.count());
            long[] size = problem.items().get(item).scaledSize();
            if (Measures.copies(size, room, pieces) == pieces) {
                Measures.take(size, room, pieces);
            } else {
                overfull = true;
            }
        }
        if (overfull && pattern.count() > 0) {
            reportOverload(pattern, number, problem.bins().get(type));
        }
    }

    private void reportOverload(Pattern pattern, int number, BinType bin) {
        for (int dimension = 0; dimension < problem.dimensions() && violations.size() < MOST_OVERLOADS; dimension++) {
            BigInteger load = BigInteger.ZERO;
            for (Map.Entry<String, Integer> entry : pattern.items().entrySet()) {
                long size = problem.scaledSize(problem.itemNumber(entry.getKey(), "The plan"), dimension);
                load = load.add(Measures.times(size, entry.getValue()));
            }
            long capacity = bin.scaledCapacity()[dimension];
            if (load.compareTo(BigInteger.valueOf(capacity)) > 0) {
                violations.add("Pattern number " + number + ", with "
                        + Wording.list(List.copyOf(pattern.items().keySet())) + ", puts " + Measures.format(load)
                        + " into " + bin + Measures.in(dimension, problem.dimensions()) + ", but its capacity is "
                        + Quantities.format(capacity) + ".");
            }
        }
    }

    private void compareCounts() {
        for (int number = 0; number < packed.length; number++) {
            Item item = problem.items().get(number);
            if (packed[number] != item.count()) {
                violations.add("The plan packs " + Wording.count(packed[number], "piece") + " of " + item
                        + ", but its count is " + item.count() + ".");
            }
        }
    }

    private double priceBins() {
        DirectedSum cost = new DirectedSum();
        for (int type = 0; type < used.length; type++) {
            BinType bin = problem.bins().get(type);
            cost.addProduct(bin.cost(), (double) used[type]);
            if (bin.count().isPresent() && used[type] > bin.count().getAsInt()) {
                violations.add("The plan uses " + used[type] + " of " + bin + ", but its count is "
                        + bin.count().getAsInt() + ".");
            }
        }
        return cost.nearest();
    }
}
