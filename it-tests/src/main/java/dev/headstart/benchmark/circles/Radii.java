package dev.headstart.benchmark.circles;

import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Distributions of radii for generated instances. */
enum Radii {
    UNIFORM_WIDE("uniform 0.1 to 1"),
    UNIFORM("uniform 0.5 to 1"),
    UNIFORM_NARROW("uniform 0.75 to 1"),
    LOG_UNIFORM("log-uniform 0.05 to 1"),
    FOUR_SIZES("0.4, 0.55, 0.8 or 1"),
    EQUAL("all 1");

    final String title;

    Radii(String title) {
        this.title = title;
    }

    private double draw(SplittableRandom random) {
        return switch (this) {
            case UNIFORM_WIDE -> random.nextDouble(0.1, 1);
            case UNIFORM -> random.nextDouble(0.5, 1);
            case UNIFORM_NARROW -> random.nextDouble(0.75, 1);
            case LOG_UNIFORM -> 0.05 * StrictMath.pow(20, random.nextDouble());
            case FOUR_SIZES -> new double[] {0.4, 0.55, 0.8, 1}[random.nextInt(4)];
            case EQUAL -> 1;
        };
    }

    /** So many circles, with radii of four decimals. */
    List<Circle> circles(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed * 1_000_003 + count);
        List<Circle> circles = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            circles.add(Circle.named("c" + index).radius(BigDecimal.valueOf(Math.round(draw(random) * 1e4), 4)));
        }
        return circles;
    }

    /** A strip that these circles fill to about twice its width. */
    CirclePacking strip(int count, long seed) {
        List<Circle> circles = circles(count, seed);
        double width = Math.max(2, Math.rint(10 * Math.sqrt(area(circles) / 0.84 / 2)) / 10);
        return filled(CirclePacking.builder().strip(width), circles);
    }

    CirclePacking bins(int count, long seed, double width, double height) {
        return filled(CirclePacking.builder().bin(width, height), circles(count, seed));
    }

    private static CirclePacking filled(CirclePacking.Builder builder, List<Circle> circles) {
        circles.forEach(builder::circle);
        return builder.build();
    }

    /** The share of the bins or strip that is covered at this cost. */
    static double density(CirclePacking problem, double cost) {
        double height = problem.height().orElse(BigDecimal.ONE).doubleValue();
        return area(problem.circles()) / (problem.width().doubleValue() * height * cost);
    }

    private static double area(List<Circle> circles) {
        return circles.stream()
                .mapToDouble(circle -> Math.PI * circle.radius().pow(2).doubleValue() * circle.count())
                .sum();
    }
}
