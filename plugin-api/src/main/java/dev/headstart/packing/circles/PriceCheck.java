package dev.headstart.packing.circles;

import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/**
 * Turns {@link ClassPrices} into a bound, by finding the dearest mix of classes that is not proven too much for a bin.
 *
 * <p>The search has a limit on its steps. Past it, each open branch counts for its estimate, which is never too low.
 */
final class PriceCheck {
    private static final int MOST_STEPS = 2_000_000;

    private final CirclePacking problem;
    private final List<ClassPrices.Entry> classes;
    private final long[] weights;
    private final long[] capacities;
    private final double[] diameters;
    private final double[] shares;
    private final double[] chords;
    private final double[] lines;
    private final double[][] densities;
    private final int[] conflicts;
    /** From each class on: the highest price for a unit of area, and for one circle. */
    private final double[] bestRate;

    private final double[] bestPrice;
    private double dearest;
    private int steps;

    /** The mix so far. {@code largest} is its first class, or -1, and {@code barred} has a bit for each conflict. */
    private record Mix(int largest, int barred, long count, long weight, double share, double chord, double worth) {}

    PriceCheck(CirclePacking problem, Room room, ClassPrices prices) {
        this.problem = problem;
        classes = prices.classes().stream()
                .filter(entry -> entry.price() > 0 && room.takes(room.diameter(entry.radius())))
                .sorted(Comparator.comparing(ClassPrices.Entry::radius).reversed())
                .toList();
        int size = classes.size();
        weights = new long[size];
        capacities = new long[size];
        diameters = new double[size];
        shares = new double[size];
        chords = new double[size];
        lines = new double[size];
        densities = new double[size][size];
        conflicts = new int[size];
        bestRate = new double[size + 1];
        bestPrice = new double[size + 1];
        for (int index = size - 1; index >= 0; index--) {
            BigDecimal diameter = room.diameter(classes.get(index).radius());
            weights[index] = problem.payload().isEmpty()
                    ? 0
                    : Quantities.scale(classes.get(index).weight(), "The weight of a class");
            capacities[index] = (long) Math.min(problem.pieceCount(), room.capacity(diameter));
            diameters[index] = diameter.doubleValue();
            shares[index] = room.share(diameters[index]);
            chords[index] = room.chord(diameter);
            lines[index] = room.length() - room.ends(diameter);
            bestRate[index] = Math.max(bestRate[index + 1], classes.get(index).price() / shares[index]);
            bestPrice[index] = Math.max(bestPrice[index + 1], classes.get(index).price());
            for (int other = index; other < size; other++) {
                densities[index][other] = Room.density(diameters[other] / diameters[index]);
                boolean conflict =
                        room.conflict(diameter, room.diameter(classes.get(other).radius()));
                conflicts[index] |= conflict ? 1 << other : 0;
            }
        }
    }

    double bound() {
        long total = 0;
        for (Circle circle : problem.circles()) {
            long worth = 0;
            for (int index = 0; index < classes.size(); index++) {
                ClassPrices.Entry entry = classes.get(index);
                if (entry.radius().compareTo(circle.radius()) <= 0 && weights[index] <= circle.scaledWeight()) {
                    worth = Math.max(worth, entry.price());
                }
            }
            total += worth * circle.count();
        }
        // Worths are whole numbers below 2^53, so they are exact as doubles.
        search(0, new Mix(-1, 0, 0, 0, 0, 0, 0));
        return dearest < 1 ? 0 : (double) -Math.floorDiv(-total, (long) dearest);
    }

    private void search(int index, Mix mix) {
        dearest = Math.max(dearest, mix.worth());
        if (index == classes.size()) {
            return;
        }
        int last = classes.size() - 1;
        double density = mix.largest() < 0 ? 1 : densities[mix.largest()][last];
        double byArea = Room.up((Room.up(density) - mix.share()) * bestRate[index]);
        double byCount = (double) (capacities[last] - mix.count()) * bestPrice[index];
        double estimate = mix.worth() + Math.floor(Math.min(byArea, byCount));
        if (estimate <= dearest) {
            return;
        }
        long most = most(index, mix);
        for (long copies = most; copies >= (index == last ? most : 0); copies--) {
            if (++steps > MOST_STEPS) {
                dearest = Math.max(dearest, estimate);
                return;
            }
            search(index + 1, copies == 0 ? mix : with(mix, index, copies));
        }
    }

    /** The most circles of a class that no rule forbids beside the larger ones of a mix. */
    private long most(int index, Mix mix) {
        if ((mix.barred() >> index & 1) != 0) {
            return 0;
        }
        int largest = mix.largest() < 0 ? index : mix.largest();
        long most = capacities[index] - mix.count();
        most = Math.min(most, (long) ((Room.up(densities[largest][index]) - mix.share()) / shares[index]));
        if (chords[index] > 0) {
            most = Math.min(most, (long) ((Room.up(lines[largest]) - mix.chord()) / chords[index]));
        }
        if (weights[index] > 0) {
            most = Math.min(most, (problem.scaledPayload() - mix.weight()) / weights[index]);
        }
        return Math.max(0, most);
    }

    private Mix with(Mix mix, int index, long copies) {
        return new Mix(
                mix.largest() < 0 ? index : mix.largest(),
                mix.barred() | conflicts[index],
                mix.count() + copies,
                mix.weight() + copies * weights[index],
                mix.share() + copies * shares[index],
                mix.chord() + copies * chords[index],
                mix.worth() + (double) copies * classes.get(index).price());
    }
}
