package dev.headstart.packing.circles;

import dev.headstart.packing.circles.RuleBound.Rule;
import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Works out what each {@link Rule} proves, from running totals over the circles by falling radius. */
final class RuleCheck {
    private final CirclePacking problem;
    private final Room room;
    private final List<Circle> bySize;
    private final BigDecimal[] exactDiameters;
    private final double[] diameters;
    /** For each place in bySize, the first one with the same radius. */
    private final int[] firstOfSize;
    // Each total is over the circles before that place in bySize.
    private final long[] counts;
    private final double[] shares;
    private final double[] chords;
    private final double ends;

    RuleCheck(CirclePacking problem, Room room) {
        this.problem = problem;
        this.room = room;
        bySize = problem.circles().stream()
                .filter(circle -> circle.count() > 0)
                .sorted(Comparator.comparing((Circle circle) -> circle.radius()).reversed())
                .toList();
        int size = bySize.size();
        exactDiameters = new BigDecimal[size];
        diameters = new double[size];
        firstOfSize = new int[size];
        counts = new long[size + 1];
        shares = new double[size + 1];
        chords = new double[size + 1];
        for (int place = 0; place < size; place++) {
            int count = bySize.get(place).count();
            exactDiameters[place] = room.diameter(bySize.get(place).radius());
            diameters[place] = exactDiameters[place].doubleValue();
            boolean repeated = place > 0 && exactDiameters[place].compareTo(exactDiameters[place - 1]) == 0;
            firstOfSize[place] = repeated ? firstOfSize[place - 1] : place;
            counts[place + 1] = counts[place] + count;
            shares[place + 1] = shares[place] + count * room.share(diameters[place]);
            chords[place + 1] = chords[place] + count * room.chord(exactDiameters[place]);
        }
        ends = room.ends(exactDiameters[0]);
    }

    /** The rule and circle that prove the most. */
    RuleBound strongest() {
        RuleBound best = RuleBound.of(Rule.DENSITY, bySize.get(0).id());
        double most = -1;
        for (Rule rule : Rule.values()) {
            for (int place = 0; rule != Rule.PAYLOAD && suits(rule) && place < bySize.size(); place++) {
                double bound = bound(rule, place);
                if (bound > most) {
                    most = bound;
                    best = RuleBound.of(rule, bySize.get(place).id());
                }
            }
        }
        if (suits(Rule.PAYLOAD)) {
            List<Circle> byWeight = new ArrayList<>(bySize);
            byWeight.sort(Comparator.comparingLong(Circle::scaledWeight).reversed());
            long heavy = 0;
            for (Circle circle : byWeight) {
                heavy += circle.count();
                double bound = byPayload(heavy, circle.scaledWeight());
                if (bound > most) {
                    most = bound;
                    best = RuleBound.of(Rule.PAYLOAD, circle.id());
                }
            }
        }
        return best;
    }

    /**
     * Prices under which a square bin is worth at most 5: 2 for a circle that shares no bin with its like, and 1 for
     * one of which four fit at most. The factor of Split Packing is measured against this bound too.
     */
    ClassPrices largeAndMedium() {
        List<ClassPrices.Entry> classes = new ArrayList<>();
        for (int capacity : new int[] {1, 4}) {
            int end = 0;
            while (end < bySize.size() && room.capacity(exactDiameters[end]) <= capacity) {
                end++;
            }
            if (end > 0) {
                classes.add(
                        new ClassPrices.Entry(bySize.get(end - 1).radius(), BigDecimal.ZERO, capacity == 1 ? 2 : 1));
            }
        }
        return ClassPrices.of(classes);
    }

    double bound(RuleBound witness) {
        Circle named = problem.circles().get(problem.circleIndex(witness.circle(), "The witness"));
        if (!suits(witness.rule())) {
            throw new InvalidInputException("The witness uses the rule " + witness.kind()
                    + ", which says nothing about " + (problem.isStrip() ? "a strip." : "these bins."));
        }
        if (witness.rule() == Rule.PAYLOAD) {
            long heavy = bySize.stream()
                    .filter(circle -> circle.scaledWeight() >= named.scaledWeight())
                    .mapToLong(Circle::count)
                    .sum();
            return byPayload(heavy, named.scaledWeight());
        }
        int place = bySize.indexOf(named);
        if (place < 0) {
            throw new InvalidInputException("The witness names the " + named + ", whose count is 0.");
        }
        while (place + 1 < bySize.size() && bySize.get(place + 1).radius().compareTo(named.radius()) == 0) {
            place++;
        }
        return bound(witness.rule(), place);
    }

    private boolean suits(Rule rule) {
        return switch (rule) {
            case DENSITY, COUNT, CENTRE_LINE -> true;
            case CLIQUE -> !problem.isStrip();
            case DIAMETER -> problem.isStrip();
            case PAYLOAD -> problem.payload().isPresent() && problem.scaledPayload() > 0;
        };
    }

    /** The bound from the circles up to and including this place. */
    private double bound(Rule rule, int place) {
        long count = counts[place + 1];
        BigDecimal diameter = exactDiameters[place];
        double covered = chords[place + 1];
        if (problem.isStrip()) {
            if (rule == Rule.DIAMETER) {
                BigDecimal radius = bySize.get(place).radius();
                BigDecimal exact = radius.add(radius);
                double near = Double.parseDouble(exact.toString());
                return new BigDecimal(near).compareTo(exact) <= 0 ? near : Math.nextDown(near);
            }
            double length = rule == Rule.DENSITY
                    ? byDensity(place) * room.length()
                    : rule == Rule.COUNT ? room.lengthFor(count, diameter) : covered > 0 ? covered + ends : 0;
            return Math.max(0, Room.down(length) - Room.up(problem.clearance().doubleValue()));
        }
        return switch (rule) {
            case DENSITY -> Math.ceil(Room.down(byDensity(place)));
            case COUNT -> Math.ceil(Room.down(count / room.capacity(diameter)));
            case CENTRE_LINE -> covered > 0 ? Math.ceil(Room.down(covered / (room.length() - ends))) : 0;
            default -> (double) clique(place);
        };
    }

    /**
     * The most circles up to this place of which no two share a bin: all of them, or else the larger ones with one of
     * this size. If the two smallest of a set conflict, any two do.
     */
    private long clique(int place) {
        BigDecimal diameter = exactDiameters[place];
        if (room.conflict(diameter, diameter)) {
            return counts[place + 1];
        }
        int first = firstOfSize[place];
        return first > 0 && room.conflict(diameter, exactDiameters[first - 1]) ? counts[first] + 1 : 1;
    }

    /** The area needed, with the radii as they are or with the large ones cut down until all are similar. */
    private double byDensity(int place) {
        double asGiven = shares[place + 1] / Room.density(diameters[place] / diameters[0]);
        double cap = Room.down(diameters[place] / Room.SIMILAR);
        int low = 0;
        int high = place;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (diameters[middle] > cap) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        double uncut = Math.max(0, shares[place + 1] - Room.up(shares[low]));
        return Math.max(asGiven, (counts[low] * room.share(cap) + uncut) / Room.HEXAGONAL_DENSITY);
    }

    private double byPayload(long heavy, long weight) {
        long payload = problem.scaledPayload();
        long byTotal = -Math.floorDiv(-problem.scaledTotalWeight(), payload);
        long byCount = weight == 0 ? 0 : -Math.floorDiv(-heavy, Math.max(1, payload / weight));
        return (double) Math.max(byTotal, byCount);
    }
}
