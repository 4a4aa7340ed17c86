package dev.headstart.impl.packing.circles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.packing.circles.Placement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Random problems, and a check of layouts that compares every pair in BigDecimal and shares no code with the rest. */
final class Cases {
    static final Headstart HEADSTART = Headstart.load();

    private Cases() {}

    static CirclePacking.Builder bin(String width, String height) {
        return CirclePacking.builder().bin(new BigDecimal(width), new BigDecimal(height));
    }

    static Circle circle(String radius, int count) {
        return Circle.named("r" + radius).radius(new BigDecimal(radius)).count(count);
    }

    /**
     * A strip, a square or a rectangle, at any scale, with short or long decimals, and perhaps clearance and weights.
     */
    static CirclePacking random(SplittableRandom random, int mostKinds, int mostCopies) {
        MathContext digits = new MathContext(new int[] {1, 2, 10, 17, 30}[random.nextInt(5)], RoundingMode.DOWN);
        double scale = new double[] {1, 120, 1e-5, 3e7}[random.nextInt(4)];
        BigDecimal side = new BigDecimal(scale * random.nextDouble(1, 2), digits);
        BigDecimal longer = side.multiply(new BigDecimal(random.nextDouble(1, 4), digits));
        CirclePacking.Builder builder = CirclePacking.builder();
        int shape = random.nextInt(5);
        if (shape == 0) {
            builder.strip(side);
        } else {
            builder.bin(shape == 1 ? longer : side, shape == 2 ? longer : side);
            if (random.nextInt(4) == 0) {
                builder.payload(random.nextInt(10, 40));
            }
        }
        if (random.nextInt(3) == 0) {
            builder.clearance(new BigDecimal(scale * random.nextDouble(0.2), digits));
        }
        double largest = random.nextDouble(0.1, 0.5);
        double spread = new double[] {1.05, 2, 5, 1e4}[random.nextInt(4)];
        for (int kind = random.nextInt(mostKinds); kind >= 0; kind--) {
            BigDecimal radius = random.nextInt(10) == 0
                    ? side.divide(BigDecimal.valueOf(2L << random.nextInt(3)))
                    : new BigDecimal(side.doubleValue() * largest / Math.pow(spread, random.nextDouble()), digits);
            builder.circle(Circle.named("c" + kind)
                    .radius(radius)
                    .count(1 + random.nextInt(mostCopies))
                    .weight(random.nextInt(11)));
        }
        return builder.build();
    }

    static Solution<Layout> solve(CirclePacking problem) {
        return solve(problem, Options.defaults());
    }

    static Solution<Layout> solve(CirclePacking problem, String algorithm) {
        return solve(problem, Options.defaults().algorithm(algorithm));
    }

    static Solution<Layout> solve(CirclePacking problem, Options options) {
        return valid(problem, HEADSTART.solve(problem, options));
    }

    /** Options that end a solve after it has asked so many times whether to stop. */
    static Options briefly(int questions) {
        int[] asked = {0};
        return Options.defaults().threads(1).cancelWhen(() -> asked[0]++ >= questions);
    }

    static Solution<Layout> valid(CirclePacking problem, Outcome<Layout> outcome) {
        assertThat(outcome.failures()).isEmpty();
        Solution<Layout> solution = outcome.orElseThrow();
        Map<String, Circle> byId = new HashMap<>();
        Map<String, Integer> missing = new HashMap<>();
        for (Circle circle : problem.circles()) {
            byId.put(circle.id(), circle);
            missing.put(circle.id(), circle.count());
        }
        Map<Integer, List<Placement>> bins = new HashMap<>();
        BigDecimal top = BigDecimal.ZERO;
        for (Placement at : solution.plan().placements()) {
            BigDecimal radius = byId.get(at.circle()).radius();
            missing.merge(at.circle(), -1, Integer::sum);
            top = top.max(at.y().add(radius));
            assertThat(at.x()).isBetween(radius, problem.width().subtract(radius));
            assertThat(at.y()).isBetween(radius, problem.height().orElse(top).subtract(radius));
            List<Placement> bin = bins.computeIfAbsent(at.bin(), number -> new ArrayList<>());
            for (Placement other : bin) {
                BigDecimal needed =
                        radius.add(byId.get(other.circle()).radius()).add(problem.clearance());
                BigDecimal squared = at.x()
                        .subtract(other.x())
                        .pow(2)
                        .add(at.y().subtract(other.y()).pow(2));
                if (squared.compareTo(needed.pow(2)) < 0) {
                    throw new AssertionError(at + " overlaps " + other);
                }
            }
            bin.add(at);
        }
        assertThat(missing.values()).containsOnly(0);
        for (List<Placement> bin : bins.values()) {
            BigDecimal weight =
                    bin.stream().map(at -> byId.get(at.circle()).weight()).reduce(BigDecimal.ZERO, BigDecimal::add);
            assertThat(weight).isLessThanOrEqualTo(problem.payload().orElse(weight));
        }
        assertThat(solution.certificate().cost())
                .isEqualTo(problem.isStrip() ? Double.parseDouble(top.toString()) : bins.size());
        return solution;
    }

    static double area(CirclePacking problem) {
        return problem.circles().stream()
                .mapToDouble(circle -> Math.PI * circle.radius().pow(2).doubleValue() * circle.count())
                .sum();
    }
}
