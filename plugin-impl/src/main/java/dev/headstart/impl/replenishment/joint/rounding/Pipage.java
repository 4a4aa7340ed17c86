package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes all but a few candidate orders whole, at no more cost and with no more rejected weight in any group.
 *
 * <p>The candidates of a batch exclude one another, so a vertex of the LP over them has at most two fractional ones for
 * each group. Suriyanarayana, Sivashankar, Gollapudi and Shmoys (2023) walk to such a vertex; here GLOP finds the best.
 */
final class Pipage {
    /** One layer of an order: it holds whatever the fractional solution uses there up to a level. */
    static final class Candidate {
        final long batch;
        final int period;

        /** The item, or {@link Requests#NONE} for a joint order. */
        final int item;

        final double level;

        /** Before {@link #settle} its part in the fractional solution, and afterwards its part in the vertex. */
        double mass;

        private double cost;
        private final double[] spared;

        Candidate(long batch, int period, int item, double level, double mass, int groups) {
            this.batch = batch;
            this.period = period;
            this.item = item;
            this.level = level;
            this.mass = mass;
            spared = new double[groups];
        }
    }

    private final Fractions fractions;
    private final Requests requests;
    private final double[] fallbackCost;
    private final double[] shares;
    private final double[] fallbackRejected;
    private final IntUnaryOperator lastOpen;
    private final List<Candidate> candidates = new ArrayList<>();

    /**
     * Starts with no candidates. The arrays are by request.
     *
     * @param lastOpen the last whole order before a request; only later ones count as candidates for it
     * @param shares the factor on its costs and its weight
     * @param fallbackCost its cost if no candidate meets it
     * @param fallbackRejected its rejected part if no candidate meets it
     */
    Pipage(
            Fractions fractions,
            IntUnaryOperator lastOpen,
            double[] shares,
            double[] fallbackCost,
            double[] fallbackRejected) {
        this.fractions = fractions;
        this.lastOpen = lastOpen;
        this.shares = shares;
        requests = fractions.requests;
        this.fallbackCost = fallbackCost;
        this.fallbackRejected = fallbackRejected;
    }

    /** Slices the order of one item, or the joint order, at every level at which an item or a request drops out. */
    void slice(long batch, int period, int item) {
        TreeSet<Double> levels = new TreeSet<>();
        for (int member : members(item)) {
            levels.add(fractions.ordered[member][period]);
            for (int number : requests.ofItem[member]) {
                levels.add(part(number, period));
            }
        }
        double below = 0;
        for (double level : levels.tailSet(0.0, false)) {
            add(batch, period, item, level, level - below);
            below = level;
        }
    }

    private int[] members(int item) {
        return item == Requests.NONE ? IntStream.range(0, requests.items).toArray() : new int[] {item};
    }

    private double part(int number, int period) {
        return period > lastOpen.applyAsInt(number) ? fractions.served(number, period) : 0;
    }

    /** Adds one layer. */
    void add(long batch, int period, int item, double level, double mass) {
        Candidate candidate = new Candidate(batch, period, item, level, mass, requests.groups);
        candidate.cost = item == Requests.NONE ? requests.jointCost(period) : 0;
        for (int member : members(item)) {
            if (fractions.ordered[member][period] < level) {
                continue;
            }
            candidate.cost += requests.itemCost(member, period);
            for (int number : requests.ofItem[member]) {
                Requests.Request request = requests.all.get(number);
                if (part(number, period) >= level) {
                    candidate.cost += shares[number] * (requests.serviceCost(number, period) - fallbackCost[number]);
                    if (request.group() != Requests.NONE) {
                        candidate.spared[request.group()] +=
                                shares[number] * fallbackRejected[number] * request.weight();
                    }
                }
            }
        }
        candidates.add(candidate);
    }

    /** The candidates that the best vertex uses. If it is not found, they all keep their masses. */
    List<Candidate> settle(Context context) {
        if (candidates.isEmpty()) {
            return candidates;
        }
        try (LinearProgram program = LinearProgram.continuous(200_000)) {
            Map<Long, Integer> batchRows = new HashMap<>();
            for (Candidate candidate : candidates) {
                int row = batchRows.computeIfAbsent(candidate.batch, batch -> program.addRow(0, 1));
                program.set(row, program.addVariable(0, 1, candidate.cost / requests.scale), 1);
            }
            IntStream.range(0, requests.groups).forEach(group -> keepSpared(group, program));
            if (program.solve(context) == LinearProgram.Result.OPTIMAL) {
                for (int place = 0; place < candidates.size(); place++) {
                    candidates.get(place).mass = Fractions.snap(program.value(place));
                }
            }
        }
        return candidates.stream().filter(candidate -> candidate.mass > 0).toList();
    }

    private void keepSpared(int group, LinearProgram program) {
        double unit = candidates.stream()
                .mapToDouble(candidate -> candidate.spared[group])
                .max()
                .orElse(0);
        if (unit > 0) {
            double spared = candidates.stream()
                    .mapToDouble(candidate -> candidate.mass * candidate.spared[group])
                    .sum();
            int row = program.addRow(spared / unit, Double.POSITIVE_INFINITY);
            for (int place = 0; place < candidates.size(); place++) {
                program.set(row, place, candidates.get(place).spared[group] / unit);
            }
        }
    }
}
